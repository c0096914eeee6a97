package main

import (
	"bytes"
	"debug/pe"
	"os"
	"testing"

	"github.com/tc-hib/winres"
	"github.com/tc-hib/winres/version"

	"gridarena/engine/testkit"
)

func TestTheResourcesSayWhatWindowsShouldKnow(t *testing.T) {
	resources := testkit.Must(resourcesOf("1.20.3"))
	testkit.Must(resources.GetIcon(programID))

	info := testkit.Must(version.FromBytes(resources.Get(winres.RT_VERSION, programID, winres.LCIDNeutral)))
	texts := info.Table().GetMainTranslation()
	if info.FileVersion != [4]uint16{1, 20, 3, 0} || texts[version.ProductName] != "Grid Arena" {
		t.Errorf("the version is %v, with %v", info.FileVersion, texts)
	}

	asked := testkit.Must(winres.AppManifestFromXML(resources.Get(winres.RT_MANIFEST, programID, winres.LCIDDefault)))
	if asked.DPIAwareness != winres.DPIPerMonitorV2 || asked.ExecutionLevel != winres.AsInvoker || !asked.UseCommonControlsV6 {
		t.Errorf("the manifest asks for %+v", asked)
	}
}

func TestTheObjectFileIsFor64BitsAndHoldsTheTrimmedVersion(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := write("none.syso"); !os.IsNotExist(err) {
		t.Errorf("with no VERSION: %v", err)
	}
	testkit.Check(t, os.WriteFile("VERSION", []byte("7.8\r\n"), 0o600))
	testkit.Check(t, write("a.syso"))

	data := testkit.Must(os.ReadFile("a.syso"))
	object := testkit.Must(pe.NewFile(bytes.NewReader(data)))
	if object.Machine != pe.IMAGE_FILE_MACHINE_AMD64 || object.Section(".rsrc") == nil {
		t.Errorf("got %+v", object.FileHeader)
	}
	const inUTF16 = "7\x00.\x008\x00\x00\x00"
	if !bytes.Contains(data, []byte(inUTF16)) {
		t.Error("the version is not there, or has its line end")
	}
}
