package handin

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"slices"

	"gridarena/engine/internal/scratch"
)

// Digest is a hash of the team's own files as they were handed in.
func (h *HandIn) Digest() (string, error) {
	return Hash(filter(h.Files, func(f File) bool { return !f.stray && !h.isExchangeFile(f) }))
}

// Hash is the SHA-256 of the lines that sha256sum prints for the files, in the order of their names.
func Hash(files []File) (string, error) {
	byName := map[string]string{}
	for _, f := range files {
		byName[f.Name] = f.Path
	}
	all := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		one := sha256.New()
		if err := scratch.AppendFile(one, byName[name]); err != nil {
			return "", err
		}
		fmt.Fprintf(all, "%x  %s\n", one.Sum(nil), name)
	}
	return hex.EncodeToString(all.Sum(nil)), nil
}
