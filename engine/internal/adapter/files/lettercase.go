package files

import (
	"os"
	"runtime"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/handin"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
)

// CheckCase warns of a program that names a given file only in another letter case, or returns nil.
// It reads the program, since one in C finds nothing, says nothing, and answers from empty variables.
func CheckCase(program []handin.File, exchange engine.FileExchange) *problem.Problem {
	if runtime.GOOS != "linux" || exchange.Given == nil {
		return nil
	}
	for _, file := range program {
		if file.Kind == handin.Foreign {
			continue // Wine finds a file in any case
		}
		data, _ := os.ReadFile(file.Path) // it has been copied, so it reads
		text := string(data)
		if file.Kind.IsSource() {
			text = textfile.Decode(data)
		}
		for _, name := range exchange.Given {
			if written := otherSpelling(text, name, file.Kind.IsSource()); written != "" {
				return WrongCase.New(file.Name, written, name)
			}
		}
	}
	return nil
}

// otherSpelling is empty unless a text has the name, and never as it is. In a source only a quoted
// name counts, which leaves out comments.
func otherSpelling(text, name string, onlyQuoted bool) (other string) {
	for start := range len(text) - len(name) + 1 {
		const caseBit = 'a' - 'A'
		if text[start]|caseBit != name[0]|caseBit {
			continue
		}
		written, rest := text[start:start+len(name)], text[start+len(name):]
		if !strings.EqualFold(written, name) || onlyQuoted && !startsWithQuote(rest) {
			continue
		}
		if written == name {
			return ""
		}
		other = written
	}
	return other
}

func startsWithQuote(text string) bool { return text != "" && strings.ContainsAny(text[:1], "\"'`") }
