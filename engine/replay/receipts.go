package replay

import (
	"cmp"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/textfile"
)

func (r *Replay) readReceipt(receipt engine.Receipt) error {
	if receipt.Seat < 0 || receipt.Seat >= len(r.Header.Players) {
		return noSuchSeat.New(receipt.Seat)
	}
	if receipt.Answer == nil {
		receipt.Answer = r.receipts[receipt.Seat].Answer
	}
	r.receipts[receipt.Seat] = receipt
	return nil
}

// recoverTurn judges the answers that were acknowledged in a turn which never ended.
func (r *Replay) recoverTurn() error {
	if len(r.receipts) == 0 || r.Result != nil {
		return nil
	}
	state, err := r.Before(r.Game, len(r.Turns))
	if err == nil && !state.Over() {
		r.Recovered = true
		err = r.judgeReceipts(state)
	}
	if err != nil {
		return r.TurnError(len(r.Turns), err)
	}
	return nil
}

func (r *Replay) judgeReceipts(state engine.State) error {
	var exchanges []engine.Exchange
	for _, ask := range engine.QuickAsks(state) {
		receipt := r.receipts[ask.Seat]
		receipt.Seat = ask.Seat
		exchanges = append(exchanges, engine.Exchange{Reply: receipt.Reply()})
	}
	turn, err := engine.Judge(state, len(r.Turns), exchanges)
	r.Turns = append(r.Turns, turn)
	return err
}

// Stage makes a replay from a map and one answer file for each seat, as if they had been handed in.
func Stage(game engine.Game, mapPath string, answerPaths []string) (*Replay, error) {
	web, ok := game.(engine.WebGame)
	if !ok {
		return nil, noAnswerFiles.New(game.Info().Title)
	}
	r := &Replay{Path: mapPath, Game: game, receipts: map[int]engine.Receipt{}}
	r.Header.Game = game.Info().Name
	for _, path := range answerPaths {
		name := strings.TrimSuffix(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), ".answer")
		r.Header.Players = append(r.Header.Players, engine.Player{Name: norm.NFC.String(name)})
	}
	var err error
	r.Header.Map, _, err = games.LoadMap(game, mapPath, 0, nil)
	if err != nil {
		return nil, err
	}
	if err := game.Info().CheckSeats(len(answerPaths)); err != nil {
		return nil, err
	}
	protocol, protocolErr := web.Protocol(r.Header.Setup(), 0)
	state, err := game.Start(r.Header.Setup())
	if err := cmp.Or(protocolErr, err); err != nil {
		return nil, err
	}
	for seat, path := range answerPaths {
		body, err := textfile.ReadBytes(path, web.Site().LargestBody)
		if err != nil {
			return nil, err
		}
		answer, _, err := protocol.Accept(seat, nil, body)
		if err != nil {
			return nil, textfile.InFile(path, err)
		}
		r.receipts[seat] = engine.Receipt{Sent: 1, Answer: &engine.File{Name: "answer.json", Data: answer}}
	}
	err = r.judgeReceipts(state)
	if err == nil && state.Over() {
		r.Result = new(engine.NewResult(r.Header.Players))
		r.Result.Add(r.Turns[0], state.Standings())
	}
	return r, err
}
