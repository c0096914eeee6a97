package workshop

import (
	"context"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"gridarena/engine"
	"gridarena/engine/batch"
	"gridarena/engine/match"
)

// players holds the bots of some matches, each made ready once.
type players struct {
	workshop *Workshop
	config   match.Config
	referee  batch.Referee
	ready    map[string]*match.Entrant
}

func (w *Workshop) newPlayers(config match.Config) *players {
	return &players{workshop: w, config: config, ready: map[string]*match.Entrant{}}
}

func (p *players) close() {
	for _, entrant := range p.ready {
		entrant.Close()
	}
}

// prepare is not safe for concurrent use.
func (p *players) prepare(ctx context.Context, rival Rival) error {
	if p.ready[rival.id] != nil {
		return nil
	}
	w := p.workshop
	if rival.Version == 0 {
		if strings.EqualFold(rival.bot, match.HumanBot) || strings.EqualFold(rival.bot, match.RemoteBot) {
			return notProgram.New(rival.bot)
		}
		entrant, err := match.PrepareOffer(ctx, p.config, match.Offer{Name: rival.Name, Bot: rival.bot})
		if err == nil {
			p.ready[rival.id] = entrant
		}
		return err
	}
	const longestName = 16 // so that the version's number is never cut off on screen
	offer := match.Offer{Name: fmt.Sprintf("%.*s %s", longestName, match.NameOf(w.bot), rival.Name)}
	frozen := filepath.Join(w.history.dir, strconv.Itoa(rival.Version), programFolder)
	trial, err := match.Thaw(ctx, p.config, offer, frozen)
	if err != nil {
		trial.Close()
		return err
	}
	if trial.Entrant == nil {
		return trial.Problem
	}
	p.ready[rival.id] = trial.Entrant
	return nil
}

// seat returns a player's match in a fixture. With one seat, the rival is not in it.
func (p *players) seat(player Rival, f fixture, field engine.Map) match.Config {
	config := p.config
	config.Map, config.Seed = field, f.seed()
	config.Entrants = make(match.Roster, seatsOf(p.workshop.info))
	for seat := range config.Entrants {
		config.Entrants[seat] = p.ready[f.Rival]
	}
	config.Entrants[f.Seat] = p.ready[player.id]
	return config
}
