package problem

// The kinds that hold others.
var (
	inFile   = Declare2[string, error]("in-file", "file", "cause", Says("{file}: {cause}", "{file}: {cause}"), AdviceOfCause)
	atLine   = Declare3[string, int, error]("at-line", "file", "line", "cause", Says("{file}:{line}: {cause}", "{file}, dòng {line}: {cause}").InWindow("{file}, line {line}: {cause}", "{file}, dòng {line}: {cause}"), AdviceOfCause)
	about    = Declare2[string, error]("about", "name", "cause", Says("{name}: {cause}", "{name}: {cause}"), AdviceOfCause)
	several  = Declare1[[]error]("several", "causes", Says("{causes}", "{causes}"), AdviceOfCause)
	wrapped  = Declare1[[]error]("wrapped", "parts", Says("{parts:run}", "{parts:run}"), AdviceOfCause)
	verbatim = Declare1[string]("verbatim", "text", Says("{text}", "{text}"), NoAdvice)
	released = Declare1[string]("released", "text", Says("{text}", "{text}"), AdviceOfCause)
	onPath   = Declare3[string, string, error]("system.on-path", "call", "path", "cause", Says("{call}{path}: {cause}", "{call:omit}{path}: {cause}"), AdviceOfCause)
)

// The system's common errors. Their English is the system's own.
var (
	notFound = Declare1[string]("system.not-found", "text",
		Says("{text}", "{text:omit}không có tệp hay thư mục này"),
		Advises("check the name, and that its drive is plugged in", "hãy kiểm tra lại tên, và xem ổ đĩa đã cắm chưa"))
	denied = Declare1[string]("system.denied", "text",
		Says("{text}", "{text:omit}không có quyền truy cập"),
		Advises("use a folder of your own, or change the permissions", "hãy dùng thư mục của bạn, hoặc đổi quyền truy cập"))
	exists = Declare1[string]("system.exists", "text",
		Says("{text}", "{text:omit}đã có tệp hoặc thư mục mang tên này"),
		Advises("choose another name", "hãy chọn tên khác"))
	diskFull = Declare1[string]("system.disk-full", "text",
		Says("{text}", "{text:omit}ổ đĩa đã đầy"),
		Advises("free some space on that drive, and try again", "hãy dọn bớt ổ đĩa đó rồi thử lại"))
	readOnly = Declare1[string]("system.read-only", "text",
		Says("{text}", "{text:omit}ổ đĩa chỉ cho đọc"),
		Advises("choose a folder on another drive", "hãy chọn thư mục trên ổ đĩa khác"))
	inUse = Declare1[string]("system.in-use", "text",
		Says("{text}", "{text:omit}một chương trình khác đang dùng tệp này"),
		Advises("close the program that has it open, and try again", "hãy đóng chương trình đang mở tệp rồi thử lại"))
	fileOrFolder = Declare1[string]("system.file-or-folder", "text",
		Says("{text}", "{text:omit}đường dẫn nhầm giữa tệp và thư mục"),
		Advises("check each part of the path", "hãy kiểm tra từng phần của đường dẫn"))
	badName = Declare1[string]("system.bad-name", "text",
		Says("{text}", "{text:omit}tên quá dài hoặc không hợp lệ"),
		Advises("use a shorter, plainer name", "hãy dùng tên ngắn và đơn giản hơn"))
	driveFailed = Declare1[string]("system.drive-failed", "text",
		Says("{text}", "{text:omit}không đọc ghi được ổ đĩa"),
		Advises("plug the drive in again, or use another", "hãy cắm lại ổ đĩa, hoặc dùng ổ khác"))
	noMemory = Declare1[string]("system.no-memory", "text",
		Says("{text}", "{text:omit}máy đã hết bộ nhớ"),
		Advises("close other programs, and try again", "hãy đóng bớt chương trình khác rồi thử lại"))
	portTaken = Declare1[string]("system.port-taken", "text",
		Says("{text}", "{text:omit}cổng đang được dùng"),
		Advises("close the program that has the port, or choose another", "hãy đóng chương trình đang dùng cổng, hoặc chọn cổng khác"))
	foreignAddress = Declare1[string]("system.foreign-address", "text",
		Says("{text}", "{text:omit}máy này không có địa chỉ đó"),
		Advises("give one of this computer's addresses, or only a port", "hãy nhập một địa chỉ của máy này, hoặc chỉ nhập cổng"))
	cutShort = Declare1[string]("system.cut-short", "text",
		Says("{text}", "{text:omit}dữ liệu bị cắt giữa chừng"),
		Advises("get a whole copy, and try again", "hãy lấy lại bản đầy đủ rồi thử lại"))
	cancelled = Declare1[string]("system.cancelled", "text",
		Says("{text}", "{text:omit}đã dừng theo yêu cầu"),
		Advises("start it again when you are ready", "hãy chạy lại khi bạn sẵn sàng"))
	timedOut = Declare1[string]("system.timed-out", "text",
		Says("{text}", "{text:omit}đã hết thời gian chờ"),
		Advises("try again when the computer is less busy", "hãy thử lại khi máy bớt bận"))
)
