package build

import (
	"os"
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"sync"

	"gridarena/engine/internal/handin"
	"gridarena/engine/internal/proc"
)

// compileC tries the compiler's own standard first, so that a source means what it does at home.
func (j *job) compileC() error {
	parts := j.linkedParts()
	entry, err := j.units(j.files[:1])
	if err != nil {
		return err
	}
	others, err := j.units(parts)
	if err != nil {
		return err
	}
	d := j.dialect()
	link, err := d.linkFlags(runtime.GOOS == "windows")
	if err != nil {
		return err
	}
	compile := func(standard ...string) (attempt, error) {
		start := slices.Concat([]string{"-O2"}, standard, j.includeFlags(), []string{"-o", j.output}, entry)
		alone, err := j.run(slices.Concat(start, link)...)
		if err != nil || alone.ok || len(others) == 0 || !alone.failedToLink() {
			return alone, err
		}
		return j.run(slices.Concat(start, others, link)...)
	}
	telling, err := compile()
	if err != nil || !telling.mayNeedStandard() {
		return firstOf(err, telling)
	}
	standards, err := d.otherStandards(j.files[0].Kind)
	if err != nil {
		return err
	}
	for i, standard := range standards {
		a, err := compile(standard)
		if err != nil || !a.mayNeedStandard() {
			return firstOf(err, a)
		}
		if i == 0 {
			telling = a // under the newest standard, no error is only one of age
		}
	}
	return telling.failure()
}

func firstOf(err error, a attempt) error {
	if err != nil {
		return err
	}
	return a.failure()
}

var sourceError = regexp.MustCompile(`:\d+(:\d+)?: (fatal )?error`)

func (a attempt) failedToLink() bool { return !a.ok && !sourceError.MatchString(a.said) }

func (a attempt) mayNeedStandard() bool {
	return !a.ok && !a.failedToLink() && !missingHeader.MatchString(a.said)
}

// linkedParts leaves out the sources that another includes, and those of tests and old versions
// that repeat a nearer file's name.
func (j *job) linkedParts() []handin.File {
	var taken []string
	for _, f := range j.files {
		for _, included := range handin.Includes(read(f)) {
			taken = append(taken, path.Base(included))
		}
	}
	parts := j.parts()
	slices.SortStableFunc(parts, func(a, b handin.File) int {
		return len(j.argument(filepath.Dir(a.Path))) - len(j.argument(filepath.Dir(b.Path)))
	})
	return slices.DeleteFunc(parts, func(f handin.File) bool {
		repeated := slices.Contains(taken, path.Base(f.Name))
		taken = append(taken, path.Base(f.Name))
		return repeated
	})
}

// includeFlags stand in for a project's include path. They come after the system's, which a team's time.h must not hide.
func (j *job) includeFlags() []string {
	folders := j.foldersOf(func(f handin.File) bool { return handin.IsHeader(f.Name) })
	for _, folder := range folders {
		if parent := filepath.Dir(folder); filepath.Base(folder) != ".." && !slices.Contains(folders, parent) {
			folders = append(folders, parent)
		}
	}
	// A library's tree has hundreds, and a command line on Windows is short.
	const mostFolders = 32
	slices.SortStableFunc(folders, func(a, b string) int { return len(a) - len(b) })
	var flags []string
	for _, folder := range folders[:min(len(folders), mostFolders)] {
		flags = append(flags, "-idirafter", folder)
	}
	return flags
}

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
		wishes = append(wishes, []string{"-static"}, []string{"-Wl,--stack," + stackText, "-Wl,/STACK:" + stackText})
	}
	var usual []string
	for _, wish := range wishes {
		usual = append(usual, wish[0])
	}
	if ok, err := d.takes(usual...); ok || err != nil {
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
