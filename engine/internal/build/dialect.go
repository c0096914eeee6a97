package build

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"sync"

	"gridarena/engine/internal/handin"
	"gridarena/engine/internal/proc"
)

// dialect finds which flags a compiler takes, through a function that tries them.
type dialect struct {
	takes func(flags ...string) (bool, error)
}

// linkFlags drops what a compiler lacks: old MinGW has no -pthread, and clang with Microsoft's
// libraries has no -lm and another word for the stack.
func (d dialect) linkFlags(onWindows bool) ([]string, error) {
	wishes := [][]string{{"-lm"}, {"-pthread"}}
	if onWindows {
		// Without -static the program needs the compiler's DLLs.
		wishes = append(wishes, []string{"-static"})
		stack := strconv.Itoa(proc.StackSize)
		wishes = append(wishes, []string{"-Wl,--stack," + stack, "-Wl,/STACK:" + stack})
	}
	var usual []string
	for _, wish := range wishes {
		usual = append(usual, wish[0])
	}
	ok, err := d.takes(usual...)
	if ok || err != nil {
		return usual, err
	}
	return d.firstOfEach(wishes)
}

// otherStandards returns the newest standard that the compiler has, and then an old one, under
// which a program may call a variable data or byte.
func (d dialect) otherStandards(kind handin.Kind) ([]string, error) {
	newest := []string{"26", "23", "2b", "20", "2a", "17", "1z", "14", "1y", "11", "0x"}
	old := []string{"14", "11"}
	prefix := "-std=gnu++"
	if kind == handin.C {
		newest = []string{"23", "2x", "11", "99"}
		old = []string{"11"}
		prefix = "-std=gnu"
	}
	wishes := [][]string{newest, old}
	for _, wish := range wishes {
		for i := range wish {
			wish[i] = prefix + wish[i]
		}
	}
	flags, err := d.firstOfEach(wishes)
	return slices.Compact(flags), err
}

func (d dialect) firstOfEach(wishes [][]string) ([]string, error) {
	var flags []string
	for _, alternatives := range wishes {
		for _, flag := range alternatives {
			ok, err := d.takes(flag)
			if err != nil {
				return nil, err
			}
			if ok {
				flags = append(flags, flag)
				break
			}
		}
	}
	return flags, nil
}

// probes holds what each compiler said to an empty program with some flags.
var probes = struct {
	sync.Mutex
	said map[string]attempt
}{said: map[string]attempt{}}

// dialect counts a flag as refused if it only draws a warning, as an unknown one does from LLVM's linker.
func (j *job) dialect() dialect {
	return dialect{takes: func(flags ...string) (bool, error) {
		with, err := j.probe(flags)
		if err != nil || !with.ok || with.said == "" {
			return with.ok, err
		}
		without, err := j.probe(nil)
		return with.said == without.said, err
	}}
}

func (j *job) probe(flags []string) (attempt, error) {
	probes.Lock()
	defer probes.Unlock()
	key := filepath.Join(append([]string{j.compiler}, flags...)...)
	if a, ok := probes.said[key]; ok {
		return a, nil
	}
	empty := *j
	empty.dir = j.root
	source := "probe" + handin.Extension(j.files[0].Name)
	write := func() error {
		return os.WriteFile(filepath.Join(j.root, source), []byte("int main(void) { return 0; }\n"), 0o600)
	}
	if err := proc.Retry(write); err != nil {
		return attempt{}, err
	}
	a, err := empty.run(append([]string{"-o", "probe.exe", source}, flags...)...)
	if err == nil {
		probes.said[key] = a
	}
	return a, err
}
