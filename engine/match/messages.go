package match

import (
	"time"

	"gridarena/engine/problem"
)

// Bots and names.
var (
	emptyBot = problem.Declare("match.empty-bot",
		problem.Says("a bot is empty; give builtin:NAME or the path of a program", "chưa có bot; hãy nhập builtin:TÊN hoặc đường dẫn của chương trình"),
		problem.Advises("choose a built-in bot or a file", "hãy chọn một bot có sẵn hoặc một tệp"))
	noBuiltin = problem.Declare3[string, string, []string]("match.no-builtin", "game", "bot", "bots",
		problem.Says("{game} has no bot {bot}; there are: {bots}", "{game} không có bot {bot}; chỉ có: {bots}"),
		problem.Advises("choose one of those", "hãy chọn một trong số đó"))
	noRemoteSeats = problem.Declare1[string]("match.no-remote-seats", "game",
		problem.Says("{game} is not played over HTTP, so it has no remote seats", "{game} không chơi qua HTTP nên không có đội từ xa"),
		problem.Advises("give the team's program instead", "hãy dùng chương trình của đội"))
	sameName = problem.Declare1[string]("match.same-name", "name",
		problem.Says("two bots are named {name:q}; give each its own name", "có hai bot cùng tên {name:q}; mỗi bot cần một tên riêng"),
		problem.Advises("names that only look alike count as the same", "các tên trông giống nhau cũng bị coi là trùng"))
	passedOver = problem.Declare2[string, error]("match.passed-over", "name", "why",
		problem.Says("{name} is no entrant: it {why}", "{name} không được tính là một đội: nó {why}"), problem.AdviceOfCause)
)

var pickAnother = problem.Advises("to play another file, pick it in the set-up, or give its own path: in a running event, with Replace",
	"muốn dùng tệp khác, hãy chọn nó ở màn hình chuẩn bị, hoặc đưa thẳng đường dẫn của nó: khi giải đang diễn ra thì dùng Thay").InWindow(
	"to play another file, pick it in the set-up, or in a running event give it to Replace",
	"muốn dùng tệp khác, hãy chọn nó ở màn hình chuẩn bị, hoặc dùng Thay nếu giải đang diễn ra")

// The choice of a file, and its trial.
var (
	severalPlay = problem.Declare2[[]string, string]("match.several-play", "entries", "first",
		problem.Says("holds {entries:and}, and each of them plays; name the one that is meant", "có {entries:and}, và tệp nào cũng chơi được; cần chỉ rõ tệp nào"),
		problem.Advises("pick one in the set-up, write entry = {first:q} for the entrant, or give that file's own path",
			"hãy chọn một tệp ở màn hình chuẩn bị, ghi entry = {first:q} cho đội, hoặc nhập thẳng đường dẫn của tệp đó").InWindow(
			"pick the one that the team means",
			"hãy chọn tệp mà đội muốn dùng"))
	playsInstead = problem.Declare3[string, string, error]("match.plays-instead", "entry", "other", "why",
		problem.Says("{entry} plays in place of {other}: {why}", "{entry} thi đấu thay cho {other}: {why}"), pickAnother)
	sourceInstead = problem.Declare2[string, string]("match.source-instead", "entry", "program",
		problem.Says("{entry} plays, as {program} is a program for another system", "{entry} thi đấu, vì {program} là chương trình cho hệ điều hành khác"), pickAnother)
	notTried = problem.Declare2[string, string]("match.not-tried", "entry", "other",
		problem.Says("{entry} plays, though {other} looks like a bot too", "{entry} thi đấu, dù {other} cũng có vẻ là bot"), pickAnother)
	answersBadly = problem.Declare2[string, error]("match.answers-badly", "entry", "fault",
		problem.Says("{entry} gave no usable answer in its trial: {fault}", "{entry} không đưa ra câu trả lời dùng được khi chạy thử: {fault}"), problem.AdviceOfCause)
	unproven = problem.Declare1[time.Duration]("match.unproven", "time",
		problem.Says("starts, but had not answered when its trial ended after {time}", "khởi động được, nhưng chưa trả lời khi lượt thử kết thúc sau {time}"),
		problem.Advises("play a whole match with it before the event", "hãy cho nó đấu thử trọn một trận trước giải"))
)

var decideConfinement = problem.Advises(
	"if you trust the program, let it play unconfined: unconfined = true for the entrant; with unconfined = false it stays confined and takes its verdicts",
	"nếu tin chương trình này, hãy cho nó chạy không cách ly: ghi unconfined = true cho đội; với unconfined = false nó vẫn bị cách ly và chịu kết quả chấm").InWindow(
	"if you trust the program, let it play outside the sandbox; otherwise it stays in, and takes its verdicts",
	"nếu tin chương trình này, hãy cho nó chạy không cách ly; nếu không, nó vẫn bị cách ly và chịu kết quả chấm")

