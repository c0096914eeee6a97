package proc

import (
	"context"
	"errors"
	"path/filepath"
	"strings"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

const (
	messageActiveProcessLimit = 3
	messageNewProcess         = 6
	messageJobMemoryLimit     = 10
)

type completionPortInfo struct {
	_    uintptr // the key
	port windows.Handle
}

type processIDList struct {
	_, listed uint32
	ids       [2 * MaxProcesses]uintptr
}

type memoryCounters struct {
	size, pageFaults uint32
	peakWorkingSet   uintptr
	_                [7]uintptr
}

var getProcessMemoryInfo = windows.NewLazySystemDLL("kernel32.dll").NewProc("K32GetProcessMemoryInfo")

// job holds a program and all that it starts. Closing its handle ends them, and Windows closes
// the handle when arena dies.
type job struct {
	handle, port      windows.Handle
	memoryLimit, peak int64
}

func newJob(memoryLimit int64) (*job, error) {
	handle, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return nil, err
	}
	j := &job{handle: handle, memoryLimit: memoryLimit}
	j.port, err = windows.CreateIoCompletionPort(windows.InvalidHandle, 0, 0, 1)
	if err != nil {
		closeHandle(handle)
		return nil, err
	}
	limits := &windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION{JobMemoryLimit: uintptr(memoryLimit)}
	limits.BasicLimitInformation.ActiveProcessLimit = MaxProcesses
	limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE |
		windows.JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION | windows.JOB_OBJECT_LIMIT_ACTIVE_PROCESS
	if memoryLimit > 0 {
		limits.BasicLimitInformation.LimitFlags |= windows.JOB_OBJECT_LIMIT_JOB_MEMORY
	}
	if err := errors.Join(
		setJobInfo(handle, windows.JobObjectExtendedLimitInformation, limits),
		setJobInfo(handle, windows.JobObjectAssociateCompletionPortInformation, &completionPortInfo{port: j.port}),
	); err != nil {
		j.close()
		return nil, err
	}
	return j, nil
}

// x/sys takes these buffers as plain numbers, so they go through Proc.Call, which keeps a
// pointer valid for the length of the call.
var (
	setInformationJobObject   = windows.NewLazySystemDLL("kernel32.dll").NewProc("SetInformationJobObject")
	queryInformationJobObject = windows.NewLazySystemDLL("kernel32.dll").NewProc("QueryInformationJobObject")
)

func setJobInfo[T any](job windows.Handle, class uintptr, info *T) error {
	if ok, _, err := setInformationJobObject.Call(uintptr(job), class, uintptr(unsafe.Pointer(info)), unsafe.Sizeof(*info)); ok == 0 {
		return err
	}
	return nil
}

// jobInfo returns zeros when the query fails.
func jobInfo[T any](job windows.Handle, class uintptr) *T {
	info := new(T)
	_, _, _ = queryInformationJobObject.Call(uintptr(job), class, uintptr(unsafe.Pointer(info)), unsafe.Sizeof(*info), 0)
	return info
}

func (j *job) close() {
	closeHandle(j.handle)
	closeHandle(j.port)
}

func (j *job) wait(ctx context.Context, process windows.Handle, started time.Time, limit time.Duration) (End, error) {
	for {
		pause := sampleEvery
		if limit > 0 {
			pause = min(pause, max(limit-time.Since(started), 0))
		}
		event, err := windows.WaitForSingleObject(process, uint32((pause+time.Millisecond-1)/time.Millisecond))
		if err != nil {
			return Stopped, err
		}
		// Past the limit an allocation fails and the program then crashes, so the limit comes first.
		switch breach := j.breach(process); {
		case breach != Exited:
			return breach, nil
		case event == windows.WAIT_OBJECT_0:
			return Exited, nil
		case ctx.Err() != nil:
			return Stopped, nil //nolint:nilerr // being stopped is an end, not a failure
		case limit > 0 && time.Since(started) >= limit:
			return TimedOut, nil
		}
	}
}

// breach returns the limit that was broken, or Exited for none. The job's messages can be lost,
// and Wine enforces no job memory limit, so it also reads the peaks.
func (j *job) breach(process windows.Handle) End {
	counters := &memoryCounters{size: uint32(unsafe.Sizeof(memoryCounters{}))}
	_, _, _ = getProcessMemoryInfo.Call(uintptr(process), uintptr(unsafe.Pointer(counters)), uintptr(counters.size))
	committed := jobInfo[windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION](j.handle, windows.JobObjectExtendedLimitInformation).PeakJobMemoryUsed
	j.peak = max(j.peak, int64(committed), int64(counters.peakWorkingSet))
	if j.memoryLimit > 0 && j.peak > j.memoryLimit {
		return OutOfMemory
	}
	for {
		var message uint32
		var key uintptr
		var detail uintptr // a process id, which the collector must not take for a pointer
		if windows.GetQueuedCompletionStatus(j.port, &message, &key, (**windows.Overlapped)(unsafe.Pointer(&detail)), 0) != nil {
			return Exited
		}
		switch message {
		case messageNewProcess:
			unthrottleID(uint32(detail)) // a launcher's child is the one that thinks
		case messageJobMemoryLimit:
			return OutOfMemory
		case messageActiveProcessLimit:
			return TooManyProcesses
		}
	}
}

// members opens the job's processes that still run. The caller closes them.
func (j *job) members() map[uint32]windows.Handle {
	list := jobInfo[processIDList](j.handle, windows.JobObjectBasicProcessIdList)
	members := map[uint32]windows.Handle{}
	for _, id := range list.ids[:min(int(list.listed), len(list.ids))] {
		process, err := windows.OpenProcess(windows.SYNCHRONIZE|windows.PROCESS_QUERY_LIMITED_INFORMATION, false, uint32(id))
		if err == nil {
			members[uint32(id)] = process
		}
	}
	return members
}

// leftRunning does not count the console host, which Windows itself adds to a console program.
func (j *job) leftRunning(main uint32) (count int) {
	for id, process := range j.members() {
		var name [windows.MAX_PATH]uint16
		size := uint32(len(name))
		_ = windows.QueryFullProcessImageName(process, 0, &name[0], &size)
		if id != main && running(process) && !strings.EqualFold(filepath.Base(windows.UTF16ToString(name[:])), "conhost.exe") {
			count++
		}
		closeHandle(process)
	}
	return count
}

// terminate returns once the processes are gone, since ending one is asynchronous.
func (j *job) terminate() error {
	members := j.members()
	err := windows.TerminateJobObject(j.handle, 1)
	for _, process := range members {
		const patienceMillis = 30_000 // giving back 16 GiB takes seconds
		_, _ = windows.WaitForSingleObject(process, patienceMillis)
		closeHandle(process)
	}
	return err
}
