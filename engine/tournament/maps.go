package tournament

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/seeded"
	"gridarena/engine/problem"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/maps"
)

// smallSeed is how far somebody could try every seed at home.
const smallSeed = 1 << 32

func (e *Event) readMaps(f File, game engine.Game, dir string) error {
	public, warnings, err := e.loadMaps(game, dir, f.Maps)
	if err != nil {
		return atKey("maps", err)
	}
	e.Maps = public
	e.warn(warnings...)

	secret, warnings, err := e.loadMaps(game, dir, f.SecretMaps)
	if err != nil {
		return atKey("secret_maps", ofSecretMap.New(err))
	}
	e.SecretMaps = secret
	for _, warning := range warnings {
		e.warn(ofSecretMap.New(warning))
	}
	return nil
}

func (e *Event) loadMaps(game engine.Game, dir string, names []string) (loaded []engine.Map, warnings []*problem.Problem, err error) {
	for _, name := range names {
		path := resolve(dir, name)
		info, err := os.Stat(path)
		isFile := err == nil && !info.IsDir()
		if isFile {
			e.source.Private = append(e.source.Private, path)
		} else if !strings.ContainsAny(name, `./\`) {
			path = strings.TrimSpace(name)
		}
		m, mapWarnings, err := games.OpenMap(game, path, e.Seed, e.Settings)
		if err != nil {
			return nil, nil, err
		}
		loaded = append(loaded, m)
		warnings = append(warnings, mapWarnings...)
	}
	return loaded, warnings, nil
}

func (e *Event) reviewSecrets(game engine.Game) {
	for _, m := range e.SecretMaps {
		if holdsMap(e.Maps, m) {
			e.warn(ofSecretMap.New(secretAndPublic.New(m.Name)))
		}
	}
	terms := e.machineTerms(game.Info(), nil)
	if len(e.SecretMaps) > 0 && !terms.PlaysSecretMaps() {
		e.warn(secretsUnused.New(string(e.Format)))
	}
	isGuessable := !e.seedless && -smallSeed < e.Seed && e.Seed < smallSeed
	if isGuessable && terms.GeneratesSecretMaps() {
		e.warn(ofSecretMap.New(guessableSeed.New()))
	}
}

// holdsMap goes by the text, whatever its name, spaces and line ends.
func holdsMap(list []engine.Map, m engine.Map) bool {
	words := strings.Fields(m.Text)
	return slices.ContainsFunc(list, func(other engine.Map) bool { return slices.Equal(strings.Fields(other.Text), words) })
}

// builtinMaps returns the public maps of an event that lists none: the game's own, less the secret ones.
func (t Terms) builtinMaps(game engine.Game) (public []engine.Map) {
	if len(t.Maps) > 0 {
		return nil
	}
	only := game.Info().DefaultMap
	for _, m := range maps.Of(t.Game) {
		if only != "" && m.Name != only {
			continue
		}
		tidied := m
		if tidier, ok := game.(engine.Tidier); ok {
			tidied = tidier.Tidy(m)
		}
		if !holdsMap(t.SecretMaps, tidied) {
			public = append(public, m)
		}
	}
	return public
}

// mapOf returns a drawn map. One past the end of its list is generated.
func (r *record) mapOf(game engine.Game, choice machine.MapChoice) (engine.Map, error) {
	pool := r.publicMaps()
	if choice.Secret {
		pool = r.secretMaps()
	}
	if choice.Number < len(pool.listed) {
		return pool.listed[choice.Number], nil
	}
	text, err := game.NewMap(seeded.Rand(pool.seed, pool.kind+" map", choice.Number).Int64(), nil)
	return engine.Map{Name: fmt.Sprint(pool.kind, " ", choice.Number+1), Text: text}, err
}

// mapPool is the public or the secret maps, with the seed from which more are generated.
type mapPool struct {
	kind   string
	listed []engine.Map
	seed   int64
}

func (r *record) publicMaps() mapPool {
	pool := mapPool{kind: "public", listed: r.Maps, seed: r.Seed}
	if len(r.Maps) == 0 {
		pool.listed = r.BuiltinMaps
	}
	return pool
}

func (r *record) secretMaps() mapPool {
	pool := mapPool{kind: "secret", listed: r.SecretMaps, seed: r.Seed}
	if r.Secret != nil {
		pool.seed = *r.Secret
	}
	return pool
}
