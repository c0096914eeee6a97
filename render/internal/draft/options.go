package draft

import (
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/render/internal/words"
)

// Options is a list of a game's options while it is being filled in.
type Options struct {
	List []engine.Option
	// Values has one text for each option, which is empty for the usual value.
	Values []string
}

// NewOptions starts from KEY=VALUE pairs. Keys of another version are dropped.
func NewOptions(list []engine.Option, pairs []string) *Options {
	o := &Options{List: list, Values: make([]string, len(list))}
	for i, option := range list {
		for _, pair := range pairs {
			if value, found := strings.CutPrefix(pair, option.Key+"="); found {
				o.Values[i] = value
			}
		}
	}
	return o
}

func isTimeLimit(option engine.Option) bool { return option.IsTimeLimit }

// GameOptions is NewOptions for a form that has a time limit. It leaves out the option that says the
// same, unless that is set already.
func GameOptions(info engine.Info, pairs []string) *Options {
	all := NewOptions(info.Options, pairs)
	i := slices.IndexFunc(all.List, isTimeLimit)
	if i < 0 || all.value(i) != "" {
		return all
	}
	return NewOptions(slices.Delete(slices.Clone(all.List), i, i+1), pairs)
}

// TimeLimitHelp says what the time limit is in a game.
func TimeLimitHelp(l words.Language, info engine.Info) string {
	if i := slices.IndexFunc(info.Options, isTimeLimit); i >= 0 {
		return l.F("%s, such as 45s or 2m", l.T(info.Options[i].Name))
	}
	return l.T("For one answer, such as 2s or 500ms")
}

func (o *Options) value(i int) string { return strings.Trim(o.Values[i], ` "`) }

// Refusal says what the option takes instead of its value, or is nil. It leaves out the raw key.
func (o *Options) Refusal(i int) error {
	if o.value(i) == "" {
		return nil
	}
	err := o.List[i].Check(o.value(i))
	if _, _, cause, found := engine.BadSetting.Fields(err); found {
		return cause
	}
	return err
}

// Sound reports whether no value is refused.
func (o *Options) Sound() bool {
	for i := range o.List {
		if o.Refusal(i) != nil {
			return false
		}
	}
	return true
}

func (o *Options) pairs() (pairs []string) {
	for i, option := range o.List {
		if o.value(i) != "" {
			pairs = append(pairs, option.Key+"="+o.value(i))
		}
	}
	return pairs
}

// Settings reads the values, and the files that they name.
func (o *Options) Settings() (engine.Settings, error) {
	return games.LoadSettings(o.pairs(), o.List, "")
}

// Playable returns the KEY=VALUE pairs, if the game starts with them.
func (o *Options) Playable(rules engine.Game) (pairs []string, err error) {
	settings, err := o.Settings()
	if err != nil {
		return nil, err
	}
	m, _, err := games.LoadMap(rules, "", 0, settings)
	if err != nil {
		return nil, err
	}
	names := make([]string, rules.Info().MinSeats)
	if _, err := rules.Start(engine.Setup{Map: m, Names: names, Settings: settings}); err != nil {
		return nil, err
	}
	return o.pairs(), nil
}

// SetOptions takes the options of a match, if the game starts with them.
func (d *Draft) SetOptions(o *Options) error {
	pairs, err := o.Playable(d.Rules)
	if err == nil {
		d.Set = pairs
	}
	return err
}

// Describe words each option that is set.
func (o *Options) Describe(l words.Language) (parts []string) {
	for i, option := range o.List {
		if value := o.Values[i]; value != "" {
			parts = append(parts, l.T(option.Name)+": "+describeValue(l, option, value))
		}
	}
	return parts
}

func describeValue(l words.Language, option engine.Option, value string) string {
	if option.File {
		return filepath.Base(value)
	}
	for _, choice := range option.Values.Choices {
		if choice.Value == value {
			return l.T(choice.Name)
		}
	}
	if strings.ContainsFunc(value, unicode.IsLetter) {
		return value // a time such as 5m has its own unit
	}
	return strings.TrimSpace(value + " " + l.T(string(option.Values.Unit)))
}
