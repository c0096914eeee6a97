package tiles

import (
	"fmt"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
)

// Evaluate implements engine.Evaluator. The answers, if any, are played as one turn.
func (Game) Evaluate(state engine.Map, answers []engine.File, settings engine.Settings) (engine.Evaluation, error) {
	doc, err := readDocument(state.Name, state.Text)
	if err != nil {
		return engine.Evaluation{}, err
	}
	field, fieldWarnings, err := doc.field(state)
	if err != nil {
		return engine.Evaluation{}, err
	}
	o, err := optionsOf(settings, field, defaultTurn)
	if err != nil {
		return engine.Evaluation{}, err
	}
	var warnings []*problem.Problem
	for _, warning := range fieldWarnings {
		warnings = append(warnings, problem.At(state.Name, 0, warning))
	}
	var sent []Action
	// sentIn names the file of each agent's last action.
	sentIn := map[int]string{}
	for _, answer := range answers {
		actions, err := field.readActions(answer.Data, anySeat)
		if err != nil {
			return engine.Evaluation{}, textfile.InFile(answer.Name, err)
		}
		for _, a := range actions {
			if lower := Kind(strings.ToLower(string(a.Type))); lower != a.Type {
				warnings = append(warnings, problem.At(answer.Name, 0, typeInCapitals.New(string(a.Type), string(lower))))
				a.Type = lower
			}
			sentIn[a.AgentID] = answer.Name
			sent = append(sent, a)
		}
	}
	p := field.start
	if len(answers) > 0 {
		deeds, faults := p.play(sent, o)
		for i, fault := range faults {
			if id := deeds[i].AgentID; fault != nil {
				warnings = append(warnings, problem.At(sentIn[id], 0, ofAgent.New(id, fault)))
			}
		}
		doc.Turn++
		number := doc.Turn
		if o.dialect == practice {
			number--
		}
		doc.Actions = appendHistory(doc.Actions, deeds, number)
	}
	after := p.document(doc.Actions, doc.Turn)
	after.StartedAtUnixTime = doc.StartedAtUnixTime
	text := fmt.Sprintf("turn %d\n%s\n", after.Turn, strings.Join(p.draw(p.tiles), "\n"))
	for seat, team := range after.Teams {
		total := team.TilePoint + team.AreaPoint
		text += fmt.Sprintf("%c, team %d: %d tile + %d area = %d\n", 'A'+seat, team.TeamID, team.TilePoint, team.AreaPoint, total)
	}
	return engine.Evaluation{JSON: after.encode(), Text: text, Warnings: problem.Strings(warnings)}, nil
}
