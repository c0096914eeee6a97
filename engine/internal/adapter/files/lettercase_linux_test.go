package files

import (
	"os"
	"path/filepath"
	"testing"

	"gridarena/engine"
	"gridarena/engine/internal/handin"
)

func TestAGivenFileInAnotherCaseIsNoticed(t *testing.T) {
	for _, c := range []struct {
		kind       handin.Kind
		text, want string
	}{
		{handin.CPP, `ifstream in("map.inp"); // reads MAP.INP`, "map.inp"},
		{handin.Pascal, `assign(f, './Map.inp');`, "Map.inp"},
		{handin.Native, "\x7fELF\x00map.inp\x00", "map.inp"},
		{handin.Native, "#!/bin/sh\nread a <map.inp", "map.inp"},
		{handin.Python, `open("MAP.INP") # or map.inp`, ""},
		{handin.Python, `for name in ("map.inp", "MAP.INP"):`, ""},
		{handin.Python, `open("move.out", "w")`, ""},
		{handin.Foreign, "MZ\x00map.inp\x00", ""},
		{handin.C, "", ""},
	} {
		file := handin.File{Name: "bot", Path: filepath.Join(t.TempDir(), "bot"), Kind: c.kind}
		if err := os.WriteFile(file.Path, []byte(c.text), 0o600); err != nil {
			t.Fatal(err)
		}
		got := ""
		if warning := CheckCase([]handin.File{file}, engine.FileExchange{Given: []string{"MAP.INP"}}); warning != nil {
			_, got, _, _ = WrongCase.Fields(warning)
		}
		if got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}
