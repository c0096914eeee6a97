package draft

import (
	"cmp"
	"strconv"
	"strings"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/tournament"
)

// Field is a value of the form that is typed, and so can be wrong.
type Field int

// The fields.
const (
	TimeLimit Field = iota
	Memory
	Port
	Seed
	Parallel
	GroupSize
	Advance
	HeatSize
	Seeds
	ShowMinutes
)

var fields = []Field{TimeLimit, Memory, Port, Seed, Parallel, GroupSize, Advance, HeatSize, Seeds, ShowMinutes}

// counts are the fields that hold a whole number.
var counts = map[Field]struct{ usual, low, high int }{
	Parallel:    {usual: 1, low: 1, high: 64},
	GroupSize:   {usual: 4, low: 2, high: 64},
	Advance:     {usual: 2, low: 1, high: 64},
	HeatSize:    {usual: 16, low: 2, high: 64},
	Seeds:       {usual: 3, low: 1, high: 1000},
	ShowMinutes: {usual: 0, low: 0, high: tournament.LongestShow},
}

// Text returns what is typed in a field.
func (d *Draft) Text(field Field) *string {
	switch field {
	case TimeLimit:
		return &d.Limits.Time
	case Memory:
		return &d.Limits.Memory
	case Port:
		return &d.Port
	case Seed:
		return &d.Seed
	case Parallel:
		return &d.Parallel
	case GroupSize:
		return &d.GroupSize
	case Advance:
		return &d.Advance
	case HeatSize:
		return &d.HeatSize
	case ShowMinutes:
		return &d.ShowMinutes
	}
	return &d.Seeds
}

func (d *Draft) typed(field Field) string { return strings.TrimSpace(*d.Text(field)) }

// Applies reports whether a field has a meaning in this game and format. Others are ignored.
func (d *Draft) Applies(field Field) bool {
	switch field {
	case Port:
		return d.Rules.Info().Link == engine.ByHTTP
	case Seed:
		return d.Fork == nil
	case Parallel, ShowMinutes:
		return d.IsEvent
	case GroupSize, Advance:
		return d.hasFormat(engine.Groups)
	case HeatSize:
		return d.hasFormat(engine.Heats)
	case Seeds:
		return d.hasFormat(engine.Trials)
	}
	return true
}

// Usual returns what an empty field of numbers stands for.
func (d *Draft) Usual(field Field) int {
	if field == Port {
		return d.Rules.(engine.WebGame).Site().Port
	}
	return counts[field].usual
}

// Refusal says what is wrong with a field, or is nil. It is cheap enough for every frame.
func (d *Draft) Refusal(field Field) (err error) {
	if !d.Applies(field) {
		return nil
	}
	switch field {
	case TimeLimit:
		err = LimitsRefusal(engine.Limits{Time: d.Limits.Time}, d.Rules.Info())
	case Memory:
		err = LimitsRefusal(engine.Limits{Memory: d.Limits.Memory}, d.Rules.Info())
	case Port:
		err = d.portRefusal()
	case Seed:
		_, err = d.seed()
	default:
		_, err = d.count(field)
	}
	return err
}

// LimitsRefusal says what is wrong with typed limits, or is nil.
func LimitsRefusal(limits engine.Limits, info engine.Info) error {
	_, _, _, err := limits.Parse(info)
	return err
}

// count returns a field's number, or 0 for the usual one.
func (d *Draft) count(field Field) (int, error) {
	if !d.Applies(field) {
		return 0, nil
	}
	bounds := counts[field]
	if field == Advance {
		size, err := d.count(GroupSize)
		if err == nil {
			bounds.high = cmp.Or(size, d.Usual(GroupSize))
		}
	}
	n, err := strconv.Atoi(cmp.Or(d.typed(field), strconv.Itoa(bounds.usual)))
	switch {
	case err != nil || n < bounds.low || n > bounds.high:
		return 0, engine.NotInRange.New(bounds.low, bounds.high)
	case d.typed(field) == "":
		return 0, nil
	}
	return n, nil
}

// portCheck remembers the last look at a port, which costs a system call.
type portCheck struct {
	number int
	err    error
}

// Listen returns the address for remote teams, or nothing when none plays.
func (d *Draft) Listen() string {
	if !d.HasRemote() || !d.Applies(Port) {
		return ""
	}
	return ":" + d.portText()
}

func (d *Draft) portText() string { return cmp.Or(d.typed(Port), strconv.Itoa(d.Usual(Port))) }

func (d *Draft) portRefusal() error {
	const highestPort = 65535
	if d.typed(Port) == "" && !d.HasRemote() {
		return nil
	}
	port, err := strconv.Atoi(d.portText())
	if err != nil || port < 1 || port > highestPort {
		return engine.NotInRange.New(1, highestPort)
	}
	if d.port.number != port {
		// Only on loopback: any other address makes Windows ask about its firewall in mid-word.
		err := match.CheckListen("127.0.0.1:" + strconv.Itoa(port))
		d.port = portCheck{number: port, err: err}
	}
	return d.port.err
}

// ForgetBusyPort has a port that was refused looked at again, as its holder may have gone.
func (d *Draft) ForgetBusyPort() {
	if d.port.err != nil {
		d.port = portCheck{}
	}
}
