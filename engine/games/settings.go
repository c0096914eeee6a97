package games

import (
	"net/http"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

const largestSettingFile = 32 << 20

// LoadSettings reads KEY=VALUE pairs, and the files that they name, which may be relative to dir.
// A replay then needs none of those files.
func LoadSettings(pairs []string, options []engine.Option, dir string) (engine.Settings, error) {
	settings, err := engine.ParseSettings(pairs, options)
	for i, setting := range settings {
		if !slices.ContainsFunc(options, func(o engine.Option) bool { return o.Key == setting.Key && o.File }) {
			continue
		}
		data, err := textfile.ReadBytes(textfile.Resolve(dir, setting.Value), largestSettingFile)
		if err != nil {
			return nil, err
		}
		settings[i].Value, settings[i].Text = filepath.Base(setting.Value), string(data)
		if !strings.HasPrefix(http.DetectContentType(data), "image/") {
			settings[i].Text = textfile.Decode(data)
		}
	}
	return settings, err
}
