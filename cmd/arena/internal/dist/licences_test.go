package main

import (
	"strings"
	"testing"
)

func TestTheLicencesAreThoseOfWhatIsLinkedIn(t *testing.T) {
	t.Chdir(projectRoot)
	for _, s := range systems {
		licences, err := s.licences()
		if err != nil {
			t.Fatal(err)
		}
		for name, want := range map[string]bool{
			"github.com/hajimehoshi/ebiten": true,
			"Go:":                           true,
			"Fonts:":                        true,
			"github.com/yuin/goldmark":      false, // it only makes the manual
		} {
			if got := strings.Contains(string(licences), "======== "+name); got != want {
				t.Errorf("%s: a licence of %s: %t, want %t", s.goos, name, got, want)
			}
		}
	}
}

func TestAComponentWithNoLicenceStopsTheRelease(t *testing.T) {
	_, err := component{name: "bare", dir: t.TempDir()}.licences()
	if err == nil || !strings.Contains(err.Error(), "bare has no licence") {
		t.Errorf("got %v", err)
	}
}
