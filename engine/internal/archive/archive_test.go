package archive

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/testkit"
)

type packed struct {
	zip.FileHeader
	text string
}

func plain(name, text string) packed {
	return packed{zip.FileHeader{Name: name, Method: zip.Deflate}, text}
}

func zipOf(tb testing.TB, files ...packed) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, f := range files {
		w, err := archive.CreateHeader(&f.FileHeader)
		if err != nil {
			tb.Fatal(err)
		}
		_, _ = w.Write([]byte(f.text))
	}
	if err := archive.Close(); err != nil {
		tb.Fatal(err)
	}
	return data.Bytes()
}

// tarOf fills each file with its own name.
func tarOf(tb testing.TB, headers ...tar.Header) []byte {
	var data bytes.Buffer
	compressed := gzip.NewWriter(&data)
	archive := tar.NewWriter(compressed)
	for _, h := range headers {
		if h.Linkname == "" {
			h.Size = int64(len(h.Name))
		}
		if err := archive.WriteHeader(&h); err != nil {
			tb.Fatal(err)
		}
		_, _ = archive.Write([]byte(h.Name)[:h.Size])
	}
	if err := errors.Join(archive.Close(), compressed.Close()); err != nil {
		tb.Fatal(err)
	}
	return data.Bytes()
}

