// Package archive unpacks the zip, 7z, rar and tar.gz files that teams hand in.
package archive

import (
	"os"
	"strings"
)

// Limits are the most that an archive may unpack to, whatever its headers claim.
type Limits struct {
	Files int
	Bytes int64
}

// OneTeam limits a bot's folder, and AllTeams an archive of many.
var (
	OneTeam  = Limits{Files: 5000, Bytes: 1 << 30}
	AllTeams = Limits{Files: 50_000, Bytes: 4 << 30}
)

var extensions = []string{".zip", ".7z", ".rar", ".tar.gz", ".tgz", ".tar"}

// Extension returns the ending of an archive's name as it is written, and "" for any other name.
func Extension(name string) string {
	for _, extension := range extensions {
		start := len(name) - len(extension)
		if start >= 0 && strings.EqualFold(name[start:], extension) {
			return name[start:]
		}
	}
	return ""
}

// Is reports whether the path is a file with an archive's name.
func Is(path string) bool {
	if Extension(path) == "" {
		return false
	}
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}
