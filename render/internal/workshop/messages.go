package workshop

import (
	"time"

	"gridarena/engine/problem"
)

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
		problem.Says("it is too slow, or sends nothing: no answer came within {limit}",
			"bot quá chậm hoặc không gửi gì: không có câu trả lời nào trong {limit}"),
		problem.Advises("look for an endless loop, answer sooner, or set your event's time limit under Rules",
			"hãy tìm vòng lặp vô hạn, trả lời sớm hơn, hoặc đặt giới hạn giờ của giải trong mục Luật"))
	noAnswerYet = problem.Declare1[time.Duration]("workshop.no-answer-yet", "waited",
		problem.Says("it had sent no answer after {waited}", "sau {waited} bot vẫn chưa gửi câu trả lời nào"),
		problem.Advises("look for an endless loop; if it only thinks for long, send a first answer early, or set a shorter time limit under Rules",
			"hãy tìm vòng lặp vô hạn; nếu bot chỉ tính lâu, hãy gửi sớm một câu trả lời, hoặc đặt giới hạn giờ ngắn hơn trong mục Luật"))
	staleProgram = problem.Declare1[error]("workshop.stale-program", "cause",
		problem.Says("your change would not be played: {cause}", "thay đổi của bạn sẽ không được dùng: {cause}"),
		problem.Advises("delete that program from the bot's folder, so that the source plays, or build it again",
			"hãy xóa chương trình đó khỏi thư mục của bot để mã nguồn được dùng, hoặc biên dịch lại nó"))
	rivalLeftOut = problem.Declare2[string, error]("workshop.rival-left-out", "rival", "cause",
		problem.Says("{rival} is left out: {cause}", "{rival} bị bỏ qua: {cause}"), problem.AdviceOfCause)
	versionUnreadable = problem.Declare2[string, error]("workshop.version-unreadable", "version", "cause",
		problem.Says("{version} cannot be read: {cause}", "không đọc được {version}: {cause}"),
		problem.Advises("the other versions are not affected", "các phiên bản khác không bị ảnh hưởng"))
	newerFormat = problem.Declare("workshop.newer-format",
		problem.Says("a newer Grid Arena wrote it", "tệp do một bản Grid Arena mới hơn ghi"),
		problem.Advises("open it with that one", "hãy mở bằng bản đó"))
)
