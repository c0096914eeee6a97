package doctor

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"io"
	"time"

	"gridarena/engine/logbook"
	"gridarena/engine/store"
)

// Save writes one zip for someone far away: the report as text and as JSON, and the end of the log.
// It holds no token and nothing of an entrant's files.
func (r Report) Save(path string) error {
	data, err := json.MarshalIndent(r, "", "  ")
	if err != nil {
		return err
	}
	var zipped bytes.Buffer
	archive := zip.NewWriter(&zipped)
	add := func(name, text string) {
		w, _ := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()}) // memory takes every write
		_, _ = io.WriteString(w, text)
	}
	add("report.txt", r.Text())
	add("report.json", string(data))
	add("arena.log", logbook.Extract())
	if err := archive.Close(); err != nil {
		return err
	}
	return store.WriteFile(path, zipped.Bytes())
}
