package web

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"gridarena/engine"
)

// seat implements engine.Table.
type seat struct {
	Guest
	desk   *Desk
	number int
	local
	// arrived is closed by the first request.
	arrived chan struct{}

	// The desk's lock guards the rest.
	connected, gone bool
	given           []engine.File
	receipt         *engine.Receipt
	// queue is closed when the team's last submission is dealt with, so that they count in order.
	queue   chan struct{}
	refusal string
	log     requestLog
	took    time.Duration
}

// arrive holds a request that comes before the match loop is ready.
func (s *seat) arrive(ctx context.Context) {
	s.desk.mutex.Lock()
	if !s.connected {
		s.connected = true
		close(s.arrived)
	}
	s.desk.mutex.Unlock()
	select {
	case <-s.desk.begun:
	case <-ctx.Done():
	}
}

func (s *seat) View() engine.TableView {
	d := s.desk
	d.catchUp()
	d.mutex.Lock()
	defer d.mutex.Unlock()
	view := engine.TableView{
		ID: d.id, Seat: s.number, Names: d.names, Protocol: d.plan.Protocol, Phase: d.phaseNow(), Start: d.start, Given: s.given, Receipt: s.receipt,
	}
	if d.start.IsZero() {
		d.promised = time.Now().Add(2 * time.Second).Truncate(time.Second)
		view.Start = d.promised
	}
	return view
}

func (s *seat) Submit(body []byte) (receipt engine.Receipt, turn int, err error) {
	d := s.desk
	d.catchUp()
	var ahead chan struct{}
	done := make(chan struct{})
	defer close(done)
	d.update(func() {
		if d.phaseNow() != engine.Open {
			err = engine.ErrClosed
			return
		}
		d.checking++
		turn, receipt = d.turn, engine.Receipt{Seat: s.number, At: time.Since(d.opens), Sent: 1}
		ahead, s.queue = s.queue, done
	})
	if err != nil {
		return receipt, turn, err
	}
	if ahead != nil {
		<-ahead
	}
	err = s.accept(&receipt, body)
	return receipt, turn, err
}

func (s *seat) accept(receipt *engine.Receipt, body []byte) error {
	d := s.desk
	var earlier *engine.File
	d.update(func() {
		if s.receipt != nil {
			earlier, receipt.Sent = s.receipt.Answer, s.receipt.Sent+1
		}
	})
	answer, figures, err := d.plan.Protocol.Accept(s.number, earlier, body)
	receipt.Answer, receipt.Figures = &engine.File{Name: "answer.json", Data: answer}, figures
	var unsaved error
	switch {
	case s.Inner != nil && !s.Human:
		receipt.At = 0 // a built-in bot's match must not depend on the computer's speed
	case err == nil:
		unsaved = d.record(*receipt)
	}
	d.update(func() {
		switch d.checking--; {
		case unsaved != nil:
			d.failure, err = unsaved, engine.ErrUnsaved
		case err != nil:
			s.refusal = err.Error()
		default:
			s.receipt = receipt
		}
	})
	return err
}

func (s *seat) answerInside(ctx context.Context, ask engine.Ask) {
	e, err := s.Inner.Ask(ctx, ask)
	if err == nil && e.Answer != nil {
		_, _, err = s.Submit(e.Answer.Data)
	}
	s.desk.update(func() {
		s.gone = e.Answer == nil
		if s.took = e.Time; err != nil && ctx.Err() == nil && !errors.Is(err, engine.ErrClosed) {
			s.desk.failure = fmt.Errorf("%s: %w", s.Name, err)
		}
	})
}

// exchange is the record of the turn that has just closed.
func (s *seat) exchange() engine.Exchange {
	e := engine.Exchange{Reply: engine.Reply{Seat: s.number}}
	var gone bool
	s.desk.update(func() {
		switch gone = s.gone; {
		case s.receipt != nil:
			e.Reply, e.Time = s.receipt.Reply(), cmp.Or(s.took, s.receipt.At)
		case s.refusal != "":
			e.Fault, e.Cause = engine.Unreadable, "its answer was refused: "+s.refusal
		case s.log.late:
			e.Fault, e.Cause = engine.Timeout, "its answer came while the turn was closed"
		case s.connected || s.Inner != nil:
			e.Fault, e.Cause = engine.NoAnswer, "sent no answer in time"
		default:
			e.Fault, e.Cause = engine.NoAnswer, "has not connected"
		}
		e.Wrote, s.refusal = s.log.take(), ""
	})
	s.describeProgram(&e, gone)
	e.Cause = strings.ReplaceAll(e.Cause, s.Token, hiddenToken)
	for i := range e.Wrote {
		e.Wrote[i].Data = bytes.ReplaceAll(e.Wrote[i].Data, []byte(s.Token), []byte(hiddenToken))
	}
	return e
}

const hiddenToken = "<token>"
