// Command winresources writes arena.exe's icon, version information and manifest as an object
// file, which go build links in. It runs in cmd/arena, through go generate.
package main

import (
	"bytes"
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
	resources, err := resourcesOf(strings.TrimSpace(string(release)))
	if err != nil {
		return err
	}
	var object bytes.Buffer
	if err := resources.WriteObject(&object, winres.ArchAMD64); err != nil {
		return err
	}
	return os.WriteFile(path, object.Bytes(), 0o644)
}

// programID is the number under which Windows looks for a program's own icon and manifest.
const programID = winres.ID(1)

func resourcesOf(release string) (*winres.ResourceSet, error) {
	icon, err := winres.NewIconFromImages(ui.LogoImages(16, 24, 32, 48, 64, 256))
	if err != nil {
		return nil, err
	}
	info, err := versionInfo(release)
	if err != nil {
		return nil, err
	}
	var resources winres.ResourceSet
	if err := resources.SetIcon(programID, icon); err != nil {
		return nil, err
	}
	if err := resources.Set(winres.RT_MANIFEST, programID, winres.LCIDDefault, manifest); err != nil {
		return nil, err
	}
	resources.SetVersionInfo(info)
	return &resources, nil
}

func versionInfo(release string) (info version.Info, err error) {
	info.SetFileVersion(release)
	info.SetProductVersion(release)
	texts := map[string]string{
		version.ProductName:      "Grid Arena",
		version.FileDescription:  "Grid Arena",
		version.OriginalFilename: "arena.exe",
	}
	for key, text := range texts {
		if err := info.Set(version.LangNeutral, key, text); err != nil {
			return info, err
		}
	}
	return info, nil
}
