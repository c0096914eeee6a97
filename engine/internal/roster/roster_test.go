package roster

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"gridarena/engine"
)

const (
	clean    = "Team,School,Members\nRồng Đỏ,Lê Quý Đôn,\"An, Bình\"\nOwls,,Chi\n"
	twoTeams = "Rồng Đỏ|Lê Quý Đôn|An+Bình Owls||Chi"
)

func brief(rows []Row) string {
	var teams []string
	for _, r := range rows {
		teams = append(teams, r.Name+"|"+r.School+"|"+strings.Join(r.Members, "+"))
	}
	return strings.Join(teams, " ")
}

func read(t *testing.T, data string) ([]Row, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "teams")
	if err := os.WriteFile(path, []byte(data), 0o600); err != nil {
		t.Fatal(err)
	}
	return Read(path)
}

func TestTextAsItIsSaved(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("Team\tSchool\tMembers\r\nRồng Đỏ\tLê Quý Đôn\tAn, Bình\r\nOwls\t\tChi\r\n")
	for name, text := range map[string]string{
		"clean":                   clean,
		"BOM and CRLF":            "\ufeff" + strings.ReplaceAll(clean, "\n", "\r\n"),
		"Unicode text":            utf16,
		"decomposed accents":      norm.NFD.String(clean),
		"semicolons":              "sep=;\nTeam;School;Members\nRồng Đỏ;Lê Quý Đôn;An, Bình\nOwls;;Chi",
		"stray spaces":            " Team , School , Members \n Rồng\u00a0 Đỏ , Lê Quý Đôn , \"An , Bình\" \nOwls, , Chi\n",
		"title and empty rows":    "Teams,,\n,,\n" + strings.ReplaceAll(clean, "\n", "\n,,\n\n"),
		"Vietnamese, reordered":   "DANH SÁCH ĐỘI\nSTT;Thành viên 1;Email thành viên 1;Thành viên 2;Đơn vị;TÊN ĐỘI\n1;An;a@b;Bình;Lê Quý Đôn;Rồng Đỏ\n2;Chi;c@d;;;Owls\nTổng: 2",
		"two languages":           "Đội,Tên đội / Team name,Trưởng nhóm,Trường (School),Member 2\n1,Rồng Đỏ,An,Lê Quý Đôn,Bình\n2,Owls,Chi",
		"a list in a cell":        "Team,School,Members\nRồng Đỏ,Lê Quý Đôn,\"1. An\n2. Bình\"\nOwls,,- Chi",
		"a row for each member":   "Đội,Trường,Họ và tên\nRồng Đỏ,Lê Quý Đôn,An\n,,Bình\nOwls,,Chi",
		"the name on every row":   "Team,School,Name\nRồng Đỏ,Lê Quý Đôn,An\nOwls,,Chi\nRồng Đỏ,Lê Quý Đôn,Bình",
		"a merged heading":        "Team,School,Members,,\n,,1,2,3\nRồng Đỏ,Lê Quý Đôn,An,Bình,\nOwls,,Chi,,",
		"a second row of heading": "Đội,Thành viên,,\n,Họ tên,Lớp,Trường\nRồng Đỏ,An,11A,Lê Quý Đôn\n,Bình,12B,\nOwls,Chi,10C,",
		"a repeated header":       strings.Replace(clean, "Owls", "Team,School,Members\nOwls", 1),
	} {
		if rows, err := read(t, text); err != nil || brief(rows) != twoTeams {
			t.Errorf("%s: got %s, %v", name, brief(rows), err)
		}
	}
}

func TestNames(t *testing.T) {
	for text, want := range map[string]string{
		"Teams\nTeam\nTeam 1\nSalt, Pepper\n":  "Team 1|| Salt, Pepper||",
		"Họ đệm,Tên,Trường\nLê Văn,An,Huế\n":   "Lê Văn An|Huế|",
		"First name,Last name\nAda,King\n":     "Ada King||",
		"Team\nThe \"Best\"\nWhy?Not\n=1+1\n":  `The "Best"|| Why?Not|| =1+1||`,
		"Team,Số thành viên\nOwls,three\nBees": "Owls|| Bees||",
	} {
		if rows, err := read(t, text); err != nil || brief(rows) != want {
			t.Errorf("%q: got %s, %v", text, brief(rows), err)
		}
	}
}

