package build

import (
	"encoding/binary"
	"errors"
	"os"
	"runtime"
	"slices"

	"gridarena/engine/internal/handin"
	"gridarena/engine/internal/proc"
)

func (j *job) compilePascal() error {
	entry, err := j.units(j.files[:1])
	if err != nil {
		return err
	}
	args := []string{"-O2", "-l-", "-v0", "-o" + j.output}
	for _, folder := range j.foldersOf(func(f handin.File) bool { return f.Kind == handin.Pascal || handin.IsHeader(f.Name) }) {
		args = append(args, "-Fu"+folder, "-Fi"+folder)
	}
	err = j.firstThatBuilds(slices.Concat(args, entry))
	if err != nil || runtime.GOOS != "windows" {
		return err
	}
	// Free Pascal's own flag for the stack stops at 64 MiB.
	err = proc.Retry(func() error { return reserveStack(j.output) })
	if errors.Is(err, os.ErrNotExist) {
		return noProgram
	}
	return err
}

// reserveStack sets SizeOfStackReserve in a Windows program. It lies at the same place for 32 and 64 bits.
func reserveStack(program string) error {
	const headerPointer, stackInHeader = 0x3C, 24 + 72
	f, err := os.OpenFile(program, os.O_RDWR, 0)
	if err != nil {
		return err
	}
	pointer := make([]byte, 4)
	_, err = f.ReadAt(pointer, headerPointer)
	if err == nil {
		header := int64(binary.LittleEndian.Uint32(pointer))
		_, err = f.WriteAt(binary.LittleEndian.AppendUint32(nil, proc.StackSize), header+stackInHeader)
	}
	return errors.Join(err, f.Close())
}
