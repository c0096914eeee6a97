package diecut

import "gridarena/engine"

var matchOptions = append([]engine.Option{
	{
		Key: "duration", Name: "Length of a match", Help: "the match's length, such as 300s", IsTimeLimit: true,
		Values: &engine.Values{Unit: engine.Seconds},
	},
	{
		Key: "scoring", Name: "Ranking", Help: "rules, or vn for the Vietnamese formula",
		Values: &engine.Values{Usual: "rules", Choices: []engine.Choice{
			{Value: "rules", Name: "By the rule book"},
			{Value: "vn", Name: "By the Vietnamese formula"},
		}},
	},
	{
		Key: "question", Name: "Question number", Help: "its number in the Vietnamese API; by default the match's",
		Values: &engine.Values{Low: 1, High: highestQuestion},
	},
}, engine.WebOptions...)

var mapOptions = []engine.Option{
	{
		Key: "width", Name: "Width", Help: "32 to 256",
		Values: &engine.Values{Low: minContestSide, High: maxSide, Unit: engine.Cells},
	},
	{
		Key: "height", Name: "Height", Help: "32 to 256",
		Values: &engine.Values{Low: minContestSide, High: maxSide, Unit: engine.Cells},
	},
	{
		Key: "dies", Name: "General dies", Help: "general dies, 0 to 256",
		Values: &engine.Values{Low: 0, High: mostGeneral, Usual: "8"},
	},
	{
		Key: "picture", Name: "Picture", Help: "noise, sunset, lotus or robot",
		Values: &engine.Values{Usual: "noise", Choices: []engine.Choice{
			{Value: "noise", Name: "Noise"},
			{Value: "sunset", Name: "Sunset"},
			{Value: "lotus", Name: "Lotus"},
			{Value: "robot", Name: "Robot"},
		}},
	},
	{
		Key: "image", Name: "Your own picture", Help: "a PNG, JPEG or GIF file to restore",
		File: true,
	},
}
