package tournament

import "gridarena/engine/problem"

var seeTheKeys = problem.Advises("the manual's page “Events” lists every key with its values",
	"trang “Events” của tài liệu hướng dẫn liệt kê mọi khóa và giá trị của chúng")

// What is wrong with an event file.
var (
	oldCodePage = problem.Declare("eventfile.old-code-page",
		problem.Says("the file is in an old code page; save it as UTF-8", "tệp dùng bảng mã cũ; hãy lưu lại bằng UTF-8"),
		problem.Advises("in Notepad, choose Save as, and UTF-8 as the encoding", "trong Notepad, chọn Save as rồi chọn Encoding là UTF-8"))
	noSuchKey = problem.Declare1[string]("eventfile.no-such-key", "key",
		problem.Says("an event has no key {key:q}", "tệp giải không có khóa {key:q}"), seeTheKeys)
	wrongValue = problem.Declare1[problem.Quote]("eventfile.wrong-value", "line",
		problem.Says("this key takes no such value, or stands twice, in {line}", "khóa này không nhận giá trị như vậy, hoặc bị lặp, ở {line}"), seeTheKeys)
	strayLetter = problem.Declare2[string, problem.Quote]("eventfile.stray-letter", "letter", "line",
		problem.Says("{letter} cannot stand here, in {line}; a text goes between straight quotes (\")", "không thể đặt {letter} ở đây, trong {line}; văn bản phải nằm giữa hai dấu nháy thẳng (\")"),
		problem.Advises("edit the file in Notepad, since a word processor bends the quotes", "hãy sửa tệp bằng Notepad, vì trình soạn thảo văn bản tự đổi dấu nháy"))
	notTOML = problem.Declare2[string, problem.Quote]("eventfile.not-toml", "cause", "line",
		problem.Says("{cause}, in {line}", "dòng {line} sai cú pháp TOML ({cause})"),
		problem.Advises("write each line as key = value, with a text between straight quotes", "hãy viết mỗi dòng theo dạng khóa = giá trị, văn bản đặt giữa hai dấu nháy thẳng"))
	badMembers = problem.Declare("eventfile.bad-members",
		problem.Says("members takes a text or a list of texts", "members chỉ nhận một văn bản hoặc một danh sách văn bản"), seeTheKeys)
	noSuchFormat = problem.Declare3[string, string, []string]("eventfile.no-such-format", "game", "format", "formats",
		problem.Says("{game} has no format {format:q}; there are {formats:and}", "{game} không có thể thức {format:q}; chỉ có {formats:and}"), seeTheKeys)
	noSuchDraw = problem.Declare1[string]("eventfile.no-such-draw", "draw",
		problem.Says("there is no draw {draw:q}; give listed or random", "không có cách bốc thăm {draw:q}; hãy chọn listed hoặc random"), seeTheKeys)
	outOfRange = problem.Declare3[string, int, int]("eventfile.out-of-range", "key", "low", "high",
		problem.Says("{key} must be {low} to {high}", "{key} phải từ {low} đến {high}"), seeTheKeys)
	badMinutes = problem.Declare1[int]("eventfile.bad-minutes", "most",
		problem.Says("a show's length is a whole number of minutes up to {most}", "thời lượng chương trình là một số phút nguyên, tối đa {most}"),
		problem.Advises("give none, or 0, to show every match in full", "hãy bỏ trống hoặc ghi 0 để chiếu trọn mọi trận"))
	eventsOwnFile = problem.Declare("event.own-file",
		problem.Says("the event needs this file", "giải cần đến tệp này"),
		problem.Advises("write to another name", "hãy ghi sang tên khác"))
	keyUnused = problem.Declare2[string, string]("eventfile.key-unused", "key", "format",
		problem.Says("the format {format} has no use for {key}", "thể thức {format} không dùng đến {key}"), seeTheKeys)
	entrantCount = problem.Declare3[int, int, int]("eventfile.entrant-count", "count", "least", "most",
		problem.Says("the event has {count} {count|entrant|entrants}, but needs {least} to {most}", "giải có {count} đội, nhưng cần từ {least} đến {most} đội"),
		problem.Advises("add or remove entrants", "hãy thêm hoặc bớt đội"))
	noBot = problem.Declare1[string]("eventfile.no-bot", "name",
		problem.Says("the entrant {name:q} has no bot", "đội {name:q} chưa có bot"),
		problem.Advises("give its program, a built-in bot, or remote", "hãy chọn chương trình của đội, một bot có sẵn, hoặc remote"))
	humanEntrant = problem.Declare("eventfile.human",
		problem.Says("a person at the window can play a quick match, but not an event", "người chơi tại cửa sổ chỉ đấu nhanh được, không dự giải được"),
		problem.Advises("give a program or a built-in bot", "hãy chọn một chương trình hoặc bot có sẵn"))
	sameNames = problem.Declare1[string]("eventfile.same-names", "name",
		problem.Says("two entrants are named {name:q}", "có hai đội cùng tên {name:q}"),
		problem.Advises("give each a name that nobody can mistake", "hãy đặt cho mỗi đội một tên không thể nhầm"))
	sameTokens = problem.Declare("eventfile.same-tokens",
		problem.Says("two entrants have the same token", "có hai đội trùng mã"),
		problem.Advises("give each its own, or leave the tokens out to have them drawn", "hãy cấp mỗi đội một mã, hoặc bỏ trống để arena tự tạo"))
	secretAndPublic = problem.Declare1[string]("eventfile.secret-and-public", "map",
		problem.Says("the secret map {map} is also listed as a public one, so teams may see it early", "bản đồ bí mật {map} cũng nằm trong danh sách công khai, nên các đội có thể thấy nó sớm"),
		problem.Advises("take it out of one of the two lists", "hãy bỏ nó khỏi một trong hai danh sách"))
	guessableSeed = problem.Declare("eventfile.guessable-seed",
		problem.Says("the seed is small enough to guess, and the secret maps are generated from it", "seed nhỏ đến mức đoán được, mà bản đồ bí mật lại sinh ra từ nó"),
		problem.Advises("leave the seed out, give one of 16 digits, or list secret_maps", "hãy bỏ seed, dùng seed 16 chữ số, hoặc liệt kê secret_maps").InWindow(
			"in the set-up, draw a new seed, or choose secret maps of your own",
			"khi chuẩn bị giải, hãy tạo mã ngẫu nhiên mới, hoặc tự chọn bản đồ bí mật"))
	secretsUnused = problem.Declare1[string]("eventfile.secrets-unused", "format",
		problem.Says("in this game the format {format} plays a secret map only in a play-off", "ở trò chơi này, thể thức {format} chỉ dùng bản đồ bí mật khi đấu phụ").InWindow(
			"in this format, a secret map is played only in a play-off",
			"ở thể thức này, bản đồ bí mật chỉ được dùng khi đấu phân hạng"),
		problem.Advises("to have a map played that the teams do not know, list it under maps", "muốn đấu trên bản đồ mà các đội chưa biết, hãy ghi nó vào maps").InWindow(
			"to have a map played that the teams do not know, choose it as a public one in the set-up, and do not hand it out",
			"muốn đấu trên bản đồ mà các đội chưa biết, hãy chọn nó làm bản đồ công khai khi chuẩn bị giải và đừng phát cho các đội"))
	knownTrials = problem.Declare("eventfile.known-trials",
		problem.Says("the file gives no seed, so anyone can work out the trials' seeds at home", "tệp không ghi seed, nên ai cũng có thể tính trước seed của các lượt thi"),
		problem.Advises("before the event begins, give a seed of 16 digits that the teams do not know", "trước khi giải bắt đầu, hãy ghi một seed 16 chữ số mà các đội không biết"))
	// ofSecretMap adds no words. It marks a cause that the hall must not read.
	ofSecretMap = problem.Declare1[error]("eventfile.of-secret-map", "cause", problem.Says("{cause}", "{cause}"), problem.AdviceOfCause)
	badBreak    = problem.Declare1[int]("event.bad-break", "most",
		problem.Says("a break's countdown is a whole number of minutes up to {most}", "thời gian giải lao là một số phút nguyên, tối đa {most}"),
		problem.Advises("give none, or 0, for a break with no countdown", "hãy bỏ trống hoặc ghi 0 nếu không cần đếm ngược"))
)

