package engine

import (
	"testing"

	"gridarena/engine/problem"
)

func TestARulingWithItsConsequenceIsTheOneMadeFromBothAtOnce(t *testing.T) {
	lost := problem.Declare1[error]("test.lost", "cause", problem.Says("{cause:sentence} Lost", "{cause:sentence} Thua"), problem.AdviceOfCause)
	for _, cause := range []error{noAnswer, problem.At("<a> & b.txt", 3, noAnswer), problem.Verbatim("why?")} {
		got := Rule(Illegal, cause).So(lost)
		if want := Rule(Illegal, lost.New(cause)); got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
	released := Ruling{Verdict: Illegal, Detail: "too far"}.So(lost)
	if got := problem.Text(released.Problem(), problem.Vietnamese); got != "too far. Thua" {
		t.Errorf("a ruling that has only its English reads %q", got)
	}
}
