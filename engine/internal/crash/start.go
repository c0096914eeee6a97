package crash

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"gridarena/engine/internal/dll"
	"gridarena/engine/internal/proc"
)

// AtStart returns what a program lacks if a run shows that it never got to its own work, or else nil.
func AtStart(command proc.Command, result proc.Result) error {
	if result.End != proc.Exited || result.ExitCode == 0 {
		return nil
	}
	switch uint32(result.ExitCode) {
	case statusDLLNotFound:
		if missing := dll.Resolve(command.Path, dll.Here()).Missing; missing != nil {
			return lackOfDLLs(missing)
		}
		return Exit(result.ExitCode)
	case statusEntryPointNotFound, statusInvalidImageFormat:
		return Exit(result.ExitCode)
	}
	return lacking(command, keptText(result.Stderr)+"\n"+keptText(result.Stdout))
}

// What the Linux loader, Wine, Python and Java say of something that a program needs.
var (
	noLibrary    = pattern(`error while loading shared libraries: ([^:\s]+)`)
	noVersion    = pattern("version `([^']+)' not found")
	noWineDLL    = pattern(`import_dll Library (\S+) \(which is needed`)
	noWineImage  = pattern(`(?m)^(wine: |Application could not be started|ShellExecuteEx failed)(?:[Bb]ad EXE|failed to|could not|cannot find|,|:)`)
	noModule     = pattern(`ModuleNotFoundError: No module named '([^']+)'\s*$`)
	noMainClass  = pattern(`Could not find or load main class (\S+)`)
	noJavaClass  = pattern(`NoClassDefFoundError: ([\w/.$]+)\n`)
	noJavaFormat = pattern(`UnsupportedClassVersionError`)
)

func lacking(command proc.Command, output string) error {
	if names := captures(noLibrary(), output); names != nil {
		return needsLibrary.New(names[0])
	}
	if versions := captures(noVersion(), output); versions != nil {
		return needsVersion.New(versions)
	}
	if names := captures(noWineDLL(), output); names != nil {
		// Wine also lists a DLL that is there, but needs one that is not.
		absent := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return exists(command.Dir, name) })
		if len(absent) > 0 {
			names = absent
		}
		return lackOfDLLs(names)
	}
	if noWineImage().MatchString(output) {
		return wineRefuses
	}
	if found := noModule().FindStringSubmatch(output); found != nil {
		return lackOfModule(found[1], command.Path)
	}
	if noJavaFormat().MatchString(output) {
		return newerJava
	}
	if found := noMainClass().FindStringSubmatch(output); found != nil {
		return needsMainClass.New(found[1])
	}
	if found := noJavaClass().FindStringSubmatch(output); found != nil {
		return needsClass.New(strings.ReplaceAll(found[1], "/", "."))
	}
	return nil
}

// captures lists the first group of each match once.
func captures(expression *regexp.Regexp, text string) (groups []string) {
	for _, match := range expression.FindAllStringSubmatch(text, -1) {
		if !slices.Contains(groups, match[1]) {
			groups = append(groups, match[1])
		}
	}
	return groups
}

func exists(folder, name string) bool {
	_, err := os.Stat(filepath.Join(folder, name))
	return err == nil
}

// packages names what pip calls the common modules whose package has another name.
var packages = map[string]string{
	"bs4": "beautifulsoup4", "cv2": "opencv-python", "dateutil": "python-dateutil", "dotenv": "python-dotenv",
	"PIL": "pillow", "skimage": "scikit-image", "sklearn": "scikit-learn", "win32api": "pywin32", "yaml": "PyYAML",
}

// systemModules come with Python on some systems only, and pip has none of them.
var systemModules = []string{"_curses", "_tkinter", "fcntl", "grp", "msvcrt", "pwd", "resource", "termios", "tkinter", "winreg", "winsound"}

// interpreter tells Python from a packed program of a team such as Pyro.
var interpreter = pattern(`(?i)^(py|pypy|python)[\d.]*[dmtw]?(\.exe|\.bat)?$`)

func lackOfModule(module, host string) error {
	top, _, _ := strings.Cut(module, ".")
	if slices.Contains(systemModules, top) {
		return needsSystemModule.New(module)
	}
	if !interpreter().MatchString(filepath.Base(host)) {
		return needsPackedModule.New(module)
	}
	// PowerShell takes a quoted path at the start of a line for text.
	if runtime.GOOS == "windows" && strings.Contains(host, " ") {
		host = filepath.Base(host)
	}
	return needsModule.New(module, host, cmp.Or(packages[top], top))
}

var (
	debugRuntime  = pattern(`(?i)^((vcruntime|msvcp)\d+(_\d)?d|ucrtbased)\.dll$`)
	visualRuntime = pattern(`(?i)^(vcruntime|msvcp|msvcr)\d+`)
)

func lackOfDLLs(names []string) error {
	switch {
	case slices.ContainsFunc(names, debugRuntime().MatchString):
		return needsDebugDLLs.New(names)
	case slices.ContainsFunc(names, visualRuntime().MatchString):
		return needsVisualDLLs.New(names)
	case slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, "libstdc++") }):
		return needsMinGWDLLs.New(names)
	}
	return needsDLLs.New(names)
}
