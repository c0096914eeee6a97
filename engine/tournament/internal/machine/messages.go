package machine

import "gridarena/engine/problem"

// Rounds and matches in words.
var (
	theFinal     = problem.Declare("event.final", problem.Says("Final", "Chung kết"), problem.NoAdvice)
	semiFinal    = problem.Declare("event.semi-final", problem.Says("Semi-final", "Bán kết"), problem.NoAdvice)
	quarterFinal = problem.Declare("event.quarter-final", problem.Says("Quarter-final", "Tứ kết"), problem.NoAdvice)
	thirdPlace   = problem.Declare("event.third-place", problem.Says("Third place", "Tranh hạng ba"), problem.NoAdvice)
	roundRobin   = problem.Declare("event.round-robin", problem.Says("Round robin", "Vòng tròn"), problem.NoAdvice)
	roundOf      = problem.Declare1[int]("event.round-of", "teams", problem.Says("Round of {teams}", "Vòng {teams} đội"), problem.NoAdvice)
	roundNumber  = problem.Declare1[int]("event.round", "number", problem.Says("Round {number}", "Vòng {number}"), problem.NoAdvice)
	heatNumber   = problem.Declare1[int]("event.heat", "number", problem.Says("Heat {number}", "Lượt loại {number}"), problem.NoAdvice)
	groupNamed   = problem.Declare1[string]("event.group", "group", problem.Says("Group {group}", "Bảng {group}"), problem.NoAdvice)
	playOffFor   = problem.Declare1[int]("event.play-off", "rank",
		problem.Says("Play-off for rank {rank}", "Đấu phụ tranh hạng {rank}"), problem.NoAdvice)
	groupRound = problem.Declare2[string, int]("event.group-round", "group", "number",
		problem.Says("Group {group} · Round {number}", "Bảng {group} · Vòng {number}"), problem.NoAdvice)
	legOf = problem.Declare2[error, int]("event.leg", "round", "leg",
		problem.Says("{round} · Match {leg}", "{round} · Trận {leg}"), problem.NoAdvice)
	manyTeams = problem.Declare1[int]("event.many-teams", "count", problem.Says("{count} teams", "{count} đội"), problem.NoAdvice)
	matchOf   = problem.Declare2[error, error]("event.match", "place", "teams",
		problem.Says("{place}: {teams}", "{place}: {teams}"), problem.NoAdvice)
)

var restoreJournal = problem.Advises("restore journal.jsonl from a copy, or open the event with the arena that wrote it",
	"hãy khôi phục journal.jsonl từ bản sao, hoặc mở giải bằng đúng bản arena đã ghi nó")

// What is wrong with a journal.
var (
	unknownKind = problem.Declare1[string]("event.unknown-entry", "kind",
		problem.Says("there is no entry of kind {kind:q}", "không có loại bản ghi {kind:q}"), restoreJournal)
	resultMisfits = problem.Declare("event.result-misfits",
		problem.Says("the match has no result, or its replay is outside the folder", "trận này không có kết quả, hoặc bản ghi của nó nằm ngoài thư mục"), restoreJournal)
	entryMisfits = problem.Declare("event.entry-misfits",
		problem.Says("this entry does not fit the ones before it", "bản ghi này không khớp với các bản ghi trước nó"), restoreJournal)
)

var nextEvent = problem.Advises("to let it take part, start a new event with every team in it", "muốn đội này tham gia, hãy mở một giải mới có đủ các đội")

// NotPlayed refuses to void a match that has no result and is not being played.
var NotPlayed = problem.Declare1[string]("event.not-played", "match",
	problem.Says("no match {match:q} has been played", "chưa có trận {match:q} nào được đấu"),
	problem.Advises("take the match's id from the first column of matches.csv", "hãy lấy mã trận ở cột đầu của matches.csv"))

