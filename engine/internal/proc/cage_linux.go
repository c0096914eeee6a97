package proc

import (
	"os"
	"runtime"
	"slices"
	"sync"
	"syscall"
	"unsafe"

	"golang.org/x/sys/unix"

	"gridarena/engine/problem"
)

// The system's own files, which programs and their runtimes read.
var systemReads = []string{"/usr", "/lib", "/lib32", "/lib64", "/bin", "/sbin", "/etc", "/proc", "/sys", "/dev/urandom", "/dev/random"}

var landlockABI = sync.OnceValue(func() int {
	abi, _, errno := unix.Syscall(unix.SYS_LANDLOCK_CREATE_RULESET, 0, 0, unix.LANDLOCK_CREATE_RULESET_VERSION)
	if errno != 0 {
		return 0
	}
	return int(abi)
})

func isolate(attributes *syscall.SysProcAttr) {
	attributes.Cloneflags = unix.CLONE_NEWUSER | unix.CLONE_NEWNET
	attributes.UidMappings = []syscall.SysProcIDMap{{ContainerID: os.Getuid(), HostID: os.Getuid(), Size: 1}}
	attributes.GidMappings = []syscall.SysProcIDMap{{ContainerID: os.Getgid(), HostID: os.Getgid(), Size: 1}}
}

var offlineError = sync.OnceValue(func() error {
	k, err := startKeeper(idleOfflineKeepers, true)
	if err == nil {
		k.release()
	}
	return err
})

// NewCage returns a cage of Landlock and a network namespace, or of the one that this system has.
func NewCage(dir string, reads []string) (*Cage, error) {
	var gaps []error
	if landlockABI() == 0 {
		gaps = append(gaps, ErrNoLandlock)
	}
	if offlineError() != nil {
		gaps = append(gaps, ErrNoNamespace)
	}
	cage := &Cage{Dir: dir, Read: reads}
	if gaps != nil {
		cage.shortfall = problem.Join(gaps...)
	}
	return cage, nil
}

// OpenToAll reports whether every cage may read the folder anyway.
func OpenToAll(folder string) bool {
	return slices.ContainsFunc(systemReads, func(system string) bool { return Contains(system, folder) })
}

// RemoveCage has nothing to remove on Linux.
func RemoveCage(string) {}

// within runs on a thread that enters the cage. Its children inherit that, and the thread ends with it.
func within(cage *Cage, run func() error) error {
	if cage == nil {
		return run()
	}
	done := make(chan error)
	go func() {
		runtime.LockOSThread()
		if err := cage.enter(); err != nil {
			done <- newStartError(ErrNotCaged.New(err))
			return
		}
		done <- run()
	}()
	return <-done
}

func (c *Cage) enter() error {
	if err := unix.Prctl(unix.PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0); err != nil {
		return err
	}
	if err := c.restrictFiles(); err != nil {
		return err
	}
	return refuseLocalSockets()
}

// fileRights are all that a version of Landlock knows. Each has a few more, in the bits above the earlier ones.
func fileRights(abi int) uint64 {
	highest := uint64(unix.LANDLOCK_ACCESS_FS_TRUNCATE)
	switch abi {
	case 1:
		highest = unix.LANDLOCK_ACCESS_FS_MAKE_SYM
	case 2:
		highest = unix.LANDLOCK_ACCESS_FS_REFER
	}
	return highest<<1 - 1
}

func (c *Cage) restrictFiles() error {
	abi := landlockABI()
	if abi == 0 {
		return nil
	}
	ruleset := unix.LandlockRulesetAttr{Handled_access_fs: fileRights(abi)}
	if abi >= 6 {
		ruleset.Scoped = unix.LANDLOCK_SCOPE_SIGNAL | unix.LANDLOCK_SCOPE_ABSTRACT_UNIX_SOCKET
	}
	fd, _, errno := unix.Syscall(unix.SYS_LANDLOCK_CREATE_RULESET, uintptr(unsafe.Pointer(&ruleset)), unsafe.Sizeof(ruleset), 0)
	if errno != 0 {
		return errno
	}
	defer unix.Close(int(fd))
	const readFile, writeFile = unix.LANDLOCK_ACCESS_FS_READ_FILE | unix.LANDLOCK_ACCESS_FS_EXECUTE, unix.LANDLOCK_ACCESS_FS_WRITE_FILE
	allow := func(path string, access uint64) syscall.Errno {
		parent, err := unix.Open(path, unix.O_PATH|unix.O_CLOEXEC, 0)
		if err != nil {
			return unix.ENOENT
		}
		defer unix.Close(parent)
		rule := unix.LandlockPathBeneathAttr{Allowed_access: access, Parent_fd: int32(parent)}
		_, _, errno := unix.Syscall6(unix.SYS_LANDLOCK_ADD_RULE, fd, unix.LANDLOCK_RULE_PATH_BENEATH, uintptr(unsafe.Pointer(&rule)), 0, 0, 0)
		return errno
	}
	for _, path := range slices.Concat(systemReads, c.Read) {
		if allow(path, readFile|unix.LANDLOCK_ACCESS_FS_READ_DIR) == unix.EINVAL {
			_ = allow(path, readFile) // it is a file, and what is missing stays out of reach
		}
	}
	_ = allow("/dev/null", readFile|writeFile)
	_ = allow("/dev/zero", readFile|writeFile)
	errno = allow(c.Dir, ruleset.Handled_access_fs)
	if errno == 0 {
		_, _, errno = unix.Syscall(unix.SYS_LANDLOCK_RESTRICT_SELF, fd, 0, 0)
	}
	if errno != 0 {
		return errno
	}
	return nil
}