func TestRefusalsNameTheLine(t *testing.T) {
	for _, c := range []struct {
		text string
		line int
		want error
	}{
		{"", 0, noHeadings},
		{"Owls,Huế\n", 0, noHeadings},
		{"Title\nTeam,School\n", 2, noTeams},
		{"Team\nOwls\nR\xf4\xccng\n", 3, codePage},
		{"\ufeffTeam\nR\xf4ng\n", 2, codePage},
		{"Team,Members\nOwls,Nguy?n An\n", 2, lostLetters},
		{"Team,School\n\"Owls,Huế\nBees,Vinh\n", 2, openQuote},
		{"Team,School\nSalt, Pepper,Huế\n", 2, extraCells},
		{"Team name,Tên đội\nOwls,Cú\n", 1, twoNameColumns},
		{clean + ",Lê Quý Đôn,Dũng\n", 4, noName},
		{clean + "Owls,Vinh,Dũng\n", 4, repeatedName},
		{"Team\n" + strings.Repeat("x\n", mostRows), mostRows + 1, tooManyRows},
		{"\xD0\xCF\x11\xE0\xA1\xB1", 0, oldWorkbook},
		{"PK\x03\x04 cut off", 0, badWorkbook},
	} {
		_, err := read(t, c.text)
		input, ok := errors.AsType[*engine.InputError](err)
		if !ok || !errors.Is(err, c.want) || input.Line != c.line || filepath.Base(input.File) != "teams" {
			t.Errorf("%.40q: got %v, want line %d: %v", c.text, err, c.line, c.want)
		}
	}
}

func workbook(t testing.TB) []byte {
	book := excelize.NewFile()
	defer book.Close()
	_, oldErr := book.NewSheet("Last year")
	_, newErr := book.NewSheet("Đội")
	err := errors.Join(oldErr, newErr,
		book.SetCellStr("Sheet1", "A1", "Notes"),
		book.SetSheetCol("Last year", "A1", &[]string{"Team", "Dodos"}),
		book.SetSheetVisible("Last year", false),
		book.SetCellStr("Đội", "B1", "Cúp 2026"),
		book.SetSheetRow("Đội", "B3", &[]string{"Tên đội", "Trường", "Thành viên"}),
		book.MergeCell("Đội", "D3", "E3"),
		book.SetSheetRow("Đội", "B4", &[]string{"Rồng Đỏ", "Lê Quý Đôn", "An", "Bình"}),
		book.SetSheetRow("Đội", "B6", &[]string{"Owls", "", "Chi"}),
		book.SetCellInt("Đội", "B7", 404))
	data, writeErr := book.WriteToBuffer()
	if err != nil || writeErr != nil {
		t.Fatal(err, writeErr)
	}
	return data.Bytes()
}

func TestAWorkbook(t *testing.T) {
	rows, err := read(t, string(workbook(t)))
	if err != nil || brief(rows) != twoTeams+" 404||" || rows[1].Line != 6 {
		t.Errorf("got %+v, %v", rows, err)
	}
}

