package window

import (
	"fmt"
	"os"
	"runtime"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"
)

// CheckDisplay returns an error when no window can open.
func CheckDisplay() (err error) {
	if runtime.GOOS == "linux" && os.Getenv("DISPLAY") == "" {
		return displayUnset
	}
	defer func() {
		if cause := recover(); cause != nil {
			err = noDisplay(cause)
		}
	}()
	if ebiten.Monitor() == nil {
		return noDisplay("no monitor answers")
	}
	return nil
}

func noDisplay(cause any) error {
	first, _, _ := strings.Cut(fmt.Sprint(cause), "\n")
	return displayFailed.New(first)
}

// firstSize is 16:9, and leaves room for the title bar and the task bar.
func firstSize(screenWidth, screenHeight int) (width, height int) {
	const percentOfScreen = 85
	widest := min(screenWidth, screenHeight*16/9)
	width = widest * percentOfScreen / 100
	return width, width * 9 / 16
}

// FullScreen reports whether the window fills its screen.
func FullScreen() bool { return ebiten.IsFullscreen() }

// Monitors names the screens.
func Monitors() (names []string) {
	for i, m := range ebiten.AppendMonitors(nil) {
		width, height := m.Size()
		scale := m.DeviceScaleFactor()
		names = append(names, fmt.Sprintf("%d: %s (%.0f×%.0f)", i+1, m.Name(), float64(width)*scale, float64(height)*scale))
	}
	return names
}

// MoveTo makes the window open on one of the Monitors: in full screen, unless it is the only one.
func MoveTo(monitor int) {
	if all := ebiten.AppendMonitors(nil); len(all) > 1 {
		ebiten.SetMonitor(all[min(max(monitor, 0), len(all)-1)])
		ebiten.SetFullscreen(true)
	}
}
