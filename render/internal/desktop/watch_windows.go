package desktop

import (
	"context"
	"sync"
	"time"

	"golang.org/x/sys/windows"
)

var (
	user32            = windows.NewLazySystemDLL("user32.dll")
	enableWindow      = user32.NewProc("EnableWindow")
	enumThreadWindows = user32.NewProc("EnumThreadWindows")
	postMessage       = user32.NewProc("PostMessageW")
)

// watchDialog keeps a dialog that nobody can see from being a dead end. A dialog disables its owner,
// so that is given back to the user, who can then end ctx to close the dialog.
func watchDialog(ctx context.Context, thread uint32, owner windows.HWND, closed <-chan struct{}) {
	const lookEvery, looksBeforeEnabling = 250 * time.Millisecond, 12
	ticker := time.NewTicker(lookEvery)
	defer ticker.Stop()
	for looks := 1; ; looks++ {
		select {
		case <-closed:
			return
		case <-ticker.C:
		}
		if looks >= looksBeforeEnabling {
			_, _, _ = enableWindow.Call(uintptr(owner), 1)
		}
		if ctx.Err() != nil { // at each look, since the dialog may not be there yet
			_, _, _ = enumThreadWindows.Call(uintptr(thread), closeVisibleWindow(), 0)
		}
	}
}

// Callbacks are never freed, so there is one.
var closeVisibleWindow = sync.OnceValue(func() uintptr {
	const closeMessage = 0x10
	return windows.NewCallback(func(window windows.HWND, _ uintptr) (goOn uintptr) {
		if windows.IsWindowVisible(window) {
			_, _, _ = postMessage.Call(uintptr(window), closeMessage, 0, 0)
		}
		return 1
	})
})
