package roster

import (
	"regexp"
	"strings"
	"unicode"
)

// heading is what a column holds.
type heading int

const (
	unknown heading = iota
	teamName
	// team names the teams unless a teamName does; then it is their number.
	team
	// person names the entrants where no column names a team, and is their members otherwise.
	person
	// familyName is the first part of the person in the next column.
	familyName
	school
	member
)

// A heading is compared in lower case, with no accents, digits or signs.
var headings = []struct {
	heading heading
	pattern *regexp.Regexp
}{
	{teamName, whole(`(team|group|entrant|bot) ?names?|name of (the )?team|ten (doi|nhom|bot)( thi| du thi| tuyen| choi)?`)},
	{team, whole(`teams?|entrants?|(doi|nhom)( thi| du thi| tuyen| choi)?`)},
	{person, whole(`(full ?)?names?|(first|given) ?name|ten|ho (va )?ten|` +
		fullName + `(contestant|participant|student|player|thi sinh|hoc sinh|sinh vien)( name)?`)},
	{familyName, whole(`(last|family) ?name|surname|ho|ho (va )?(ten |chu )?(dem|lot)`)},
	{school, whole(`(school|university|college|institution|organi[sz]ation|affiliation)s?( ?name)?|high school|` +
		`(ten )?(truong( hoc| thpt| dai hoc)?|don vi( du thi)?)`)},
	{member, whole(`(team ?)?(members?|captain|leader)( ?names?)?|contestants|participants|students|players|` +
		`(danh sach |cac )?` + fullName + `(cac )?(thanh vien( doi| nhom)?|tv|doi truong|truong (nhom|doi)|nhom truong)|` +
		`(danh sach|cac) (thi sinh|hoc sinh|sinh vien)`)},
}

const fullName = `((ho (va )?)?ten )?`

func whole(pattern string) *regexp.Regexp { return regexp.MustCompile(`^(` + pattern + `)$`) }

// otherDetail marks a column that is about a member or a team, but is not its name.
var otherDetail = regexp.MustCompile(`\b(e ?mail|phone|id|no|code|count|class|sdt|dien thoai|ma|so luong|lop|ngay sinh)\b`)

// headingOf also reads a heading in two languages, or with a remark in brackets.
func headingOf(cell string) heading {
	const longest = 200
	if len(cell) > longest {
		return unknown
	}
	cell = withoutAccents(cell)
	if h := headingOfPart(cell); h != unknown {
		return h
	}
	if otherDetail.MatchString(cell) {
		return unknown
	}
	for part := range strings.FieldsFuncSeq(cell, func(r rune) bool { return strings.ContainsRune("/(\n", r) }) {
		if h := headingOfPart(part); h != unknown {
			return h
		}
	}
	return unknown
}

func headingOfPart(part string) heading {
	if strings.ContainsAny(part, ",;\t") { // it is several headings, cut at the wrong separator
		return unknown
	}
	words := strings.Join(strings.FieldsFunc(part, func(r rune) bool { return !unicode.IsLetter(r) }), " ")
	numbered := strings.ContainsFunc(part, unicode.IsDigit)
	for _, h := range headings {
		switch {
		case !h.pattern.MatchString(words):
		case !numbered:
			return h.heading
		case h.heading == member, h.heading == person:
			return member
		}
	}
	return unknown
}
