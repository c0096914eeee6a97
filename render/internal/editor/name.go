package editor

import (
	"cmp"
	"path/filepath"
	"strings"

	"gridarena/engine/store"
	"gridarena/maps"
)

const longestName = 40

func fileName(name string) string { return cmp.Or(store.FileName(name, longestName), "map") }

// NameRefusal refuses a name that would be saved as that of one of a game's built-in maps. Results
// name a map by its name alone, so the two could not be told apart.
func NameRefusal(game, name string) error {
	for _, m := range maps.Of(game) {
		if strings.EqualFold(m.Name, fileName(name)) {
			return builtinName.New(m.Name)
		}
	}
	return nil
}

// NameOfCopy is the name that the editor offers for a changed map.
func NameOfCopy(game, name string) string {
	if NameRefusal(game, name) != nil {
		return "my-" + name
	}
	return name
}

// Save writes a map into a folder, and never over another.
func Save(game, dir, name, text string) (path string, err error) {
	extension := ".txt"
	if strings.HasPrefix(text, "{") {
		extension = ".json"
	}
	path = store.Unused(filepath.Join(dir, fileName(name)+extension))
	numbered := strings.TrimSuffix(filepath.Base(path), extension)
	for _, name := range []string{name, numbered} {
		if err := NameRefusal(game, name); err != nil {
			return "", err
		}
	}
	return path, store.WriteFile(path, []byte(text))
}
