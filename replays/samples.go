// Package replays embeds one sample replay a game.
package replays

import "embed"

//go:embed *.sample.jsonl
var samples embed.FS

// Sample returns a game's sample.
func Sample(game string) (data []byte, ok bool) {
	data, err := samples.ReadFile(game + ".sample.jsonl")
	return data, err == nil
}
