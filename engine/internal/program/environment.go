package program

import "os"

const utf8Locale = "LANG=C.UTF-8"

// environment is small, so that nothing of the organiser's reaches a program. Temporary files go
// to the workspace, where they are removed with the rest.
func environment(dir string, l launch) []string {
	env := append(inherit("PATH"), l.env...)
	switch {
	case onWindows:
		return append(append(env, "TEMP="+dir, "TMP="+dir),
			inherit("SystemRoot", "SystemDrive", "windir", "ComSpec", "PATHEXT", "NUMBER_OF_PROCESSORS", "PROCESSOR_ARCHITECTURE", "ProgramFiles", "LOCALAPPDATA")...)
	case l.wine:
		return append(append(env, utf8Locale), inherit("TMPDIR")...) // Wine finds its server through TMPDIR
	}
	return append(env, utf8Locale, "HOME="+dir, "TMPDIR="+dir)
}

func inherit(names ...string) []string {
	var env []string
	for _, name := range names {
		if value, ok := os.LookupEnv(name); ok {
			env = append(env, name+"="+value)
		}
	}
	return env
}
