package machine

import (
	"fmt"

	"gridarena/engine/bidiname"
	"gridarena/engine/problem"
)

// Says is a decision as it stands on record, or nil for a change of a detail that no results page
// lists. It takes the name of the match that it is about, or nil where that must stay secret.
func (d Decision) Says(match *problem.Problem) *problem.Problem {
	team := bidiname.Isolated(d.Entrant)
	if d.Kind.IsIncident() {
		return d.saysIncident(match)
	}
	switch d.Kind {
	case Void:
		if match == nil {
			return laterMatchVoided.New()
		}
		return wasVoided.New(match)
	case Replace:
		if d.Rejudge {
			return wasRejudged.New(team)
		}
		return wasReplaced.New(team)
	case Adjust:
		return wasAdjusted.New(team, fmt.Sprintf("%+d", d.Points))
	case Disqualify:
		return wasDisqualified.New(team)
	case Withdraw:
		return withdrew.New(team)
	case Reinstate:
		return wasReinstated.New(team)
	case Rename:
		return wasRenamed.New(team)
	case Add:
		return enteredLate.New(team)
	case PlayOff:
		return playOffCalled.New(d.Rank)
	case Pause:
		return wasPaused.New()
	case Resume:
		return wasResumed.New()
	}
	switch {
	case d.Detail != Unconfined:
		return nil
	case d.Value == "true":
		return wasLetOut.New(team)
	}
	return wasKeptIn.New(team)
}

func (d Decision) saysIncident(match *problem.Problem) *problem.Problem {
	if match == nil {
		return laterIncident.New()
	}
	switch d.Kind {
	case HandedIn:
		return wasHandedIn.New(match, bidiname.Isolated(d.Entrant))
	case Extended:
		return wasExtended.New(match)
	case Ended:
		return wasEnded.New(match)
	}
	return wasCutOff.New(match)
}
