package build

import (
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"

	"gridarena/engine/internal/handin"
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
		return failureOf(err, telling)
	}
	standards, err := d.otherStandards(j.files[0].Kind)
	if err != nil {
		return err
	}
	for i, standard := range standards {
		a, err := compile(standard)
		if err != nil || !a.mayNeedStandard() {
			return failureOf(err, a)
		}
		if i == 0 {
			telling = a // under the newest standard, no error is only one of age
		}
	}
	return telling.failure()
}

func failureOf(err error, a attempt) error {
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
	var linked []handin.File
	for _, f := range parts {
		name := path.Base(f.Name)
		if !slices.Contains(taken, name) {
			taken = append(taken, name)
			linked = append(linked, f)
		}
	}
	return linked
}

// includeFlags stand in for a project's include path. They come after the system's, which a team's time.h must not hide.
func (j *job) includeFlags() []string {
	folders := j.foldersOf(func(f handin.File) bool { return handin.IsHeader(f.Name) })
	for _, folder := range folders {
		parent := filepath.Dir(folder)
		if filepath.Base(folder) != ".." && !slices.Contains(folders, parent) {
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
