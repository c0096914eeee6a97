package main

import (
	"bytes"
	"encoding/base64"
	"image"
	_ "image/gif"
	_ "image/png"
	"net/url"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/net/html"
)

const projectRoot = "../../../.."

// webPage is what a browser finds in a page.
type webPage struct {
	language string
	ids      []string
	links    []string
	pictures []string
	dropped  bool // goldmark left a comment where it took some text for HTML
}

func readWebPage(t *testing.T, data []byte) webPage {
	document, err := html.Parse(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	var p webPage
	for node := range document.Descendants() {
		if node.Type == html.CommentNode {
			p.dropped = true
		}
		for _, attribute := range node.Attr {
			switch attribute.Key {
			case "lang":
				p.language = attribute.Val
			case "id":
				p.ids = append(p.ids, attribute.Val)
			case "href":
				p.links = append(p.links, attribute.Val)
			case "src":
				p.pictures = append(p.pictures, attribute.Val)
			}
		}
	}
	return p
}

// releasedPages returns the project's web pages by their names in an archive.
func releasedPages(t *testing.T) map[string]webPage {
	files, err := manualFiles(os.DirFS(projectRoot), "1.2.3")
	if err != nil {
		t.Fatal(err)
	}
	pages := map[string]webPage{}
	for _, f := range files {
		switch path.Ext(f.name) {
		case ".html":
			pages[f.name] = readWebPage(t, f.data)
		case ".toml":
		default:
			t.Errorf("%s is neither a web page nor an event", f.name)
		}
	}
	return pages
}

func TestTheGuidesLieBesideTheProgramWithTheirPictures(t *testing.T) {
	pages := releasedPages(t)
	for name, language := range map[string]string{
		"Organiser's guide.html":     "en",
		"Contestant's guide.html":    "en",
		"Huong dan ban to chuc.html": "vi",
		"Huong dan thi sinh.html":    "vi",
	} {
		guide := pages[name]
		if guide.language != language || len(guide.pictures) == 0 {
			t.Errorf("%s has the language %q and %d pictures", name, guide.language, len(guide.pictures))
		}
	}
}

func TestEveryLinkLeadsToAPageAndEveryPageHasALink(t *testing.T) {
	pages := releasedPages(t)
	linked := map[string]bool{}
	for name, p := range pages {
		for _, link := range p.links {
			address, err := url.Parse(link)
			if err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			if address.Scheme == "https" {
				continue
			}
			targetName := name
			if address.Path != "" {
				targetName = path.Join(path.Dir(name), address.Path)
				linked[targetName] = true
			}
			target, found := pages[targetName]
			if !found {
				t.Errorf("%s: %s is no page", name, link)
			} else if address.Fragment != "" && !slices.Contains(target.ids, address.Fragment) {
				t.Errorf("%s: %s is no heading", name, link)
			}
		}
	}
	for name := range pages {
		if !linked[name] {
			t.Errorf("no link leads to %s", name)
		}
	}
}

func TestEveryPageIsWhole(t *testing.T) {
	for name, p := range releasedPages(t) {
		if p.dropped {
			t.Errorf("%s has lost text in angle brackets", name)
		}
		distinct := slices.Compact(slices.Sorted(slices.Values(p.ids)))
		if len(distinct) != len(p.ids) {
			t.Errorf("%s has a heading twice: %v", name, p.ids)
		}
		for i, address := range p.pictures {
			_, encoded, _ := strings.Cut(address, ";base64,")
			if _, _, err := image.Decode(base64.NewDecoder(base64.StdEncoding, strings.NewReader(encoded))); err != nil {
				t.Errorf("%s: picture %d: %v", name, i+1, err)
			}
		}
	}
}

func TestAMissingPageOrPictureStopsTheRelease(t *testing.T) {
	for markdown, want := range map[string]string{
		"[a](gone.md#top)":      "docs/page.md: the link to gone.md#top",
		"![a](images/gone.png)": "docs/page.md: the picture images/gone.png",
	} {
		project := fstest.MapFS{readme: {}, "docs/page.md": {Data: []byte(markdown)}}
		_, err := manualFiles(project, "1.2.3")
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s gives %v, want %s", markdown, err, want)
		}
	}
}

func TestAnchorsAreGitHubs(t *testing.T) {
	for heading, want := range map[string]string{
		"Start, pace and end":   "start-pace-and-end",
		"The set-up's estimate": "the-set-ups-estimate",
		"1. Tạo bot":            "1-tạo-bot",
	} {
		if got := anchor(heading); got != want {
			t.Errorf("%q has the anchor %q, want %q", heading, got, want)
		}
	}
}