var newFolder = problem.Advises("undo the change, or start a new event in another folder", "hãy hoàn tác thay đổi, hoặc mở giải mới trong thư mục khác")

var withdrawIt = problem.Advises("in the window, use Withdraw", "trong cửa sổ, hãy chọn Rút lui").InWindow(
	"to take it out, use Entrants, Decide, Withdraw", "muốn rút đội, hãy chọn Các đội, Xử lý, Rút lui")

// Edits to the event file that cannot be taken over.
var (
	termsChanged = problem.Declare1[[]string]("edit.terms", "keys", problem.Says(
		"it holds results of this event with other {keys:and}, which no decision can change; undo the change, or choose another folder with --out",
		"thư mục đang giữ kết quả của giải này với {keys:and} khác, mà không quyết định nào đổi được; hãy hoàn tác, hoặc chọn thư mục khác bằng --out").InWindow(
		"it holds results of this event with other {keys:and}, which no decision can change",
		"thư mục đang giữ kết quả của giải này với {keys:and} khác, mà không quyết định nào đổi được"), newFolder)
	seedingChanged = problem.Declare("edit.seeding", problem.Says(
		"the entrants are listed in another order, but the draw has been made; undo the change, or choose another folder with --out",
		"thứ tự các đội đã đổi, nhưng lễ bốc thăm đã xong; hãy hoàn tác, hoặc chọn thư mục khác bằng --out").InWindow(
		"the entrants are listed in another order, but the draw has been made",
		"thứ tự các đội đã đổi, nhưng lễ bốc thăm đã xong"), newFolder)
	entrantAdded = problem.Declare2[string, string]("edit.added", "name", "pair", problem.Says(
		"{name} is not in the event; to let it in, give --add {pair:sh} --reason TEXT",
		"{name} chưa có trong giải; muốn thêm, hãy dùng --add {pair:sh} --reason LÝ-DO").InWindow(
		"{name} is not in the event",
		"{name} chưa có trong giải"),
		problem.Advises("in the window, use Add an entrant", "trong cửa sổ, hãy chọn Thêm đội").InWindow(
			"to let it in, use Entrants, Add an entrant",
			"muốn thêm, hãy chọn Các đội, Thêm đội"))
	entrantRenamed = problem.Declare3[string, string, string]("edit.renamed", "old", "new", "pair", problem.Says(
		"the event knows {new} as {old}; to rename it, give --rename {pair:sh} --reason TEXT",
		"trong giải, {new} đang mang tên {old}; muốn đổi tên, hãy dùng --rename {pair:sh} --reason LÝ-DO").InWindow(
		"the event knows {new} as {old}",
		"trong giải, {new} đang mang tên {old}"),
		problem.Advises("in the window, use Rename", "trong cửa sổ, hãy chọn Đổi tên").InWindow(
			"to rename it, use Entrants, Decide, Rename",
			"muốn đổi tên, hãy chọn Các đội, Xử lý, Đổi tên"))
	entrantRemoved = problem.Declare1[string]("edit.removed", "name", problem.Says(
		"{name} is in the event, but no longer in its file; to take it out, give --withdraw {name:sh} --reason TEXT",
		"{name} có trong giải nhưng không còn trong tệp; muốn rút đội, hãy dùng --withdraw {name:sh} --reason LÝ-DO").InWindow(
		"{name} is in the event, but no longer in its file",
		"{name} có trong giải nhưng không còn trong tệp"),
		withdrawIt)
	handInGone = problem.Declare1[string]("edit.hand-in-gone", "name", problem.Says(
		"the hand-in of {name} is no longer in the folder of entrants, and the team stays in the event; to take it out, give --withdraw {name:sh} --reason TEXT",
		"bài của {name} không còn trong thư mục bài nộp, đội vẫn ở trong giải; muốn rút đội, hãy dùng --withdraw {name:sh} --reason LÝ-DO").InWindow(
		"the hand-in of {name} is no longer in the folder of entrants, and the team stays in the event",
		"bài của {name} không còn trong thư mục bài nộp, đội vẫn ở trong giải"),
		withdrawIt)
	editsNotTaken = problem.Declare2[string, error]("edit.not-taken", "file", "cause", problem.Says(
		"{file} has been edited, and the event goes on without that: {cause}",
		"{file} đã bị sửa, và giải vẫn tiếp tục mà không theo thay đổi đó: {cause}"), problem.AdviceOfCause)
	playsFromFolder = problem.Declare1[error]("edit.plays-from-folder", "cause", problem.Says(
		"the event goes on from its own folder: {cause}", "giải tiếp tục bằng dữ liệu trong thư mục của giải: {cause}"),
		problem.Advises("nothing needs doing: the folder holds the maps and the programs", "không cần làm gì: thư mục của giải đã có bản đồ và chương trình"))
)

