package options

import (
	"errors"
	"image"
	"slices"
	"testing"

	"gridarena/engine"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/shell/shelltest"
	"gridarena/render/internal/ui"
)

var (
	ghosts = engine.Option{Key: "ghosts", Name: "Ghosts", Values: &engine.Values{
		Usual: "on", Choices: []engine.Choice{{Value: "on", Name: "On"}, {Value: "off", Name: "Off"}},
	}}
	size = engine.Option{Key: "size", Name: "Size", Values: &engine.Values{
		Choices: []engine.Choice{{Value: "a", Name: "Small"}, {Value: "b", Name: "Large"}},
	}}
	turns = engine.Option{Key: "turns", Name: "Turns", Values: &engine.Values{
		Low: 1, High: 99, Choices: []engine.Choice{{Value: "endless", Name: "Endless"}},
	}}
	motto = engine.Option{Key: "motto", Name: "Motto"}
)

type blank struct{}

func (blank) Update(*shell.Shell, *ui.Frame) string { return "" }

// asked is a user who has the dialog open for one option.
type asked struct {
	*shelltest.User
	options *draft.Options
	// answers holds each value that was offered to Accept, which fails with the refusal.
	answers []string
	refusal error
}

func ask(t *testing.T, option engine.Option, value string, fields ...shell.Field) *asked {
	a := &asked{User: shelltest.New(t)}
	a.options = draft.NewOptions([]engine.Option{option}, []string{option.Key + "=" + value})
	a.Shell.Push(blank{})
	Ask(a.Shell, Question{Title: "Options", Action: "Go", Fields: fields, Options: a.options, Accept: func() error {
		a.answers = append(a.answers, a.options.Values[0])
		return a.refusal
	}})
	a.Look()
	return a
}

func (a *asked) typeIn(text string) {
	a.Frame.Focus(&a.options.Values[0])
	a.Type(text)
}

func (a *asked) reads(text string) (found bool) {
	a.Frame.OnCaption = func(caption string, _ image.Point) { found = found || caption == text }
	a.Look()
	return found
}

func TestOnlyWhatDiffersFromTheUsualIsKept(t *testing.T) {
	for _, test := range []struct {
		name   string
		option engine.Option
		before string
		clicks []string
		want   string
	}{
		{"another word", ghosts, "", []string{"Off"}, "off"},
		{"the usual word again", ghosts, "off", []string{"On"}, ""},
		{"a word in capitals", ghosts, "OFF", nil, "OFF"},
		{"a word of another version", ghosts, "sleepy", nil, ""},
		{"a word where the game would choose", size, "", []string{"Small"}, "a"},
		{"left to the game again", size, "b", []string{"Automatic"}, ""},
		{"a word for a number", turns, "30", []string{"Endless"}, "endless"},
		{"that word taken back", turns, "", []string{"Endless", "Endless"}, ""},
	} {
		t.Run(test.name, func(t *testing.T) {
			a := ask(t, test.option, test.before)
			for _, label := range append(test.clicks, "Go") {
				a.ClickOn(label)
			}
			if !slices.Equal(a.answers, []string{test.want}) || a.Shell.HasDialog() {
				t.Errorf("the answers are %q, want %q and no dialog", a.answers, test.want)
			}
		})
	}
}

func TestANumberOutOfRangeCannotBeAccepted(t *testing.T) {
	a := ask(t, turns, "")
	a.typeIn("100")
	a.Press("Enter")
	if a.Offers("Go") || a.answers != nil {
		t.Fatalf("100 turns are allowed; the answers are %q", a.answers)
	}
	a.Press("Backspace")
	a.ClickOn("Go")
	if !slices.Equal(a.answers, []string{"10"}) {
		t.Errorf("the answers are %q", a.answers)
	}
}

func TestAnOptionOfAnyTextHasAField(t *testing.T) {
	a := ask(t, motto, "")
	a.typeIn("Cố lên")
	a.ClickOn("Go")
	if !slices.Equal(a.answers, []string{"Cố lên"}) {
		t.Errorf("the answers are %q", a.answers)
	}
}

func TestARefusedFieldHoldsTheAnswerBack(t *testing.T) {
	text := "soon"
	a := ask(t, ghosts, "", shell.Field{Label: "Time", Text: &text, Check: func(string) error { return errors.New("no time") }})
	if a.Offers("Go") {
		t.Error("the answer can be given")
	}
}

func TestAFailedAnswerShowsItsCauseUntilCancel(t *testing.T) {
	a := ask(t, ghosts, "")
	a.refusal = errors.New("No room for ghosts")
	a.ClickOn("Go")
	if !a.reads("No room for ghosts") {
		t.Error("the cause is not shown")
	}
	a.ClickOn("Cancel")
	if a.Shell.HasDialog() || len(a.answers) != 1 {
		t.Errorf("after Cancel the answers are %q, and the dialog is open: %v", a.answers, a.Shell.HasDialog())
	}
}
