package rig

import (
	"os"
	"path/filepath"
	"testing"

	"gridarena/engine/testkit"
)

// Compile builds testdata/bots/NAME.c for this system, or for Windows.
func Compile(tb testing.TB, name string, forWindows bool) string {
	tb.Helper()
	compiler := "gcc"
	if forWindows {
		compiler = MinGW(tb, "gcc")
	}
	Need(tb, compiler)
	return once(tb, compiler+"-"+name+".exe", func(path string) error {
		return tool(nil, compiler, "-O1", "-w", "-o", path, filepath.Join("testdata", "bots", name+".c"))
	})
}

// Bot puts a test program into a folder named after its mode, and returns the folder's relative path.
func (a *Arena) Bot(program, mode string) string {
	a.tb.Helper()
	folder := filepath.Join("các đội", mode)
	Write(a.tb, a.Dir, filepath.Join(folder, "Rồng Lửa.exe"), Read(a.tb, Compile(a.tb, program, a.windows)))
	Write(a.tb, a.Dir, filepath.Join(folder, "MODE.TXT"), mode+" "+a.Path(a.Beacon()))
	return folder
}

// Beacon is the file to which a lingering test program appends a byte, and which it locks for life. Its path is ASCII.
func (a *Arena) Beacon() string { return filepath.Join(filepath.Dir(a.Dir), "beacon") }

// lockedByte is where robot.c locks the beacon: beyond its end, since a lock on Windows bars writing.
const lockedByte = 1 << 20

// Lingerers counts the test programs that have ever begun to linger.
func (a *Arena) Lingerers() int {
	marks, _ := os.ReadFile(a.Beacon())
	return len(marks)
}

// StillLingers reports whether one of them lives.
func (a *Arena) StillLingers() bool {
	a.tb.Helper()
	beacon, err := os.OpenFile(a.Beacon(), os.O_RDWR, 0)
	testkit.Check(a.tb, err)
	defer beacon.Close()
	return !tryLock(beacon)
}
