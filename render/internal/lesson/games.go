package lesson

import (
	"fmt"
	"strings"

	"gridarena/render/internal/words"
)

func robots() []Rule {
	// Each seed puts the items out of the robots' way, but for one bomb in the middle.
	match := func(shrinkEvery int, seed int64, first, second string) play {
		board := fmt.Sprintf("7 7 %d\n", shrinkEvery) + strings.Repeat(".......\n", 7)
		return play{board: board, seed: seed, seats: 2, turns: sideBySide(strings.Split(first, ","), strings.Split(second, ","))}
	}
	return []Rule{{
		Title: words.Key("Paint"),
		Text:  words.Key("A robot paints every cell that it steps on, even a rival's."),
		To:    6,
		play:  match(20, 4, "2 0,2 1,2 2,2 3,2 4,2 5", "5 2,4 2,3 2,3 3,2 3,1 3"),
	}, {
		Title: words.Key("Close a loop"),
		Text:  words.Key("All inside it becomes yours, and a rival in there is out."),
		From:  7, To: 11,
		play: match(20, 1, "1 2,1 3,1 4,2 4,3 4,4 4,4 3,4 2,4 1,3 1,2 1", "2 0,2 0,2 0,2 0,2 0,2 0,2 0,2 1,2 2,2 3,3 3"),
	}, {
		Title: words.Key("Items"),
		Text:  words.Key("A bomb paints 3×3 and knocks rivals out. Speed doubles a step. Oil crosses a wall."),
		From:  1, To: 4,
		play: match(20, 224, "3 0,3 1,3 2,3 3", "1 5,1 4,2 4,2 4"),
	}, {
		Title: words.Key("The border closes in"),
		Text:  words.Key("A robot that it catches is out. The most cells win."),
		From:  1, To: 5,
		play: match(4, 59, "4 0,4 1,4 2,3 2,3 3", "0 1,0 2,0 3,0 4,0 5"),
	}}
}

func planes() []Rule {
	const plane = ".......\n...x...\n.xx.xx.\n...x...\n...x...\n..x.x..\n.......\n"
	match := play{board: "7 7\n" + strings.Repeat(".......\n", 7), seats: 2, turns: [][]string{{plane, plane}}}
	for action := range strings.SplitSeq("1 2 2,1 2 4,1 3 3,2 2,1 3 2,1 6 6,1 2 5,1 3 3,1 3 3,1 1 2,1 3 6,1 5 4,1 3 7,1 5 2,"+
		"1 4 5,1 4 4,1 5 5,1 7 4,1 6 4,1 2 6,1 6 6,1 4 7", ",") {
		match.turns = append(match.turns, []string{action})
	}
	return []Rule{
		{
			Title: words.Key("Hide a plane"),
			Text:  words.Key("Each team places its plane where the other cannot see it."),
			To:    1,
			play:  match,
		},
		{
			Title: words.Key("Shoot in turns"),
			Text:  words.Key("A team learns only whether its shot was a hit or a miss."),
			From:  1, To: 4,
			play: match,
		},
		{
			Title: words.Key("One move"),
			Text:  words.Key("Once a match, a plane may slip one cell in a secret direction."),
			From:  4, To: 6,
			play: match,
		},
		{
			Title: words.Key("Bring it down"),
			Text:  words.Key("The first to hit every part of the other's plane wins."),
			From:  19, To: 22,
			play: match,
		},
	}
}

func pacman() []Rule {
	match := func(booster, steps string) play {
		maze := "FFFFFFFFF\nFP111111F\nF1FFFFF1F\nF1FFaFF1F\nF1FFGFF" + booster + "F\nF1111111F\nFFFFFFFFF\n"
		p := play{board: maze, seats: 1}
		for tick, step := range steps {
			p.turns = append(p.turns, []string{fmt.Sprintf("1 %d 0 %c\n", tick, step)})
		}
		return p
	}
	boosted := match("+", ">>>>>>vvvv<<<^")
	boosted.turns[9][0] = "1 9 0 v<\n"
	boosted.turns[12][0] = "1 12 0 <^\n"
	return []Rule{
		{
			Title: words.Key("Eat the dots"),
			Text:  words.Key("A program steers Pac-Man, one step a tick. A dot gives 10 points."),
			To:    6,
			play:  boosted,
		},
		{
			Title: words.Key("Keep away from ghosts"),
			Text:  words.Key("One touch, and the run is over."),
			From:  5, To: 10,
			play: match("1", ">>>>>>vvvv<"),
		},
		{
			Title: words.Key("Take a booster"),
			Text:  words.Key("He runs twice as fast, and eats ghosts for 100 to 800 points."),
			From:  7, To: 11, Quiet: true,
			play: boosted,
		},
		{
			Title: words.Key("Clear the maze"),
			Text:  words.Key("Every dot must be gone within 480 ticks."),
			From:  11, To: 14,
			play: boosted,
		},
	}
}

