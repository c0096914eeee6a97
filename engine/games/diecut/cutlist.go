package diecut

import (
	"fmt"

	"gridarena/engine"
)

// cutList implements engine.Cuts.
type cutList struct {
	problem *Problem
	ops     []Op
	valid   bool
}

// ReadCuts implements engine.CutReader.
func (Game) ReadCuts(m engine.Map, answer *engine.File) (engine.Cuts, error) {
	p, err := ReadProblem(m)
	if err != nil {
		return nil, err
	}
	list := cutList{problem: p}
	if answer == nil {
		return list, nil
	}
	ops, refusal := p.ReadAnswer(answer.Data)
	if refusal == nil { // or else the exchange's verdict says why
		list.ops, list.valid = ops, true
	}
	return list, nil
}

func (l cutList) Valid() bool { return l.valid }

func (l cutList) Len() int { return len(l.ops) }

func (l cutList) Cut(i int) string {
	op := l.ops[i]
	return fmt.Sprintf("p %d, x %d, y %d, s %d", op.P, op.X, op.Y, op.S)
}

func (l cutList) Mismatches() int { return l.problem.after(l.ops).Mismatches(l.problem.Goal) }

func (l cutList) MapAfter(count int) string { return l.problem.After(l.ops[:count]) }
