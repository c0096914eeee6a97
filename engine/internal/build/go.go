package build

import (
	"path/filepath"
	"slices"

	"gridarena/engine/internal/handin"
)

func (j *job) compileGo() error {
	beside := slices.DeleteFunc(j.parts(), func(f handin.File) bool { return filepath.Dir(f.Path) != j.dir })
	units, err := j.units(slices.Concat(j.files[:1], beside))
	if err != nil {
		return err
	}
	start := []string{"build", "-buildvcs=false", "-o", j.output}
	if len(beside) == 0 {
		return j.firstThatBuilds(slices.Concat(start, units))
	}
	return j.firstThatBuilds(slices.Concat(start, units[:1]), slices.Concat(start, units))
}
