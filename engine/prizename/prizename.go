// Package prizename finds the rank that an organiser has named in a prize's text, so that no award says it twice.
package prizename

import (
	"regexp"
	"strings"
)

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

// Split parts the words for a rank from the reward, as in "First prize: a laptop". Either may be empty.
func Split(prize string) (rank, reward string) {
	const separators = " :-–—,;.=|·"
	found := namedRank.FindStringSubmatchIndex(prize)
	if found == nil {
		return "", prize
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
