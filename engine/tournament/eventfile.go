package tournament

import (
	"cmp"
	"errors"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/store"
)

// File is an event file. Its paths are relative to it.
type File struct {
	Title  string `toml:"title"`
	Game   string `toml:"game"`
	Seed   int64  `toml:"seed"`
	Format string `toml:"format,omitempty"`
	Logo   string `toml:"logo,omitempty"`
	// Folder holds one entrant in each entry.
	Folder     string   `toml:"entrants,omitempty"`
	Maps       []string `toml:"maps,omitempty"`
	SecretMaps []string `toml:"secret_maps,omitempty"`
	// Set holds the game's settings, each as KEY=VALUE.
	Set []string `toml:"set,omitempty"`
	engine.Limits
	Listen string `toml:"listen,omitempty"`
	// Seeds is for trials and HeatSize for heats. Parallel is how many matches run at once.
	Seeds    int       `toml:"seeds,omitempty"`
	HeatSize int       `toml:"heat_size,omitempty"`
	Parallel int       `toml:"parallel,omitempty"`
	Entrants []Entrant `toml:"entrant,omitempty"`
}

// Save writes the event file, with the paths inside its folder made relative.
func (f File) Save(path string) error {
	relative := func(p string) string {
		if rel, err := filepath.Rel(filepath.Dir(path), p); err == nil && filepath.IsAbs(p) && filepath.IsLocal(rel) {
			return filepath.ToSlash(rel)
		}
		return p
	}
	for _, list := range []*[]string{&f.Maps, &f.SecretMaps} {
		*list = slices.Clone(*list)
		for i, p := range *list {
			(*list)[i] = relative(p)
		}
	}
	f.Logo, f.Entrants = relative(f.Logo), slices.Clone(f.Entrants)
	for i, e := range f.Entrants {
		f.Entrants[i].Bot, f.Entrants[i].Picture = relative(e.Bot), relative(e.Picture)
	}
	data, err := toml.Marshal(f)
	return cmp.Or(err, store.WriteFile(path, data))
}

// Load reads an event file and its maps.
func Load(path string) (Event, error) {
	text, err := textfile.Read(path, largestEventFile)
	if err != nil {
		return Event{}, err
	}
	f, err := decode(path, text)
	if err != nil {
		return Event{}, err
	}
	dir, _ := filepath.Abs(filepath.Dir(path))
	f.Title = cmp.Or(f.Title, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
	event, err := f.Resolve(dir)
	if fault, ok := errors.AsType[*keyFault](err); ok {
		at := regexp.MustCompile(`(?im)^[ \t\[]*`+fault.key+`\b`).FindAllStringIndex(text, -1)
		line := textfile.Line{Number: 1}
		if fault.index < len(at) {
			line.Number += strings.Count(text[:at[fault.index][0]], "\n")
		}
		err = line.Error(path, "%v", fault.error)
	}
	return event, err
}

var (
	pathLine    = regexp.MustCompile(`(?i)^\s*(?:(?:bot|entrants|logo|picture|maps|secret_maps|set)\s*=|")`)
	basicString = regexp.MustCompile(`"[^"]*"`)
	wrongKind   = regexp.MustCompile(`cannot decode TOML (\w+) into .*`)
	backslashes = regexp.MustCompile(`\\\\?`)
)

func decode(path, text string) (f File, err error) {
	if !utf8.ValidString(text) {
		line := textfile.Line{Number: 1 + slices.IndexFunc(strings.Split(text, "\n"), func(s string) bool { return !utf8.ValidString(s) })}
		return f, line.Error(path, "the file is in an old code page; save it as UTF-8")
	}
	// In a path, a backslash is what Windows means by it: "bots\new" holds no line break.
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = strings.TrimFunc(strings.ReplaceAll(line, "=\u00a0", "= "), unicode.IsSpace)
		if pathLine.MatchString(line) {
			lines[i] = basicString.ReplaceAllStringFunc(lines[i], func(s string) string { return backslashes.ReplaceAllLiteralString(s, `\\`) })
		}
	}
	err = toml.NewDecoder(strings.NewReader(strings.Join(lines, "\n"))).DisallowUnknownFields().Decode(&f)
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		line, _ := unknown.Errors[0].Position()
		return f, textfile.Line{Number: line}.Error(path, "an event has no key %q", strings.Join(unknown.Errors[0].Key(), "."))
	}
	if bad, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, _ := bad.Position()
		return f, textfile.Line{Number: line}.Error(path, "%s, in %s", wrongKind.ReplaceAllString(strings.TrimPrefix(bad.Error(), "toml: "), "this key takes no $1"), textfile.Excerpt(lines[min(line, len(lines))-1]))
	}
	if err != nil {
		err = textfile.InFile(path, err)
	}
	return f, err
}
