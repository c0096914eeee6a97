package tiles

import (
	"fmt"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

// Evaluate implements engine.Evaluator. The answers, if any, are played as one turn.
func (Game) Evaluate(state engine.Map, answers []engine.File, settings engine.Settings) (engine.Evaluation, error) {
	doc, err := textfile.DecodeJSON[document](state.Name, state.Text)
	if err != nil {
		return engine.Evaluation{}, err
	}
	field, warnings, err := doc.field(state)
	if err != nil {
		return engine.Evaluation{}, err
	}
	o, err := optionsOf(settings, field, defaultTurn)
	if err != nil {
		return engine.Evaluation{}, err
	}
	var sent []Action
	for _, answer := range answers {
		actions, err := field.readActions(answer.Data, anySeat)
		if err != nil {
			return engine.Evaluation{}, textfile.InFile(answer.Name, err)
		}
		for _, a := range actions {
			if lower := Kind(strings.ToLower(string(a.Type))); lower != a.Type {
				warnings, a.Type = append(warnings, fmt.Sprintf("the type %q is read as %q, but a server takes only lower case", a.Type, lower)), lower
			}
			sent = append(sent, a)
		}
	}
	p := field.start
	if len(answers) > 0 {
		deeds, faults := p.play(sent, o)
		for i, fault := range faults {
			if fault != "" {
				warnings = append(warnings, fmt.Sprintf("agent %d %s", deeds[i].AgentID, fault))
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
		text += fmt.Sprintf("%c, team %d: %d tile + %d area = %d\n", 'A'+seat, team.TeamID, team.TilePoint, team.AreaPoint, team.TilePoint+team.AreaPoint)
	}
	return engine.Evaluation{JSON: after.encode(), Text: text, Warnings: warnings}, nil
}
