package main

import (
	"archive/zip"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine/doctor"
	"gridarena/engine/testkit"
)

// redLines leaves out the power, as the tests may run on a battery.
func redLines(t *testing.T, report doctor.Report) (names []string) {
	for _, line := range report.Lines() {
		if !line.OK && line.Advice == "" {
			t.Errorf("%s does not say what to do", line.Name)
		}
		if !line.OK && line.Name != "power" {
			names = append(names, line.Name)
		}
	}
	return names
}

func TestDoctorFailsTheNetworkAndTheFilesWithNoSandbox(t *testing.T) {
	rig.Systems(t, func(t *testing.T, fresh func(testing.TB) *rig.Arena) {
		a := fresh(t)
		a.WithoutTools()
		out := a.Run("doctor", "--json", "--sandbox", "off")
		report := rig.JSON[doctor.Report](t, out)
		if out.Code != exitFound || !slices.Equal(redLines(t, report), []string{"network", "files"}) || len(report.Languages) > 0 {
			t.Errorf("got %+v", out)
		}
		s := report.System
		if s.Build == "" || s.Memory == 0 || !s.FolderWritable || strings.Contains(s.OS, "Windows") != a.OnWindows() {
			t.Errorf("the system is %+v", s)
		}
	})
}

// It is not parallel, since the doctor has time limits of its own.
func TestDoctorRehearsesEachLanguageAndSavesAReportWithNoSecret(t *testing.T) {
	rig.Need(t, "g++", "python3", "javac")
	a := rig.Native(t)
	needSandbox(t, a)
	rig.Write(t, a.Dir, "home/arena.log", "2026-01-01 09:00:00 refused /answer?token=s3cret\n2026-01-01 09:00:01 red.cpp: does not compile:\n  1 | int secretPlan\n")
	out := a.Run("doctor", "--json", "--report", "báo cáo.zip")
	report := rig.JSON[doctor.Report](t, out)
	if redLines(t, report) != nil || (out.Code == 0) != report.OK() || !strings.Contains(out.Stderr, "python\n") {
		t.Errorf("got %+v", out)
	}
	for _, name := range []string{"cpp", "python", "java"} {
		playedConfined := func(l doctor.Language) bool { return l.Name == name && l.OK && l.Confined && l.StartMillis > 0 }
		if !slices.ContainsFunc(report.Languages, playedConfined) {
			t.Errorf("%s did not play confined: %+v", name, report.Languages)
		}
	}

	archive, err := zip.OpenReader(filepath.Join(a.Dir, "báo cáo.zip"))
	testkit.Check(t, err)
	defer archive.Close()
	want := map[string]string{"report.txt": "the starter played", "report.json": `"startMillis"`, "arena.log": "red.cpp: does not compile"}
	for name, words := range want {
		data, _ := fs.ReadFile(archive, name)
		text := string(data)
		tellsASecret := strings.Contains(text, "s3cret") || strings.Contains(text, "secretPlan")
		if !strings.Contains(text, words) || tellsASecret || len(archive.File) != len(want) {
			t.Errorf("%s, one of %d, has:\n%s", name, len(archive.File), text)
		}
	}
}

func TestDoctorNamesABrokenCompilerAndAFolderThatTakesNothing(t *testing.T) {
	t.Parallel()
	rig.NeedLinux(t, "its compiler is a shell script")
	a := rig.Native(t)
	a.Env = append(a.Env, "PATH="+filepath.Dir(rig.Write(t, a.Dir, "tools/g++", "#!/bin/sh\necho cc1plus is gone >&2\nexit 1\n")))
	rig.Write(t, a.Dir, "file", "")
	out := a.Run("doctor", "--folder", "file/event")
	for _, words := range []string{"FAIL  cpp", "cc1plus is gone", "install the language again", "FAIL  folder", "Not installed: python, java"} {
		if out.Code != exitFound || !strings.Contains(out.Stdout, words) {
			t.Errorf("no %q in %+v", words, out)
		}
	}
}
