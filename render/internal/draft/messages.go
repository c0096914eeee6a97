package draft

import "gridarena/engine/problem"

var (
	sameName = problem.Declare1[string]("setup.same-name", "name",
		problem.Says("two entrants are named {name:q}", "có hai đội cùng tên {name:q}"),
		problem.Advises("give each its own name", "hãy đặt cho mỗi đội một tên riêng"))
	badSeed = problem.Declare("setup.bad-seed",
		problem.Says("the seed must be a whole number, or empty", "mã ngẫu nhiên phải là số nguyên, hoặc để trống"),
		problem.Advises("leave it empty for a random one", "hãy để trống để lấy ngẫu nhiên"))
)
