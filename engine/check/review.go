package check

import (
	"errors"
	"slices"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/adapter/files"
	"gridarena/engine/internal/crash"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
	"gridarena/engine/replay"
)

// review makes the findings of a trial, and keeps its replay if it is the one to look at.
func (e *examination) review(t *trial) {
	type placed struct{ finding, turn int }
	var made []placed
	for turn, exchange := range t.exchanges {
		e.count(t, turn, exchange)
		e.warnOfHarmless(t, exchange)
		if s, ok := judgeSwapped(e.config.Game, t, turn); ok {
			e.swaps = append(e.swaps, s)
		}
		for _, finding := range e.findingsOf(t, turn, exchange) {
			if !e.report.has(finding.Kind) {
				made = append(made, placed{len(e.report.Findings), turn.Number})
				e.report.Findings = append(e.report.Findings, finding)
			}
		}
	}
	e.last = t
	if made == nil {
		return
	}
	path := e.keep(t)
	for _, m := range made {
		finding := &e.report.Findings[m.finding]
		finding.Replay = path
		if path != "" && e.entrant.Local() && t.link != engine.ByHTTP {
			finding.Rerun = rerunArguments.New(path, e.entrant.Name, m.turn, e.request.Bot).Error()
		}
	}
}

func (e *examination) count(t *trial, turn engine.Turn, exchange *engine.Exchange) {
	if exchange.Answer != nil {
		e.report.Answers++
	}
	answered := exchange.Verdict == engine.OK || exchange.Verdict == engine.Illegal
	if answered {
		e.report.Readable++
	}
	missed := exchange.Verdict == engine.Timeout || exchange.Verdict == engine.NoAnswer
	if missed && !exchange.Gone {
		e.report.WaitedInVain = t.limit
	}
	// A game with roles gives its first turn more time.
	hasMoreTime := e.config.Game.Info().Roles != nil && turn.Number == 0
	if answered && !hasMoreTime {
		e.report.Slowest = max(e.report.Slowest, exchange.Time)
	}
}

// A lineReader is a game that passes over the lines which are no answers.
type lineReader interface {
	// StrayLine returns the first of those, or "".
	StrayLine(output []byte) string
}

// warnOfHarmless tells of what a program did beside an answer that counted.
func (e *examination) warnOfHarmless(t *trial, exchange *engine.Exchange) {
	if exchange.Verdict != engine.OK || exchange.Answer == nil {
		return
	}
	if t.outlasted(exchange) && t.fullLimit > 0 {
		e.report.warn(StillRunning.New(t.limit, t.fullLimit))
	}
	if t.awaitsExit && exchange.Gone {
		last, _ := t.hosted.LastAnswer(t.seat)
		if !last.Accepted() {
			e.report.warn(lastRefused.New(last.Refusal))
		}
	}
	reader, readsLines := e.config.Game.(lineReader)
	told := slices.ContainsFunc(e.report.Notices, func(p *problem.Problem) bool { return p.Is(strayLine) })
	if !readsLines || told {
		return
	}
	if line := reader.StrayLine(exchange.Answer.Data); line != "" {
		e.report.warn(strayLine.New(problem.Excerpt(line)))
	}
}

func (e *examination) findingsOf(t *trial, turn engine.Turn, exchange *engine.Exchange) (findings []Finding) {
	found := func(cause error, crashed bool) {
		if problem.AdviceFor(cause, problem.English) == "" {
			cause = unexplained.New(cause)
		}
		if crashed {
			cause = e.sandbox.settle(cause)
		}
		finding := newFinding(inTurn.New(turn.Number, t.field.Name, cause))
		if crashed {
			finding.Output = endOfCrash(exchange)
		}
		findings = append(findings, finding)
	}
	switch {
	case exchange.Verdict == engine.OK && t.awaitsExit && exchange.Fault != "":
		found(answerCounts.New(exchange.CauseOfFault()), true)
	case exchange.Verdict == engine.OK:
	case t.fullLimit > 0 && t.ranOutOfTime(exchange):
		e.report.warn(StoppedWaiting.New(t.limit, t.fullLimit))
	default:
		found(e.withWrongCase(exchange.Problem()), exchange.Verdict == exchange.Fault && mayBeDenied(exchange))
	}
	for _, note := range exchange.Notes {
		switch {
		case note.Kind != engine.LateCrash:
			found(note.Problem(), false)
		case exchange.Verdict == engine.OK:
			found(answerCounts.New(note.Problem()), true)
		case exchange.Verdict != engine.Crash:
			found(note.Problem(), true)
		}
	}
	return findings
}

// withWrongCase gives a fault the advice on letter case, if the program never found its input.
func (e *examination) withWrongCase(fault error) error {
	for _, notice := range e.entrant.Notices {
		if errors.Is(notice, files.WrongCase) {
			return files.InputNotFound.New(notice, fault)
		}
	}
	return fault
}

// endOfCrash returns the last lines of stderr, none of them cut short.
func endOfCrash(exchange *engine.Exchange) string {
	const mostLines = 30
	text := crash.Ending(exchange.CauseOfFault())
	if log := exchange.Written("stderr"); log != nil && log.Cut == 0 {
		text = textfile.Decode(log.Data)
	} else if _, whole, several := strings.Cut(text, "\n"); several && strings.TrimSpace(whole) != "" {
		text = whole
	}
	lines := strings.Split(strings.TrimRight(text, " \r\n"), "\n")
	return strings.Join(lines[max(len(lines)-mostLines, 0):], "\n")
}

// keep saves a trial's replay, and returns its path or "".
func (e *examination) keep(t *trial) string {
	if e.request.ReplayDir == "" {
		return ""
	}
	path, err := save(e.request.ReplayDir, t.record)
	if err != nil {
		e.report.warn(problem.From(err))
		return ""
	}
	if e.report.Replay == "" {
		e.report.Replay = path
	}
	return path
}

func save(dir string, record engine.Record) (string, error) {
	file, err := replay.CreateIn(dir, record.Header)
	if err != nil {
		return "", err
	}
	file.Close() // it only claims a name that no other replay has
	return file.Path(), replay.Save(file.Path(), record)
}

// conclude makes the findings that rest on all the trials.
func (e *examination) conclude() {
	if swapped := weighSwaps(e.swaps, e.config.Game.Info()); swapped != nil {
		e.report.Findings = append(e.report.Findings, newFinding(swapped))
	}
	limit := e.config.TimeLimit
	nearLimit := limit > 0 && e.report.Slowest > limit*8/10
	if nearLimit && e.last.link != engine.ByHTTP && !e.last.missedTurn() {
		e.report.Findings = append(e.report.Findings, newFinding(nearlyTooSlow.New(e.report.Slowest.Round(time.Millisecond), limit)))
	}
	if e.report.Replay == "" {
		e.keep(e.last)
	}
}
