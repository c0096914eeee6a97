package problem

import (
	"path/filepath"
	"testing"
)

func TestTheWindowHasItsOwnWordsAndANoticeNoFolders(t *testing.T) {
	late := Declare1[string]("test.late", "name",
		Says("{name} is late; give --add", "{name} đến muộn; dùng --add").InWindow("{name} is late", "{name} đến muộn"),
		Advises("see --help", "xem --help").InWindow("press Add", "bấm Thêm"))
	path := filepath.Join(t.TempDir(), "teams.csv")
	err := At(path, 8, late.New("A/B"))
	shown := ForWindow(WithoutFolders(err))
	for _, c := range [][2]string{
		{err.Error(), path + ":8: A/B is late; give --add"},
		{AdviceFor(err, English), "see --help"},
		{Text(shown, English), "teams.csv, line 8: A/B is late"},
		{Text(shown, Vietnamese), "teams.csv, dòng 8: A/B đến muộn"},
		{AdviceFor(shown, Vietnamese), "bấm Thêm"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
