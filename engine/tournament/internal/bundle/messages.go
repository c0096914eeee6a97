package bundle

import "gridarena/engine/problem"

// What keeps something out of the site.
var (
	replayLeftOut = problem.Declare2[error, error]("site.replay-left-out", "match", "cause",
		problem.Says("{match} is there without its replay and picture: {cause}", "{match} được lưu mà không có bản ghi và hình: {cause}"),
		problem.Advises("restore the file from a copy of the event's folder, and save again", "hãy khôi phục tệp từ bản sao thư mục của giải rồi lưu lại"))
	pictureLeftOut = problem.Declare1[error]("site.picture-left-out", "cause",
		problem.Says("a picture is left out: {cause}", "một hình bị bỏ qua: {cause}"),
		problem.AdviceOfCause)
	otherMatch = problem.Declare("site.other-match",
		problem.Says("it does not hold the whole match that the journal has", "tệp không chứa trọn trận đấu có trong biên bản"),
		problem.Advises("see what differs with arena verify on the event's folder", "hãy chạy arena verify trên thư mục của giải để xem chỗ khác").InWindow(
			"restore the replay from a copy of the event's folder, and save again",
			"hãy khôi phục bản ghi từ bản sao thư mục của giải rồi lưu lại"))
	noRoom = problem.Declare1[error]("site.no-room", "cause",
		problem.Says("the pictures and replays cannot be gathered: {cause}", "không gom được hình và bản ghi: {cause}"),
		problem.Advises("make room on the disk that holds the temporary folder", "hãy dọn chỗ trên ổ đĩa chứa thư mục tạm"))
)

// The words of a team's log.
var (
	turnHeading = problem.Declare3[int, string, string]("site.log-turn", "turn", "verdict", "time",
		problem.Says("turn {turn}: {verdict}, {time}", "lượt {turn}: {verdict}, {time}"), problem.NoAdvice)
	notText = problem.Declare1[problem.Bytes]("site.log-not-text", "size",
		problem.Says("({size} that are not text; the replay has them)", "({size} không phải văn bản; xem trong bản ghi)"), problem.NoAdvice)
	cutShort = problem.Declare1[problem.Bytes]("site.log-cut", "size",
		problem.Says("({size} more were not kept)", "(còn {size} nữa không được giữ)"), problem.NoAdvice)
)
