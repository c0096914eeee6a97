package replay

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func TestOnlyAForeignTextIsQuoted(t *testing.T) {
	for start, want := range map[string]error{"MZ\x90\x00\x03": binaryFile, "PK\x03\x04": binaryFile, "caf\xe9\tmenu\r\n": notAReplay} {
		path := filepath.Join(t.TempDir(), "dropped")
		if err := os.WriteFile(path, []byte(start), 0o644); err != nil {
			t.Fatal(err)
		}
		if _, err := Open(path); !errors.Is(err, want) {
			t.Errorf("%q: got %v", start, err)
		}
	}
}
