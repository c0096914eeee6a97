// Package adapter is how the match loop reaches a seat. Its subpackages are the ways.
package adapter

import (
	"context"

	"gridarena/engine"
)

// Seat is one entrant for one match.
type Seat interface {
	// Ask returns the exchange without its ruling. An error is the judge's fault and never the
	// entrant's, so it stops the match instead of being scored.
	Ask(ctx context.Context, ask engine.Ask) (engine.Exchange, error)
	Close()
}

// Parter is a Seat whose program is still there to hear that the match is over.
type Parter interface {
	// Part tells it, and adds what follows to its last exchange.
	Part(parting engine.File, last *engine.Exchange)
}
