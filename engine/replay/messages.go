package replay

import (
	"gridarena/engine/internal/differ"
	"gridarena/engine/problem"
)

var anotherCopy = problem.Advises(
	"the file is damaged or was edited; get another copy of it",
	"tệp bị hỏng hoặc đã bị sửa; hãy lấy một bản sao khác")

// Opening.
var (
	noSample = problem.Declare1[[]string]("replay.no-sample", "games",
		problem.Says("no such sample; there are: {games}", "không có bản ghi mẫu này; chỉ có: {games}"),
		problem.Advises("write a game's name after sample:", "hãy ghi tên một trò chơi sau sample:"))
	notAReplay = problem.Declare1[problem.Quote]("replay.foreign", "start",
		problem.Says("not a replay or a judge's log: it starts with {start}", "không phải bản ghi hay nhật ký chấm: tệp bắt đầu bằng {start}"),
		problem.Advises("open a .jsonl file that arena recorded", "hãy mở một tệp .jsonl do arena ghi lại"))
	binaryFile = problem.Declare("replay.binary",
		problem.Says("not a replay or a judge's log: it is not a text file", "không phải bản ghi hay nhật ký chấm: đây không phải tệp văn bản"),
		problem.Advises("open a .jsonl file that arena recorded", "hãy mở một tệp .jsonl do arena ghi lại"))
	newerVersion = problem.Declare2[int, int]("replay.newer", "version", "known",
		problem.Says("the replay has format version {version}, and this arena reads up to {known}; use a newer arena",
			"bản ghi có phiên bản định dạng {version}, còn arena này chỉ đọc tới {known}; hãy dùng arena mới hơn"),
		problem.Advises("open it with the arena that recorded it", "hãy mở bằng chính bản arena đã ghi nó"))
	noAnswerFiles = problem.Declare1[string]("replay.no-answer-files", "game",
		problem.Says("{game} has no answer files to show; open a replay", "{game} không có tệp bài làm để xem; hãy mở một bản ghi"),
		problem.Advises("play a match, and open its .jsonl file", "hãy đấu một trận rồi mở tệp .jsonl của trận đó"))
	inTurn = problem.Declare2[int, error]("replay.in-turn", "turn", "cause",
		problem.Says("turn {turn}: {cause}", "lượt {turn}: {cause}"), anotherCopy)
	emptyFile = problem.Declare("replay.empty",
		problem.Says("the file is empty", "tệp rỗng"), anotherCopy)
	longLine = problem.Declare1[problem.Bytes]("replay.long-line", "limit",
		problem.Says("the line is longer than {limit}", "dòng này dài hơn {limit}"), anotherCopy)
	unplayable = problem.Declare1[error]("replay.unplayable", "cause",
		problem.Says("its map or settings cannot be played: {cause}", "bản đồ hoặc tùy chọn trong đó không chơi được: {cause}"), anotherCopy)
	afterResult = problem.Declare("replay.after-result",
		problem.Says("a line follows the result", "có một dòng nằm sau kết quả"), anotherCopy)
	resultPlayers = problem.Declare2[int, int]("replay.result-players", "have", "want",
		problem.Says("the result has {have} players, but the match has {want}", "kết quả có {have} người chơi, nhưng trận đấu có {want}"), anotherCopy)
	strangeLine = problem.Declare("replay.strange-line",
		problem.Says("the line is no turn, receipt or result", "dòng này không phải lượt, biên nhận hay kết quả"), anotherCopy)
	turnOutOfOrder = problem.Declare2[int, int]("replay.turn-out-of-order", "have", "want",
		problem.Says("turn {have} stands where turn {want} should", "lượt {have} nằm ở chỗ của lượt {want}"), anotherCopy)
	scoreCount = problem.Declare2[int, int]("replay.score-count", "scores", "players",
		problem.Says("the turn has {scores} scores for {players} players", "lượt này có {scores} điểm số cho {players} người chơi"), anotherCopy)
	noSuchSeat = problem.Declare1[int]("replay.no-such-seat", "seat",
		problem.Says("there is no seat {seat}", "không có vị trí {seat}"), anotherCopy)
	tooManyTurns = problem.Declare1[int]("replay.too-many-turns", "most",
		problem.Says("the replay has more than the limit of {most} turns", "bản ghi vượt quá giới hạn {most} lượt"),
		problem.Advises("play on a map that ends sooner", "hãy đấu trên bản đồ kết thúc sớm hơn"))
)

