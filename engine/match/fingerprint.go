package match

import (
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"gridarena/engine/internal/archive"
	"gridarena/engine/internal/handin"
)

// Fingerprint changes whenever one of the bots' files does. What is unreadable has not changed.
func Fingerprint(bots []string) string {
	digest := sha256.New()
	for _, bot := range bots {
		listVersions(digest, bot)
	}
	return string(digest.Sum(nil))
}

// listVersions writes the size and date of each file that a bot is made from.
func listVersions(w io.Writer, bot string) {
	root := bot
	stem := strings.TrimSuffix(filepath.Base(bot), filepath.Ext(bot))
	if strings.EqualFold(stem, "main") {
		root = filepath.Dir(bot)
	}
	files := 0
	_ = filepath.WalkDir(root, func(path string, d fs.DirEntry, err error) error {
		files++
		switch {
		case err != nil || files > archive.OneTeam.Files:
			return fs.SkipDir
		case d.IsDir() && path != root && holdsNoCode(d.Name()):
			return fs.SkipDir
		case d.IsDir() || path != bot && !isCode(path):
			return nil
		}
		if info, err := os.Stat(path); err == nil {
			fmt.Fprintln(w, path, info.Size(), info.ModTime())
		}
		return nil
	})
}

func holdsNoCode(folder string) bool { return folder == "replays" || strings.HasPrefix(folder, ".") }

func isCode(path string) bool {
	kind, _ := handin.KindOf(path) // what is unreadable is not
	isHeader := strings.HasPrefix(filepath.Ext(path), ".h")
	return kind != handin.NotRunnable || isHeader || archive.Extension(path) != ""
}
