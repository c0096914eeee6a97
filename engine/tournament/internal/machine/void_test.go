package machine_test

import (
	"fmt"
	"strings"
	"testing"

	"gridarena/engine/tournament/internal/paper"
)

func TestAVoidWarnsOfASecretMapThatWasSeen(t *testing.T) {
	m := paper.Played(paper.TermsOf("robots", "", 5), paper.Higher)
	for id, secret := range map[string]bool{"final-1": true, matchOf(m, "e1", "e2"): false} {
		effects := fmt.Sprint(decide(t, m.Copy(), void(id)).Effects)
		paper.Expect(t, id, strings.Contains(effects, "secret map"), secret)
	}
}