func fixture(tb testing.TB, name string) []byte {
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

// place writes an archive, and makes the folder for its files two levels below it.
func place(tb testing.TB, data []byte) (path, dir string) {
	top := tb.TempDir()
	path, dir = filepath.Join(top, "team.zip"), filepath.Join(top, "a", "b")
	if err := errors.Join(os.WriteFile(path, data, 0o600), os.MkdirAll(dir, 0o700)); err != nil {
		tb.Fatal(err)
	}
	return path, dir
}

// written lists the files below dir, and fails for a link or for any file elsewhere.
func written(tb testing.TB, path, dir string) (names []string, size int64) {
	_ = filepath.WalkDir(filepath.Dir(path), func(found string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() || found == path {
			return err
		}
		name, inside := strings.CutPrefix(found, dir+string(filepath.Separator))
		info, err := d.Info()
		if err != nil || !inside || !d.Type().IsRegular() {
			tb.Fatalf("wrote %s, of type %v: %v", found, d.Type(), err)
		}
		names, size = append(names, filepath.ToSlash(name)), size+info.Size()
		return nil
	})
	return names, size
}

func TestEachFormatUnpacks(t *testing.T) {
	team := []string{"Rồng Lửa/data/book.txt", "Rồng Lửa/main.c"}
	link := plain("out", "..")
	link.SetMode(fs.ModeSymlink | 0o777)
	old := plain("R?ng L\xA3a.c", "")
	old.Extra = binary.LittleEndian.AppendUint32([]byte{0x75, 0x70, byte(5 + len("Rồng Lửa.c")), 0, 1}, crc32.ChecksumIEEE([]byte(old.Name)))
	old.Extra = append(old.Extra, "Rồng Lửa.c"...)
	tests := []struct {
		name        string
		data        []byte
		want, links []string
	}{
		{"zip", zipOf(t, plain(team[0], ""), plain(team[1], "")), team, nil},
		{"7z", fixture(t, "team.7z"), team, nil},
		{"rar 5", fixture(t, "team.rar"), team, nil},
		{"rar 4", fixture(t, "old.rar"), team, nil},
		{"tar.gz", tarOf(t, tar.Header{Name: "./" + team[0]}, tar.Header{Name: team[1]}), team, nil},
		{"a Mac's", zipOf(t, plain("Ro\u0302\u0300ng.c", ""), plain("__MACOSX/._x.c", ""), plain(".DS_Store", ""), plain("a/.git/HEAD", "")), []string{"Rồng.c"}, nil},
		{"PowerShell's", zipOf(t, plain(`team\`, ""), plain(`team\src\bot.c`, "")), []string{"team/src/bot.c"}, nil},
		{"Vietnamese Windows'", zipOf(t, plain("R\xF4\xCCng L\xFD\xD2a/\xD0\xF4\xF2i.c", "")), []string{"Rồng Lửa/Đội.c"}, nil},
		{"English Windows'", zipOf(t, plain("C\xA0 V\x85ng.c", "")), []string{"Cá Vàng.c"}, nil},
		{"Hungarian Windows'", zipOf(t, plain("Gy\x8Bztes t\xFBz.c", "")), []string{"Győztes tűz.c"}, nil},
		{"WinRAR's zip", zipOf(t, old), []string{"Rồng Lửa.c"}, nil},
		{"names that Windows forbids", zipOf(t, plain("nul.txt", ""), plain("a?:b. ", "")), []string{"_nul.txt", "a__b"}, nil},
		{"a link in a zip", zipOf(t, link, plain("out/x", "")), []string{"out/x"}, []string{"out"}},
		{"a link in a rar", fixture(t, "link.rar"), team, []string{"out"}},
		{"links in a tar", tarOf(t, tar.Header{Name: "s", Typeflag: tar.TypeSymlink, Linkname: ".."}, tar.Header{Name: "h", Typeflag: tar.TypeLink, Linkname: "../../team.zip"}), nil, []string{"s", "h"}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			path, dir := place(t, test.data)
			links, err := Unpack(t.Context(), path, dir, OneTeam)
			if got, _ := written(t, path, dir); err != nil || !slices.Equal(got, test.want) || !slices.Equal(links, test.links) {
				t.Errorf("got %q, links %q, %v", got, links, err)
			}
		})
	}
}

func TestABadArchiveIsRefusedByName(t *testing.T) {
	limits := Limits{Files: 3, Bytes: 1000}
	whole, locked := zipOf(t, plain("main.c", strings.Repeat("int x;", 50))), plain("main.c", "")
	locked.Flags = 1
	spoil := func(data []byte, old string) []byte {
		return bytes.Replace(data, []byte(old), bytes.ToUpper([]byte(old)), 1)
	}
	lying := zipOf(t, plain("zeros", strings.Repeat("0", 1<<20)))
	binary.LittleEndian.PutUint32(lying[bytes.Index(lying, []byte("PK\x01\x02"))+24:], 10)
	tarred := tarOf(t, tar.Header{Name: "main.c"})
	tests := []struct {
		name string
		data []byte
		want error
	}{
		{"empty", nil, damaged},
		{"a web page", []byte("<html>Sign in</html>"), damaged},
		{"half a zip", whole[:len(whole)/2], damaged},
		{"half a 7z", fixture(t, "team.7z")[:200], damaged},
		{"half a rar", fixture(t, "team.rar")[:100], damaged},
		{"a tar.gz without its end", tarred[:len(tarred)-4], damaged},
		{"a changed 7z", spoil(fixture(t, "stored.7z"), "stdio"), damaged},
		{"a changed rar", spoil(fixture(t, "team.rar"), "stdio"), damaged},
		{"a zip that hides its size", lying, damaged},
		{"a locked zip", zipOf(t, locked), encrypted},
		{"a locked 7z", fixture(t, "locked.7z"), encrypted},
		{"a 7z with locked names", fixture(t, "locked-names.7z"), encrypted},
		{"a locked rar", fixture(t, "locked.rar"), encrypted},
		{"a parent in a zip", zipOf(t, plain(`x\..\..\escaped`, "")), escapes},
		{"a drive", zipOf(t, plain("C:/escaped", "")), escapes},
		{"a parent in a rar", fixture(t, "escape.rar"), escapes},
		{"a root in a tar", tarOf(t, tar.Header{Name: "/escaped"}), escapes},
		{"deep", zipOf(t, plain(strings.Repeat("d/", 40)+"x", "")), tooDeep},
		{"many files", zipOf(t, plain("a", ""), plain("b", ""), plain("c", ""), plain("d", "")), tooLarge},
		{"many folders", zipOf(t, slices.Repeat([]packed{plain("d/", "")}, 100)...), tooLarge},
		{"large in all", zipOf(t, plain("a", strings.Repeat("0", 600)), plain("b", strings.Repeat("0", 600))), tooLarge},
		{"a file where a folder is", zipOf(t, plain("a/b", ""), plain("a", "")), notWritten},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			path, dir := place(t, test.data)
			_, err := Unpack(t.Context(), path, dir, limits)
			if bad, ok := errors.AsType[*engine.InputError](err); !ok || bad.File != path || !errors.Is(err, test.want) {
				t.Errorf("got %v, want %v", err, test.want)
			}
			if _, size := written(t, path, dir); size > limits.Bytes {
				t.Errorf("wrote %d bytes", size)
			}
		})
	}
}

func TestAHeaderCannotClaimTheJudgesMemory(t *testing.T) {
	path, dir := place(t, fixture(t, "greedy.7z"))
	if _, err := Unpack(t.Context(), path, dir, OneTeam); !errors.Is(err, damaged) && !errors.Is(err, needsMemory) {
		t.Errorf("got %v", err)
	}
}

func TestAPathLeadsThroughArchives(t *testing.T) {
	defer CloseAll()
	dated := plain("all/red.zip", string(zipOf(t, plain("Logo.png", "picture"))))
	dated.Modified = time.Date(2024, 5, 1, 12, 0, 0, 0, time.UTC)
	path, _ := place(t, zipOf(t, dated))
	found, err := Locate(t.Context(), filepath.Join(path, "all", "red.zip", "logo.png"))
	if data, _ := os.ReadFile(found); err != nil || string(data) != "picture" {
		t.Fatalf("got %q at %s, %v", data, found, err)
	}
	inner, _ := Locate(t.Context(), filepath.Join(path, "all", "red.zip"))
	if info, err := os.Stat(inner); err != nil || !info.ModTime().Equal(dated.Modified) {
		t.Errorf("the file lost its date: %v, %v", info, err)
	}
	CloseAll()
	if _, err := os.Stat(found); err == nil {
		t.Error("the unpacked files are still there")
	}
}

// The libraries of 7z and rar may run out of memory, which only the unpacker's own process survives.
func FuzzExtract(f *testing.F) {
	f.Add(zipOf(f, plain("a/R\xF4ng.c", "int main(){}"), plain(`b\..\c`, "")))
	f.Add(tarOf(f, tar.Header{Name: "a/b"}, tar.Header{Name: "l", Typeflag: tar.TypeSymlink, Linkname: ".."}))
	f.Fuzz(func(t *testing.T, data []byte) {
		if bytes.HasPrefix(data, []byte("7z")) || bytes.HasPrefix(data, []byte("Rar")) {
			t.Skip()
		}
		path, dir := place(t, data)
		limits := Limits{Files: 5, Bytes: 4096}
		_, _ = extract(path, dir, limits)
		if names, size := written(t, path, dir); len(names) > limits.Files || size > limits.Bytes+1 {
			t.Errorf("wrote %d files of %d bytes", len(names), size)
		}
	})
}

func FuzzNames(f *testing.F) {
	f.Add("a/.. /b", []byte{0x75, 0x70, 6, 0, 1, 0, 0, 0, 0, 'x'})
	f.Add("R\xF4\xCCng\\CON .c", []byte{})
	f.Fuzz(func(t *testing.T, name string, extra []byte) {
		local, err := localName(zipNames([]*zip.File{{FileHeader: zip.FileHeader{Name: name, Extra: extra}}})[0])
		if err == nil && local != "" && (!fs.ValidPath(local) || strings.ContainsAny(local, "\\:\x00")) {
			t.Errorf("%q became %q", name, local)
		}
	})
}

// Linux keeps such a name when it unpacks what a Vietnamese Windows zipped.
func TestAnArchiveWhoseOwnNameIsNotUTF8Unpacks(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("every name is Unicode on Windows")
	}
	path, dir := place(t, zipOf(t, plain("main.c", "")))
	renamed := filepath.Join(filepath.Dir(path), "R\xF4\xCCng.zip")
	testkit.Check(t, os.Rename(path, renamed))
	_, err := Unpack(t.Context(), renamed, dir, OneTeam)
	if got, _ := written(t, renamed, dir); err != nil || !slices.Equal(got, []string{"main.c"}) {
		t.Errorf("got %q, %v", got, err)
	}
}
