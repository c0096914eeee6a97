package tournament

import "gridarena/engine/internal/roster"

// RosterLeftovers are the names that ApplyRoster finds no partner for.
type RosterLeftovers struct {
	// InRoster have no entrant, and Entrants no row.
	InRoster, Entrants []string
}

// CompareRoster holds the entrants' names against those in a CSV or xlsx file.
func CompareRoster(path string, names []string) (RosterLeftovers, error) {
	rows, err := roster.Read(path)
	if err != nil {
		return RosterLeftovers{}, err
	}
	matching := roster.Match(rows, names)
	leftovers := RosterLeftovers{Entrants: matching.SpareNames}
	for _, row := range matching.SpareRows {
		leftovers.InRoster = append(leftovers.InRoster, row.Name)
	}
	return leftovers, nil
}
