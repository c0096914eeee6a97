package journal

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
)

const (
	pause  = `{"kind":"pause"}` + "\n"
	resume = `{"kind":"resume"}` + "\n"
)

func fileWith(t *testing.T, text string) string {
	path := filepath.Join(t.TempDir(), "journal.jsonl")
	return testkit.Must(path, os.WriteFile(path, []byte(text), 0o600))
}

// kindsIn lists each entry's line and kind.
func kindsIn(path string) (text string) {
	contents := testkit.Must(Read(path))
	for i, e := range contents.Entries {
		text += fmt.Sprintf("%d:%s ", contents.Line(i), e.Kind)
	}
	return text
}

func TestAnEntryIsAppendedAfterTheLastWholeLine(t *testing.T) {
	for _, c := range []struct{ name, before, after string }{
		{"empty", "", "1:show "},
		{"whole", pause + resume, "1:pause 2:resume 3:show "},
		{"cut off by a kill", pause + `{"kind":"adjust","reason":"` + strings.Repeat("x", 200), "1:pause 2:show "},
		{"with no last line end", pause + strings.TrimSpace(resume), "1:pause 2:resume 3:show "},
		{"with CR alone", strings.ReplaceAll(pause+resume, "\n", "\r"), "1:pause 2:resume 3:show "},
		{"saved as UTF-16", "\xff\xfe" + strings.Join(strings.Split(pause+resume, ""), "\x00") + "\x00", "1:pause 2:resume 3:show "},
		{"saved by Notepad", "\ufeff" + strings.ReplaceAll(pause+"\n"+resume, "\n", "\r\n"), "1:pause 3:resume 4:show "},
	} {
		path := fileWith(t, c.before)
		file := testkit.Must(testkit.Must(Read(path)).Open())
		testkit.Check(t, file.Append([]*machine.Entry{{Decision: machine.Decision{Kind: machine.ShowBegun}}}))
		file.Close()
		paper.Expect(t, c.name, kindsIn(path), c.after)
		paper.Expect(t, c.name+": it ends a line", bytes.HasSuffix(testkit.Must(os.ReadFile(path)), []byte("}\n")), true)
	}
}

func TestAJournalThatIsNotThereIsEmpty(t *testing.T) {
	contents, err := Read(filepath.Join(t.TempDir(), "journal.jsonl"))
	if err != nil || contents.Exists || contents.Entries != nil {
		t.Errorf("got %+v, %v", contents, err)
	}
}

func TestABadEntryIsRefusedWithItsLine(t *testing.T) {
	for name, line := range map[string]string{
		"no JSON":             "{kind}",
		"an unknown kind":     `{"kind":"coffee"}`,
		"an unknown team":     `{"kind":"withdraw","entrant":"nobody"}`,
		"a result that isn't": `{"kind":"match","match":"r1-p1"}`,
	} {
		contents, err := Read(fileWith(t, pause+"\n"+line+"\n"+resume))
		if err == nil {
			_, err = contents.Machine(paper.TermsOf("robots", "", 2))
		}
		refusal, isPlaced := errors.AsType[*engine.InputError](err)
		if !isPlaced || refusal.Line != 3 || strings.Contains(err.Error(), "too soon") {
			t.Errorf("%s: got %v, want a refusal of line 3", name, err)
		}
	}
}

func TestWhatCannotBeWrittenIsAnErrorAndDoesNotCount(t *testing.T) {
	path := fileWith(t, pause)
	file := testkit.Must(testkit.Must(Read(path)).Open())
	file.Close()
	err := file.Append([]*machine.Entry{{Decision: machine.Decision{Kind: machine.Resume}}})
	paper.Expect(t, "it is refused", errors.Is(err, cannotWrite), true)
	paper.Expect(t, "the journal", kindsIn(path), "1:pause ")
}

func TestAnEventReadsBackAsItWasWritten(t *testing.T) {
	terms := paper.TermsOf("robots", engine.Knockout, 5)
	path := fileWith(t, "")
	file := testkit.Must(testkit.Must(Read(path)).Open())
	defer file.Close()
	written := paper.Open(terms)
	testkit.Check(t, written.KeepIn(file, 0))
	paper.PlayAll(written, paper.Higher)
	read := testkit.Must(testkit.Must(Read(path)).Machine(terms))
	if !reflect.DeepEqual(read.Table(machine.Official), written.Table(machine.Official)) {
		t.Errorf("got %+v", read.Table(machine.Official))
	}
}
