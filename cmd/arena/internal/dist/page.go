package main

import (
	"bytes"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io/fs"
	"net/http"
	"net/url"
	"path"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	extensionast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
)

var (
	//go:embed page.html.tmpl
	frameText string
	//go:embed page.css
	style string

	frameTemplate = template.Must(template.New("page").Parse(frameText))
	converter     = goldmark.New(goldmark.WithExtensions(extension.Table, extension.TaskList))
)

// page is one page of the manual. It becomes one file that holds its style and pictures, and so is whole also
// when it is opened from inside the zip, or sent to a contestant by itself.
type page struct {
	source   string // its path in the project
	markdown []byte
}

// frame is what page.html.tmpl shows.
type frame struct {
	Language string
	Title    string
	Version  string
	Style    template.CSS
	Menu     []link
	Sections []link
	Body     template.HTML
}

type link struct {
	Text    string
	Address string
	Current bool
}

type menuItem struct {
	text   string
	source string
	anchor string
}

var menus = map[string][]menuItem{
	"en": {
		{text: "Organiser's guide", source: "docs/organiser.md"},
		{text: "Contestant's guide", source: "docs/contestant.md"},
		{text: "All pages", source: readme, anchor: "#manual"},
	},
	"vi": {
		{text: "Ban tổ chức", source: "docs/organiser.vi.md"},
		{text: "Thí sinh", source: "docs/contestant.vi.md"},
		{text: "Mọi trang (tiếng Anh)", source: readme, anchor: "#manual"},
	},
}

func (p page) language() string {
	if strings.HasSuffix(p.source, ".vi.md") {
		return "vi"
	}
	return "en"
}

func (p page) render(project fs.FS, version string) ([]byte, error) {
	f := frame{Language: p.language(), Version: version, Style: template.CSS(style), Menu: p.menu()}
	document := converter.Parser().Parse(text.NewReader(p.markdown))
	for _, node := range descendants(document) {
		var err error
		switch node := node.(type) {
		case *ast.Heading:
			f.addHeading(node, p.plainText(node))
		case *ast.Link:
			node.Destination, err = p.pageAddress(project, string(node.Destination))
		case *ast.Image:
			node.Destination, err = p.pictureAddress(project, string(node.Destination))
		case *extensionast.TaskCheckBox:
			makeTickable(node)
		}
		if err != nil {
			return nil, err
		}
	}
	var body, html bytes.Buffer
	if err := converter.Renderer().Render(&body, p.markdown, document); err != nil {
		return nil, err
	}
	f.Body = template.HTML(body.String())
	err := frameTemplate.Execute(&html, f)
	return html.Bytes(), err
}

func (p page) menu() []link {
	var links []link
	for _, item := range menus[p.language()] {
		links = append(links, link{Text: item.text, Address: p.addressOf(item.source) + item.anchor, Current: item.source == p.source})
	}
	return links
}

func (f *frame) addHeading(heading *ast.Heading, words string) {
	id := anchor(words)
	heading.SetAttributeString("id", id)
	switch heading.Level {
	case 1:
		f.Title = words
	case 2:
		f.Sections = append(f.Sections, link{Text: words, Address: "#" + id})
	}
}

// anchor names a heading as GitHub does, so that one link serves there and here. Goldmark's own drops accented letters.
func anchor(heading string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == ' ':
			return '-'
		case unicode.IsLetter(r), unicode.IsDigit(r), r == '-', r == '_':
			return unicode.ToLower(r)
		default:
			return -1
		}
	}, heading)
}

// pageAddress turns a link between sources into the same link between their web pages.
func (p page) pageAddress(project fs.FS, destination string) ([]byte, error) {
	address, err := url.Parse(destination)
	if err != nil {
		return nil, err
	}
	if address.IsAbs() || address.Path == "" {
		return []byte(destination), nil
	}
	target := path.Join(path.Dir(p.source), address.Path)
	if _, err := fs.Stat(project, target); err != nil {
		return nil, fmt.Errorf("the link to %s: %w", destination, err)
	}
	address.Path = p.addressOf(target)
	return []byte(address.String()), nil
}

// addressOf is the way from this web page to that of another source.
func (p page) addressOf(source string) string {
	// Rel cannot fail, since both paths start at the archive's folder.
	way, _ := filepath.Rel(path.Dir(pageName(p.source)), pageName(source))
	return filepath.ToSlash(way)
}

// pictureAddress returns an address that holds the picture itself.
func (p page) pictureAddress(project fs.FS, destination string) ([]byte, error) {
	picture, err := fs.ReadFile(project, path.Join(path.Dir(p.source), destination))
	if err != nil {
		return nil, fmt.Errorf("the picture %s: %w", destination, err)
	}
	address := fmt.Appendf(nil, "data:%s;base64,", http.DetectContentType(picture))
	return base64.StdEncoding.AppendEncode(address, picture), nil
}

// makeTickable replaces a checklist's box, which goldmark would disable.
func makeTickable(box ast.Node) {
	input := ast.NewString([]byte(`<input type="checkbox">`))
	input.SetCode(true) // written as it is, unescaped
	box.Parent().ReplaceChild(box.Parent(), box, input)
}

func (p page) plainText(parent ast.Node) string {
	var words []byte
	for _, node := range descendants(parent) {
		if piece, ok := node.(*ast.Text); ok {
			words = append(words, piece.Value(p.markdown)...)
		}
	}
	return string(words)
}

func descendants(parent ast.Node) []ast.Node {
	var nodes []ast.Node
	for child := parent.FirstChild(); child != nil; child = child.NextSibling() {
		nodes = append(nodes, child)
		nodes = append(nodes, descendants(child)...)
	}
	return nodes
}
