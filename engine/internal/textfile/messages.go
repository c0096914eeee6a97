package textfile

import "gridarena/engine/problem"

// Files.
var (
	// TooLarge is a file past the limit for its kind.
	TooLarge = problem.Declare1[problem.Bytes]("file.too-large", "limit",
		problem.Says("is larger than {limit}, the limit for such a file", "lớn hơn {limit}, là giới hạn của loại tệp này"),
		problem.Advises("check that it is the file you meant", "hãy kiểm tra xem đã chọn đúng tệp chưa"))
	isFolder = problem.Declare("file.is-folder",
		problem.Says("is a folder, not a file", "là thư mục, không phải tệp"),
		problem.Advises("choose a file in it", "hãy chọn một tệp bên trong"))
	// NotText is a binary file in place of a text.
	NotText = problem.Declare("file.not-text",
		problem.Says("it is not a text file", "đây không phải tệp văn bản"),
		problem.Advises("check that it is the right file, and unpack it first if it is an archive",
			"hãy kiểm tra xem có đúng tệp không, và giải nén trước nếu là tệp nén"))
	// NotFound is a path at which there is nothing.
	NotFound = problem.Declare("file.not-found",
		problem.Says("no such file or folder", "không có tệp hay thư mục này"),
		problem.Advises("check the name, and that its drive is plugged in", "hãy kiểm tra lại tên, và xem ổ đĩa đã cắm chưa"))
)

// Grids.
var (
	extraRow = problem.Declare1[int]("grid.extra-row", "want",
		problem.Says("one row too many: there should be {want}", "thừa một hàng: chỉ được có {want} hàng"),
		problem.Advises("write exactly {want} {want|row|rows}", "hãy viết đúng {want} hàng"))
	wrongCell = problem.Declare3[int, string, string]("grid.wrong-cell", "cell", "found", "marks",
		problem.Says("cell {cell} is {found}, but only {marks} may stand here",
			"ô thứ {cell} là {found}, nhưng ở đây chỉ được dùng {marks}"),
		problem.Advises("replace it with one of {marks}", "hãy thay bằng một trong các ký tự {marks}"))
	wrongWidth = problem.Declare2[int, int]("grid.wrong-width", "have", "want",
		problem.Says("the row has {have} {have|cell|cells}, but should have {want}", "hàng có {have} ô, nhưng cần {want} ô"),
		problem.Advises("write {want} {want|cell|cells} in every row", "hãy viết mỗi hàng đúng {want} ô"))
	missingRows = problem.Declare2[int, int]("grid.missing-rows", "have", "want",
		problem.Says("the grid ends after {have} of its {want} rows", "lưới mới có {have} trong {want} hàng"),
		problem.Advises("write all {want} rows, each on its own line", "hãy viết đủ {want} hàng, mỗi hàng một dòng"))
)

// JSON.
var (
	badJSON = problem.Declare1[error]("json.bad", "cause",
		problem.Says("bad JSON: {cause}", "JSON sai: {cause}"),
		problem.AdviceOfCause)
	checkPunctuation = problem.Advises("look there for a comma, a bracket or a quote too many or too few",
		"hãy xem chỗ đó có thừa hay thiếu dấu phẩy, ngoặc hoặc dấu nháy không")
	endsTooSoon = problem.Declare("json.ends-too-soon",
		problem.Says("unexpected end of JSON input", "nội dung kết thúc giữa chừng"),
		problem.Advises("close every bracket and quote, and see that the whole text was saved or sent",
			"hãy đóng đủ ngoặc và dấu nháy, và kiểm tra đã lưu hay gửi trọn nội dung chưa"))
	unexpected = problem.Declare1[problem.Quote]("json.unexpected", "found",
		problem.Says("{found} cannot stand here", "{found} không được đứng ở đây"),
		checkPunctuation)
	// Only replays of the first release say this, which named one byte in encoding/json's words.
	_ = problem.Declare2[string, string]("json.invalid-character", "character", "place",
		problem.Says("invalid character '{character}' {place}", "ký tự '{character}' đặt sai chỗ ({place})"), checkPunctuation)
	wrongQuotes = problem.Declare1[problem.Quote]("json.wrong-quotes", "found",
		problem.Says("{found} starts with the wrong kind of quote", "{found} mở đầu bằng sai loại dấu nháy"),
		problem.Advises("JSON takes only straight double quotes; write it in a plain text editor, or with a JSON library",
			"JSON chỉ nhận dấu nháy kép thẳng; hãy viết bằng trình soạn văn bản thuần, hoặc dùng thư viện JSON"))
	wrongType = problem.Declare2[error, string]("json.wrong-type", "subject", "found",
		problem.Says("{subject} cannot be a JSON {found}", "{subject} không được là giá trị JSON {found}"),
		problem.Advises("write the kind of value that the format has there; a whole number has no quotes and no fraction",
			"hãy viết đúng kiểu giá trị mà định dạng yêu cầu; số nguyên không có dấu nháy và không có phần thập phân"))
	wholeFile = problem.Declare("json.whole-file",
		problem.Says("the whole file", "toàn bộ tệp"),
		problem.NoAdvice)
	wrongLength = problem.Declare3[error, int, int]("json.wrong-length", "subject", "have", "want",
		problem.Says("{subject} has {have} {have|number|numbers}, not {want}", "{subject} có {have} số, không phải {want}"),
		problem.Advises("write exactly {want} numbers there", "hãy viết đúng {want} số ở đó"))
	missingKey = problem.Declare1[string]("json.missing-key", "key",
		problem.Says("{key:q} is missing", "thiếu {key:q}"),
		problem.Advises("add {key:q}, even if its value is 0", "hãy thêm {key:q}, kể cả khi giá trị là 0"))
)
