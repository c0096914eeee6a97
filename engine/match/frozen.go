package match

import (
	"context"

	"gridarena/engine"
	"gridarena/engine/internal/program"
)

// Freeze makes a folder hold a local program as it plays, and returns a hash over all its files.
// What was in the folder is replaced.
func (e *Entrant) Freeze(dir string) (hash string, err error) { return e.program.Freeze(dir) }

// FrozenHash reads all the files of a frozen program, and returns the hash that Freeze did if none has changed.
func FrozenHash(dir string) (string, error) { return program.FrozenHash(dir) }

// Thaw readies the program that Freeze wrote, with the offer's name and decision. On another computer,
// which may lack what the program needs, it is tried again.
func Thaw(ctx context.Context, config Config, offer Offer, dir string) (Trial, error) {
	p, err := program.Load(ctx, dir, config.Game.Info())
	if err != nil {
		return Trial{}.refuse(CannotStart, err), ctx.Err()
	}
	e := localEntrant(p, offer.Name)
	e.obey(offer.Unconfined)
	trial := Trial{Status: Plays, Entrant: e, Entry: e.Entry}
	if p.Moved() {
		config.Judged = true
		trial, err = e.try(ctx, config, offer.Unconfined)
	}
	p.Admit()
	return trial, err
}

// OriginalChanged reports whether the hand-in that a frozen program came from is other than it was.
// One that is gone, as on a pulled USB stick, has not changed.
func (e *Entrant) OriginalChanged(ctx context.Context, game engine.Game, offer Offer) bool {
	if e.program.HandedIn == nil {
		return false
	}
	h, err := offer.open(ctx, game)
	if err != nil {
		return false
	}
	defer h.Close()
	differs, err := h.DiffersFrom(ctx, e.program.HandedIn)
	return err == nil && differs
}
