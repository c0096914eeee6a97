package proc

import "time"

const (
	quickRun = 1400 * time.Microsecond
	// So many eager runs in a row that are held up show a busy computer. One alone is chance.
	delaysOfCrowding = 2
	// runsAfterCrowding are not eager: on a busy computer, staying awake only gives the core away.
	runsAfterCrowding = 20
)

// pace learns from a keeper's runs whether it pays to stay awake for the next.
type pace struct {
	// quick says that the last program was.
	quick  bool
	delays int
	// calm counts the runs that are left before one may be eager again.
	calm int
}

func (p *pace) paysToStayAwake() bool { return p.quick && p.calm == 0 }

// note takes the program's own time, and how long arena waited for it.
func (p *pace) note(eager bool, ran, waited time.Duration) {
	p.quick = ran < quickRun
	p.calm = max(p.calm-1, 0)
	if !eager {
		return
	}
	if waited-ran <= 2*quickRun {
		p.delays = 0
		return
	}
	p.delays++
	if p.delays >= delaysOfCrowding {
		p.calm = runsAfterCrowding
	}
}
