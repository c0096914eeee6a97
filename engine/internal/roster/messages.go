package roster

import "gridarena/engine/problem"

var saveAgain = problem.Advises(
	`in Excel, save it as "Excel Workbook (.xlsx)" or as "CSV UTF-8"`,
	`trong Excel, hãy lưu tệp dưới dạng "Excel Workbook (.xlsx)" hoặc "CSV UTF-8"`)

var (
	codePage = problem.Declare("roster.code-page",
		problem.Says("the text is not UTF-8 or UTF-16, so its accents cannot be read safely", "văn bản không phải UTF-8 hay UTF-16 nên không thể đọc đúng dấu"),
		saveAgain)
	lostLetters = problem.Declare1[string]("roster.lost-letters", "text",
		problem.Says("{text:q} lost letters when the file was saved", "{text:q} đã bị mất chữ khi lưu tệp"),
		saveAgain)
	oldWorkbook = problem.Declare("roster.old-workbook",
		problem.Says("it is an old .xls workbook, or has a password", "đây là tệp .xls kiểu cũ, hoặc tệp có mật khẩu"),
		problem.Advises(`in Excel, save it as "Excel Workbook (.xlsx)" with no password`, `trong Excel, hãy lưu tệp dưới dạng "Excel Workbook (.xlsx)", không đặt mật khẩu`))
	badWorkbook = problem.Declare1[error]("roster.bad-workbook", "cause",
		problem.Says("it cannot be read as an xlsx workbook: {cause}", "không đọc được tệp này như một bảng tính xlsx: {cause}"),
		saveAgain)
	tooManyRows = problem.Declare1[int]("roster.too-many-rows", "most",
		problem.Says("the roster has more than {most} rows", "danh sách có hơn {most} hàng"),
		problem.Advises("keep only the teams of this event", "hãy chỉ giữ lại các đội của giải này"))
	openQuote = problem.Declare("roster.open-quote",
		problem.Says("a quotation mark is never closed", "có một dấu ngoặc kép chưa được đóng"),
		problem.Advises("close it or remove it", "hãy đóng hoặc xóa dấu đó"))
	extraCells = problem.Declare2[int, int]("roster.extra-cells", "have", "want",
		problem.Says("the row has {have} cells under {want} {want|heading|headings}", "hàng có {have} ô nhưng chỉ có {want} tiêu đề cột"),
		problem.Advises("give every column a heading, and put quotation marks around a cell that holds the separator", "hãy đặt tiêu đề cho mọi cột, và đặt ô có chứa dấu phân cách trong ngoặc kép"))
	noHeadings = problem.Declare("roster.no-headings",
		problem.Says(`no column has a heading such as "Team" or "Tên đội"`, `không có cột nào mang tiêu đề như "Tên đội" hay "Team"`),
		problem.Advises("put a row with Team, School and Members above the teams", "hãy thêm một hàng gồm Tên đội, Trường và Thành viên ở phía trên các đội"))
	twoNameColumns = problem.Declare2[string, string]("roster.two-name-columns", "first", "second",
		problem.Says("both {first:q} and {second:q} could hold the teams' names", "cả {first:q} và {second:q} đều có thể là cột tên đội"),
		problem.Advises("remove one of the columns, or give it another heading", "hãy xóa một trong hai cột, hoặc đổi tiêu đề của nó"))
	noTeams = problem.Declare("roster.no-teams",
		problem.Says("there is no team under the headings", "không có đội nào dưới hàng tiêu đề"),
		problem.Advises("write one team in each row", "hãy ghi mỗi đội trên một hàng"))
	noName = problem.Declare("roster.no-name",
		problem.Says("the row has a school or members, but no team name", "hàng này có trường hoặc thành viên nhưng không có tên đội"),
		problem.Advises("write the team's name, or remove the row", "hãy ghi tên đội, hoặc xóa hàng này"))
	repeatedName = problem.Declare2[string, int]("roster.repeated-name", "name", "line",
		problem.Says("{name:q} is on line {line} already", "{name:q} đã có ở dòng {line}"),
		problem.Advises("remove one of the rows, or give the teams different names", "hãy xóa một trong hai hàng, hoặc đặt tên khác nhau cho hai đội"))
)

var spellAlike = problem.Advises("spell the name in the roster exactly as the entrant's", "hãy ghi tên trong danh sách giống hệt tên của đội dự thi")

var (
	spareRow = problem.Declare1[string]("roster.spare-row", "name",
		problem.Says("{name:q} is in the roster, but does not play: it was left out, has no hand-in, or is spelt differently",
			"{name:q} có trong danh sách nhưng không thi đấu: đội đã bị bỏ ra, chưa có bài nộp, hoặc tên được ghi khác"),
		problem.Advises("if it should play, add it with a program that works, or spell the two names alike",
			"nếu đội cần thi đấu, hãy thêm đội với một chương trình chạy được, hoặc ghi hai tên giống nhau"))
	spareName = problem.Declare1[string]("roster.spare-name", "name",
		problem.Says("the entrant {name:q} is not in the roster", "đội dự thi {name:q} không có trong danh sách"),
		spellAlike)
	ambiguousName = problem.Declare1[string]("roster.ambiguous-name", "name",
		problem.Says("the entrant {name:q} is too like another name to be given a row", "tên đội dự thi {name:q} quá giống một tên khác nên không ghép được với hàng nào"),
		spellAlike)
)
