package program

import (
	"bytes"
	"debug/elf"
	"debug/pe"
	"encoding/binary"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

// kind is how a file is run. Where a folder holds several, the lowest is preferred.
type kind int

const (
	native kind = iota
	// foreign is a program for the other operating system.
	foreign
	jar
	python
	cppSource
	cSource
	pascalSource
	goSource
	notRunnable
)

const onWindows = runtime.GOOS == "windows"

var kindOfExtension = map[string]kind{
	".jar": jar, ".py": python, ".cpp": cppSource, ".cc": cppSource, ".cxx": cppSource,
	".c": cSource, ".pas": pascalSource, ".pp": pascalSource, ".go": goSource, ".o": notRunnable,
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

func isLibrary(path string) bool {
	ext := extension(path)
	return ext == ".dll" || ext == ".pyd" || ext == ".so" || strings.Contains(filepath.Base(path), ".so.")
}

// kindOf tells programs by their content, since entrants name Linux programs main.exe too.
func kindOf(path string) (kind, error) {
	if k, ok := kindOfExtension[extension(path)]; ok {
		return k, nil
	}
	if isLibrary(path) {
		return notRunnable, nil
	}
	f, err := os.Open(path)
	if err != nil {
		return notRunnable, err
	}
	defer f.Close()
	head := make([]byte, 4)
	_, _ = io.ReadFull(f, head) // a shorter file matches nothing
	forWindows := bytes.HasPrefix(head, []byte("MZ"))
	forLinux := bytes.HasPrefix(head, []byte("\x7FELF")) || bytes.HasPrefix(head, []byte("#!"))
	switch {
	case !forWindows && !forLinux:
		return notRunnable, nil
	case onWindows && forWindows, !onWindows && forLinux:
		return native, nil
	}
	return foreign, nil
}

// wrongMachine names the processor of a program that this computer cannot run, or is empty.
func wrongMachine(path string) string {
	const cause = "has the wrong architecture: it is built for %s; build it for x86-64"
	if runtime.GOARCH != "amd64" {
		return ""
	}
	f, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer f.Close()
	number := func(offset int64) int64 {
		var b [2]byte
		_, _ = f.ReadAt(b[:], offset) // a short file reads as zeros
		return int64(binary.LittleEndian.Uint16(b[:]))
	}
	const elfMagic, elfMachine, peMagic, peOffset = 0x457F, 18, 0x4550, 0x3C
	if machine := elf.Machine(number(elfMachine)); number(0) == elfMagic && machine != elf.EM_X86_64 && machine != elf.EM_386 && machine != elf.EM_NONE {
		return fmt.Sprintf(cause, strings.TrimPrefix(machine.String(), "EM_"))
	}
	if machine := number(number(peOffset) + 4); number(number(peOffset)) == peMagic && (machine == pe.IMAGE_FILE_MACHINE_ARM64 || machine == pe.IMAGE_FILE_MACHINE_ARMNT) {
		return fmt.Sprintf(cause, "ARM")
	}
	return ""
}
