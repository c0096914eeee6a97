package match

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/program"
	"gridarena/engine/internal/textfile"
)

// IsPath reports whether a bot is a file or a folder, and not a word such as builtin:best.
func IsPath(bot string) bool {
	word := strings.ToLower(bot)
	return !strings.HasPrefix(word, builtinPrefix) && word != RemoteBot && word != HumanBot
}

// BotsIn lists the programs, sources and folders in a folder.
func BotsIn(dir string) ([]string, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, textfile.FileError(dir, err)
	}
	var bots []string
	for _, e := range entries {
		path := filepath.Join(dir, e.Name())
		info, err := os.Stat(path)
		if err == nil && !strings.HasPrefix(e.Name(), ".") && !strings.HasPrefix(e.Name(), "__") && (info.IsDir() || program.Runnable(path) || strings.EqualFold(filepath.Ext(path), ".exe")) {
			bots = append(bots, path)
		}
	}
	return bots, nil
}

// BotsAt returns the one bot at a path, or each of those in a folder of entrants.
func BotsAt(path string, info engine.Info) []string {
	bots, _ := BotsIn(path) // a file has none
	own := slices.ContainsFunc(bots, func(bot string) bool {
		stem := strings.TrimSuffix(filepath.Base(bot), filepath.Ext(bot))
		return program.Runnable(bot) && slices.ContainsFunc(append([]string{"main"}, info.Roles...), func(name string) bool { return strings.EqualFold(name, stem) })
	})
	if own || len(bots) < 2 {
		return []string{path}
	}
	return bots
}

// PictureOf finds a bot's picture: beside it under the same name, or in its folder as picture or logo.
func PictureOf(bot string) string {
	for _, stem := range []string{strings.TrimSuffix(bot, filepath.Ext(bot)), filepath.Join(bot, "picture"), filepath.Join(bot, "logo")} {
		for _, extension := range []string{".png", ".jpg", ".jpeg"} {
			if _, err := os.Stat(stem + extension); err == nil && IsPath(bot) {
				return stem + extension
			}
		}
	}
	return ""
}

// Fingerprint changes whenever one of the bots' files does.
func Fingerprint(bots []string) string {
	digest := sha256.New()
	for _, bot := range bots {
		root, files := bot, 0
		if strings.EqualFold(strings.TrimSuffix(filepath.Base(bot), filepath.Ext(bot)), "main") {
			root = filepath.Dir(bot)
		}
		_ = filepath.WalkDir(root, func(path string, d fs.DirEntry, err error) error { // what is unreadable has not changed
			if files++; err != nil || files > 5000 || d.IsDir() && path != root && (d.Name() == "replays" || d.Name()[0] == '.') {
				return fs.SkipDir
			}
			if info, err := os.Stat(path); err == nil && !d.IsDir() && (path == bot || program.Runnable(path) || strings.HasPrefix(filepath.Ext(path), ".h")) {
				fmt.Fprintln(digest, path, info.Size(), info.ModTime())
			}
			return nil
		})
	}
	return string(digest.Sum(nil))
}