func tiles() []Rule {
	const field = `{"width": 7, "height": 5,
		"points": [[1,2,0,3,0,2,1], [2,4,6,5,6,4,2], [0,3,-9,8,7,3,0], [1,4,2,5,2,4,1], [1,-2,0,3,0,-2,1]],
		"teams": [{"teamID": 1, "agents": [{"agentID": 1, "x": 1, "y": 4}]}, {"teamID": 2, "agents": [{"agentID": 2, "x": 7, "y": 1}]}]}`
	actions := func(agent int, list string) (answers []string) {
		for action := range strings.SplitSeq(list, ",") {
			words := strings.Fields(action)
			answers = append(answers, fmt.Sprintf(`{"actions":[{"agentID":%d,"type":%q,"dx":%s,"dy":%s}]}`, agent, words[0], words[1], words[2]))
		}
		return answers
	}
	match := play{board: field, seats: 2, turns: sideBySide(
		actions(1, "move 1 -1,move 1 -1,move 1 0,remove 1 1,move 1 1,move 1 1,move -1 1,move -1 0"),
		actions(2, "move -1 1,move -1 1,move 1 1,move 0 -1,move -1 0,move 1 1,move -1 1,move -1 0"),
	)}
	return []Rule{
		{
			Title: words.Key("Lay tiles"),
			Text:  words.Key("An agent tiles each cell that it moves to, and scores its number."),
			To:    3,
			play:  match,
		},
		{
			Title: words.Key("Take a tile away"),
			Text:  words.Key("A rival's tile must be removed before its cell can be taken."),
			From:  3, To: 4,
			play: match,
		},
		{
			Title: words.Key("No pushing"),
			Text:  words.Key("When two agents aim at one cell, both fail."),
			From:  4, To: 5,
			play: match,
		},
		{
			Title: words.Key("Enclose an area"),
			Text:  words.Key("Every number inside counts, a minus as a plus. The most points win."),
			From:  5, To: 8,
			play: match,
		},
	}
}

func diecut() []Rule {
	const problem = `{"board": {"width": 6, "height": 4,
		"start": ["102020", "231131", "302202", "031313"], "goal": ["000000", "111111", "222222", "333333"]},
		"general": {"n": 0, "patterns": []}}`
	const answer = `{"n": 4, "ops": [{"p": 1, "x": 1, "y": 1, "s": 2}, {"p": 1, "x": 3, "y": 0, "s": 0},
		{"p": 0, "x": 0, "y": 3, "s": 1}, {"p": 1, "x": 2, "y": 0, "s": 0}]}`
	match := play{board: problem, seats: 1, turns: [][]string{{answer}}}
	return []Rule{
		{
			Title:     words.Key("Restore the picture"),
			Text:      words.Key("Every team gets the same shuffled board, and the same goal."),
			ShowsGoal: true,
			play:      match,
		},
		{
			Title: words.Key("Cut with a die"),
			Text:  words.Key("It lifts pieces out. The rest slide, and the lifted ones drop in at the edge."),
			To:    1, ShowsGoal: true,
			play: match,
		},
		{
			Title: words.Key("Any die, any direction"),
			Text:  words.Key("Dies come in many sizes, and a cut slides up, down, left or right."),
			From:  1, To: 3, ShowsGoal: true,
			play: match,
		},
		{
			Title: words.Key("Use few cuts"),
			Text:  words.Key("The fewest wrong pieces win, then the fewest cuts, then the earlier answer."),
			From:  3, To: 4, ShowsGoal: true,
			play: match,
		},
	}
}
