package proc

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"unsafe"

	"golang.org/x/sys/windows"
)

var (
	userenv                   = windows.NewLazySystemDLL("userenv.dll")
	createAppContainerProfile = userenv.NewProc("CreateAppContainerProfile")
	deleteAppContainerProfile = userenv.NewProc("DeleteAppContainerProfile")

	// containers holds each cage's SID, by its folder.
	containers sync.Map
	// granted holds the folders that any container may read already.
	granted sync.Map
)

const (
	procThreadAttributeSecurityCapabilities = 0x00020009
	tokenIsAppContainer                     = 29
)

type securityCapabilities struct {
	container    *windows.SID
	capabilities *windows.SIDAndAttributes
	count, _     uint32
}

// NewCage makes an AppContainer with no capabilities, named after the folder, which only it may write.
func NewCage(dir string, reads []string) (*Cage, error) {
	const unavailable = "this system makes no AppContainer (%w), so the network and other files are within reach"
	name, err := windows.UTF16PtrFromString(filepath.Base(dir))
	if err := cmp.Or(err, createAppContainerProfile.Find()); err != nil {
		return nil, fmt.Errorf(unavailable, err)
	}
	var made *windows.SID
	result, _, _ := createAppContainerProfile.Call(uintptr(unsafe.Pointer(name)), uintptr(unsafe.Pointer(name)), uintptr(unsafe.Pointer(name)), 0, 0, uintptr(unsafe.Pointer(&made)))
	if uint32(result) != 0 || made == nil {
		return nil, fmt.Errorf(unavailable, fmt.Errorf("error 0x%08X", uint32(result)))
	}
	sid, err := made.Copy()
	_ = windows.FreeSid(made)
	if err == nil {
		err = grant(dir, sid, windows.GENERIC_ALL)
	}
	if err != nil {
		RemoveCage(dir)
		return nil, fmt.Errorf(unavailable, err)
	}
	containers.Store(dir, sid)
	for _, path := range reads {
		grantReading(path)
	}
	return &Cage{Dir: dir, Read: reads}, nil
}

// RemoveCage deletes the folder's container, if it has one.
func RemoveCage(dir string) {
	containers.Delete(dir)
	if name, err := windows.UTF16PtrFromString(filepath.Base(dir)); err == nil && deleteAppContainerProfile.Find() == nil {
		_, _, _ = deleteAppContainerProfile.Call(uintptr(unsafe.Pointer(name)))
	}
}

// grantReading opens an interpreter's folder to all containers, as Program Files is. A failure
// shows when the program does not start.
func grantReading(path string) {
	if _, done := granted.LoadOrStore(path, true); done {
		return
	}
	descriptor, err := windows.GetNamedSecurityInfo(path, windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION)
	if err != nil || strings.Contains(descriptor.String(), ";;;AC)") {
		return
	}
	if all, err := windows.CreateWellKnownSid(windows.WinBuiltinAnyPackageSid); err == nil {
		_ = grant(path, all, windows.GENERIC_READ|windows.GENERIC_EXECUTE)
	}
}

// grant adds an entry that everything in the folder inherits.
func grant(path string, sid *windows.SID, access windows.ACCESS_MASK) error {
	descriptor, err := windows.GetNamedSecurityInfo(path, windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION)
	if err != nil {
		return err
	}
	list, _, err := descriptor.DACL()
	if err != nil {
		return err
	}
	var pin runtime.Pinner
	pin.Pin(sid)
	defer pin.Unpin()
	list, err = windows.ACLFromEntries([]windows.EXPLICIT_ACCESS{{
		AccessPermissions: access, AccessMode: windows.GRANT_ACCESS, Inheritance: windows.SUB_CONTAINERS_AND_OBJECTS_INHERIT,
		Trustee: windows.TRUSTEE{TrusteeForm: windows.TRUSTEE_IS_SID, TrusteeValue: windows.TrusteeValueFromSID(sid)},
	}}, list)
	if err != nil {
		return err
	}
	return windows.SetNamedSecurityInfo(path, windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION, nil, nil, list, nil)
}

func (c *Cage) attach(attributes *windows.ProcThreadAttributeListContainer) error {
	sid, ok := containers.Load(c.Dir)
	if !ok {
		return errors.New("its AppContainer is gone")
	}
	capabilities := &securityCapabilities{container: sid.(*windows.SID)}
	return attributes.Update(procThreadAttributeSecurityCapabilities, unsafe.Pointer(capabilities), unsafe.Sizeof(*capabilities))
}

// inContainer asks Windows, so that a program never counts as confined when it is not.
func inContainer(process windows.Handle) bool {
	var token windows.Token
	if windows.OpenProcessToken(process, windows.TOKEN_QUERY, &token) != nil {
		return false
	}
	defer token.Close()
	var contained, size uint32
	return windows.GetTokenInformation(token, tokenIsAppContainer, (*byte)(unsafe.Pointer(&contained)), 4, &size) == nil && contained != 0
}
