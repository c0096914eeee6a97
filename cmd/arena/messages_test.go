package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"gridarena/engine/problem"
)

// This package links every other, so the whole catalogue is here.
func TestCatalogueHasAllTextsOfEveryKind(t *testing.T) {
	seen := map[string]bool{}
	for _, kind := range problem.Kinds() {
		err := kind.Validate()
		if err != nil {
			t.Error(err)
		}
		if seen[kind.Name()] {
			t.Errorf("two kinds are named %s", kind.Name())
		}
		seen[kind.Name()] = true
	}
}

func TestCatalogueHasNoUnusedKind(t *testing.T) {
	source := readKindUses(t)
	for _, kind := range problem.Kinds() {
		declared, ok := source.declarations[kind.Name()]
		switch {
		case !ok:
			t.Errorf("%s is not declared in a messages*.go file", kind.Name())
		case source.mentions[declared] < 2 && !source.selected[declared.name]:
			t.Errorf("nothing raises %s", kind.Name())
		}
	}
}

type variable struct{ folder, name string }

// kindUses is what the source, for all systems and without tests, says of the kinds.
type kindUses struct {
	declarations map[string]variable
	mentions     map[variable]int
	// selected holds the exported names that stand after a dot.
	selected map[string]bool
}

func readKindUses(t *testing.T) kindUses {
	uses := kindUses{map[string]variable{}, map[variable]int{}, map[string]bool{}}
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") || strings.Contains(path, "testdata") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			uses.note(path, node)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return uses
}

func (u kindUses) note(path string, node ast.Node) {
	switch node := node.(type) {
	case *ast.Ident:
		u.mentions[variable{filepath.Dir(path), node.Name}]++
	case *ast.SelectorExpr:
		u.selected[node.Sel.Name] = node.Sel.IsExported()
	case *ast.ValueSpec:
		if len(node.Values) != 1 || !strings.HasPrefix(filepath.Base(path), "messages") {
			return
		}
		call, ok := node.Values[0].(*ast.CallExpr)
		if !ok || len(call.Args) < 3 {
			return
		}
		if literal, ok := call.Args[0].(*ast.BasicLit); ok {
			name, _ := strconv.Unquote(literal.Value)
			u.declarations[name] = variable{filepath.Dir(path), node.Names[0].Name}
		}
	}
}
