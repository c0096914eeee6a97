package maps

import (
	"io/fs"
	"path"
	"slices"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/testkit"
)

func TestEachFileIsAMapOfItsGameUnderItsBareName(t *testing.T) {
	for _, file := range testkit.Must(fs.Glob(files, "*/*")) {
		name, _, _ := strings.Cut(path.Base(file), ".")
		text := string(testkit.Must(files.ReadFile(file)))
		isIt := func(m engine.Map) bool { return m.Name == name && m.Text == text }
		if !slices.ContainsFunc(Of(path.Dir(file)), isIt) {
			t.Errorf("%s is not listed as %s", file, name)
		}
	}
	if found := Of("chess"); found != nil {
		t.Errorf("a game that there is not has %d maps", len(found))
	}
}