// What is wrong with an event's folder.
var (
	newerFolder = problem.Declare2[int, int]("folder.newer", "version", "known",
		problem.Says("the event has format version {version}, and this arena reads up to {known}; use a newer arena", "giải có định dạng phiên bản {version}, còn bản arena này chỉ đọc tới {known}; hãy dùng bản mới hơn"),
		problem.Advises("open it with the arena that wrote it", "hãy mở bằng đúng bản arena đã ghi nó"))
	damagedRecord = problem.Declare("folder.damaged",
		problem.Says("it is not an event's record, or is damaged", "đây không phải hồ sơ của một giải, hoặc đã bị hỏng"),
		problem.Advises("restore event.json from a copy", "hãy khôi phục event.json từ bản sao"))
	folderInUse = problem.Declare("folder.in-use",
		problem.Says("another copy of arena is already running this event; close that one first", "một bản arena khác đang chạy giải này; hãy đóng nó trước"),
		problem.Advises("look for its window in the taskbar", "hãy tìm cửa sổ của nó trên thanh tác vụ"))
	cannotWriteFolder = problem.Declare1[error]("folder.cannot-write", "cause",
		problem.Says("cannot write the event's folder {cause}", "không ghi được thư mục của giải {cause}"), problem.AdviceOfCause)
	resultsUnwritten = problem.Declare1[error]("folder.results-unwritten", "cause",
		problem.Says("the results files are not up to date, but no result is lost: {cause}", "các tệp kết quả chưa được cập nhật, nhưng không mất kết quả nào: {cause}"), problem.AdviceOfCause)
	pictureUnusable = problem.Declare1[error]("folder.picture-unusable", "cause",
		problem.Says("a picture cannot be shown: {cause}", "có một ảnh không hiển thị được: {cause}"), problem.AdviceOfCause)
	stillPaused = problem.Declare1[error]("folder.still-paused", "cause",
		problem.Says("judging is still paused: {cause}", "việc chấm vẫn đang tạm dừng: {cause}"), problem.AdviceOfCause)
	noSuchDetail = problem.Declare1[string]("folder.no-such-detail", "detail",
		problem.Says("an event has no detail {detail:q}", "giải không có mục {detail:q}"), seeTheKeys)
)

