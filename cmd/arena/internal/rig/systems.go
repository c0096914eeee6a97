package rig

import (
	"runtime"
	"testing"
)

const nativeWindows = runtime.GOOS == "windows"

// Executable returns a program's file name on this system.
func Executable(name string) string {
	if nativeWindows {
		return name + ".exe"
	}
	return name
}

// Systems runs a test on this system, and with arena.exe and Windows programs under Wine. Both run
// beside other tests.
func Systems(t *testing.T, test func(t *testing.T, fresh func(testing.TB) *Arena)) {
	t.Parallel()
	for name, fresh := range map[string]func(testing.TB) *Arena{"native": Native, "wine": UnderWine} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, fresh)
		})
	}
}

// Windows returns arena.exe: as it is on Windows, and under Wine elsewhere.
func Windows(tb testing.TB) *Arena {
	tb.Helper()
	if nativeWindows {
		return Native(tb)
	}
	return UnderWine(tb)
}

// MinGW returns the name of a MinGW tool, such as g++.
func MinGW(tb testing.TB, name string) string {
	tb.Helper()
	if !nativeWindows {
		name = "x86_64-w64-mingw32-" + name
	}
	Need(tb, name)
	return name
}
