// Package desktop asks the operating system for the small things that a window needs.
package desktop

import (
	"errors"
	"os"
	"runtime"
	"strings"
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"
)

var kernel32 = windows.NewLazySystemDLL("kernel32.dll")

// Language returns the user's, such as "vi-VN".
func Language() string {
	languages, _ := windows.GetUserPreferredUILanguages(windows.MUI_LANGUAGE_NAME)
	return strings.Join(languages, " ")
}

// KeepAwake resets the idle timers of the display and of the system once.
func KeepAwake() {
	const systemRequired, displayRequired = 0x1, 0x2
	_, _, _ = kernel32.NewProc("SetThreadExecutionState").Call(systemRequired | displayRequired)
}

// Reveal opens a file or a folder with the user's own program for it.
func Reveal(path string) error {
	name, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return err
	}
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	if err := windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED|windows.COINIT_DISABLE_OLE1DDE); err == nil || errors.Is(err, syscall.Errno(windows.S_FALSE)) {
		defer windows.CoUninitialize()
	}
	return windows.ShellExecute(0, nil, name, nil, nil, windows.SW_SHOWNORMAL)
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
	text, err := windows.UTF16PtrFromString(message)
	if _, lost := os.Stderr.Stat(); err == nil && lost != nil {
		_, _ = windows.MessageBox(0, text, windows.StringToUTF16Ptr("Grid Arena"), windows.MB_ICONERROR)
	}
}

// HasSound is true, since Windows says quietly when there is no device.
func HasSound() bool { return true }