// withSheet returns the workbook with other XML for its last sheet.
func withSheet(t testing.TB, book, xml []byte) []byte {
	const name = "xl/worksheets/sheet3.xml"
	parts, err := zip.NewReader(bytes.NewReader(book), int64(len(book)))
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, part := range parts.File {
		if part.Name != name {
			err = errors.Join(err, archive.Copy(part))
		}
	}
	part, createErr := archive.Create(name)
	_, writeErr := part.Write(xml)
	if err := errors.Join(err, createErr, writeErr, archive.Close()); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

const smallSheet = `<worksheet><sheetData><row r="2"><c r="B2" t="inlineStr"><is><t>Team</t></is></c></row><row r="3"><c r="B3" t="s"><v>2</v></c></row></sheetData></worksheet>`

func TestAWorkbookThatUnpacksTooLarge(t *testing.T) {
	if _, err := read(t, string(withSheet(t, workbook(t), []byte(smallSheet)))); err != nil {
		t.Fatal(err)
	}
	padded := smallSheet + strings.Repeat(" ", largestUnpacked)
	if _, err := read(t, string(withSheet(t, workbook(t), []byte(padded)))); !errors.Is(err, badWorkbook) {
		t.Errorf("got %v", err)
	}
}

func TestMatch(t *testing.T) {
	for _, c := range []struct{ rows, names, want string }{
		{"Rồng Đỏ,Night Owls,C++,C#", "c#,night_owls,RONG-DO,C++", "[3 1 0 2] 0 [] []"},
		{"Rồng Đỏ", norm.NFD.String("Rồng Đỏ"), "[0] 0 [] []"},
		{"Owls,Bees", "owls,Ants", "[0 -1] 1 [Ants] []"},
		{"Bão,Báo", "bao", "[-1] 2 [bao] [bao]"},
		{"Bão,Báo", "báo,BÃO", "[1 0] 0 [] []"},
		{"Bão,Báo", "Bão,bao", "[0 -1] 1 [bao] [bao]"},
		{"Night Owls", "night_owls,night-owls", "[-1 -1] 1 [night_owls night-owls] [night_owls night-owls]"},
		{"Owls", "owls,Owls", "[-1 0] 0 [owls] [owls]"},
		{"...", "___", "[-1] 1 [___] []"},
	} {
		var rows []Row
		for line, name := range strings.Split(c.rows, ",") {
			rows = append(rows, Row{Name: name, Line: line})
		}
		m := Match(rows, strings.Split(c.names, ","))
		lines := slices.Repeat([]int{-1}, len(m.RowOf))
		for i, row := range m.RowOf {
			if row != nil {
				lines[i] = row.Line
			}
		}
		if got := fmt.Sprint(lines, len(m.SpareRows), m.SpareNames, m.Ambiguous); got != c.want {
			t.Errorf("%s with %s: got %s, want %s", c.rows, c.names, got, c.want)
		}
	}
}

func TestARowWithNoAccentsTakesTheHandIns(t *testing.T) {
	for _, c := range []struct{ row, handIn, want string }{
		{"Doi Rong", "Đội Rồng", "Đội Rồng"},
		{"Doi Rong 2!", norm.NFD.String("đội_rồng-2"), "Đội Rồng 2!"},
		{"SAO VANG", "SaoVàng", "SAO VÀNG"},
		{"Đội Rồng", "doi_rong", "Đội Rồng"},
		{"Bão", "Báo", "Bão"},
		{"Night Owls", "NIGHT_OWLS", "Night Owls"},
		{"Ax", "Ax\u0301", "Ax\u0301"},
	} {
		if got := Match([]Row{{Name: c.row}}, []string{c.handIn}).RowOf[0].Name; got != c.want {
			t.Errorf("%q with %q: got %q, want %q", c.row, c.handIn, got, c.want)
		}
	}
}

func TestWarningsListAllThatIsLeftOver(t *testing.T) {
	warnings := Match([]Row{{Name: "Bão", Line: 2}, {Name: "Báo", Line: 3}}, []string{"Báo", "bao", "Ants"}).Warnings("teams.csv")
	if !slices.EqualFunc(warnings, []error{spareRow, ambiguousName, spareName}, errors.Is) || !strings.HasPrefix(warnings[0].Error(), "teams.csv:2: ") {
		t.Errorf("got %v", warnings)
	}
}

func checkParsed(t *testing.T, data []byte) {
	rows, fault := parse(data)
	if (fault == nil) == (len(rows) == 0) {
		t.Fatalf("got %d rows and %v", len(rows), fault)
	}
	var names []string
	for _, row := range rows {
		if row.Name == "" || row.Line < 1 || strings.Contains(row.Name, "\n") || !utf8.ValidString(row.Name) {
			t.Fatalf("got %+v", row)
		}
		names = append(names, row.Name)
	}
	if m := Match(rows, names); m.SpareNames != nil {
		t.Fatalf("%q do not match their own rows", m.SpareNames)
	}
}

func FuzzRoster(f *testing.F) {
	f.Add([]byte(clean))
	f.Add([]byte("Đội;Thành viên;;\n;Họ tên;Lớp;Trường\nA;An;11A;X\n;\"B\nC\";12B;\n"))
	f.Add([]byte("Họ\tTên\nLê\tAn"))
	f.Fuzz(checkParsed)
}

func FuzzSheet(f *testing.F) {
	book := workbook(f)
	f.Add([]byte(smallSheet))
	f.Fuzz(func(t *testing.T, xml []byte) { checkParsed(t, withSheet(t, book, xml)) })
}
