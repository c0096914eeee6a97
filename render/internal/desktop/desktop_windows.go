package desktop

import (
	"os"
	"strings"
	"unsafe"

	"golang.org/x/sys/windows"

	"gridarena/engine/awake"
)

var kernel32 = windows.NewLazySystemDLL("kernel32.dll")

func locale() string {
	languages, _ := windows.GetUserPreferredUILanguages(windows.MUI_LANGUAGE_NAME)
	return strings.Join(languages, " ")
}

// KeepAwake puts off sleep and the display's timer for the next minutes.
func KeepAwake() {
	release := awake.Hold()
	release()
}

// Reveal opens a file or a folder with the user's own program for it.
func Reveal(path string) error {
	return inApartment(func() error { return windows.ShellExecute(0, nil, wide(path), nil, nil, windows.SW_SHOWNORMAL) })
}

func consoleProcesses() uintptr {
	var ids [2]uint32
	count, _, _ := kernel32.NewProc("GetConsoleProcessList").Call(uintptr(unsafe.Pointer(&ids)), uintptr(len(ids)))
	return uintptr(uint32(count))
}

// LeaveConsole closes the console that a double click opened. One that a shell shares stays.
func LeaveConsole() {
	if consoleProcesses() == 1 {
		_, _, _ = kernel32.NewProc("FreeConsole").Call()
	}
}

// Alert shows a message that would otherwise be lost, because a double click left no stderr.
func Alert(message string) {
	if _, lost := os.Stderr.Stat(); lost != nil {
		_, _ = windows.MessageBox(0, wide(message), wide("Grid Arena"), windows.MB_ICONERROR)
	}
}

// HasSound is true, since Windows says quietly when there is no device.
func HasSound() bool { return true }
