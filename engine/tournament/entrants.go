package tournament

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"gridarena/engine/internal/textfile"
	"gridarena/engine/match"
)

// Bot returns the bot that an entrant plays with now.
func (t *Tournament) Bot(name string) string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if bot, replaced := t.facts.bots[name]; replaced && match.IsPath(bot) {
		return textfile.Resolve(t.Dir, bot)
	} else if replaced {
		return bot
	}
	return t.Entrants[slices.Index(t.Names, name)].Bot
}

// prepare copies and builds every program that is not ready yet, so that a broken one is found at once.
func (t *Tournament) prepare(ctx context.Context, w Watcher) error {
	for i, name := range t.Names {
		t.mutex.Lock()
		ready := t.prepared[name] != nil || t.facts.out[name]
		t.mutex.Unlock()
		if ready {
			continue
		}
		e, err := match.Prepare(ctx, t.game, name, t.Bot(name))
		if err != nil {
			return fmt.Errorf("%s cannot play until its program is mended or replaced, or it is disqualified: %w", name, err)
		}
		e.Token = t.Entrants[i].Token
		t.warn(w, e.Warnings)
		if err := t.seat(e); err != nil {
			return err
		}
	}
	return nil
}

func (t *Tournament) seat(e *match.Entrant) (err error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if e.Remote() {
		if t.server == nil {
			if t.server, err = match.Listen(t.game, t.Listen); err != nil {
				return err
			}
		}
		e.Token = cmp.Or(e.Token, match.NewToken())
		t.server.Admit(e.Token)
	}
	t.prepared[e.Name] = e
	return nil
}
