package engine

import "slices"

// Option describes one setting that a game accepts.
type Option struct {
	Key string
	// Name is for the window, and Help for the command line.
	Name, Help string
	// File says that the value names a file, whose text the setting then carries.
	File bool
	// IsTimeLimit says that the option only sets the time limit, under another name.
	IsTimeLimit bool
	// Values is nil for a file, or for any text.
	Values *Values
}

// Values says what an option takes: a whole number from Low to High, a time if its unit is
// Seconds, or one of its choices.
type Values struct {
	Low, High int
	Unit      Unit
	Choices   []Choice
	// Usual is the value when none is given. It is empty where the game works one out.
	Usual string
}

// Choice is a word that an option takes, with its name in the window.
type Choice struct{ Value, Name string }

// Unit is what an option's number counts, in English.
type Unit string

// The units.
const (
	Cells        Unit = "cells"
	Crossings    Unit = "crossings"
	Turns        Unit = "turns"
	Percent      Unit = "percent"
	Seconds      Unit = "seconds"
	Milliseconds Unit = "milliseconds"
)

// Typed reports whether the option takes a number or a time, and not only its choices.
func (v Values) Typed() bool { return v.High > 0 || v.Unit == Seconds }

// Check refuses a value that the option never takes. The game may still refuse it beside others.
func (o Option) Check(value string) error {
	if o.Values == nil {
		return nil
	}
	var words []string
	for _, choice := range o.Values.Choices {
		words = append(words, choice.Value)
	}
	given := Settings{{Key: o.Key, Value: value}}
	var err error
	switch {
	case slices.Contains(words, value):
	case o.Values.Unit == Seconds:
		_, err = given.Duration(o.Key, 0)
	case o.Values.Typed():
		_, err = given.Int(o.Key, 0, o.Values.Low, o.Values.High)
	default:
		_, err = given.Choice(o.Key, words...)
	}
	return err
}
