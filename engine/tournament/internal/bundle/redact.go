package bundle

import (
	"bytes"
	"cmp"
	"encoding/json"
	"regexp"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/problem"
)

const (
	hiddenToken  = "<token>"
	hiddenFolder = "…/"
	// A shorter token cannot be told from ordinary text, such as a coordinate.
	shortestToken = 4
)

// Folders on any computer, up to their last separator. Only one with backslashes may hold spaces,
// since a slash after a space is more often prose.
const (
	windowsFolder = `(?:\b[A-Za-z]:|\\\\[\w.$?-]+)\\+(?:[^\\/:*?"<>|\r\n]+\\+)*(?:[^\s\\/:*?"<>|]+/)*`
	driveFolder   = `\b[A-Za-z]:/(?:Users/[^/"\r\n]+/|[^\s/"]+/)`
	unixFolder    = `\B/(?:home|Users|root|tmp|var|usr|opt|mnt|media|run|srv|private|snap|nix|dev|proc|etc|Volumes)/`
	// scratchFolder is where a program ran, wherever that computer kept its temporary files.
	scratchFolder = `\B/(?:[^\s/"]+/)*gridarena-[\w-]+/?`
	subfolders    = `(?:[^\s\\/"]+[\\/]+)*`
)

// redactor takes tokens and folders out of texts. A file's own name stays, since a traceback needs it.
type redactor struct {
	tokens  []string
	folders *regexp.Regexp
}

// newRedactor is told of folders that the patterns might miss, or might not find the end of.
func newRedactor(tokens, folders []string) *redactor {
	longestFirst := func(a, b string) int { return cmp.Compare(len(b), len(a)) }
	r := &redactor{}
	for _, token := range slices.SortedFunc(slices.Values(tokens), longestFirst) {
		if len(token) >= shortestToken {
			r.tokens = append(r.tokens, token)
		}
	}
	patterns := []string{scratchFolder}
	for _, folder := range slices.SortedFunc(slices.Values(withParents(folders)), longestFirst) {
		patterns = append(patterns, `\B`+regexp.QuoteMeta(folder)+`(?:/+|\b|$)`)
	}
	patterns = append(patterns, driveFolder, unixFolder)
	r.folders = regexp.MustCompile(windowsFolder + `|(?:` + strings.Join(patterns, "|") + `)` + subfolders)
	return r
}

// withParents keeps only Unix paths, since the patterns know every one of Windows.
func withParents(folders []string) (all []string) {
	for _, folder := range folders {
		for strings.HasPrefix(folder, "/") && !slices.Contains(all, folder) {
			if !strings.HasSuffix(folder, "/") {
				all = append(all, strings.ToValidUTF8(folder, "\uFFFD"))
			}
			folder = folder[:strings.LastIndex(folder, "/")]
		}
	}
	return all
}

// bytes returns the same slice if it holds nothing to hide.
func (r *redactor) bytes(data []byte) []byte {
	for _, token := range r.tokens {
		if bytes.Contains(data, []byte(token)) {
			data = bytes.ReplaceAll(data, []byte(token), []byte(hiddenToken))
		}
	}
	if !bytes.ContainsAny(data, `/\`) {
		return data
	}
	return r.folders.ReplaceAllLiteral(data, []byte(hiddenFolder))
}

func (r *redactor) text(text string) string { return string(r.bytes([]byte(text))) }

var jsonString = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`)

// json changes only strings, so that a token such as 2024 spoils no number.
func (r *redactor) json(data []byte) []byte {
	hasToken := slices.ContainsFunc(r.tokens, func(token string) bool { return bytes.Contains(data, []byte(token)) })
	if !hasToken && !bytes.ContainsAny(data, `/\`) {
		return data
	}
	return jsonString.ReplaceAllFunc(data, func(literal []byte) []byte {
		var text string
		if err := json.Unmarshal(literal, &text); err != nil {
			return literal
		}
		redacted := r.text(text)
		if redacted == text {
			return literal
		}
		literal, _ = json.Marshal(redacted) // a string always encodes
		return literal
	})
}

func (r *redactor) stored(stored problem.Stored) problem.Stored {
	return problem.Stored(r.json([]byte(stored)))
}

func (r *redactor) player(p engine.Player) engine.Player {
	p.Bot = fileName(p.Bot)
	p.Unconfined = r.text(p.Unconfined)
	p.StoredGap = r.stored(p.StoredGap)
	return p
}

// fileName knows both separators, since an event's folder may come from another system.
func fileName(path string) string {
	path = strings.TrimRight(path, `/\`)
	return path[strings.LastIndexAny(path, `/\`)+1:]
}

// record returns a copy. The inputs and the kept file stay exact, so that a turn can be run again.
func (r *redactor) record(record engine.Record, game engine.Info) engine.Record {
	record.Header.Map.Name = r.text(record.Header.Map.Name)
	record.Header.Players = slices.Clone(record.Header.Players)
	for i, p := range record.Header.Players {
		record.Header.Players[i] = r.player(p)
	}
	record.Turns = slices.Clone(record.Turns)
	for i := range record.Turns {
		turn := &record.Turns[i]
		turn.Exchanges = slices.Clone(turn.Exchanges)
		for j, e := range turn.Exchanges {
			turn.Exchanges[j] = r.exchange(e, game)
		}
	}
	return record
}

func (r *redactor) exchange(e engine.Exchange, game engine.Info) engine.Exchange {
	e.Cause = r.text(e.Cause)
	e.StoredCause = r.stored(e.StoredCause)
	e.Detail = r.text(e.Detail)
	e.Stored = r.stored(e.Stored)
	e.Notes = slices.Clone(e.Notes)
	for i, note := range e.Notes {
		e.Notes[i] = engine.Note{Kind: note.Kind, Detail: r.text(note.Detail), Stored: r.stored(note.Stored)}
	}
	if e.Answer != nil {
		answer := *e.Answer
		if game.Link == engine.ByHTTP {
			answer.Data = r.json(answer.Data)
		} else {
			answer.Data = r.bytes(answer.Data)
		}
		e.Answer = &answer
	}
	e.Wrote = slices.Clone(e.Wrote)
	for i, file := range e.Wrote {
		if file.Name != game.Files.Kept {
			e.Wrote[i].Data = r.bytes(file.Data)
		}
	}
	return e
}
