package tournament

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
	"gridarena/engine/store"
)

// File is an event file. Its paths are relative to it.
type File struct {
	Title  string `toml:"title"`
	Game   string `toml:"game"`
	Seed   int64  `toml:"seed"`
	Format string `toml:"format,omitempty"`
	// Draw is ListedDraw or RandomDraw.
	Draw   string   `toml:"draw,omitempty"`
	Logo   string   `toml:"logo,omitempty"`
	Prizes []string `toml:"prizes,omitempty"`
	// Sponsors holds pictures. ShowMinutes is the time that the show is fitted to.
	Sponsors    []string `toml:"sponsors,omitempty"`
	ShowMinutes int      `toml:"show_minutes,omitempty"`
	// Folder holds one entrant in each entry. Roster is a sheet of their names, schools and members.
	Folder     string   `toml:"entrants,omitempty"`
	Roster     string   `toml:"roster,omitempty"`
	Maps       []string `toml:"maps,omitempty"`
	SecretMaps []string `toml:"secret_maps,omitempty"`
	// Set holds the game's settings, each as KEY=VALUE.
	Set []string `toml:"set,omitempty"`
	engine.Limits
	Listen string `toml:"listen,omitempty"`
	// Seeds is for trials, HeatSize for heats, and GroupSize and Advance for groups.
	Seeds      int  `toml:"seeds,omitempty"`
	HeatSize   int  `toml:"heat_size,omitempty"`
	GroupSize  int  `toml:"group_size,omitempty"`
	Advance    int  `toml:"advance,omitempty"`
	ThirdPlace bool `toml:"third_place,omitempty"`
	// Parallel is how many matches run at once.
	Parallel int       `toml:"parallel,omitempty"`
	Entrants []Entrant `toml:"entrant,omitempty"`

	seedless bool
}

// Save writes the event file, with the paths inside its folder made relative.
func (f File) Save(path string) error {
	f.Maps = slices.Clone(f.Maps)
	f.SecretMaps = slices.Clone(f.SecretMaps)
	f.Entrants = slices.Clone(f.Entrants)
	f.Sponsors = slices.Clone(f.Sponsors)
	for _, p := range f.paths() {
		rel, err := filepath.Rel(filepath.Dir(path), *p)
		if err == nil && filepath.IsAbs(*p) && filepath.IsLocal(rel) {
			*p = filepath.ToSlash(rel)
		}
	}
	data, err := toml.Marshal(f)
	if err != nil {
		return err
	}
	return store.WriteAtMost(path, data, largestEventFile)
}

func (f *File) paths() []*string {
	paths := []*string{&f.Logo, &f.Folder, &f.Roster}
	for i := range f.Sponsors {
		paths = append(paths, &f.Sponsors[i])
	}
	for i := range f.Maps {
		paths = append(paths, &f.Maps[i])
	}
	for i := range f.SecretMaps {
		paths = append(paths, &f.SecretMaps[i])
	}
	for i := range f.Entrants {
		paths = append(paths, &f.Entrants[i].Bot, &f.Entrants[i].Picture)
	}
	return paths
}

// Load reads an event file and its maps.
func Load(path string) (Event, error) {
	text, err := textfile.ReadChosen(path, largestEventFile)
	if err != nil {
		return Event{}, err
	}
	f, err := decode(path, text)
	if err != nil {
		return Event{}, err
	}
	absolute, _ := filepath.Abs(path)
	f.Title = cmp.Or(f.Title, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
	event, err := f.Resolve(filepath.Dir(absolute))
	if fault, ok := errors.AsType[*keyFault](err); ok {
		err = engine.NewInputError(path, fault.lineIn(text), fault.cause)
	}
	event.source.File = absolute
	event.source.SHA256 = hashOf(text)
	return event, err
}

func hashOf(text string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(text))) }

func (f *keyFault) lineIn(text string) int {
	found := regexp.MustCompile(`(?im)^[ \t\[]*`+regexp.QuoteMeta(f.key)+`\b`).FindAllStringIndex(text, -1)
	if f.index >= len(found) {
		return 1
	}
	return 1 + strings.Count(text[:found[f.index][0]], "\n")
}

var (
	pathLine    = regexp.MustCompile(`(?i)^\s*(?:(?:bot|entry|entrants|roster|logo|sponsors|picture|maps|secret_maps|set)\s*=|")`)
	basicString = regexp.MustCompile(`"[^"]*"`)
	backslashes = regexp.MustCompile(`\\\\?`)
)

func decode(path, text string) (f File, err error) {
	lines := strings.Split(text, "\n")
	if bad := slices.IndexFunc(lines, func(line string) bool { return !utf8.ValidString(line) }); bad >= 0 {
		return f, engine.NewInputError(path, bad+1, oldCodePage)
	}
	for i, line := range lines {
		lines[i] = tidyLine(line)
	}
	text = strings.Join(lines, "\n")
	err = toml.NewDecoder(strings.NewReader(text)).DisallowUnknownFields().EnableUnmarshalerInterface().Decode(&f)
	if err != nil {
		return f, decodeError(path, lines, err)
	}
	var given struct{ Seed *int64 }
	err = toml.Unmarshal([]byte(text), &given)
	f.seedless = err == nil && given.Seed == nil
	return f, nil
}

// tidyLine lets a backslash in a path be what Windows means by it: "bots\new" holds no line break.
func tidyLine(line string) string {
	line = strings.TrimFunc(strings.ReplaceAll(line, "=\u00a0", "= "), unicode.IsSpace)
	if !pathLine.MatchString(line) {
		return line
	}
	return basicString.ReplaceAllStringFunc(line, func(s string) string { return backslashes.ReplaceAllLiteralString(s, `\\`) })
}

// decodeError quotes the line as it was typed. The library's own words name a letter by its first byte.
func decodeError(path string, lines []string, err error) error {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		line, _ := unknown.Errors[0].Position()
		return engine.NewInputError(path, line, noSuchKey.New(strings.Join(unknown.Errors[0].Key(), ".")))
	}
	bad, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return engine.NewInputError(path, 1+slices.IndexFunc(lines, hasBadMembers), err)
	}
	number, column := bad.Position()
	line := lines[min(number, len(lines))-1]
	typed := problem.Excerpt(line)
	letter, _ := utf8.DecodeRuneInString(line[min(column-1, len(line)):])
	switch {
	case isWellFormed(lines):
		return engine.NewInputError(path, number, wrongValue.New(typed))
	case letter >= utf8.RuneSelf && letter != utf8.RuneError:
		return engine.NewInputError(path, number, strayLetter.New(string(letter), typed))
	}
	return engine.NewInputError(path, number, notTOML.New(strings.TrimPrefix(bad.Error(), "toml: "), typed))
}

func hasBadMembers(line string) bool {
	key, value, _ := strings.Cut(line, "=")
	if !strings.EqualFold(strings.TrimSpace(key), "members") {
		return false
	}
	var members Members
	return members.UnmarshalTOML([]byte(value)) != nil
}

// isWellFormed reports whether the text is TOML, whatever its keys hold.
func isWellFormed(lines []string) bool {
	var nothing struct{}
	return toml.Unmarshal([]byte(strings.Join(lines, "\n")), &nothing) == nil
}
