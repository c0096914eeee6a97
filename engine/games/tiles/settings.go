package tiles

import "gridarena/engine"

var matchOptions = append([]engine.Option{
	{
		Key: "turns", Name: "Length of a match", Help: "1 to 1000; 30 to 60 by the field's size",
		Values: &engine.Values{Low: 1, High: mostTurns, Unit: engine.Turns},
	},
	{
		Key: "turn-ms", Name: "Time for answers", Help: "time for answers", IsTimeLimit: true,
		Values: &engine.Values{Low: 1, High: 24 * 3_600_000, Unit: engine.Milliseconds},
	},
	{
		Key: "interval-ms", Name: "Pause between turns", Help: "pause between turns",
		Values: &engine.Values{Low: 0, High: 3_600_000, Unit: engine.Milliseconds, Usual: "1000"},
	},
	{
		Key: "gap-ms", Name: "Unannounced extra pause", Help: "more pause between turns, which clients are not told of",
		Values: &engine.Values{Low: 0, High: 3_600_000, Unit: engine.Milliseconds, Usual: "0"},
	},
	{
		Key: "dialect", Name: "Server to imitate", Help: "jp, practice or vn",
		Values: &engine.Values{Usual: japanese, Choices: []engine.Choice{
			{Value: japanese, Name: "Japanese contest"},
			{Value: practice, Name: "Practice server"},
			{Value: vietnamese, Name: "Vietnamese contest"},
		}},
	},
	{
		Key: "loops", Name: "Swaps and loops of moves", Help: "fail or pass, for closed loops of moves",
		Values: &engine.Values{Usual: "fail", Choices: []engine.Choice{{Value: "fail", Name: "They fail"}, {Value: "pass", Name: "They succeed"}}},
	},
}, engine.WebOptions...)

var mapOptions = []engine.Option{
	{
		Key: "size", Name: "Size of the field", Help: "a to f: sides of 10 to 20, with 3 to 8 agents",
		Values: &engine.Values{Choices: []engine.Choice{
			{Value: "a", Name: "10×10"},
			{Value: "b", Name: "12×12"},
			{Value: "c", Name: "14×14"},
			{Value: "d", Name: "16×16"},
			{Value: "e", Name: "18×18"},
			{Value: "f", Name: "20×20"},
		}},
	},
}