// The sandbox.
var (
	httpUnconfined = problem.Declare("match.http-unconfined",
		problem.Says("programs in a game played over HTTP cannot be confined, and the sandbox is required",
			"không thể cách ly chương trình trong trò chơi qua HTTP, mà cách ly đang là bắt buộc"),
		problem.Advises("set the sandbox to auto, or let the teams connect from their own computers", "hãy đặt cách ly là auto, hoặc để các đội kết nối từ máy của họ"))
	sandboxRequired = problem.Declare2[string, error]("match.sandbox-required", "name", "gap",
		problem.Says("{name} cannot be confined, and the sandbox is required: {gap}", "không cách ly được {name}, mà cách ly đang là bắt buộc: {gap}"),
		problem.Advises("set the sandbox to auto, or see what “Test this computer” (arena doctor) says", "hãy đặt cách ly là auto, hoặc xem “Thử máy này” (arena doctor) báo gì").InWindow(
			"set Sandbox to Auto, or see what “Test this computer” in Settings says",
			"hãy đặt Cách ly là Tự động, hoặc xem “Thử máy này” trong Cài đặt báo gì"))
	notFullyConfined = problem.Declare2[string, error]("match.not-fully-confined", "name", "gap",
		problem.Says("{name} is not fully confined: {gap}", "{name} không được cách ly hoàn toàn: {gap}"), problem.AdviceOfCause)
	failsConfined = problem.Declare1[error]("match.fails-confined", "cause",
		problem.Says("it does not start when confined: {cause}", "nó không khởi động được khi bị cách ly: {cause}"),
		problem.Advises("have it read and write only in its own folder, as an event will keep it confined",
			"hãy để nó chỉ đọc ghi trong thư mục của mình, vì trong giải nó sẽ bị cách ly"))
	notLetOut = problem.Declare1[error]("match.not-let-out", "cause",
		problem.Says("a program does not start when confined, and nobody has let it play unconfined: {cause}",
			"một chương trình không khởi động được khi bị cách ly, và chưa ai cho phép nó chạy không cách ly: {cause}"), decideConfinement)
	needsDecision = problem.Declare1[error]("match.needs-decision", "cause",
		problem.Says("fails when confined ({cause}), and plays unconfined only if the organiser allows it",
			"bị lỗi khi cách ly ({cause}), và chỉ được chạy không cách ly nếu ban tổ chức cho phép"), decideConfinement)
	crashesConfined = problem.Declare1[error]("match.crashes-confined", "fault",
		problem.Says("{fault}", "{fault}"),
		problem.Advises("{fault:advice}; if arena check finds that the sandbox is the cause, unconfined = true lets it out",
			"{fault:advice}; nếu arena check thấy nguyên nhân là do cách ly, hãy ghi unconfined = true cho đội").InWindow(
			"{fault:advice}; the sandbox may be the cause",
			"{fault:advice}; nguyên nhân có thể là do cách ly"))
	letOut = problem.Declare("match.let-out",
		problem.Says("the organiser let it play unconfined", "ban tổ chức cho phép nó chạy không cách ly"),
		problem.Advises("it can read this computer's files and reach the network", "nó có thể đọc tệp trên máy này và vào mạng"))
)

// Forks.
var (
	otherSeats = problem.Declare1[int]("match.other-seats", "seats",
		problem.Says("the match had {seats} seats; give a bot for each", "trận đó có {seats} chỗ; mỗi chỗ cần một bot"),
		problem.Advises("add or remove bots until there are {seats}", "hãy thêm hoặc bớt bot cho đủ {seats}"))
	publicFork = problem.Declare2[string, string]("match.public-fork", "name", "file",
		problem.Says("this replay was saved for the public, so {name} starts with no {file}", "bản ghi này là bản công khai, nên {name} bắt đầu mà không có {file}"),
		problem.Advises("fork from the judge's own replay", "hãy rẽ nhánh từ bản ghi gốc của máy chấm"))
	keptCut = problem.Declare3[problem.Bytes, string, string]("match.kept-cut", "size", "file", "name",
		problem.Says("the replay holds only the first {size} of {file}, so {name} may act otherwise", "bản ghi chỉ giữ {size} đầu của {file}, nên {name} có thể chơi khác đi"),
		problem.Advises("fork at a turn before the file grew", "hãy rẽ nhánh ở một lượt trước khi tệp lớn lên"))
	inCopiedTurn = problem.Declare2[int, error]("match.in-copied-turn", "turn", "cause",
		problem.Says("turn {turn}: {cause}", "lượt {turn}: {cause}"), problem.AdviceOfCause)
)
