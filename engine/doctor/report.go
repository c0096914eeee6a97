package doctor

import (
	"slices"

	"gridarena/engine/problem"
)

// Check is what one probe showed.
type Check struct {
	Name string `json:"name"`
	OK   bool   `json:"ok"`
	// Detail and Advice are the English of Finding. A check that failed has advice.
	Detail  string           `json:"detail"`
	Advice  string           `json:"advice,omitempty"`
	Finding *problem.Problem `json:"-"`
}

func newCheck(name string, ok bool, finding error) Check {
	if !ok && problem.AdviceFor(finding, problem.English) == "" {
		finding = unexplained.New(finding)
	}
	check := Check{Name: name, OK: ok, Detail: finding.Error(), Finding: problem.From(finding)}
	if !ok {
		check.Advice = problem.AdviceFor(finding, problem.English)
	}
	return check
}

// Language is how a starter fared. Its OK says that it played.
type Language struct {
	Check
	Confined bool `json:"confined"`
	// StartMillis is the median time of its turns, in which it hardly thinks.
	StartMillis int `json:"startMillis"`
}

// Line returns the language as a check, which passes if it both played and was confined.
func (l Language) Line() Check {
	l.OK = l.OK && l.Confined
	return l.Check
}

// Report is the checks, and some facts that are neither good nor bad.
type Report struct {
	Checks    []Check    `json:"checks"`
	Languages []Language `json:"languages"`
	// NotInstalled names the languages that could not be tried.
	NotInstalled []string `json:"notInstalled"`
	System       System   `json:"system"`
	// StartMillis is the median time to start a probe and see it end.
	StartMillis float64  `json:"startMillis"`
	Compilers   []string `json:"compilers"`
	FreeDisk    uint64   `json:"freeDiskBytes"`
}

// Lines returns the checks, and then the languages.
func (r Report) Lines() []Check {
	lines := slices.Clone(r.Checks)
	for _, l := range r.Languages {
		lines = append(lines, l.Line())
	}
	return lines
}

// OK reports whether every line passed.
func (r Report) OK() bool {
	return !slices.ContainsFunc(r.Lines(), func(c Check) bool { return !c.OK })
}
