package conduct

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"path/filepath"
	"testing"

	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament"
)

func archiveOfTeams(t *testing.T, names ...string) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, name := range names {
		file, err := archive.Create(name + "/main.py")
		testkit.Check(t, err)
		_, err = io.WriteString(file, "print(1)\n")
		testkit.Check(t, err)
	}
	testkit.Check(t, archive.Close())
	path := filepath.Join(t.TempDir(), "teams.zip")
	testkit.Check(t, os.WriteFile(path, data.Bytes(), 0o600))
	t.Cleanup(match.RemoveUnpacked)
	return path
}

func TestATeamThatWasLeftOutOfAnArchiveIsOfferedFirst(t *testing.T) {
	game, err := games.Find("robots")
	testkit.Check(t, err)
	path := archiveOfTeams(t, "Ant", "Bee", "Cat")
	teams := []tournament.Team{{Bot: filepath.Join(path, "Ant")}, {Bot: filepath.Join(path, "Cat")}}
	offered := HandInsToOffer(path, game, teams)
	if len(offered) != 3 || offered[0] != (match.HandIn{Name: "Bee", Path: filepath.Join(path, "Bee")}) {
		t.Errorf("got %+v", offered)
	}
}

func TestOneTeamsArchiveIsOfferedWhole(t *testing.T) {
	game, err := games.Find("robots")
	testkit.Check(t, err)
	path := archiveOfTeams(t, "Ant")
	if offered := HandInsToOffer(path, game, nil); len(offered) != 1 || offered[0].Path != path {
		t.Errorf("got %+v", offered)
	}
}
