package match

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"gridarena/engine"
	"gridarena/engine/store"
)

// A replay holds no path. This computer remembers where its own user's programs lie, so that a
// stranger's replay can name nothing else.

func memoOf(player engine.Player) string {
	dir, err := os.UserCacheDir()
	if err != nil {
		dir = store.UserHome()
	}
	digest := sha256.Sum256([]byte(player.SHA256 + player.Bot + "\n" + player.Name))
	return filepath.Join(dir, "grid-arena", "programs", fmt.Sprintf("%x", digest[:16]))
}

// memosOf are those of the program under the player's name, and under any.
func memosOf(player engine.Player) []string {
	nameless := engine.Player{SHA256: player.SHA256, Bot: player.Bot}
	return []string{memoOf(player), memoOf(nameless)}
}

const memoSeparator = "\x00"

// Without the memo, a later rerun asks for the bot.
func remember(player engine.Player, path, entry string) {
	for _, memo := range memosOf(player) {
		if os.MkdirAll(filepath.Dir(memo), 0o700) == nil {
			_ = os.WriteFile(memo, []byte(path+memoSeparator+entry), 0o600)
		}
	}
}

// BotOf returns the built-in bot that played, or the path from which this computer ran the
// program, which may have been rebuilt since. It is empty for any other.
func BotOf(player engine.Player) string {
	if player.SHA256 == "" && strings.HasPrefix(player.Bot, builtinPrefix) {
		return player.Bot
	}
	path, _ := recall(player)
	return path
}

// OfferAgain enters a bot in a recorded player's place. If it is the one that played, the same file of it plays.
func OfferAgain(player engine.Player, bot string) Offer {
	offer := Offer{Name: player.Name, Bot: bot}
	if path, entry := recall(player); path == offer.absolute() {
		offer.Entry = entry
	}
	return offer
}

func recall(player engine.Player) (path, entry string) {
	for _, memo := range memosOf(player) {
		if text, err := os.ReadFile(memo); err == nil {
			path, entry, _ = strings.Cut(string(text), memoSeparator)
			break
		}
	}
	return path, entry
}
