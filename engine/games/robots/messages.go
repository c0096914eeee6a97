package robots

import (
	"gridarena/engine/games/internal/common"
	"gridarena/engine/problem"
)

// Verdicts.
var (
	robotStayed = problem.Declare1[error]("robots.stayed", "cause",
		problem.Says("{cause}, so the robot stayed", "{cause}, nên robot đứng yên"),
		problem.AdviceOfCause)
	placedAtRandom = problem.Declare1[error]("robots.placed-at-random", "cause",
		problem.Says("{cause}, so the robot was placed at random", "{cause}, nên robot được đặt ngẫu nhiên"),
		problem.AdviceOfCause)
	notTwoNumbers = problem.Declare2[string, problem.Quote]("robots.not-two-numbers", "file", "found",
		problem.Says("{file} holds {found}, not two whole numbers", "{file} chứa {found}, không phải hai số nguyên"),
		problem.Advises("start {file} with the row and the column, with a space between them, and send anything else to stderr",
			"hãy mở đầu {file} bằng hàng và cột, cách nhau một dấu cách, và đưa mọi thứ khác ra stderr"))
	cellOffMap = problem.Declare1[Cell]("robots.off-map", "cell",
		problem.Says("{cell} is off the map", "{cell} nằm ngoài bản đồ"),
		problem.Advises("give the row and then the column, both counted from 0", "hãy ghi hàng trước, cột sau, cả hai đếm từ 0"))
	cellIsWall = problem.Declare1[Cell]("robots.wall", "cell",
		problem.Says("{cell} is a wall", "{cell} là tường"),
		problem.Advises("choose a cell that is not # in MAP.INP", "hãy chọn ô không phải # trong MAP.INP"))
	cellIsSealed = problem.Declare1[Cell]("robots.sealed", "cell",
		problem.Says("{cell} is sealed", "{cell} đã bị đóng"),
		problem.Advises("keep out of the closed rings, whose cells are # or small letters in MAP.INP",
			"hãy tránh các vòng đã đóng, nơi các ô là # hoặc chữ thường trong MAP.INP"))
	cellOutOfReach = problem.Declare1[Cell]("robots.out-of-reach", "cell",
		problem.Says("{cell} is out of reach", "{cell} ở quá xa"),
		problem.Advises("answer with your own cell or one beside it, not with a direction; two cells in a line need the speed item",
			"hãy trả lời bằng ô đang đứng hoặc ô kề cạnh, không phải hướng đi; muốn đi thẳng hai ô phải có vật phẩm tăng tốc"))
	cellBehindBlock = problem.Declare1[Cell]("robots.way-blocked", "cell",
		problem.Says("{cell} lies behind a blocked cell", "{cell} nằm sau một ô bị chặn"),
		problem.Advises("go two cells only when the one between them is open", "chỉ đi hai ô khi ô ở giữa không bị chặn"))
	incompleteInput = problem.Declare1[string]("robots.incomplete-input", "file",
		problem.Says("{file} is incomplete", "{file} không đầy đủ"),
		problem.Advises("give the bot the file as the judge writes it", "hãy đưa cho bot đúng tệp mà trình chấm ghi ra"))
)

