package doctor

import (
	"context"
	"errors"
	"testing"

	"gridarena/engine/doctor"
	"gridarena/engine/problem"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/shell/shelltest"
	"gridarena/render/internal/ui"
)

type emptyScreen struct{}

func (emptyScreen) Update(*shell.Shell, *ui.Frame) string { return "" }

// organiser has an event that waits to be started.
type organiser struct {
	*shelltest.User
	starts int
}

func newOrganiser(t *testing.T) *organiser {
	o := &organiser{User: shelltest.New(t)}
	o.Shell.Push(emptyScreen{})
	return o
}

func (o *organiser) startEvent(*ui.Frame) { o.starts++ }

// examine opens the screen on a test that ends with the next report that is sent.
func (o *organiser) examine() (*screen, chan<- doctor.Report) {
	reports := make(chan doctor.Report, 1)
	s := &screen{then: o.startEvent}
	s.examine = func(ctx context.Context, _ doctor.Options) (doctor.Report, error) {
		select {
		case report := <-reports:
			return report, nil
		case <-ctx.Done():
			return doctor.Report{}, ctx.Err()
		}
	}
	o.Shell.Push(s)
	s.start(o.Shell)
	return s, reports
}

func check(name string, ok bool) doctor.Check {
	return doctor.Check{Name: name, OK: ok, Finding: problem.From(errors.New("a finding"))}
}

func TestTheTestIsOfferedOnceOnAComputer(t *testing.T) {
	o := newOrganiser(t)
	Offer(o.Shell, o.Frame, o.startEvent)
	o.Look()
	if o.starts != 0 {
		t.Fatal("the event did not wait")
	}
	o.ClickOn("Start without a test")
	Offer(o.Shell, o.Frame, o.startEvent)
	if o.starts != 2 || o.Shell.HasDialog() {
		t.Errorf("%d events started; it asks again: %v", o.starts, o.Shell.HasDialog())
	}
}

func TestEnterStartsTheEventOnlyOnASoundComputer(t *testing.T) {
	o := newOrganiser(t)
	s, reports := o.examine()
	o.Press("Enter")
	if o.starts != 0 || o.Offers("Save report") {
		t.Fatal("the test is taken for finished")
	}

	unconfined := doctor.Language{Check: check("go", true)}
	reports <- doctor.Report{Checks: []doctor.Check{check("disk", true), check("time", false)}, Languages: []doctor.Language{unconfined}}
	o.Await("the report", func() bool { return s.finished })
	o.Press("Enter")
	if got := s.verdict(o.Frame).headline; got != "2 things need attention" || o.starts != 0 {
		t.Fatalf("%q, and %d events started", got, o.starts)
	}

	o.ClickOn("Test again")
	reports <- doctor.Report{Checks: []doctor.Check{check("disk", true)}}
	o.Await("the dial full", func() bool { return s.finished && s.share == 1 })
	if got := s.verdict(o.Frame).headline; got != "Ready to judge" || !o.IsStill() {
		t.Errorf("%q; still: %v", got, o.IsStill())
	}
	o.Press("Enter")
	if o.starts != 1 || o.Shell.Top() == s {
		t.Errorf("%d events started", o.starts)
	}
}

func TestTheFirstTroubleIsScrolledIntoView(t *testing.T) {
	o := newOrganiser(t)
	s, reports := o.examine()
	var report doctor.Report
	for range 20 {
		report.Checks = append(report.Checks, check("disk", true))
	}
	report.Checks = append(report.Checks, check("crash", false))
	reports <- report
	o.Await("the report", func() bool { return s.finished })
	if s.scroll.Offset == 0 {
		t.Error("the red line is out of sight")
	}
}
