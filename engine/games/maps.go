package games

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
	"gridarena/maps"
)

// LoadMap reads and checks a map file or a built-in map. With no name it takes the game's default,
// or one that the seed draws. Each warning names the map.
func LoadMap(game engine.Game, fileOrName string, seed int64, settings engine.Settings) (m engine.Map, warnings []string, err error) {
	m, problems, err := OpenMap(game, fileOrName, seed, settings)
	return m, problem.Strings(problems), err
}

// OpenMap is LoadMap with its warnings as problems.
func OpenMap(game engine.Game, fileOrName string, seed int64, settings engine.Settings) (m engine.Map, warnings []*problem.Problem, err error) {
	m, err = findMap(game, fileOrName, seed)
	if err != nil {
		return m, nil, err
	}
	warnings, err = engine.ReviewMap(game, m, settings)
	if err != nil {
		return m, nil, err
	}
	if tidier, ok := game.(engine.Tidier); ok {
		m = tidier.Tidy(m)
	}
	for i, warning := range warnings {
		warnings[i] = problem.At(m.Name, 0, warning)
	}
	m.Name = norm.NFC.String(strings.TrimSuffix(filepath.Base(m.Name), filepath.Ext(m.Name)))
	return m, warnings, nil
}

func findMap(game engine.Game, fileOrName string, seed int64) (engine.Map, error) {
	info := game.Info()
	builtin := maps.Of(info.Name)
	wanted := cmp.Or(fileOrName, info.DefaultMap)
	if wanted == "" && len(builtin) == 0 {
		text, err := game.NewMap(seed, nil)
		return engine.Map{Name: fmt.Sprint("seed ", seed), Text: text}, err
	}
	if wanted == "" {
		return seeded.Pick(seeded.Rand(seed, "map choice", 0), builtin), nil
	}
	stat, statErr := os.Stat(fileOrName)
	isFile := statErr == nil && !stat.IsDir()
	var names []string
	for _, m := range builtin {
		if !isFile && strings.EqualFold(m.Name, wanted) {
			return m, nil
		}
		names = append(names, m.Name)
	}
	if statErr != nil && !strings.ContainsAny(fileOrName, `./\`) {
		return engine.Map{}, engine.NewInputError(fileOrName, 0, unknownMap.New(names))
	}
	text, err := textfile.ReadChosen(fileOrName, cmp.Or(info.LargestMap, 1<<20))
	return engine.Map{Name: fileOrName, Text: text}, err
}
