package machine

import "gridarena/engine"

// Row is one entrant's standing. Entrants that are level share a rank.
type Row struct {
	Name   string `json:"name"`
	Points int    `json:"points"`
	Rank   int    `json:"rank"`
	// Played counts matches, but for play-offs. Wins, Draws and Losses count pairings.
	Played int `json:"played"`
	Wins   int `json:"wins"`
	Draws  int `json:"draws"`
	Losses int `json:"losses"`
	// Walkovers counts the Wins that came from a rival's going out.
	Walkovers int `json:"-"`
	// Figures are summed over its matches.
	Figures      engine.Figures `json:"figures"`
	Qualified    *bool          `json:"qualified,omitempty"`
	Adjustment   int            `json:"adjustment,omitempty"`
	Disqualified bool           `json:"disqualified,omitempty"`
	Withdrawn    bool           `json:"withdrawn,omitempty"`
	School       string         `json:"school,omitempty"`
	Members      string         `json:"members,omitempty"`
}

// Pairings counts those that it has finished, with its byes.
func (r Row) Pairings() int { return r.Wins + r.Draws + r.Losses }

// Status is "disqualified", "withdrew", "qualified" or empty.
func (r Row) Status() string {
	switch {
	case r.Disqualified:
		return "disqualified"
	case r.Withdrawn:
		return "withdrew"
	case r.Qualified != nil && *r.Qualified:
		return "qualified"
	}
	return ""
}
