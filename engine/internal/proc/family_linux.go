package proc

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"sync"
	"time"

	"golang.org/x/sys/unix"
)

// descendants lists every process below this one, whatever group or session it has joined.
func descendants() []int {
	childrenOf := listedChildren
	if !kernelListsChildren() {
		childrenOf = scanParents()
	}
	family := childrenOf(os.Getpid())
	for i := 0; i < len(family); i++ {
		family = append(family, childrenOf(family[i])...)
	}
	return family
}

var kernelListsChildren = sync.OnceValue(func() bool {
	_, err := os.Stat("/proc/thread-self/children")
	return err == nil
})

// Processes come and go while these functions read /proc, so they skip what cannot be read.

func listedChildren(pid int) []int {
	var children []int
	tasks := fmt.Sprintf("/proc/%d/task", pid)
	threads, _ := os.ReadDir(tasks)
	for _, thread := range threads {
		children = append(children, readNumbers(filepath.Join(tasks, thread.Name(), "children"))...)
	}
	return children
}

func scanParents() func(pid int) []int {
	children := map[int][]int{}
	entries, _ := os.ReadDir("/proc")
	for _, entry := range entries {
		pid, err := strconv.Atoi(entry.Name())
		if err != nil {
			continue
		}
		stat, _ := os.ReadFile(filepath.Join("/proc", entry.Name(), "stat"))
		if fields := bytes.Fields(stat[bytes.LastIndexByte(stat, ')')+1:]); len(fields) > 1 {
			parent, _ := strconv.Atoi(string(fields[1]))
			children[parent] = append(children[parent], pid)
		}
	}
	return func(pid int) []int { return children[pid] }
}

func readNumbers(path string) []int {
	var numbers []int
	data, _ := os.ReadFile(path)
	for field := range bytes.FieldsSeq(data) {
		n, _ := strconv.Atoi(string(field))
		numbers = append(numbers, n)
	}
	return numbers
}

// residentBytes counts real memory. Go and Java reserve far more address space than they use.
func residentBytes(pids []int) (total int64) {
	for _, pid := range pids {
		if pages := readNumbers(fmt.Sprintf("/proc/%d/statm", pid)); len(pages) > 1 {
			total += int64(pages[1]) * int64(os.Getpagesize())
		}
	}
	return total
}

// endDescendants kills until no child is left, and returns how many processes it first found.
func endDescendants() (found int) {
	for {
		pid, err := unix.Wait4(-1, nil, unix.WNOHANG|unix.WALL, nil)
		if errors.Is(err, unix.ECHILD) {
			return found
		}
		if pid != 0 {
			continue
		}
		family := descendants()
		if found == 0 {
			found = len(family)
		}
		for _, pid := range family {
			_ = unix.Kill(pid, unix.SIGKILL)
		}
		time.Sleep(200 * time.Microsecond)
	}
}
