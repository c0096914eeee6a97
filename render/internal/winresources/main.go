// Command winresources writes arena.exe's icon, version information and manifest as an object
// file, which go build links in. It runs in cmd/arena, through go generate.
package main

import (
	"bytes"
	"cmp"
	_ "embed"
	"log"
	"os"
	"strings"

	"github.com/tc-hib/winres"
	"github.com/tc-hib/winres/version"

	"gridarena/render/internal/ui"
)

//go:embed arena.manifest
var manifest []byte

func main() {
	if err := write("resources_windows_amd64.syso"); err != nil {
		log.Fatal(err)
	}
}

func write(path string) error {
	release, err := os.ReadFile("VERSION")
	if err != nil {
		return err
	}
	icon, err := winres.NewIconFromImages(ui.LogoImages(16, 24, 32, 48, 64, 256))
	if err != nil {
		return err
	}
	var resources winres.ResourceSet
	var info version.Info
	var object bytes.Buffer
	info.SetFileVersion(strings.TrimSpace(string(release)))
	info.SetProductVersion(strings.TrimSpace(string(release)))
	err = cmp.Or(
		info.Set(version.LangNeutral, version.ProductName, "Grid Arena"),
		info.Set(version.LangNeutral, version.FileDescription, "Grid Arena"),
		info.Set(version.LangNeutral, version.OriginalFilename, "arena.exe"),
		resources.SetIcon(winres.ID(1), icon),
		resources.Set(winres.RT_MANIFEST, winres.ID(1), winres.LCIDDefault, manifest),
	)
	resources.SetVersionInfo(info)
	if err := cmp.Or(err, resources.WriteObject(&object, winres.ArchAMD64)); err != nil {
		return err
	}
	return os.WriteFile(path, object.Bytes(), 0o644)
}
