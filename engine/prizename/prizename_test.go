package prizename

import "testing"

func TestSplitPartsTheRankFromTheReward(t *testing.T) {
	for _, c := range []struct{ prize, rank, reward string }{
		{"A laptop", "", "A laptop"},
		{"Second prize", "Second prize", ""},
		{"First prize: a laptop", "First prize", "a laptop"},
		{"Giai nhi - 3 triệu", "Giai nhi", "3 triệu"},
		{"A trip to the championship", "", "A trip to the championship"},
	} {
		if rank, reward := Split(c.prize); rank != c.rank || reward != c.reward {
			t.Errorf("%q gives %q and %q", c.prize, rank, reward)
		}
	}
}
