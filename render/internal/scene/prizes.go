package scene

import (
	"cmp"
	"regexp"
	"strings"
)

// Prize names the award for a rank.
func (e Event) Prize(rank int) string {
	prizes := e.Details.Prizes
	if rank <= len(prizes) && prizes[rank-1] != "" {
		return prizes[rank-1]
	}
	return e.rankName(rank)
}

// podiumPrizes ends with the last rank that has an award. With no prizes set, that is the third.
func (e Event) podiumPrizes() (prizes []string) {
	const steps = 3
	last := 0
	for i, prize := range e.Details.Prizes {
		if prize != "" {
			last = i + 1
		}
	}
	for rank := 1; rank <= min(cmp.Or(last, steps), steps); rank++ {
		prizes = append(prizes, e.Prize(rank))
	}
	return prizes
}

func (e Event) rankName(rank int) string {
	switch rank {
	case 1:
		return e.T("Champion")
	case 2:
		return e.T("Second prize")
	case 3:
		return e.T("Third prize")
	}
	return e.F("Rank %d", rank)
}

// rankNames are what organisers call a rank, in English and in Vietnamese with or without its accents.
var rankNames = []string{
	`(first|second|third|fourth|fifth|\d+(st|nd|rd|th)|grand|consolation)[ -]+(prize|place)`,
	`(rank|prize|place) \d+`, `champions?`, `winners?`, `runners?[ -]up`,
	`(gold|silver|bronze) medal`, `honou?rable mention`,
	`(gi[ảa]i|h[ạa]ng) +(nh[ấa]t|nh[ìi]|ba|t[ưu]|\d+|[đd][ặa]c bi[ệe]t)`,
	`(gi[ảa]i )?(khuy[ếe]n kh[íi]ch|v[ôo] [đd][ịi]ch)`, `(qu[áa]n|[áa]) qu[âa]n`,
	`huy ch[ưu][ơo]ng (v[àa]ng|b[ạa]c|[đd][ồo]ng)`,
}

// namedRank finds one as whole words, in its first group.
var namedRank = regexp.MustCompile(`(?i)(?:^|[^\pL\pN])(` + strings.Join(rankNames, "|") + `)(?:$|[^\pL\pN])`)

// award names a rank once: in the organiser's words if its prize has any for it.
func (e Event) award(rank int) (heading, reward string) {
	const separators = " :-–—,;.=|·"
	prize := e.Prize(rank)
	found := namedRank.FindStringSubmatchIndex(prize)
	if found == nil {
		return e.rankName(rank), prize
	}
	start, end := found[2], found[3]
	if colon := strings.Index(prize, ":"); colon >= end {
		return strings.TrimSpace(prize[:colon]), strings.TrimSpace(prize[colon+1:])
	}
	rest := prize[end:]
	reward = strings.TrimLeft(rest, separators)
	if start > 0 || reward == rest {
		return prize, ""
	}
	return prize[:end], reward
}
