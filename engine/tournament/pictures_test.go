package tournament

import (
	"bytes"
	"encoding/json"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gridarena/engine/testkit"
)

func TestPicturesOutlastAMoveFromAnotherSystem(t *testing.T) {
	var picture bytes.Buffer
	testkit.Must(0, png.Encode(&picture, image.NewGray(image.Rect(0, 0, 4, 4))))
	inJSON := func(path string) string { return string(testkit.Must(json.Marshal(path))) }
	for _, written := range []string{`Q:\Users\An\Logos\cup.png`, `\\?\Q:\Logos\cup.png`, "/nowhere/an/Logos/cup.png"} {
		logo := write(t.TempDir(), "Logos/cup.png", picture.String())
		sponsor := write(t.TempDir(), "Firms/bank.png", picture.String())
		s := newSite(t, tinyRobots+"logo = '"+logo+"'\n"+listOf(2, "builtin:random"))
		s.run()
		event := s.open()
		testkit.Must(0, event.Take(Entry{Kind: Set, Detail: SponsorsDetail, Value: sponsor}))
		event.Close()
		write(s.dir, EventName, strings.ReplaceAll(read(s.dir, EventName), inJSON(logo), inJSON(written)))
		write(s.dir, journalName, strings.ReplaceAll(read(s.dir, journalName), inJSON(sponsor), inJSON(`Q:\Firms\bank.png`)))
		testkit.Must(0, os.Remove(logo))
		testkit.Must(0, os.Remove(sponsor))
		moved := site{TB: t, dir: filepath.Join(t.TempDir(), "moved")}
		testkit.Must(0, os.Rename(s.dir, moved.dir))
		texts := moved.export("", 0).texts
		if texts["pictures/logo.png"] == "" || texts["pictures/sponsor-1.png"] == "" {
			t.Errorf("with a logo at %s, the site lacks a picture", written)
		}
	}
}