// Writing.
var (
	cannotWrite = problem.Declare1[error]("replay.cannot-write", "cause",
		problem.Says("cannot write the replay {cause}", "không ghi được bản ghi {cause}"),
		problem.AdviceOfCause)
	lineTooLong = problem.Declare1[problem.Bytes]("replay.line-too-long", "limit",
		problem.Says("a line would be longer than {limit}, and could not be read again", "có một dòng sẽ dài hơn {limit}, nên sẽ không đọc lại được"),
		problem.Advises("play on a smaller map, or with fewer bots", "hãy đấu trên bản đồ nhỏ hơn, hoặc với ít bot hơn"))
)

var editedOrOlder = problem.Advises(
	"the replay was edited, or recorded under other rules; play the match again to be sure",
	"bản ghi đã bị sửa, hoặc được ghi theo luật khác; hãy đấu lại để chắc chắn")

// Differences from the rules.
var (
	notAsked = problem.Declare1[string]("verify.not-asked", "name",
		problem.Says("{name} should have been asked", "lẽ ra {name} phải được hỏi"), editedOrOlder)
	otherInput = problem.Declare3[string, string, int]("verify.other-input", "name", "file", "line",
		problem.Says("{name} was given other input than the rules give, from line {line} of {file}",
			"{name} nhận dữ liệu vào khác với luật, từ dòng {line} của {file}"), editedOrOlder)
	tooManyAnswers = problem.Declare2[int, int]("verify.too-many-answers", "answered", "asked",
		problem.Says("{answered} seats answered, but the rules ask {asked}", "{answered} vị trí đã trả lời, nhưng luật chỉ hỏi {asked}"), editedOrOlder)
	otherForm = problem.Declare("verify.other-form",
		problem.Says("the replay writes this turn in another order or with other entries than the rules do",
			"bản ghi viết lượt này theo thứ tự khác hoặc có mục khác với luật"), editedOrOlder)
	impossibleFrame = problem.Declare1[error]("verify.impossible-frame", "cause",
		problem.Says("the recorded frame is impossible: {cause}", "khung hình đã ghi không thể xảy ra: {cause}"), editedOrOlder)
	earlyResult = problem.Declare("verify.early-result",
		problem.Says("the replay has a result, but by the rules the match goes on", "bản ghi đã có kết quả, nhưng theo luật trận đấu vẫn còn tiếp"), editedOrOlder)
	otherTurnCount = problem.Declare2[int, int]("verify.other-turn-count", "counted", "turns",
		problem.Says("the result counts {counted} turns, but the replay has {turns}", "kết quả ghi {counted} lượt, nhưng bản ghi có {turns}"), editedOrOlder)
)

// What those differences are about.
var (
	isGiven     = differ.Phrase2[string, problem.Quote]("verify.is-given", "name", "file", "{name} is given {file}", "{name} nhận {file}")
	verdictOn   = differ.Phrase1[string]("verify.verdict-on", "name", "the verdict on {name}", "phán quyết cho {name}")
	finalName   = differ.Phrase1[string]("verify.final-name", "name", "the final name of {name}", "tên chung cuộc của {name}")
	finalScore  = differ.Phrase1[string]("verify.final-score", "name", "the final score of {name}", "điểm chung cuộc của {name}")
	finalRank   = differ.Phrase1[string]("verify.final-rank", "name", "the final rank of {name}", "hạng chung cuộc của {name}")
	finalReason = differ.Phrase1[string]("verify.final-reason", "name", "the ending for {name}", "kết cục của {name}")
	finalFigure = differ.Phrase2[string, problem.Quote]("verify.final-figure", "name", "figure",
		"the final figure {figure} of {name}", "số liệu chung cuộc {figure} của {name}")
	finalFaults = differ.Phrase2[string, problem.Quote]("verify.final-faults", "name", "verdict",
		"the final count of {verdict} verdicts on {name}", "tổng số phán quyết {verdict} cho {name}")
)
