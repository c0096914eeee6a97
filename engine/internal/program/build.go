package program

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

type compiler struct {
	names []string
	args  func(output string, sources []string) []string
}

var compilers = map[kind]compiler{
	cppSource: {[]string{"g++", "clang++"}, gccArgs},
	cSource:   {[]string{"gcc", "clang"}, gccArgs},
	pascalSource: {[]string{"fpc"}, func(output string, sources []string) []string {
		return []string{"-O2", "-l-", "-v0", "-o" + output, sources[0]}
	}},
	goSource: {[]string{"go"}, func(output string, sources []string) []string {
		return append([]string{"build", "-buildvcs=false", "-o", output}, sources...)
	}},
}

func gccArgs(output string, sources []string) []string {
	args := slices.Concat([]string{"-O2", "-o", output}, sources, []string{"-lm", "-pthread"})
	if onWindows {
		return append(args, "-static") // or the program needs the compiler's DLLs
	}
	return args
}

// build compiles the entry alone and, failing that, with the sources beside it that are no role's entry.
func (p *Program) build(ctx context.Context, e entry, all []entry) (launch, error) {
	c := compilers[e.kind]
	tool, err := lookPath(c.names...)
	if err != nil {
		return launch{}, err
	}
	name, err := p.plainName(e.name)
	if err != nil {
		return launch{}, err
	}
	// gcc takes SET.CPP for C++, but MAIN.C too.
	if lower := stem(name) + extension(name); lower != name {
		if err := os.Rename(filepath.Join(p.dir, name), filepath.Join(p.dir, lower)); err != nil {
			return launch{}, err
		}
		name = lower
	}
	built := launch{file: fmt.Sprintf("built-%d.exe", slices.Index(all, e))}
	sources := []string{asArgument(name)}
	complaint, ok, err := p.runTool(ctx, tool, c.args(built.file, sources)...)
	if others := p.otherSources(name, e.kind, all); err == nil && !ok && len(others) > 0 {
		_, ok, err = p.runTool(ctx, tool, c.args(built.file, append(sources, others...))...)
	}
	switch {
	case err != nil:
		return launch{}, err
	case !ok:
		return launch{}, fmt.Errorf("does not compile:\n%s", complaint)
	case !isFile(filepath.Join(p.dir, built.file)):
		return launch{}, fmt.Errorf("compiles, but not to a program:\n%s", complaint)
	}
	return built, nil
}

// asArgument keeps a compiler from taking a file's name for an option.
func asArgument(name string) string {
	if strings.ContainsAny(name[:1], "-@") {
		return "." + string(filepath.Separator) + name
	}
	return name
}

func (p *Program) otherSources(name string, k kind, all []entry) []string {
	var others []string
	listed, _ := os.ReadDir(p.dir)
	for _, file := range listed {
		other := file.Name()
		isEntry := slices.ContainsFunc(all, func(e entry) bool { return strings.EqualFold(e.name, other) })
		if other != name && !isEntry && kindOfExtension[extension(other)] == k && !strings.HasSuffix(other, "_test.go") {
			others = append(others, asArgument(other))
		}
	}
	return others
}
