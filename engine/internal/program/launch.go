package program

import (
	"context"
	"os"
	"path/filepath"

	"gridarena/engine/internal/dll"
	"gridarena/engine/internal/scratch"
	"gridarena/engine/problem"
)

func (p *Program) prepareLaunch(ctx context.Context, e entry) (launch, error) {
	switch e.kind {
	case native:
		return p.nativeLaunch(e.name)
	case foreign:
		if onWindows {
			return launch{}, linuxProgram
		}
		return wineLaunch(e.name)
	case jar:
		return p.javaLaunch(ctx, e.name)
	}
	return p.pythonLaunch(ctx, e.name)
}

func (p *Program) nativeLaunch(name string) (launch, error) {
	if !onWindows {
		return launch{file: name}, nil
	}
	path := filepath.Join(p.dir, name)
	if err := copyLibraries(path); err != nil {
		return launch{}, err
	}
	if extension(name) != ".exe" {
		return launch{file: name + ".exe"}, scratch.CopyFile(path, path+".exe")
	}
	return launch{file: name}, nil
}

// copyLibraries puts beside a program the DLLs that it would find on PATH, such as MinGW's. A
// confined program cannot read them where they are.
func copyLibraries(program string) error {
	for _, library := range dll.Resolve(program, dll.Here()).Elsewhere {
		if err := scratch.CopyFile(library, filepath.Join(filepath.Dir(program), filepath.Base(library))); err != nil {
			return problem.At(library, 0, err)
		}
	}
	return nil
}

func (p *Program) warn(warning *problem.Problem) {
	p.Warnings = append(p.Warnings, problem.At(p.Path, 0, warning))
}

// plainName gives the file an ASCII name where its own is not one. Java and some compilers
// read their command line in the system's code page.
func (p *Program) plainName(name string) (string, error) {
	if scratch.IsASCII(name) {
		return name, nil
	}
	plain := "entry" + extension(name)
	return plain, os.Rename(filepath.Join(p.dir, name), filepath.Join(p.dir, plain))
}
