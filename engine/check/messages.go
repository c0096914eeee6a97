package check

import (
	"time"

	"gridarena/engine/problem"
)

// Findings.
var (
	inTurn = problem.Declare3[int, string, error]("check.in-turn", "turn", "map", "cause",
		problem.Says("turn {turn} on {map}: {cause}", "lượt {turn} trên bản đồ {map}: {cause}"),
		problem.AdviceOfCause)
	cannotStart = problem.Declare1[error]("check.cannot-start", "cause",
		problem.Says("{cause}", "{cause}"),
		problem.Advises("hand in a program, a source, or a folder with main.* in it, with all that it needs",
			"hãy nộp chương trình, mã nguồn, hoặc thư mục có main.*, kèm mọi thứ nó cần"))
	unexplained = problem.Declare1[error]("check.unexplained", "cause",
		problem.Says("{cause}", "{cause}"),
		problem.Advises("open the replay at that turn, and compare the answer with the rules", "hãy mở bản ghi ở lượt đó, và đối chiếu câu trả lời với luật"))
	answerCounts = problem.Declare1[error]("check.answer-counts", "cause",
		problem.Says("{cause}", "{cause}"),
		problem.Advises("its answer counts, but {cause:advice}", "câu trả lời vẫn được tính, nhưng {cause:advice}"))
	onlyConfined = problem.Declare1[error]("check.only-confined", "cause",
		problem.Says("{cause}; the sandbox is the cause, for it does not fail unconfined",
			"{cause}; nguyên nhân là chế độ cách ly, vì khi không cách ly chương trình không bị lỗi"),
		problem.Advises("use only the files in the program's own folder, and no network; if it needs more, ask the organiser to let it play unconfined",
			"chỉ dùng các tệp trong thư mục riêng của chương trình và không dùng mạng; nếu cần hơn thế, hãy xin ban tổ chức cho chạy không cách ly"))
	swappedCell = problem.Declare2[int, int]("check.swapped-cell", "mended", "refused",
		problem.Says("row and column look swapped: {mended} of {refused} refused answers are legal the other way round",
			"có vẻ hàng và cột bị đảo: {mended} trong {refused} câu trả lời bị từ chối sẽ hợp lệ nếu đảo lại"),
		problem.Advises("swap the two: the row comes first", "hãy đổi chỗ hai số: hàng đứng trước, cột đứng sau"))
	swappedAxes = problem.Declare2[int, int]("check.swapped-axes", "mended", "refused",
		problem.Says("row and column look swapped: {mended} of {refused} refused answers are legal with x and y exchanged",
			"có vẻ hàng và cột bị đảo: {mended} trong {refused} câu trả lời bị từ chối sẽ hợp lệ nếu đổi chỗ x và y"),
		problem.Advises("swap the two: x is the column, and y the row", "hãy đổi chỗ hai số: x là cột, y là hàng"))
	nearlyTooSlow = problem.Declare2[time.Duration, time.Duration]("check.nearly-too-slow", "took", "limit",
		problem.Says("nearly too slow: an answer took {took} of {limit}",
			"suýt quá giờ: có câu trả lời mất {took} trong giới hạn {limit}"),
		problem.Advises("stop thinking well before the limit, since the computer that judges may be slower or busier",
			"hãy dừng tính toán sớm trước giới hạn, vì máy chấm có thể chậm hơn hoặc bận hơn"))
)

// The check itself.
var (
	// StoppedWaiting is a program that had not answered when the check's shorter time ended.
	StoppedWaiting = problem.Declare2[time.Duration, time.Duration]("check.stopped-waiting", "waited", "limit",
		problem.Says("the check stopped waiting for an answer after {waited}; a real match waits {limit}",
			"đã ngừng chờ câu trả lời sau {waited}; trận thật sẽ chờ {limit}"),
		problem.Advises("look for an endless loop; to wait longer, run arena check with a --time-limit of your own",
			"hãy tìm vòng lặp vô hạn; muốn chờ lâu hơn, hãy chạy arena check với --time-limit tự chọn"))
	// StillRunning is one that had answered by then, and not exited.
	StillRunning = problem.Declare2[time.Duration, time.Duration]("check.still-running", "waited", "limit",
		problem.Says("it had answered and was still running after {waited}; a real match takes its later answers for {limit}",
			"chương trình đã trả lời và vẫn chạy sau {waited}; trận thật còn nhận các câu trả lời sau trong {limit}"),
		problem.Advises("exit after the last answer, so that a match can end early", "hãy thoát sau câu trả lời cuối, để trận có thể kết thúc sớm"))
	lastRefused = problem.Declare1[error]("check.last-refused", "cause",
		problem.Says("its last answer was refused, so an earlier one counts: {cause}", "bài nộp cuối bị từ chối, nên bài nộp trước đó được tính: {cause}"),
		problem.AdviceOfCause)
	strayLine = problem.Declare1[problem.Quote]("check.stray-line", "line",
		problem.Says("it prints {line} to stdout, which is no answer and is ignored", "chương trình in {line} ra stdout; dòng này không phải câu trả lời nên bị bỏ qua"),
		problem.Advises("print anything but answers to stderr", "hãy in mọi thứ không phải câu trả lời ra stderr"))
	notProgram = problem.Declare("check.not-a-program",
		problem.Says("a person has no program to check", "người chơi không có chương trình để kiểm tra"),
		problem.Advises("give the program's file or folder", "hãy chọn tệp hoặc thư mục của chương trình"))
	rerunArguments = problem.Declare4[string, string, int, string]("check.rerun", "replay", "seat", "turn", "bot",
		problem.Says("rerun {replay:sh} --seat {seat:sh} --turn {turn} --bot {bot:sh} --keep turn-{turn}",
			"rerun {replay:sh} --seat {seat:sh} --turn {turn} --bot {bot:sh} --keep turn-{turn}"),
		problem.NoAdvice)
)
