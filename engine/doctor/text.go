package doctor

import (
	"cmp"
	"fmt"
	"strings"

	"gridarena/engine/problem"
)

// Text returns the report in English, with what to do under each line that failed.
func (r Report) Text() string {
	var b strings.Builder
	for _, line := range r.Lines() {
		line.writeTo(&b)
	}
	tools := cmp.Or(strings.Join(r.Compilers, ", "), "none")
	fmt.Fprintf(&b, "A program starts in %.0f ms. Tools found: %s\n\n", r.StartMillis, tools)
	writeFact(&b, "Not installed", strings.Join(r.NotInstalled, ", "))
	r.System.writeTo(&b)
	return b.String()
}

func (c Check) writeTo(b *strings.Builder) {
	verdict, text := "ok", c.Detail
	if !c.OK {
		verdict = "FAIL"
		text += "\nWhat to do: " + c.Advice
	}
	const columns = "%-4s  %-11s  "
	margin := fmt.Sprintf(columns, "", "")
	fmt.Fprintf(b, columns+"%s\n", verdict, c.Name, strings.ReplaceAll(text, "\n", "\n"+margin))
}

func (s System) writeTo(b *strings.Builder) {
	var monitors []string
	for _, m := range s.Monitors {
		monitors = append(monitors, m.String())
	}
	writeFact(b, "Grid Arena", s.Arena)
	writeFact(b, "System", fmt.Sprintf("%s (%s), %d cores, %v", s.OS, s.Build, s.Cores, problem.Bytes(s.Memory)))
	writeFact(b, "Graphics", cmp.Or(strings.Join(s.Graphics, "; "), "unknown"))
	writeFact(b, "Monitors", cmp.Or(strings.Join(monitors, "; "), "unknown"))
	writeFact(b, "Firewall", string(s.Firewall))
	if warning := s.Firewall.Warning(); warning != nil {
		writeFact(b, "For remote teams", warning.Error())
	}
}

func writeFact(b *strings.Builder, name, value string) {
	if value != "" {
		fmt.Fprintf(b, "%s: %s\n", name, value)
	}
}
