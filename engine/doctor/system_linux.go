package doctor

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"

	"golang.org/x/sys/unix"
)

func (s *System) ask() {
	var kernel unix.Utsname
	if err := unix.Uname(&kernel); err == nil {
		s.Build = unix.ByteSliceToString(kernel.Release[:])
	}
	var info unix.Sysinfo_t
	if err := unix.Sysinfo(&info); err == nil {
		s.Memory = info.Totalram * uint64(info.Unit)
	}
	s.Administrator = os.Geteuid() == 0
	s.read(os.DirFS("/"))
}

var (
	prettyName = regexp.MustCompile(`(?m)^PRETTY_NAME="?([^"\n]*)`)
	driverName = regexp.MustCompile(`(?m)^DRIVER=(.*)`)
)

// read takes the rest from the system's files, in which a monitor's scaling is not.
func (s *System) read(root fs.FS) {
	text := func(parts ...string) string {
		data, _ := fs.ReadFile(root, path.Join(parts...))
		return strings.TrimSpace(string(data))
	}
	each := func(pattern string) []string {
		found, _ := fs.Glob(root, pattern)
		return found
	}
	s.OS = cmp.Or(firstGroup(prettyName, text("etc/os-release")), "Linux")
	s.Power = Mains
	for _, supply := range each("sys/class/power_supply/*") {
		// A mouse's battery has the scope Device.
		if text(supply, "status") == "Discharging" && text(supply, "scope") != "Device" {
			s.Power = Battery
		}
	}
	for _, card := range each("sys/class/drm/card?") {
		if driver := firstGroup(driverName, text(card, "device/uevent")); driver != "" {
			s.Graphics = append(s.Graphics, driver)
		}
	}
	for _, connector := range each("sys/class/drm/card*-*") {
		var m Monitor
		_, err := fmt.Sscanf(text(connector, "modes"), "%dx%d", &m.Width, &m.Height)
		if err == nil {
			s.Monitors = append(s.Monitors, m)
		}
	}
}

func firstGroup(pattern *regexp.Regexp, text string) string {
	if found := pattern.FindStringSubmatch(text); found != nil {
		return found[1]
	}
	return ""
}

// freeDisk is 0 when it cannot be told.
func freeDisk(dir string) uint64 {
	var stat unix.Statfs_t
	_ = unix.Statfs(nearestExisting(dir), &stat)
	return stat.Bavail * uint64(stat.Bsize)
}
