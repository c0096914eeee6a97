package app

import (
	"context"

	"gridarena/engine/problem"
	"gridarena/engine/tournament"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/takehome"
)

// ExportSite writes the results site of an event's folder as a zip file, or with a team's name its pack.
// Of the options it takes the look, the path and the progress.
func ExportSite(ctx context.Context, dir, team string, options ExportOptions) (warnings []*problem.Problem, err error) {
	site, err := tournament.ReadSite(dir)
	if err != nil {
		return nil, err
	}
	file := tournament.SiteFile{Path: options.Path, Team: team}
	return takehome.Save(ctx, site, prefs.Look(options.Look), options.Progress, file)
}
