// Package starter writes a short bot that plays legally, for an entrant to build on.
package starter

import (
	"cmp"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/assets"
	"gridarena/engine"
	"gridarena/engine/store"
)

var languageOf = map[string]string{".cpp": "cpp", ".py": "python", ".go": "go", ".pas": "pascal", ".java": "java"}

var otherNames = map[string]string{"c++": "cpp", "golang": "go"}

// Go sources are stored under another ending, so that they are no part of this module.
func storedName(entry fs.DirEntry) string { return strings.TrimSuffix(entry.Name(), ".txt") }

// Languages lists those in which a game has a starter.
func Languages(game engine.Game) (languages []string) {
	entries, _ := assets.Files.ReadDir("starter/" + game.Info().Name)
	for _, e := range entries {
		languages = append(languages, languageOf[path.Ext(storedName(e))])
	}
	return languages
}

// Write writes the starter into dir, and returns its path. It replaces no file.
func Write(game engine.Game, language, dir string) (string, error) {
	language = strings.ToLower(language)
	language = cmp.Or(languageOf["."+language], otherNames[language], language)
	i := slices.Index(Languages(game), language)
	if i < 0 {
		return "", noStarter.New(game.Info().Name, language, Languages(game))
	}
	folder := "starter/" + game.Info().Name
	entries, _ := assets.Files.ReadDir(folder) // Languages has just listed it
	source, _ := assets.Files.ReadFile(path.Join(folder, entries[i].Name()))
	target := filepath.Join(dir, storedName(entries[i]))
	if _, err := os.Lstat(target); err == nil {
		return "", engine.NewInputError(target, 0, existsAlready)
	}
	return target, store.WriteFile(target, source)
}
