package web

import (
	"bytes"
	"time"

	"gridarena/engine"
)

// Keep lets answers stand that were accepted before the match was cut off, with their times. The
// remote teams have had the problem since, so their clock goes on from elapsed. It is for a match of one
// turn, and is called before Begin.
func (m *HostedMatch) Keep(answers []engine.Reply, elapsed time.Duration) error {
	for _, reply := range answers {
		_, figures, err := m.plan.Protocol.Accept(reply.Seat, nil, reply.Answer.Data)
		if err != nil {
			return err
		}
		s := m.seats[reply.Seat]
		m.update(func() {
			s.kept = &engine.Receipt{Seat: reply.Seat, Sent: reply.Sent, At: reply.At, Figures: figures, Answer: reply.Answer}
		})
		s.last.set(Answer{At: time.Now(), Figures: figures, Kept: true, After: reply.At})
	}
	m.update(func() { m.elapsed = elapsed })
	return nil
}

// HasKept reports whether a seat begins the match with an answer that stands.
func (m *HostedMatch) HasKept(seat int) bool {
	m.lock()
	defer m.mutex.Unlock()
	return m.seats[seat].kept != nil
}

// saveKept writes the kept answers into this replay too, so that it is whole.
func (m *HostedMatch) saveKept() error {
	for _, s := range m.seats {
		if s.kept == nil {
			continue
		}
		if err := s.save(*s.kept, nil); err != nil {
			return err
		}
	}
	return nil
}

// repeatsKept reports whether an answer is the kept one, which a client may well send again after a
// restart. That costs it neither its time nor a submission.
func (s *seat) repeatsKept(answer []byte) (repeats bool) {
	s.match.update(func() { repeats = s.kept != nil && s.receipt == s.kept && bytes.Equal(s.kept.Answer.Data, answer) })
	return repeats
}