var (
	lookIntoIt = problem.Advises("compare the folder with a copy; Void has a match played again", "hãy so thư mục với bản sao; chọn Hủy để đấu lại một trận")
	publishNew = problem.Advises("open the event again, which writes its results anew", "hãy mở lại giải để kết quả được ghi lại")
)

// What an audit finds.
var (
	drawDiffers = problem.Declare("audit.draw",
		problem.Says("this is not the draw that the terms and the results before it give", "đây không phải lượt bốc thăm suy ra từ điều lệ và các kết quả trước đó"), lookIntoIt)
	programDiffers = problem.Declare1[string]("audit.program", "name",
		problem.Says("{name} played with another program than the one that was frozen", "{name} đã đấu bằng chương trình khác với bản được chốt"), lookIntoIt)
	turnDiffers = problem.Declare3[string, int, error]("audit.turn", "replay", "turn", "detail",
		problem.Says("{replay}, turn {turn}: {detail}", "{replay}, lượt {turn}: {detail}"), lookIntoIt)
	resultDiffers = problem.Declare1[string]("audit.result", "replay",
		problem.Says("the journal's result is not that of {replay}", "kết quả trong nhật ký khác với {replay}"), lookIntoIt)
	playersDiffer = problem.Declare1[string]("audit.players", "replay",
		problem.Says("the journal's players or their programs' hashes are not those of {replay}", "các đội hoặc mã băm chương trình trong nhật ký khác với {replay}"), lookIntoIt)
	setupDiffers = problem.Declare1[string]("audit.setup", "replay",
		problem.Says("{replay} was not played with the seed, map, settings and limits of this match", "{replay} không được đấu với seed, bản đồ, thiết lập và giới hạn của trận này"), lookIntoIt)
	countDiffers = problem.Declare3[string, int, int]("audit.count", "file", "published", "counted",
		problem.Says("{file} counts {published} {published|match|matches}, and the journal {counted}", "{file} ghi {published} trận, còn nhật ký có {counted}"), publishNew)
	rowsDiffer = problem.Declare3[string, int, int]("audit.rows", "file", "published", "counted",
		problem.Says("{file} lists {published} {published|entrant|entrants}, and the journal {counted}", "{file} ghi {published} đội, còn nhật ký có {counted}"), publishNew)
	standingDiffers = problem.Declare4[string, string, int, int]("audit.standing", "file", "name", "rank", "points",
		problem.Says("by the journal {name} has rank {rank} with {points} {points|point|points}, and {file} says otherwise", "theo nhật ký, {name} xếp hạng {rank} với {points} điểm, nhưng {file} ghi khác"), publishNew)
	sheetUnreadable = problem.Declare("audit.sheet",
		problem.Says("it is no longer the sheet that arena wrote", "đây không còn là bảng do arena ghi"), publishNew)
)
