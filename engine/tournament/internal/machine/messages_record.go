package machine

import "gridarena/engine/problem"

// Decisions as the console's record and the results pages word them.
var (
	wasVoided = problem.Declare1[error]("record.void", "match",
		problem.Says("Voided: {match}", "Đã hủy kết quả: {match}"), problem.NoAdvice)
	laterMatchVoided = problem.Declare("record.void-unnamed",
		problem.Says("The result of a match was voided", "Kết quả của một trận bị hủy"), problem.NoAdvice)
	wasReplaced = problem.Declare1[string]("record.replace", "name",
		problem.Says("{name} got a new program", "{name} được thay chương trình"), problem.NoAdvice)
	wasRejudged = problem.Declare1[string]("record.rejudge", "name",
		problem.Says("{name} got a new program, for all its matches", "{name} được thay chương trình và chấm lại mọi trận"), problem.NoAdvice)
	wasAdjusted = problem.Declare2[string, string]("record.adjust", "name", "points",
		problem.Says("The points of {name} were changed by {points}", "Điểm của {name} được điều chỉnh {points}"), problem.NoAdvice)
	wasDisqualified = problem.Declare1[string]("record.disqualify", "name",
		problem.Says("{name} was disqualified", "{name} bị truất quyền thi đấu"), problem.NoAdvice)
	withdrew = problem.Declare1[string]("record.withdraw", "name",
		problem.Says("{name} withdrew", "{name} đã rút lui"), problem.NoAdvice)
	wasReinstated = problem.Declare1[string]("record.reinstate", "name",
		problem.Says("{name} was reinstated", "{name} được khôi phục quyền thi đấu"), problem.NoAdvice)
	wasRenamed = problem.Declare1[string]("record.rename", "name",
		problem.Says("A team was renamed, and is now {name}", "Một đội đã đổi tên, nay là {name}"), problem.NoAdvice)
	enteredLate = problem.Declare1[string]("record.add", "name",
		problem.Says("{name} entered late", "{name} được thêm vào giải"), problem.NoAdvice)
	playOffCalled = problem.Declare1[int]("record.play-off", "rank",
		problem.Says("A play-off was called for rank {rank}", "Có trận đấu phụ tranh hạng {rank}"), problem.NoAdvice)
	wasPaused = problem.Declare("record.pause",
		problem.Says("Judging was paused", "Tạm dừng chấm"), problem.NoAdvice)
	wasResumed = problem.Declare("record.resume",
		problem.Says("Judging went on", "Tiếp tục chấm"), problem.NoAdvice)
	laterIncident = problem.Declare("record.incident-unnamed",
		problem.Says("Something befell another match", "Có một việc xảy ra ở một trận khác"), problem.NoAdvice)
	wasHandedIn = problem.Declare2[error, string]("record.handed-in", "match", "name",
		problem.Says("An answer of {name} was handed in as a file: {match}", "Lời giải của {name} được nộp bằng tệp: {match}"), problem.NoAdvice)
	wasExtended = problem.Declare1[error]("record.extended", "match",
		problem.Says("Given a minute more: {match}", "Được thêm một phút: {match}"), problem.NoAdvice)
	wasEnded = problem.Declare1[error]("record.ended", "match",
		problem.Says("Ended early: {match}", "Được kết thúc sớm: {match}"), problem.NoAdvice)
	wasCutOff = problem.Declare1[error]("record.cut-off", "match",
		problem.Says("Cut off, and begun again: {match}", "Bị gián đoạn và đấu lại: {match}"), problem.NoAdvice)
	wasLetOut = problem.Declare1[string]("record.unconfined", "name",
		problem.Says("{name} was let out of the sandbox", "{name} được chạy không cách ly"), problem.NoAdvice)
	wasKeptIn = problem.Declare1[string]("record.confined", "name",
		problem.Says("{name} was kept in the sandbox", "{name} vẫn được cách ly khi chạy"), problem.NoAdvice)
)

// What follows from a match's being cut off.
var (
	startsFromNothing = problem.Declare1[error]("restart.from-nothing", "match", problem.Says(
		"{match} was cut off in play, and starts again from nothing on the same map, which its teams have now seen",
		"{match} bị gián đoạn giữa chừng và sẽ đấu lại từ đầu trên cùng bản đồ mà các đội đã thấy"),
		problem.Advises("tell the teams that no earlier answer counts, so they must send theirs again",
			"hãy báo các đội rằng bài đã nộp không còn được tính và phải nộp lại"))
	startsWithAnswers = problem.Declare2[error, []string]("restart.with-answers", "match", "names", problem.Says(
		"{match} was cut off in play, and starts again on the same map; the accepted {names|answer|answers} of {names:and} still {names|counts|count}",
		"{match} bị gián đoạn giữa chừng và sẽ đấu lại trên cùng bản đồ; bài đã được nhận của {names:and} vẫn được tính"),
		problem.Advises("tell any other team that it must send its answer after the new start",
			"hãy báo các đội còn lại, nếu có, rằng họ phải nộp bài sau khi trận bắt đầu lại"))
)
