package desktop

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"time"
)

func locale() string {
	return cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
}

// KeepAwake puts off the screen saver once.
func KeepAwake() { start("xdg-screensaver", "reset") } // a desktop without it keeps its own rules

// Reveal opens a file or a folder with the user's own program for it. It waits a little, to hear of a failure.
func Reveal(path string) error {
	const patience = 2 * time.Second
	select {
	case err := <-start("xdg-open", path):
		return err
	case <-time.After(patience):
		return nil // it may run for as long as what it has opened
	}
}

func start(name string, args ...string) (ended <-chan error) {
	result := make(chan error, 1)
	go func() { result <- exec.Command(name, args...).Run() }()
	return result
}

// LeaveConsole does nothing on Linux, where a double click opens none.
func LeaveConsole() {}

// Alert does nothing on Linux, where the desktop keeps a program's stderr.
func Alert(string) {}

// HasSound spares a computer with no sound a page of ALSA's complaints.
var HasSound = sync.OnceValue(func() bool { return hasSound("/dev/snd/timer") })

// hasSound looks for a card's device, and for a sound server here or elsewhere.
func hasSound(card string) bool {
	_, cardErr := os.Stat(card)
	_, pulseErr := os.Stat(filepath.Join(os.Getenv("XDG_RUNTIME_DIR"), "pulse", "native"))
	return cardErr == nil || pulseErr == nil || os.Getenv("PULSE_SERVER") != ""
}
