package match

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"gridarena/engine"
	"gridarena/engine/internal/program"
)

// RemoteBot is a team that connects over HTTP, and HumanBot a person at the window.
const (
	RemoteBot = "remote"
	HumanBot  = "human"

	builtinPrefix = "builtin:"
	longestName   = 80
)

// Entrant is a bot that is ready to play any number of matches, also at once.
type Entrant struct {
	engine.Player
	// Warnings are for the organiser, and do not stop a match.
	Warnings []string
	// Token lets a remote team in. When it is empty, each match draws one.
	Token string

	builtin *engine.Builtin
	program *program.Program
	// recorded answers as the match that is forked did.
	recorded bool
}

// Prepare copies and builds a bot: builtin:NAME, remote, human, or the path of a program, source or folder. An
// empty name is made up from the bot's. The caller closes the entrant.
func Prepare(ctx context.Context, game engine.Game, name, bot string) (*Entrant, error) {
	info := game.Info()
	e := &Entrant{}
	if builtinName, ok := strings.CutPrefix(strings.ToLower(bot), builtinPrefix); ok {
		i := slices.IndexFunc(info.Builtins, func(b engine.Builtin) bool { return b.Name == builtinName })
		if i < 0 {
			return nil, fmt.Errorf("%s has no bot %s; there are: %s", info.Name, bot, strings.Join(BuiltinBots(info), ", "))
		}
		e.builtin, e.Player = &info.Builtins[i], engine.Player{Name: builtinName, Bot: builtinPrefix + builtinName}
	} else if word := strings.ToLower(bot); word == RemoteBot || word == HumanBot {
		if e.Player = (engine.Player{Name: word, Bot: word}); word == RemoteBot && info.Link != engine.ByHTTP {
			return nil, fmt.Errorf("%s is not played over HTTP, so it has no remote seats", info.Title)
		}
	} else {
		if bot == "" {
			return nil, errors.New("a bot is empty; give builtin:NAME or the path of a program")
		}
		p, err := program.Prepare(ctx, bot, info)
		if err != nil {
			return nil, err
		}
		path, _ := filepath.Abs(bot)
		e.program, e.Warnings = p, p.Warnings
		e.Player = engine.Player{Name: NameOf(path), Bot: filepath.Base(path), SHA256: p.SHA256}
		defer func() { remember(e.Player, path) }()
	}
	if name = CleanName(name); name != "" {
		e.Name = name
	}
	return e, nil
}

// Local reports whether the entrant is a program on this computer.
func (e *Entrant) Local() bool { return e.program != nil }

// CopyTo copies a local program, as it was built, into a folder.
func (e *Entrant) CopyTo(dir string) error { return e.program.CopyTo(dir) }

// Remote reports whether the entrant is a team that connects over HTTP.
func (e *Entrant) Remote() bool { return e.program == nil && e.Bot == RemoteBot }

// Human reports whether the entrant is a person at the window.
func (e *Entrant) Human() bool { return e.program == nil && e.Bot == HumanBot }

// Close removes the entrant's private copy.
func (e *Entrant) Close() {
	if e.program != nil {
		e.program.Close()
	}
}

// BuiltinBots lists a game's bots as they are written on the command line.
func BuiltinBots(info engine.Info) []string {
	var bots []string
	for _, b := range info.Builtins {
		bots = append(bots, builtinPrefix+b.Name)
	}
	return bots
}

// NameOf names a bot after its file, or after its folder when the file is just "main".
func NameOf(path string) string {
	name := strings.TrimPrefix(filepath.Base(path), builtinPrefix)
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		name = strings.TrimSuffix(name, filepath.Ext(name))
		if folder := filepath.Base(filepath.Dir(path)); strings.EqualFold(name, "main") && !strings.ContainsAny(folder, `./\`) {
			name = folder
		}
	}
	if name = CleanName(name); name == "" {
		return "bot"
	}
	return name
}

// CleanName makes a name one line of at most 80 letters, in NFC.
func CleanName(name string) string {
	words := strings.FieldsFunc(norm.NFC.String(strings.ToValidUTF8(name, "?")), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)
	})
	letters := []rune(strings.Join(words, " "))
	return string(letters[:min(len(letters), longestName)])
}
