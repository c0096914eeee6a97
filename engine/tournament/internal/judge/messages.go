package judge

import "gridarena/engine/problem"

var (
	cannotPlay = problem.Declare2[string, error]("judge.cannot-play", "name", "cause", problem.Says(
		"{name} cannot play until its program is mended or replaced, or it is withdrawn or disqualified: {cause}",
		"{name} chưa thể đấu cho tới khi chương trình được sửa hoặc thay, hoặc đội rút lui hay bị loại: {cause}"), problem.AdviceOfCause)
	failsConfined = problem.Declare2[string, error]("judge.fails-confined", "name", "cause", problem.Says(
		"{name} needs a decision before its first match: in its [[entrant]] table, unconfined = true lets it out of the sandbox, and unconfined = false keeps it in: {cause}",
		"cần quyết định cho {name} trước trận đầu: trong bảng [[entrant]] của đội, unconfined = true cho chạy không cách ly, unconfined = false vẫn cách ly: {cause}").InWindow(
		"{name} needs your decision on the sandbox before its first match: {cause}",
		"cần bạn quyết định việc cách ly {name} trước trận đầu: {cause}"),
		problem.Advises("let it out only if you trust the program; the results will say so", "chỉ cho ra ngoài nếu bạn tin chương trình này; kết quả sẽ ghi rõ điều đó"))
	needsEntry = problem.Declare3[string, string, error]("judge.needs-entry", "name", "example", "cause", problem.Says(
		"{name} needs the file that plays picked, as with entry = {example:q} in its [[entrant]] table: {cause}",
		"cần chọn tệp thi đấu cho {name}, ví dụ ghi entry = {example:q} trong bảng [[entrant]] của đội: {cause}").InWindow(
		"{name} needs the file that plays picked: {cause}",
		"cần chọn tệp thi đấu cho {name}: {cause}"), problem.AdviceOfCause)
	refused = problem.Declare2[string, error]("judge.program-refused", "name", "cause", problem.Says(
		"the new program for {name} is refused: {cause}", "chương trình mới của {name} bị từ chối: {cause}"), problem.AdviceOfCause)
	originalChanged = problem.Declare2[string, string]("judge.original-changed", "name", "path", problem.Says(
		"{name}: {path} has changed since it was handed in; the copy in the event's folder plays, unless you replace it",
		"{name}: {path} đã thay đổi sau khi nộp; bản sao trong thư mục của giải vẫn là bản thi đấu, trừ khi bạn thay nó"),
		problem.Advises("to play the changed one, use Replace (--replace)", "muốn dùng bản đã sửa, hãy chọn Thay (--replace)").InWindow(
			"to play the changed one, use Entrants, Decide, Replace its program",
			"muốn dùng bản đã sửa, hãy chọn Các đội, Xử lý, Thay chương trình"))
	copyChanged = problem.Declare1[string]("judge.copy-changed", "dir", problem.Says(
		"the files in {dir} are not those that were frozen", "các tệp trong {dir} không còn như lúc được chốt"),
		problem.Advises("restore that folder from a copy, or replace the team's program", "hãy khôi phục thư mục đó từ bản sao, hoặc thay chương trình của đội"))
)
