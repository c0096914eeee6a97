package machine

import "gridarena/engine/problem"

// What a decision will do, as whole sentences.
var (
	takenBefore = problem.Declare2[string, string]("effect.taken-before", "kind", "subject", problem.Says(
		"The decision “{kind} {subject}” is on record from the command that was stopped, and is not taken again.",
		"Quyết định “{kind} {subject}” đã được ghi từ lệnh bị dừng, nên không áp dụng lần nữa."), problem.NoAdvice)
	nothingToDo = problem.Declare1[error]("effect.nothing", "cause", problem.Says(
		"Nothing changes: {cause}.", "Không có gì thay đổi: {cause}."), problem.NoAdvice)
	willBeReplayed = problem.Declare1[error]("effect.void", "match", problem.Says(
		"{match} is played again, next. Its old replay is kept.",
		"{match} sẽ được đấu lại ngay. Bản ghi cũ vẫn được giữ."), problem.NoAdvice)
	secretMapSeen = problem.Declare("effect.void-secret-map", problem.Says(
		"It keeps its secret map, which its teams have seen if it has started.",
		"Trận vẫn dùng bản đồ bí mật cũ, mà các đội đã thấy nếu trận đã bắt đầu."), problem.NoAdvice)
	willBeForfeited = problem.Declare1[error]("effect.void-forfeits", "match", problem.Says(
		"{match} loses its result, and is not played again, because a team in it is out.",
		"{match} bị hủy kết quả và không đấu lại, vì có đội đã rời giải."), problem.NoAdvice)
	laterMayGo = problem.Declare("effect.later-may-go", problem.Says(
		"Later matches may be played again too, but only if a new result changes who plays in them.",
		"Các trận sau cũng có thể phải đấu lại, nhưng chỉ khi kết quả mới làm thay đổi đội được vào các trận đó."), problem.NoAdvice)
	aheadSetAside = problem.Declare("effect.ahead-set-aside", problem.Says(
		"Of the matches that the hall has not seen yet, any that this touches is judged again before it is shown. Those already shown are not.",
		"Trong các trận khán giả chưa xem, trận nào bị ảnh hưởng sẽ được chấm lại trước khi chiếu. Các trận đã chiếu không chấm lại."), problem.NoAdvice)
	mustAnswerAgain = problem.Declare1[[]string]("effect.answer-again", "names", problem.Says(
		"{names:and} must be there and answer again: a remote team's earlier answers do not count in a match that is played again.",
		"{names:and} phải có mặt và nộp bài lại: khi trận được đấu lại, bài đã nộp của đội thi trên máy riêng không còn được tính."), problem.NoAdvice)
	mayAnswerAgain = problem.Declare("effect.may-answer-again", problem.Says(
		"If a later match is played again, its remote teams must be there and answer again.",
		"Nếu một trận phía sau phải đấu lại, các đội thi trên máy riêng của trận đó phải có mặt và nộp bài lại."), problem.NoAdvice)
	willBeReplaced = problem.Declare1[string]("effect.replace", "name", problem.Says(
		"{name} plays with the new program from here on. Its results that are already public stand.",
		"Từ giờ {name} đấu bằng chương trình mới. Các kết quả đã công bố vẫn giữ nguyên."), problem.NoAdvice)
	willBeRejudged = problem.Declare2[string, int]("effect.rejudge", "name", "count", problem.Says(
		"{name} plays with the new program, also in the {count} {count|match|matches} that it has played. "+
			"Their results leave the table until they are played again, so its rivals' points and ranks may change too.",
		"{name} đấu bằng chương trình mới, kể cả {count} trận đã đấu. "+
			"Kết quả các trận đó rời bảng cho tới khi đấu lại, nên điểm và thứ hạng của đối thủ cũng có thể đổi."), problem.NoAdvice)
	willGain = problem.Declare2[string, int]("effect.gain", "name", "points", problem.Says(
		"{name} gains {points} {points|point|points}.", "{name} được cộng {points} điểm."), problem.NoAdvice)
	willLose = problem.Declare2[string, int]("effect.lose", "name", "points", problem.Says(
		"{name} loses {points} {points|point|points}.", "{name} bị trừ {points} điểm."), problem.NoAdvice)
	lineUpStays = problem.Declare("effect.line-up-stays", problem.Says(
		"Who plays in the rounds that have begun stays as it is.", "Các đội trong những vòng đã bắt đầu không thay đổi."), problem.NoAdvice)
	willBeDisqualified = problem.Declare1[string]("effect.disqualify", "name", problem.Says(
		"{name} plays no more, and ranks last.", "{name} không đấu tiếp và xếp cuối bảng."), problem.NoAdvice)
	willWithdraw = problem.Declare1[string]("effect.withdraw", "name", problem.Says(
		"{name} plays no more, and keeps its results. Teams that go further rank above it. The hall reads “Withdrew”.",
		"{name} không đấu tiếp nhưng giữ các kết quả đã có. Các đội vào sâu hơn sẽ xếp trên đội này. Khán giả sẽ thấy chữ “Đã rút lui”."), problem.NoAdvice)
	willWithdrawAndRank = problem.Declare1[string]("effect.withdraw-and-rank", "name", problem.Says(
		"{name} plays no more. It is ranked on the results that it has, and can still win a prize. The hall reads “Withdrew”.",
		"{name} không đấu tiếp. Đội được xếp hạng theo các kết quả đã có, và vẫn có thể đoạt giải. Khán giả sẽ thấy chữ “Đã rút lui”."), problem.NoAdvice)
	willBeReinstated = problem.Declare1[string]("effect.reinstate", "name", problem.Says(
		"{name} is back, and plays what it has missed. It gets no place in a round that has begun without it.",
		"{name} trở lại giải và đấu bù các trận đã lỡ, nhưng không được vào vòng đã bắt đầu khi đội vắng mặt."), problem.NoAdvice)
	willBeRenamed = problem.Declare1[string]("effect.rename", "name", problem.Says(
		"The team is called {name} everywhere, earlier matches included. No result changes.",
		"Đội mang tên {name} ở mọi nơi, kể cả các trận trước. Kết quả không thay đổi."), problem.NoAdvice)
	willCatchUp = problem.Declare1[string]("effect.add", "name", problem.Says(
		"{name} enters, and first plays what it has missed.",
		"{name} vào giải và đấu bù ngay các trận đã lỡ."), problem.NoAdvice)
	missesFinal = problem.Declare("effect.misses-final", problem.Says(
		"The final has begun, so it gets no place in that.", "Chung kết đã bắt đầu, nên đội không thể dự chung kết."), problem.NoAdvice)
	willEnter = problem.Declare2[string, error]("effect.add-to", "name", "round", problem.Says(
		"{name} takes a free place: {round}.", "{name} nhận một chỗ còn trống: {round}."), problem.NoAdvice)
	willPlayOff = problem.Declare3[[]string, int, int]("effect.play-off", "names", "rank", "count", problem.Says(
		"{names:and} play {count} deciding {count|match|matches} for rank {rank}, on a secret map. If they end level, a lot decides. No points change.",
		"{names:and} đấu {count} trận phân hạng {rank} trên bản đồ bí mật. Nếu vẫn hòa thì bốc thăm. Điểm số không thay đổi."), problem.NoAdvice)
	playOffIsBinding = problem.Declare("effect.play-off-binding", problem.Says(
		"A play-off cannot be called off.", "Đã gọi đấu phân hạng thì không thể hủy."), problem.NoAdvice)
	awardsFollow = problem.Declare("effect.awards-follow", problem.Says(
		"The awards come after it, from the last prize on.", "Lễ trao giải diễn ra sau đó, bắt đầu từ giải thấp nhất."), problem.NoAdvice)
	awardsReopen = problem.Declare("effect.awards-reopen", problem.Says(
		"This rank has a prize. The results files name no prize until it is decided, and a show hides the prize places and gives every award again.",
		"Hạng này có giải. Các tệp kết quả không ghi giải cho tới khi phân hạng xong, còn buổi chiếu sẽ che các hạng có giải và trao lại mọi giải."), problem.NoAdvice)
	awardsStay = problem.Declare("effect.awards-stay", problem.Says(
		"This rank has no prize, so the prizes stay as they are.", "Hạng này không có giải, nên các giải vẫn giữ nguyên."), problem.NoAdvice)
	willPause = problem.Declare("effect.pause", problem.Says(
		"No new match is judged until judging is resumed, even after a restart.",
		"Không chấm trận mới nào cho tới khi tiếp tục, kể cả sau khi khởi động lại."), problem.NoAdvice)
	willResume = problem.Declare("effect.resume", problem.Says("Judging goes on.", "Tiếp tục chấm."), problem.NoAdvice)

	winsByWalkover = problem.Declare2[string, error]("effect.walkover", "name", "round", problem.Says(
		"{name} wins by walkover: {round}.", "{name} được xử thắng: {round}."), problem.NoAdvice)
	walkoverTakenBack = problem.Declare2[string, error]("effect.walkover-back", "name", "round", problem.Says(
		"The walkover of {name} is taken back: {round}.", "Trận xử thắng của {name} được thu hồi: {round}."), problem.NoAdvice)
	pairingsForfeited = problem.Declare1[int]("effect.forfeits", "count", problem.Says(
		"{count} {count|pairing becomes a walkover for the rival|pairings become walkovers for the rivals}. "+
			"A walkover gives a win's points, and no score for a tie-break.",
		"Đối thủ được xử thắng ở {count} cặp đấu. "+
			"Trận xử thắng được điểm của một trận thắng, nhưng không có điểm trận để tính chỉ số phụ."), problem.NoAdvice)
	lineUpOpen = problem.Declare("effect.line-up-open", problem.Says(
		"Who plays in the next round is open again.", "Danh sách đội vào vòng sau sẽ được xét lại."), problem.NoAdvice)
	losesPlace = problem.Declare1[string]("effect.loses-place", "name", problem.Says(
		"{name} loses its place in the next round.", "{name} mất suất vào vòng sau."), problem.NoAdvice)
	takesPlace = problem.Declare1[string]("effect.takes-place", "name", problem.Says(
		"{name} takes a place in the next round.", "{name} được vào vòng sau."), problem.NoAdvice)
	takesPlaceOfHeat = problem.Declare1[string]("effect.takes-place-of-heat", "name", problem.Says(
		"{name} takes a place in the next round, as the next best of its own heat. A place never goes to another heat.",
		"{name} được vào vòng sau vì là đội kế tiếp trong chính bảng của mình. Suất đi tiếp không chuyển sang bảng khác."), problem.NoAdvice)
	takesPlaceOfGroup = problem.Declare1[string]("effect.takes-place-of-group", "name", problem.Says(
		"{name} takes a place in the next round, as the next best of its own group. A place never goes to another group.",
		"{name} được vào vòng sau vì là đội kế tiếp trong chính bảng của mình. Suất đi tiếp không chuyển sang bảng khác."), problem.NoAdvice)
	playOffLapses = problem.Declare1[int]("effect.play-off-lapses", "rank", problem.Says(
		"The play-off for rank {rank} no longer decides, because its teams are no longer the ones that are level.",
		"Trận đấu phụ tranh hạng {rank} không còn phân định, vì các đội bằng điểm đã thay đổi."), problem.NoAdvice)
	ranksStay = problem.Declare("effect.ranks-stay", problem.Says(
		"No rank changes now.", "Hiện không đội nào đổi thứ hạng."), problem.NoAdvice)
	ranksChange = problem.Declare1[[]error]("effect.ranks-change", "moves", problem.Says(
		"Ranks change: {moves:and}.", "Thứ hạng thay đổi: {moves:and}."), problem.NoAdvice)
	rankMoves = problem.Declare3[string, int, int]("effect.rank-moves", "name", "from", "to", problem.Says(
		"{name} from {from} to {to}", "{name} từ {from} thành {to}"), problem.NoAdvice)
	veiledRanksMove = problem.Declare("effect.veiled-ranks-move", problem.Says(
		"prize places that are kept for the awards", "các hạng có giải đang được giữ kín tới lễ trao giải"), problem.NoAdvice)
	moreTeams = problem.Declare1[int]("effect.more-teams", "count", problem.Says(
		"{count} more", "{count} đội khác"), problem.NoAdvice)
)
