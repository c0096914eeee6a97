package tournament

import (
	"regexp"
	"testing"

	"gridarena/engine/problem"
)

func TestTheWindowsWordsForAnEditNameNoFlag(t *testing.T) {
	flag := regexp.MustCompile(`--[a-z]`)
	for _, notice := range []error{
		termsChanged.New([]string{"seed"}), seedingChanged, entrantAdded.New("A", "A=a.py"), entrantRenamed.New("A", "B", "A=B"),
		editsNotTaken.New("cup.toml", entrantRemoved.New("A")), handInGone.New("A"),
	} {
		if !flag.MatchString(notice.Error()) {
			t.Errorf("the terminal is not told the flag: %v", notice)
		}
		shown := problem.ForWindow(notice)
		for _, language := range []problem.Language{problem.English, problem.Vietnamese} {
			text := problem.Text(shown, language) + " → " + problem.AdviceFor(shown, language)
			if flag.MatchString(text) {
				t.Errorf("the window reads %q", text)
			}
		}
	}
}
