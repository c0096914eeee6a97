// Command ask opens a window, asks for a folder from the given one, and prints what came of it.
// With a second argument it gives up, as soon as its window can be used again.
package main

import (
	"context"
	"fmt"
	"os"
	"runtime"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"

	"gridarena/render/internal/desktop"
)

var user32 = windows.NewLazySystemDLL("user32.dll")

func main() {
	runtime.LockOSThread()
	const visible, removeMessage = 0x10CF0000, 1
	class := windows.StringToUTF16Ptr("STATIC")
	window, _, _ := user32.NewProc("CreateWindowExW").Call(0, uintptr(unsafe.Pointer(class)), 0, visible, 0, 0, 200, 100, 0, 0, 0, 0)
	if window == 0 {
		panic("no window opens")
	}
	ctx, giveUp := context.WithCancel(context.Background())
	go func() {
		path, err := desktop.AskPath(ctx, desktop.Question{Title: "Which folder", Dir: os.Args[1], Folder: true})
		fmt.Printf("%s|%v", path, err)
		os.Exit(0)
	}()
	for owns := false; ; time.Sleep(5 * time.Millisecond) {
		var message [8]uintptr
		if got, _, _ := user32.NewProc("PeekMessageW").Call(uintptr(unsafe.Pointer(&message)), 0, 0, 0, removeMessage); got != 0 {
			user32.NewProc("DispatchMessageW").Call(uintptr(unsafe.Pointer(&message)))
		}
		// A dialog disables its owner.
		enabled, _, _ := user32.NewProc("IsWindowEnabled").Call(window)
		if enabled != 0 && owns && len(os.Args) > 2 {
			giveUp()
		}
		if enabled == 0 && !owns {
			owns = true
			fmt.Fprintln(os.Stderr, "the window owns the dialog")
		}
	}
}
