package workshop

import (
	"archive/zip"
	"errors"
	"io"
	"os"
	"path/filepath"

	"gridarena/engine/match"
	"gridarena/engine/store"
)

const packFolder = "hand-in"

// Pack zips a version's own files under the bot's name, in place of the last such zip, and returns its path.
// It lies apart from the bot, where it would be a save and a second program.
func (w *Workshop) Pack(v Version) (path string, err error) {
	path = filepath.Join(w.history.dir, packFolder, match.NameOf(w.bot)+".zip")
	return path, store.WriteStream(path, func(out io.Writer) error {
		archive := zip.NewWriter(out)
		err := archive.AddFS(os.DirFS(v.Dir))
		return errors.Join(err, archive.Close())
	})
}
