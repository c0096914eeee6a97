// Package crash finds out why a program ended badly, from its exit code and its output. It is the
// one place that reads what runtimes and loaders print.
package crash

import (
	"errors"
	"regexp"
	"strings"
	"sync"

	"gridarena/engine"
	"gridarena/engine/internal/proc"
	"gridarena/engine/problem"
)

// longestLine is how much of a crash's message a verdict quotes.
const longestLine = 400

// Explain is the cause of a verdict on a program that exited with a code other than 0.
func Explain(command proc.Command, result proc.Result) error {
	return quoting(crashed.New(Exit(result.ExitCode)), command, result)
}

// AfterAnswer is the note on a program that crashed once its answer was written.
func AfterAnswer(command proc.Command, result proc.Result) error {
	return quoting(crashedLate.New(Exit(result.ExitCode)), command, result)
}

func quoting(cause error, command proc.Command, result proc.Result) error {
	text := keptText(result.Stderr)
	line := tellingLine(text)
	if line == "" {
		return cause
	}
	var unlogged string
	logIsWhole := len(result.Stderr.Head) > 0 && int64(len(result.Stderr.Head)) >= result.Stderr.Total
	if !logIsWhole {
		unlogged = strings.ToValidUTF8(string(result.Stderr.Tail), "")
	}
	var quote error = said.New(problem.QuoteUpTo(line, longestLine), unlogged)
	if lack := lacking(command, text); lack != nil {
		quote = saidOfLack.New(quote, lack)
	} else if kind, known := symptomOf(line); known {
		quote = kind.New(quote)
	}
	return engine.Quoting.New(quote, cause)
}

// Ending returns the end of a crash's output, where the program's log was cut short of it.
func Ending(cause error) string {
	_, unlogged, _ := said.Fields(cause)
	return unlogged
}

// Suspect adds the sandbox to the cause of a fault, if the program was confined and reported a denial.
func Suspect(cause error, command proc.Command, result proc.Result) error {
	if command.Cage == nil || cause == nil || errors.Is(cause, PerhapsSandbox) {
		return cause
	}
	saysDenied := denial().MatchString(keptText(result.Stderr)) || denial().MatchString(keptText(result.Stdout))
	if saysDenied || deniedExit(result.ExitCode) {
		return PerhapsSandbox.New(cause)
	}
	return cause
}

func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var denial = pattern(`(?i)permission ?(denied|error)|operation not permitted|` +
	`access (is )?denied|AccessDeniedException|forbidden by its access permissions`)

// keptText returns what was kept of a stream.
func keptText(output proc.Output) string {
	text := string(output.Head)
	missing := output.Total - int64(len(output.Head))
	switch {
	case len(output.Head) == 0:
		text = string(output.Tail)
	case missing > int64(len(output.Tail)):
		text += "\n" + string(output.Tail)
	case missing > 0:
		text += string(output.Tail[int64(len(output.Tail))-missing:])
	}
	return strings.ReplaceAll(text, "\r", "")
}

// headline finds the message of the runtimes that print it before their stack: Java, Go, .NET, Free Pascal and Rust.
var headline = pattern(`(?m)^(?:` +
	`Exception in thread .*|Caused by: .*|` +
	`panic: .*|fatal error: .*|` +
	`Unhandled [eE]xception.*|` +
	`Runtime error \d+.*|E[A-Z][a-z]\w*: .*|` +
	`thread '.* panicked at .*\n?.*)$`)

// pythonError finds the first line after a traceback's frames.
var pythonError = pattern(`Traceback \(most recent call last\):\n(?:[ \t].*\n)+(\S.*)`)

// tellingLine is the line in which a crash explains itself. For most runtimes that is the last.
func tellingLine(text string) string {
	if found := pythonError().FindAllStringSubmatch(text, -1); found != nil {
		return found[len(found)-1][1]
	}
	if found := headline().FindAllString(text, -1); found != nil {
		return strings.ReplaceAll(found[len(found)-1], "\n", " ")
	}
	text = strings.TrimSpace(text)
	return strings.TrimSpace(text[strings.LastIndexByte(text, '\n')+1:])
}

var symptoms = []struct {
	pattern func() *regexp.Regexp
	kind    problem.Kind1[error]
}{
	{pattern(`^RecursionError|StackOverflowError|^fatal error: stack overflow|^Runtime error 202`), saidTooDeep},
	{pattern(`^MemoryError|OutOfMemoryError|bad_alloc|^Runtime error 203`), saidNoMemory},
	{pattern(`^EOFError|NoSuchElementException: No line found`), saidInputEnded},
	{pattern(`^FileNotFoundError|FileNotFoundException|NoSuchFileException|^Runtime error 2 `), saidNoFile},
	{pattern(`^UnicodeEncodeError`), saidBadCharacter},
	{pattern(`^ImportError: cannot import name|NoSuchMethodError|^AttributeError: module`), saidOtherVersion},
	{pattern(`(?i)connection ?refused|actively refused|ConnectException`), saidRefused},
	{pattern(`HTTP Error 40[13]|40[13] Client Error`), saidNoToken},
}

func symptomOf(line string) (problem.Kind1[error], bool) {
	for _, symptom := range symptoms {
		if symptom.pattern().MatchString(line) {
			return symptom.kind, true
		}
	}
	return problem.Kind1[error]{}, false
}
