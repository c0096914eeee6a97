package main

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/problem"
)

// releasedWordings has a verdict or a note of each kind as the first release wrote it, with no kind beside it.
const releasedWordings = `still running after the limit of 2s, so the robot was placed at random
went past the memory limit of 256 MiB, so the robot stayed
started more than 64 processes, so the turn is lost
crashed (exit code 1) saying "ValueError: it is a wall, so the robot st"…, so the match is lost
crashed (segmentation fault, SIGSEGV), so the robot stayed
crashed (stack overflow, 0xC00000FD) after it wrote its answer
flooded stdout with 3.0 MiB, of which the first 16 KiB is kept
flooded stderr, of which the first 1.0 MiB is kept
left a child process running, which was ended
left 3 child processes running, which were ended
no answer, so the robot stayed
wrote no MOVE.OUT, so the robot stayed
wrote no MOVE.OUT (but it wrote "move.txt"), so the robot stayed
MOVE.OUT is not an ordinary file, so the robot stayed
MOVE.OUT is a huge file of 2.0 MiB, past the limit of 1.0 MiB, so the robot stayed
MOVE.OUT is empty, so the robot stayed
MOVE.OUT holds "a: b; \"c\"", not two whole numbers, so the robot stayed
(11, 8) is a wall, so the robot stayed
(-1, 8) is off the map, so the robot stayed
(0, 0) is sealed, so the robot stayed
(3, 3) is out of reach, so the robot stayed
(3, 3) lies behind a blocked cell, so the robot stayed
DECISION.OUT holds "x", not "1 x y" or "2 h", so the turn is lost
(0, 0) is off the 11x16 grid, which counts from 1, so the turn is lost
there is no direction 7, so the turn is lost
the plane has made its one move already, so the turn is lost
the move would put a part on the forbidden cell (1, 2), so the turn is lost
the move would take the plane off the grid, so the turn is lost
CONFIG.OUT:1: the row has 1 cells, but should have 16, so the match is lost
CONFIG.OUT:2: cell 3 is 'o', but only . # x may stand here, so the match is lost
CONFIG.OUT:9: one row too many: there should be 8, so the match is lost
CONFIG.OUT:1: the grid ends after 0 of its 8 rows, so the match is lost
a part lies on the forbidden cell (3, 4), so the match is lost
(1, 1) is '.', but the map has '#' there, so the match is lost
the grid has no plane: all its parts are missing, so the match is lost
the part at (0, 3) is missing: it would be off the grid, so the match is lost
the part at (2, 3) is missing, so the match is lost
the x at (2, 3) is no part of the plane, so the match is lost
no answer within 2s. Pac-Man went on as before
no answer within 2s: it wrote half a line, "1 0"; end it with a line break. Pac-Man went on as before
no answer within 2s: it does not read its input. The game ends as INACTIVE
no answer within 2s, and no output: is stdout flushed, and is the input read? Pac-Man went on as before
does not read its input
flooded stdout with more than 8.0 MiB, and was ended. The game ends as PREMATURE
closed its stdout. The game ends as PREMATURE
exited before the end of the game. The game ends as PREMATURE
crashed (exit code 1) saying "why?". The game ends as PREMATURE
wrote "hello", which is not "G T P D". Pac-Man went on as before
answered for game 2, but this is game 1. Pac-Man went on as before
the answer is for another tick. Pac-Man went on as before
has not connected, so its agents stayed
sent no answer in time, so its agents stayed
its answer came while the turn was closed, so its agents stayed
exited with no answer
its answer was refused: agent 4 is not one of the team's agents, so its agents stayed
its answer was refused: answer.json:1: it has no list of "actions", so its agents stayed
its answer was refused: answer.json:1: bad JSON: unexpected end of JSON input
its answer was refused: answer.json:1: bad JSON: invalid character 'x' after top-level value
its answer was refused: answer.json:1: "dx" cannot be a JSON string, so its agents stayed
its answer was refused: answer.json:1: op 52 (ops[51]) uses die 99, which this problem does not have
its answer was refused: answer.json:1: op 1 (ops[0]) puts die 0 at x -1, y 0, wholly off the 32x32 board
its answer was refused: answer.json:1: op 1 (ops[0]) needs p, x, y and s as whole numbers
its answer was refused: answer.json:1: "n" is 2, and there are 1 ops; they must agree, and be at most 1000000
agent 1 has the unknown type "jump"; agent 2 cannot reach dx 2, dy 0; agent 3 cannot move with dx and dy 0
agent 1 aims at (x 15, y 1), off the field; agent 2 aims at (x 15, y 2), off the field; agent 3 aims at (x 15, y 3), off the field; agent 4 aims at (x 15, y 4), off the field; agent 5 aims at (x 15, y 5), off the field; agent 6 aims at (x 15, y 6), off the field; agent 7 aims at (x 15, y 7), off the field; agent 8 aims at (x 15, y 8), off the field
agent 1 cannot move onto the other team's tile at (x 11, y 2); agent 2 finds no tile to remove at (x 1, y 2)
it does not start when confined: exit code 127
a Windows program under Wine cannot be confined`

func TestCatalogueReadsReleasedVerdictsInBothLanguages(t *testing.T) {
	quoted := regexp.MustCompile(`"(\\.|[^"])*"`)
	english := regexp.MustCompile(`(?i)(^| )(the|is|its?|not?|of|an?|with|at|has|was|cannot|agent|answer|but|code)( |$)`)
	for line := range strings.SplitSeq(releasedWordings, "\n") {
		reason := engine.Ruling{Detail: line}.Problem()
		vietnamese := problem.Text(reason, problem.Vietnamese)
		if reason.Error() != line || vietnamese == line || english.MatchString(quoted.ReplaceAllString(vietnamese, "")) {
			t.Errorf("%s\n\treads %s", line, vietnamese)
		}
		for _, quote := range quoted.FindAllString(line, -1) {
			if !strings.Contains(vietnamese, quote) {
				t.Errorf("%s has lost %s", vietnamese, quote)
			}
		}
	}
}

func TestCatalogueKeepsAProgramsOutputFromThePublic(t *testing.T) {
	const released = `crashed (exit code 1) saying "secret: (1, 1) is a wall, so the robot stayed\" saying \"secret"…`
	old := engine.Exchange{
		Reply:  engine.Reply{Fault: engine.Crash, Cause: released},
		Ruling: engine.Ruling{Verdict: engine.Crash, Detail: released + ", so the robot stayed"},
	}
	cause := engine.Quoting.New(problem.Verbatim("secret"), problem.Released("crashed (exit code 1)"))
	current := engine.Exchange{Ruling: engine.Rule(engine.Crash, problem.About("a", cause)), Notes: []engine.Note{engine.NewNote(engine.LateCrash, cause)}}
	current.Fail(engine.Crash, cause)

	record := engine.Record{Turns: []engine.Turn{{Exchanges: []engine.Exchange{old, current}}}}
	public := record.ForPublic().Turns[0].Exchanges
	data, _ := json.Marshal(public)
	if strings.Contains(string(data), "secret") {
		t.Errorf("got %s", data)
	}
	got := public[0].Detail
	if got != "crashed (exit code 1), so the robot stayed" {
		t.Errorf("got %s", got)
	}
	if !strings.Contains(record.Turns[0].Exchanges[1].Notes[0].Detail, "secret") {
		t.Error("the original was changed")
	}
}
