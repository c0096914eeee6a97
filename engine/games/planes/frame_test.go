package planes

import (
	"errors"
	"testing"

	"gridarena/engine"
)

func TestARecordedActionHasTheNumbersOfItsKind(t *testing.T) {
	sky, err := ReadSky(engine.Map{Text: "5 5\n.....\n.....\n.....\n.....\n.....\n"}, nil)
	if err != nil {
		t.Fatal(err)
	}
	const planes = `"planes":[{"at":[1,1],"heading":0},{"at":[1,1],"heading":0}]`
	for action, want := range map[string]error{
		`"kind":"move","direction":2`:  nil,
		`"kind":"move"`:                frameAction,
		`"kind":"shot","target":[1,2]`: nil,
		`"kind":"shot"`:                frameAction,
		`"kind":"invalid"`:             nil,
	} {
		_, err := ReadFrame([]byte(`{`+planes+`,"action":{"seat":0,`+action+`}}`), &sky)
		if !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", action, err, want)
		}
	}
}
