package games

import (
	"cmp"

	"gridarena/engine"
	"gridarena/engine/problem"
)

// figureNames has the figures by which the games' events rank.
var figureNames = map[string]struct {
	english, vietnamese string
	// briefEnglish is set where the English is too long for a narrow column.
	briefEnglish string
}{
	engine.ScoreFigure: {english: "Score", vietnamese: "Điểm trận"},
	"shots":            {english: "Shots", vietnamese: "Phát bắn"},
	"cleared":          {english: "Cleared", vietnamese: "Ăn sạch"},
	"quests":           {english: "Quests", vietnamese: "Nhiệm vụ"},
	"ticks":            {english: "Ticks", vietnamese: "Nhịp"},
	"mismatches":       {english: "Mismatches", vietnamese: "Ô sai", briefEnglish: "Wrong"},
	"ops":              {english: "Cuts", vietnamese: "Số nhát"},
	"tilePoint":        {english: "Tile points", vietnamese: "Điểm gạch"},
}

// FigureName words a figure as a heading. One that no game has keeps its code.
func FigureName(figure string, language problem.Language) string {
	if language == problem.Vietnamese {
		return cmp.Or(figureNames[figure].vietnamese, figure)
	}
	return cmp.Or(figureNames[figure].english, figure)
}

// BriefFigureName is FigureName for a narrow column.
func BriefFigureName(figure string, language problem.Language) string {
	if language == problem.Vietnamese {
		return FigureName(figure, language)
	}
	return cmp.Or(figureNames[figure].briefEnglish, FigureName(figure, language))
}
