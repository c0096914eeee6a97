package program

import (
	"debug/elf"
	"debug/pe"
	"encoding/binary"
	"os"
	"runtime"
	"slices"
	"strings"

	"gridarena/engine/internal/handin"
)

const onWindows = runtime.GOOS == "windows"

// The kinds of file that are started. A source is built into one of them first.
const (
	native  = handin.Native
	foreign = handin.Foreign
	jar     = handin.Jar
	python  = handin.Python
)

// entry is the file that is started.
type entry struct {
	name string
	kind handin.Kind
}

func extension(path string) string { return handin.Extension(path) }

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// wrongMachine refuses a program for a processor or a system that this computer cannot run.
func wrongMachine(path string) error {
	if system, _ := handin.SystemOf(path); system == handin.Mac {
		return forMac
	}
	if runtime.GOARCH != "amd64" {
		return nil
	}
	f, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer f.Close()
	number := func(offset int64) int64 {
		var b [2]byte
		_, _ = f.ReadAt(b[:], offset) // a short file reads as zeros
		return int64(binary.LittleEndian.Uint16(b[:]))
	}
	const elfMagic, elfMachineAt = 0x457F, 18
	if number(0) == elfMagic {
		machine := elf.Machine(number(elfMachineAt))
		if !slices.Contains([]elf.Machine{elf.EM_X86_64, elf.EM_386, elf.EM_NONE}, machine) {
			return wrongProcessor.New(strings.TrimPrefix(machine.String(), "EM_"))
		}
	}
	const peMagic, peHeaderAt, peMachineAfter = 0x4550, 0x3C, 4
	header := number(peHeaderAt)
	machine := number(header + peMachineAfter)
	forARM := machine == pe.IMAGE_FILE_MACHINE_ARM64 || machine == pe.IMAGE_FILE_MACHINE_ARMNT
	if number(header) == peMagic && forARM {
		return wrongProcessor.New("ARM")
	}
	return nil
}