// Why a decision is refused.
var (
	noSuchDecision = problem.Declare1[string]("event.no-such-decision", "kind",
		problem.Says("there is no decision {kind:q}", "không có quyết định {kind:q}"),
		problem.Advises("the manual's page “Events” lists the decisions", "trang “Events” của tài liệu hướng dẫn liệt kê các quyết định"))
	noReason = problem.Declare("event.no-reason",
		problem.Says("give a reason, which is kept on record", "hãy nêu lý do; lý do sẽ được lưu vào biên bản"),
		problem.Advises("a few words will do", "vài chữ là đủ"))
	noSuchTeam = problem.Declare1[string]("event.no-such-team", "name",
		problem.Says("no entrant is called {name:q}", "không có đội nào tên {name:q}"),
		problem.Advises("write the name as the standings have it", "hãy viết tên đúng như trong bảng xếp hạng"))
	emptyName = problem.Declare("event.empty-name",
		problem.Says("the name is empty", "tên đang để trống"),
		problem.Advises("give a name that can be seen", "hãy đặt một tên nhìn thấy được"))
	sameName = problem.Declare1[string]("event.same-name", "name",
		problem.Says("it is called {name:q} already", "đội đã có tên {name:q} rồi"),
		problem.Advises("give another name", "hãy đặt tên khác"))
	nameTaken = problem.Declare1[string]("event.name-taken", "name",
		problem.Says("another entrant is called {name:q}", "đã có đội khác tên {name:q}"),
		problem.Advises("give a name that nobody can mistake for it", "hãy đặt một tên không thể nhầm với tên đó"))
	tooManyPoints = problem.Declare1[int]("event.too-many-points", "most",
		problem.Says("an adjustment is at most {most} points", "mỗi lần chỉ điều chỉnh tối đa {most} điểm"),
		problem.Advises("give a smaller number", "hãy nhập số nhỏ hơn"))
	endedByWalkover = problem.Declare1[error]("event.ended-by-walkover", "match",
		problem.Says("{match} is in a pairing that ended by walkover", "{match} thuộc một cặp đấu đã kết thúc bằng xử thắng"),
		problem.Advises("reinstate the team that is out first", "trước hết hãy khôi phục đội đã rời giải"))
	alreadyDisqualified = problem.Declare1[string]("event.already-disqualified", "name",
		problem.Says("{name} is disqualified already", "{name} đã bị loại rồi"),
		problem.Advises("leave this decision out", "hãy bỏ quyết định này"))
	alreadyWithdrawn = problem.Declare1[string]("event.already-withdrawn", "name",
		problem.Says("{name} has withdrawn already", "{name} đã rút lui rồi"),
		problem.Advises("leave this decision out", "hãy bỏ quyết định này"))
	notOut = problem.Declare1[string]("event.not-out", "name",
		problem.Says("{name} is neither disqualified nor withdrawn", "{name} không bị loại và cũng không rút lui"),
		problem.Advises("leave this decision out", "hãy bỏ quyết định này"))
	eventFull = problem.Declare1[int]("event.full", "most",
		problem.Says("an event has at most {most} entrants", "một giải có tối đa {most} đội"),
		problem.Advises("hold a second event", "hãy mở thêm một giải nữa"))
	alreadyBegun = problem.Declare1[string]("event.round-begun", "name",
		problem.Says("{name} cannot enter, because the first round has begun", "{name} không thể vào giải vì vòng đầu đã bắt đầu"), nextEvent)
	bracketFull = problem.Declare("event.bracket-full",
		problem.Says("the bracket has no free place, because it has no bye left", "nhánh đấu không còn chỗ trống vì không còn suất miễn đấu"), nextEvent)
	groupsFull = problem.Declare1[int]("event.groups-full", "size",
		problem.Says("there is no free place, because every group has its {size} teams", "không còn chỗ trống vì bảng nào cũng đã đủ {size} đội"), nextEvent)
	heatsFull = problem.Declare1[int]("event.heats-full", "size",
		problem.Says("there is no free place, because every heat has its {size} teams", "không còn chỗ trống vì lượt nào cũng đã đủ {size} đội"), nextEvent)
	playOffTooEarly = problem.Declare("event.play-off-too-early",
		problem.Says("the ranks are not settled yet", "thứ hạng chưa ngã ngũ"),
		problem.Advises("call a play-off at the end of the event, or before a league's final", "hãy gọi đấu phụ khi giải kết thúc, hoặc ngay trước chung kết của giải vòng tròn"))
	nobodyLevel = problem.Declare1[int]("event.nobody-level", "rank",
		problem.Says("no entrants are level for rank {rank}", "không có các đội đồng hạng {rank}"),
		problem.Advises("give a rank that two or more share", "hãy chọn một thứ hạng có từ hai đội trở lên"))
)

// How a tie was broken.
var (
	byFigures = problem.Declare("event.by-figures", problem.Says("by the game's tie-break", "theo chỉ số phụ"), problem.NoAdvice)
	byLot     = problem.Declare("event.by-lot", problem.Says("by lot", "nhờ bốc thăm"), problem.NoAdvice)
	byPlayOff = problem.Declare("event.by-play-off", problem.Says("by a play-off", "nhờ đấu phụ"), problem.NoAdvice)
	cutOrders = problem.Declare3[error, []string, error]("event.cut-orders", "round", "teams", "by", problem.Says(
		"{round}: {teams:and} were level, and took this order {by}",
		"{round}: {teams:and} bằng điểm, được xếp theo thứ tự này {by}"), problem.NoAdvice)
	cutDivides = problem.Declare4[error, []string, []string, error]("event.cut-divides", "round", "teams", "through", "by", problem.Says(
		"{round}: {teams:and} were level, and {through:and} went on {by}",
		"{round}: {teams:and} bằng điểm; {through:and} đi tiếp {by}"), problem.NoAdvice)
)
