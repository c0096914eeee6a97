// Package maps embeds the maps that come with arena, one folder a game.
package maps

import (
	"embed"
	"io/fs"
	"path"
	"strings"

	"gridarena/engine"
)

//go:embed */*
var files embed.FS

// Of returns a game's maps in order of name.
func Of(game string) []engine.Map {
	entries, _ := fs.ReadDir(files, game) // a game with no folder has no maps
	var maps []engine.Map
	for _, entry := range entries {
		text, _ := files.ReadFile(path.Join(game, entry.Name())) // just listed, and embedded
		maps = append(maps, engine.Map{Name: strings.TrimSuffix(entry.Name(), path.Ext(entry.Name())), Text: string(text)})
	}
	return maps
}
