package botlog

import "gridarena/engine/problem"

// Lines of a bot's stderr that show nothing.
var (
	Misspelt = problem.Declare1[string]("botlog.misspelt", "form",
		problem.Says("the line must read {form}", "dòng này phải có dạng {form}"),
		problem.Advises(
			"put spaces between its parts; a CELL is two whole numbers, and a COLOUR is red, green, blue, yellow, orange, purple, white or #RRGGBB",
			"hãy cách các phần bằng dấu cách; CELL là hai số nguyên, còn COLOUR là red, green, blue, yellow, orange, purple, white hoặc #RRGGBB"))
	TooManyStrokes = problem.Declare1[int]("botlog.too-many-strokes", "most",
		problem.Says("a turn draws at most {most} lines", "mỗi lượt vẽ tối đa {most} dòng"),
		problem.Advises("draw only the cells that matter", "hãy chỉ vẽ những ô cần xem"))
	notANumber = problem.Declare1[string]("botlog.not-a-number", "text",
		problem.Says("“{text}” is not a finite number", "“{text}” không phải là số hữu hạn"),
		problem.Advises("write it as in 12 or -0.5", "hãy viết như 12 hoặc -0.5"))
	tooManyPlots = problem.Declare2[string, int]("botlog.too-many-plots", "name", "most",
		problem.Says("“{name}” is one plot too many: a bot has at most {most}", "thừa đồ thị “{name}”: mỗi bot có tối đa {most}"),
		problem.Advises("use the same names in every turn", "hãy dùng cùng các tên đó ở mọi lượt"))
)
