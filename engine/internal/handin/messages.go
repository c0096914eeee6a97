package handin

import "gridarena/engine/problem"

const (
	kindsInEnglish    = "a program, a .py or .jar file, a .cpp, .c, .pas, .go or .java source, or an archive of one"
	kindsInVietnamese = "chương trình, tệp .py hay .jar, mã nguồn .cpp, .c, .pas, .go hay .java, hoặc tệp nén chứa chúng"
)

var handInABot = problem.Advises("hand in the bot's program or its source", "hãy nộp chương trình hoặc mã nguồn của bot")

// Why a hand-in cannot play.
var (
	notABot = problem.Declare("handin.not-a-bot",
		problem.Says("is not "+kindsInEnglish, "không phải "+kindsInVietnamese), handInABot)
	noBot = problem.Declare1[[]string]("handin.no-bot", "files",
		problem.Says("holds no bot, only files such as {files:and}: expected "+kindsInEnglish, "không có bot, chỉ có các tệp như {files:and}: cần "+kindsInVietnamese), handInABot)
	empty = problem.Declare("handin.empty",
		problem.Says("holds no bot: it is empty", "không có bot: bên trong trống"), handInABot)
	damagedProgram = problem.Declare("handin.damaged-program",
		problem.Says("is not a program: it is empty or damaged", "không phải chương trình: tệp rỗng hoặc bị hỏng"),
		problem.Advises("copy it again, or hand in its source", "hãy chép lại, hoặc nộp mã nguồn"))
	misnamed = problem.Declare1[string]("handin.misnamed", "meant",
		problem.Says("is a source that was saved as text", "là mã nguồn bị lưu thành tệp văn bản"),
		problem.Advises("rename it to {meant}", "hãy đổi tên thành {meant}"))
	onlyMisnamed = problem.Declare2[string, string]("handin.only-misnamed", "file", "meant",
		problem.Says("holds no bot: {file} is a source that was saved as text", "không có bot: {file} là mã nguồn bị lưu thành tệp văn bản"),
		problem.Advises("rename it to {meant}", "hãy đổi tên thành {meant}"))
	roleMissing = problem.Declare2[string, string]("handin.role-missing", "file", "role",
		problem.Says("has {file} but no {role}", "có {file} nhưng thiếu {role}"),
		problem.Advises("add a program named {role}, or one named main that does both", "hãy thêm chương trình tên {role}, hoặc một chương trình tên main làm cả hai việc"))
	noSuchEntry = problem.Declare2[string, []string]("handin.no-such-entry", "entry", "files",
		problem.Says("has no single program or source {entry:q}", "không có đúng một chương trình hay mã nguồn tên {entry:q}"),
		problem.Advises("give {files:or} as the entry", "hãy đặt entry là {files:or}").InWindow(
			"choose {files:or} as the file that plays",
			"hãy chọn {files:or} làm tệp thi đấu"))
	tooLarge = problem.Declare2[int, problem.Bytes]("handin.too-large", "files", "bytes",
		problem.Says("holds more than {files} files or {bytes}", "có hơn {files} tệp hoặc {bytes}"),
		problem.Advises("give the bot a folder of its own", "hãy để bot trong một thư mục riêng"))
)

// Why something in a folder of entrants is none.
var (
	partOfAnother = problem.Declare1[string]("handin.part-of-another", "user",
		problem.Says("is a part of {user}", "là một phần của {user}"), problem.NoAdvice)
	arenasOwn = problem.Declare("handin.arenas-own",
		problem.Says("holds results or replays", "chứa kết quả hoặc bản ghi trận đấu"), problem.NoAdvice)
	strayPicture = problem.Declare("handin.stray-picture",
		problem.Says("is a picture with no entrant of its name", "là ảnh không trùng tên đội nào"),
		problem.Advises("name it after the team's file or folder", "hãy đặt tên ảnh theo tệp hoặc thư mục của đội"))
)

// Warnings.
var (
	withoutData = problem.Declare3[string, int, problem.Bytes]("handin.without-data", "file", "files", "bytes",
		problem.Says("{file} runs without the data files beside it, as they are more than {files} files or {bytes}", "{file} chạy mà không có các tệp dữ liệu bên cạnh, vì chúng nhiều hơn {files} tệp hoặc {bytes}"),
		problem.Advises("to bring them, give it a folder of its own", "muốn mang theo, hãy để nó trong một thư mục riêng"))
	linksLeft = problem.Declare1[[]string]("handin.links-left", "links",
		problem.Says("{links:and} {links|is a link|are links}, and left out", "{links:and} là liên kết nên bị bỏ qua"),
		problem.Advises("hand in the files themselves", "hãy nộp chính các tệp đó"))
	sourceNewer = problem.Declare2[string, string]("handin.source-newer", "program", "source",
		problem.Says("{program} plays, but {source} is newer", "{program} sẽ thi đấu, nhưng {source} mới hơn"),
		problem.Advises("build the program again, or pick the source as the entry", "hãy biên dịch lại chương trình, hoặc chọn mã nguồn làm tệp thi đấu"))
)
