package desktop

import (
	"context"
	"errors"
	"runtime"
	"strings"
	"sync"
	"unsafe"

	"golang.org/x/sys/windows"
)

var (
	coCreateInstance            = windows.NewLazySystemDLL("ole32.dll").NewProc("CoCreateInstance")
	shCreateItemFromParsingName = windows.NewLazySystemDLL("shell32.dll").NewProc("SHCreateItemFromParsingName")

	classFileOpenDialog, _ = windows.GUIDFromString("{DC1C5A9C-E88A-4DDE-A5A1-60F82A20AEF7}")
	typeFileOpenDialog, _  = windows.GUIDFromString("{D57C7288-D4AD-4768-BE02-9D969532D960}")
	typeShellItem, _       = windows.GUIDFromString("{43826D1E-E718-42EE-BC55-A1E261C37BFE}")
)

// The methods of IFileOpenDialog and IShellItem.
const (
	dialogShow         = 3
	dialogSetFileTypes = 4
	dialogSetOptions   = 9
	dialogSetFolder    = 12
	dialogSetTitle     = 17
	dialogGetResult    = 20
	itemGetDisplayName = 5
)

const (
	keepWorkingFolder = 0x8
	pickFolders       = 0x20
	onlyOnDisk        = 0x40
	pathMustExist     = 0x800
	fileMustExist     = 0x1000

	pathOnDisk = 0x80058000
	cancelled  = hresult(0x800704C7)
)

// Question is what the system's dialog asks for. Extensions have no dots.
type Question struct {
	Title, Dir string
	Extensions []string
	Folder     bool
}

// AskPath shows the system's dialog in front of arena's window, and waits. An empty path with no
// error means that the user cancelled, or that ctx ended.
func AskPath(ctx context.Context, q Question) (path string, err error) {
	err = inApartment(func() error {
		var dialog *object
		result, _, _ := coCreateInstance.Call(uintptr(unsafe.Pointer(&classFileOpenDialog)), 0, windows.CLSCTX_INPROC_SERVER,
			uintptr(unsafe.Pointer(&typeFileOpenDialog)), uintptr(unsafe.Pointer(&dialog)))
		if err := failure(result); err != nil {
			return err
		}
		defer dialog.release()
		if err := q.prepare(dialog); err != nil {
			return err
		}
		owner := ownWindow()
		closed := make(chan struct{})
		defer close(closed)
		go watchDialog(ctx, windows.GetCurrentThreadId(), owner, closed)
		if err := dialog.call(dialogShow, uintptr(owner)); err != nil {
			return err
		}
		path, err = chosenPath(dialog)
		return err
	})
	if errors.Is(err, cancelled) {
		return "", nil
	}
	return path, err
}

func (q Question) prepare(dialog *object) error {
	var start *object
	result, _, _ := shCreateItemFromParsingName.Call(uintptr(unsafe.Pointer(wide(q.Dir))), 0,
		uintptr(unsafe.Pointer(&typeShellItem)), uintptr(unsafe.Pointer(&start)))
	if failure(result) == nil {
		_ = dialog.call(dialogSetFolder, uintptr(unsafe.Pointer(start))) // else it opens where it last was
		start.release()
	}
	if err := q.setKind(dialog); err != nil {
		return err
	}
	// The title comes last, since under Wine the options bring their own.
	return dialog.call(dialogSetTitle, uintptr(unsafe.Pointer(wide(q.Title))))
}

func (q Question) setKind(dialog *object) error {
	const usual = keepWorkingFolder | onlyOnDisk | pathMustExist
	if q.Folder {
		return dialog.call(dialogSetOptions, usual|pickFolders)
	}
	if err := dialog.call(dialogSetOptions, usual|fileMustExist); err != nil {
		return err
	}
	return q.setFileTypes(dialog)
}

func (q Question) setFileTypes(dialog *object) error {
	type fileType struct{ name, patterns *uint16 }
	var types []fileType
	if len(q.Extensions) > 0 {
		patterns := wide("*." + strings.Join(q.Extensions, ";*."))
		types = append(types, fileType{patterns, patterns})
	}
	types = append(types, fileType{wide("*.*"), wide("*.*")})
	return dialog.call(dialogSetFileTypes, uintptr(len(types)), uintptr(unsafe.Pointer(&types[0])))
}

func chosenPath(dialog *object) (string, error) {
	var item *object
	if err := dialog.call(dialogGetResult, uintptr(unsafe.Pointer(&item))); err != nil {
		return "", err
	}
	defer item.release()
	var path *uint16
	if err := item.call(itemGetDisplayName, pathOnDisk, uintptr(unsafe.Pointer(&path))); err != nil {
		return "", err
	}
	defer windows.CoTaskMemFree(unsafe.Pointer(path))
	return windows.UTF16PtrToString(path), nil
}

// Callbacks are never freed, so there is one.
var noteOwnWindow = sync.OnceValue(func() uintptr {
	return windows.NewCallback(func(window windows.HWND, found *windows.HWND) (goOn uintptr) {
		var process uint32
		_, _ = windows.GetWindowThreadProcessId(window, &process)
		if process != windows.GetCurrentProcessId() || !windows.IsWindowVisible(window) || isConsole(window) {
			return 1
		}
		*found = window
		return 0
	})
})

// ownWindow returns the foremost of this process's windows, or 0.
func ownWindow() windows.HWND {
	found := new(windows.HWND)
	var pin runtime.Pinner
	pin.Pin(found)
	defer pin.Unpin()
	_ = windows.EnumWindows(noteOwnWindow(), unsafe.Pointer(found)) // stopping early counts as a failure
	return *found
}

func isConsole(window windows.HWND) bool {
	console, _, _ := kernel32.NewProc("GetConsoleWindow").Call()
	return windows.HWND(console) == window
}
