package workshop

import "gridarena/engine/problem"

// What keeps the workshop from a bot, a rival, a map or a version.
var (
	holdsArena = problem.Declare("workshop.holds-arena",
		problem.Says("this folder also holds Grid Arena's own files", "thư mục này chứa cả các tệp của Grid Arena"),
		problem.Advises("move the bot into a folder of its own", "hãy chuyển bot vào một thư mục riêng"))
	notProgram = problem.Declare1[string]("workshop.not-program", "bot",
		problem.Says("{bot:q} is not the path of a program", "{bot:q} không phải đường dẫn của một chương trình"),
		problem.Advises("choose its folder or its file", "hãy chọn thư mục hoặc tệp của nó"))
	mapLeftOut = problem.Declare1[error]("workshop.map-left-out", "cause",
		problem.Says("a map is left out: {cause}", "một bản đồ bị bỏ qua: {cause}"), problem.AdviceOfCause)
	rulesUnreadable = problem.Declare1[error]("workshop.rules-unreadable", "cause",
		problem.Says("the rules cannot be used: {cause}", "không dùng được luật đã chọn: {cause}"),
		problem.Advises("correct them under Rules", "hãy sửa lại trong mục Luật"))
	slowOrSilent = problem.Declare1[string]("workshop.slow-or-silent", "limit",
		problem.Says("it is too slow, or sends nothing: no answer came within the time limit of {limit}",
			"bot quá chậm hoặc không gửi gì: không có câu trả lời nào trong giới hạn {limit}"),
		problem.Advises("answer sooner, or set your event's time limit under Rules", "hãy trả lời sớm hơn, hoặc đặt giới hạn giờ của giải trong mục Luật"))
	rivalLeftOut = problem.Declare2[string, error]("workshop.rival-left-out", "rival", "cause",
		problem.Says("{rival} is left out: {cause}", "{rival} bị bỏ qua: {cause}"), problem.AdviceOfCause)
	versionUnreadable = problem.Declare2[string, error]("workshop.version-unreadable", "version", "cause",
		problem.Says("{version} cannot be read: {cause}", "không đọc được {version}: {cause}"),
		problem.Advises("the other versions are not affected", "các phiên bản khác không bị ảnh hưởng"))
	newerFormat = problem.Declare("workshop.newer-format",
		problem.Says("a newer Grid Arena wrote it", "tệp do một bản Grid Arena mới hơn ghi"),
		problem.Advises("open it with that one", "hãy mở bằng bản đó"))
)
