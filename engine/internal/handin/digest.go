package handin

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"slices"

	"gridarena/engine/internal/archive"
	"gridarena/engine/internal/scratch"
)

// Hashes holds files' SHA-256 by their names.
type Hashes map[string]string

// Digest is a hash of the team's own files as they were handed in.
func (h *HandIn) Digest() (string, error) { return Hash(h.handedIn()) }

// OwnHashes returns one for each of those files.
func (h *HandIn) OwnHashes() (Hashes, error) { return hashesOf(h.handedIn()) }

func (h *HandIn) handedIn() []File {
	return filter(h.Files, func(f File) bool { return !f.stray && !h.isExchangeFile(f) })
}

// DiffersFrom reports whether a file has come, gone or changed since OwnHashes. One that has been
// entered for a rival since is no longer among the Files, and is looked for where it lay.
func (h *HandIn) DiffersFrom(ctx context.Context, earlier Hashes) (bool, error) {
	now, err := h.OwnHashes()
	if err != nil {
		return false, err
	}
	for name := range earlier {
		if _, isListed := now[name]; !isListed {
			now[name] = hashAt(ctx, h.PathOf(name))
		}
	}
	return !maps.Equal(now, earlier), nil
}

// hashAt takes a path that may lead through an archive. It is empty for a file that cannot be read.
func hashAt(ctx context.Context, path string) string {
	onDisk, err := archive.Locate(ctx, path)
	if err != nil {
		return ""
	}
	hash, _ := hashOf(onDisk)
	return hash
}

// Hash is the SHA-256 of the lines that sha256sum prints for the files, in the order of their names.
func Hash(files []File) (string, error) {
	hashes, err := hashesOf(files)
	if err != nil {
		return "", err
	}
	all := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(hashes)) {
		fmt.Fprintf(all, "%s  %s\n", hashes[name], name)
	}
	return hex.EncodeToString(all.Sum(nil)), nil
}

func hashesOf(files []File) (Hashes, error) {
	hashes := Hashes{}
	for _, f := range files {
		hash, err := hashOf(f.Path)
		if err != nil {
			return nil, err
		}
		hashes[f.Name] = hash
	}
	return hashes, nil
}

func hashOf(path string) (string, error) {
	digest := sha256.New()
	if err := scratch.AppendFile(digest, path); err != nil {
		return "", err
	}
	return hex.EncodeToString(digest.Sum(nil)), nil
}
