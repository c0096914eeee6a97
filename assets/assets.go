// Package assets embeds the files that arena needs besides maps and sample replays.
package assets

import "embed"

// Files holds fonts/ with their licences, and the translations in lang/.
//
//go:embed fonts lang
var Files embed.FS
