package check

import (
	"strings"

	"gridarena/engine"
)

const slowFix = "it is too slow, or waits for something; stop thinking well before the limit, and never wait for a key"

func fixForStart(problem string) string {
	switch lower := strings.ToLower(problem); {
	case strings.Contains(lower, "architecture"), strings.Contains(lower, "another kind of computer"):
		return "build it again for 64-bit x86, on the system that judges"
	case strings.Contains(lower, ".dll"), strings.Contains(lower, " dll"):
		return "link with -static, or put the missing DLL beside the program"
	case strings.Contains(lower, "compile"), strings.Contains(lower, "not valid python"):
		return "mend the first error, and check again"
	}
	return "hand in a program, a source, or a folder with main.* in it, with all that it needs"
}

func fixForNote(kind engine.NoteKind) string {
	switch kind {
	case engine.ChildLeft:
		return "wait for every process that you start"
	case engine.LateCrash:
		return "its answer counts, but find the crash, and exit with 0"
	case engine.InputUnread:
		return "read each whole frame from stdin before you answer"
	}
	return "print less: only the start of a log is kept"
}

func fixFor(e engine.Exchange, info engine.Info) string {
	says := func(words string) bool { return strings.Contains(e.Detail, words) }
	switch {
	case says("but it wrote"):
		return "the file name is wrong: use exactly the name that the rules give"
	case says("flushed"):
		return "flush stdout after each answer: fflush(stdout), std::endl or print(..., flush=True)"
	case says("half a line"):
		return "end each answer with a line break, and then flush stdout"
	case e.Verdict == engine.Timeout:
		return slowFix
	case e.Verdict == engine.Memory:
		return "use less memory, and look for a loop that allocates"
	case e.Verdict == engine.Crash:
		return "run that turn in a debugger: arena rerun --keep leaves its files"
	case e.Verdict == engine.Illegal:
		return "answer only with moves that the rules allow"
	case e.Verdict == engine.Unreadable:
		return "write exactly the answer's format, and send anything else to stderr"
	case info.Link == engine.ByHTTP:
		return "take the address and the token from ARENA_URL and ARENA_TOKEN, and answer while the turn is open"
	case info.Link == engine.ByPipes:
		return "keep answering in a loop until a frame has P = -1"
	}
	return "write the answer file in the current folder before you exit"
}
