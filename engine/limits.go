package engine

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/dustin/go-humanize"
)

// Sandbox is how strictly programs are kept from the network and from other files.
type Sandbox string

// SandboxAuto confines where it can, and says where it cannot. SandboxRequired refuses the match then.
const (
	SandboxOff      Sandbox = "off"
	SandboxAuto     Sandbox = "auto"
	SandboxRequired Sandbox = "require"
)

// Limits are a match's limits as a user writes them. Empty is the contest's own.
type Limits struct {
	Time    string `json:"time,omitempty" toml:"time_limit,omitempty"`
	Memory  string `json:"memory,omitempty" toml:"memory_limit,omitempty"`
	Sandbox string `json:"sandbox,omitempty" toml:"sandbox,omitempty"`
}

// Parse reads the limits, of which 0 is none.
func (l Limits) Parse(info Info) (timeLimit time.Duration, memory int64, sandbox Sandbox, err error) {
	timeLimit, memory, sandbox = info.TimeLimit, info.MemoryLimit, Sandbox(strings.ToLower(cmp.Or(strings.TrimSpace(l.Sandbox), string(SandboxAuto))))
	switch text := strings.ToLower(strings.ReplaceAll(l.Time, " ", "")); text {
	case "":
	case "off":
		timeLimit = 0
	default:
		if timeLimit, err = time.ParseDuration(text); err != nil || timeLimit <= 0 || timeLimit > 24*time.Hour {
			return 0, 0, "", fmt.Errorf("time limit %s: give a time such as 2s or 500ms, or off", l.Time)
		}
	}
	switch text := strings.ToLower(strings.TrimSpace(l.Memory)); text {
	case "":
	case "off":
		memory = 0
	default:
		size, err := humanize.ParseBytes(text)
		if memory = int64(size); err != nil || memory < 1<<20 {
			return 0, 0, "", fmt.Errorf("memory limit %s: give a size of at least 1MiB, such as 16GiB or 256MiB, or off", l.Memory)
		}
	}
	if sandbox != SandboxOff && sandbox != SandboxAuto && sandbox != SandboxRequired {
		return 0, 0, "", fmt.Errorf("sandbox %s: give off, auto or require", l.Sandbox)
	}
	return timeLimit, memory, sandbox, nil
}
