package conduct

import "gridarena/engine/problem"

var (
	notPoints = problem.Declare("console.not-points",
		problem.Says("the points must be a whole number other than 0, such as +10 or -5", "số điểm phải là số nguyên khác 0, ví dụ +10 hoặc -5"),
		problem.Advises("type digits, with a minus for a penalty", "hãy gõ chữ số, thêm dấu trừ nếu là điểm phạt"))
	alsoFor = problem.Declare2[error, []string]("console.also-for", "cause", "names",
		problem.Says("{cause}; the same for {names:and}", "{cause}; tương tự với {names:and}"), problem.AdviceOfCause)
	nowCalled = problem.Declare2[error, string]("console.now-called", "cause", "name",
		problem.Says("{cause}; that team is now called {name}", "{cause}; đội này nay mang tên {name}"), problem.AdviceOfCause)
	notPort = problem.Declare("console.not-port",
		problem.Says("a port is a number from 1 to 65535", "cổng là một số từ 1 đến 65535"),
		problem.Advises("try 8080", "hãy thử 8080"))
)
