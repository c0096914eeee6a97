package words

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"gridarena/assets"
	"gridarena/engine"
	"gridarena/engine/games"
)

func translatedArguments(node ast.Node) []ast.Expr {
	call, ok := node.(*ast.CallExpr)
	if !ok || len(call.Args) == 0 {
		return nil
	}
	method, ok := call.Fun.(*ast.SelectorExpr)
	if !ok {
		return nil
	}
	switch method.Sel.Name {
	case "T", "F", "Key":
		return call.Args[:1]
	case "Count":
		if len(call.Args) == 3 { // the Count of strings and of bytes has two
			return call.Args[1:]
		}
	}
	return nil
}

// windowTexts finds the literals that the window's code translates, and the games' own words.
func windowTexts(t *testing.T) map[string]bool {
	texts := map[string]bool{}
	collect := func(node ast.Node) bool {
		for _, arg := range translatedArguments(node) {
			if literal, ok := arg.(*ast.BasicLit); ok && literal.Kind == token.STRING {
				text, _ := strconv.Unquote(literal.Value)
				texts[text] = true
			}
		}
		return true
	}
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err == nil {
			ast.Inspect(file, collect)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, game := range games.All() {
		m, _, _ := games.LoadMap(game, "", 1, nil)
		sketch, _ := game.(engine.Sketcher).Sketch(m)
		texts[game.Info().Title], texts[sketch.NumberName] = true, true
		for _, brush := range game.(engine.Sketcher).Brushes() {
			texts[brush.Name] = true
		}
		for _, option := range slices.Concat(game.Info().Options, game.Info().MapOptions) {
			texts[option.Name] = true
			if option.Values == nil {
				continue
			}
			texts[string(option.Values.Unit)] = true
			for _, choice := range option.Values.Choices {
				if strings.ContainsFunc(choice.Name, unicode.IsLetter) {
					texts[choice.Name] = true
				}
			}
		}
	}
	delete(texts, "")
	return texts
}

func TestEveryTextHasItsTranslationAndNoneIsLeftOver(t *testing.T) {
	verbs, texts := regexp.MustCompile(`%[.\d]*[a-z]`), windowTexts(t)
	for _, english := range slices.Sorted(maps.Keys(texts)) {
		translated, ok := vietnamese()[english]
		if !ok {
			t.Errorf("no translation: %s", english)
		} else if !slices.Equal(verbs.FindAllString(english, -1), verbs.FindAllString(translated, -1)) {
			t.Errorf("%q has other verbs than %q", translated, english)
		}
	}
	for english := range vietnamese() {
		if !texts[english] {
			t.Errorf("nothing says %q", english)
		}
	}
}

func TestNoTextHasTwoTranslations(t *testing.T) {
	names, _ := fs.Glob(assets.Files, "lang/vi/*.json")
	for _, name := range names {
		for english, translated := range readCatalogue(name) {
			if used := vietnamese()[english]; used != translated {
				t.Errorf("%s has %q for %q, and another catalogue %q", name, translated, english, used)
			}
		}
	}
}
