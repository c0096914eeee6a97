// Package assets embeds the files that arena needs besides maps and sample replays.
package assets

import "embed"

// Files holds fonts/ with their licences, the translations in lang/, the teams' pages in web/
// and the starter bots in starter/.
//
//go:embed fonts lang web starter
var Files embed.FS
