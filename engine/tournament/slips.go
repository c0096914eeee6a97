package tournament

import (
	"bytes"
	_ "embed" // the page's template
	"html/template"

	"gridarena/engine/match"
	"gridarena/engine/store"
)

// SlipsName is the page of slips in an event's folder.
const SlipsName = "slips.html"

//go:embed slips.html.tmpl
var slipsSource string

// WriteSlips writes a page to print and cut up, with the address and the token of each remote team.
func WriteSlips(path, title string, access match.Access) error {
	type slips struct {
		Title string
		match.Access
	}
	var page bytes.Buffer
	form := template.Must(template.New("").Parse(slipsSource))
	if err := form.Execute(&page, slips{title, access}); err != nil {
		return err
	}
	return store.WriteFile(path, page.Bytes())
}
