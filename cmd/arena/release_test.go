package main

import (
	"archive/zip"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tc-hib/winres"
	winversion "github.com/tc-hib/winres/version"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine/testkit"
)

func TestUnpackedReleasesPlayAMatchAndOpenTheWindow(t *testing.T) {
	rig.NeedLinux(t, "it runs both releases")
	rig.Need(t, "sha256sum", "tar")
	dist, name := t.TempDir(), "grid-arena-"+strings.TrimSpace(release)
	for _, words := range [][]string{
		{"go", "-C", "../..", "run", "./cmd/arena/internal/dist", "-o", dist},
		{"sh", "-c", `cd "$0" && sha256sum -c SHA256SUMS && tar -xf *.tar.gz`, dist},
	} {
		output, err := exec.Command(words[0], words[1:]...).CombinedOutput()
		if err != nil {
			t.Fatalf("%v\n%s", err, output)
		}
	}
	archive, err := zip.OpenReader(filepath.Join(dist, name+"-windows-amd64.zip"))
	testkit.Check(t, err)
	defer archive.Close()
	testkit.Check(t, os.CopyFS(dist, archive))
	windowsProgram := filepath.Join(dist, name+"-windows-amd64", "arena.exe")
	checkResources(t, windowsProgram)

	play := func(t *testing.T, a *rig.Arena, program string) {
		a.Use(program)
		folder := filepath.Dir(program)
		licences := rig.Read(t, folder, "THIRD-PARTY-LICENCES.txt")
		if !strings.Contains(licences, "hajimehoshi/ebiten") || !strings.Contains(licences, "Open Font License") {
			t.Error("a licence is missing")
		}
		a.Must("tournament", a.Path(filepath.Join(folder, "docs", "examples", "robots.toml")), "--out", "example")
		const final = "example/replays/final-1.jsonl"
		openScreen(t, a, "view", final, "--broadcast", "--turn", "9").expectTurn(final, 9)
	}
	t.Run("native", func(t *testing.T) { play(t, rig.Native(t), filepath.Join(dist, name+"-linux-amd64", "arena")) })
	t.Run("wine", func(t *testing.T) { play(t, rig.UnderWine(t), windowsProgram) })
}

func checkResources(t *testing.T, path string) {
	program := strings.NewReader(rig.Read(t, path))
	resources, err := winres.LoadFromEXE(program)
	testkit.Check(t, err)
	_, iconErr := resources.GetIcon(winres.ID(1))
	info, infoErr := winversion.FromBytes(resources.Get(winres.RT_VERSION, winres.ID(1), winres.LCIDNeutral))
	manifest, manifestErr := winres.AppManifestFromXML(resources.Get(winres.RT_MANIFEST, winres.ID(1), winres.LCIDDefault))
	testkit.Check(t, errors.Join(iconErr, infoErr, manifestErr))
	got := info.Table().GetMainTranslation()[winversion.ProductVersion]
	if got != strings.TrimSpace(release) || manifest.DPIAwareness != winres.DPIPerMonitorV2 {
		t.Errorf("arena.exe has version %q and the manifest %+v; run go generate ./cmd/arena", got, manifest)
	}
}