// Maps.
var (
	startWithSizes = problem.Advises(
		"start with the rows M, the columns N and the turns between shrinks K, as in 11 11 5",
		"hãy mở đầu bằng số hàng M, số cột N và số lượt giữa hai lần thu hẹp K, ví dụ 11 11 5")
	emptyMap = problem.Declare("robots.empty-map",
		problem.Says("the map is empty; it starts with three numbers, M N K", "bản đồ rỗng; bản đồ phải mở đầu bằng ba số M N K"),
		startWithSizes)
	noSizes = problem.Declare1[problem.Quote]("robots.no-sizes", "found",
		problem.Says("expected three whole numbers, M N K, but found {found}", "cần ba số nguyên M N K, nhưng lại gặp {found}"),
		startWithSizes)
	badPeriod = problem.Declare1[int]("robots.period", "period",
		problem.Says("the period K is {period}, but the border needs at least 1 turn between shrinks",
			"chu kỳ K là {period}, nhưng giữa hai lần thu hẹp phải có ít nhất 1 lượt"),
		startWithSizes)
	tooLong = problem.Declare3[int, int, int]("robots.too-long", "period", "turns", "most",
		problem.Says("with K = {period} a match can last {turns} turns, but a replay holds at most {most}",
			"với K = {period}, trận đấu có thể dài {turns} lượt, nhưng bản ghi chỉ chứa tối đa {most}"),
		problem.Advises("make K smaller", "hãy giảm K"))
	allWalls = problem.Declare("robots.all-walls",
		problem.Says("every cell is a wall, so no robot can be placed", "ô nào cũng là tường, nên không đặt được robot"),
		problem.Advises("mark the open cells with a dot", "hãy đánh dấu các ô trống bằng dấu chấm"))
	unusualSides = problem.Declare4[int, int, int, int]("robots.unusual-sides", "height", "width", "least", "most",
		problem.Says("the map is {height}x{width}, but the contest has odd sides of {least} to {most}",
			"bản đồ cỡ {height}x{width}, nhưng cuộc thi dùng cạnh lẻ từ {least} đến {most}"),
		common.PlaysAnyway)
	unusualPeriod = problem.Declare3[int, int, int]("robots.unusual-period", "period", "least", "most",
		problem.Says("K is {period}, but the contest has {least} to {most}", "K là {period}, nhưng cuộc thi dùng từ {least} đến {most}"),
		common.PlaysAnyway)
	disconnected = problem.Declare2[Cell, Cell]("robots.disconnected", "from", "to",
		problem.Says("the open cells are not connected: no way leads from {from} to {to}",
			"các ô trống không liên thông: không có đường từ {from} đến {to}"),
		problem.Advises("remove a wall between them, or fill the smaller part", "hãy bỏ một bức tường giữa chúng, hoặc lấp phần nhỏ hơn"))
)

// Frames, and the original judge's logs.
var (
	frameSize = problem.Declare4[int, int, int, int]("robots.frame-size", "rows", "robots", "height", "seats",
		problem.Says("{rows} rows and {robots} robots, but the match has {height} and {seats}",
			"có {rows} hàng và {robots} robot, nhưng trận đấu có {height} hàng và {seats} robot"),
		common.DamagedReplay)
	frameRow = problem.Declare2[int, int]("robots.frame-row", "row", "width",
		problem.Says("row {row} is not {width} cells of . # and the seats' letters",
			"hàng {row} không phải {width} ô gồm . # và chữ cái của các đội"),
		common.DamagedReplay)
	frameRings = problem.Declare2[int, int]("robots.frame-rings", "sealed", "rings",
		problem.Says("{sealed} sealed rings, but the map has {rings}", "có {sealed} vòng đã đóng, nhưng bản đồ có {rings} vòng"),
		common.DamagedReplay)
	frameItemTurns = problem.Declare1[int]("robots.frame-item-turns", "seat",
		problem.Says(`the robot of seat {seat} holds an item, but "left" is missing or below 1`,
			`robot của đội số {seat} đang giữ vật phẩm, nhưng "left" bị thiếu hoặc nhỏ hơn 1`),
		common.DamagedReplay)
	frameSeat = problem.Declare1[int]("robots.frame-seat", "seat",
		problem.Says("there is no seat {seat}", "không có đội số {seat}"),
		common.DamagedReplay)
	frameCell = problem.Declare1[Cell]("robots.frame-cell", "cell",
		problem.Says("the cell {cell} is off the map", "ô {cell} nằm ngoài bản đồ"),
		common.DamagedReplay)
	inState = problem.Declare2[int, error]("robots.log-state", "state", "cause",
		problem.Says("state {state}: {cause}", "trạng thái {state}: {cause}"),
		common.DamagedReplay)
	noState = problem.Declare1[int]("robots.log-no-state", "state",
		problem.Says(`the log has no state "{state}"`, `nhật ký không có trạng thái "{state}"`),
		common.DamagedReplay)
	noGrid = problem.Declare("robots.log-no-grid",
		problem.Says("it has no map.grid", "thiếu map.grid"),
		common.DamagedReplay)
	playerCount = problem.Declare2[int, int]("robots.log-players", "players", "most",
		problem.Says("it has {players} {players|player|players}, but 2 to {most} play",
			"có {players} người chơi, nhưng phải từ 2 đến {most}"),
		common.DamagedReplay)
	noPlayer = problem.Declare1[int]("robots.log-no-player", "seat",
		problem.Says("it has no player {seat}", "thiếu người chơi {seat}"),
		common.DamagedReplay)
	unknownItem = problem.Declare1[problem.Quote]("robots.log-item", "found",
		problem.Says("item type {found} is not G, E or F", "loại vật phẩm {found} không phải G, E hay F"),
		common.DamagedReplay)
)
