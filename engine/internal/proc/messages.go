package proc

import "gridarena/engine/problem"

var handInAgain = problem.Advises("hand in the source, or build the program again for this computer",
	"hãy nộp mã nguồn, hoặc biên dịch lại chương trình cho máy này")

// Why a program does not start. Some are raised on one system only.
var (
	ErrDamaged = problem.Declare("start.damaged",
		problem.Says("it is damaged, or built for another kind of computer", "tệp bị hỏng, hoặc được biên dịch cho loại máy khác"), handInAgain)
	ErrNoLoader = problem.Declare("start.no-loader",
		problem.Says("it, or the interpreter or loader that it names, is missing", "thiếu tệp, hoặc thiếu trình thông dịch hay trình nạp mà nó cần"), handInAgain)
	ErrElevation = problem.Declare("start.elevation",
		problem.Says("it asks for an administrator's rights", "chương trình đòi quyền quản trị"),
		problem.Advises("hand in the source, or a program with no such manifest and no \"setup\", \"install\" or \"update\" in its name",
			"hãy nộp mã nguồn, hoặc chương trình không có manifest đó và không có \"setup\", \"install\" hay \"update\" trong tên"))
	ErrNotCaged = problem.Declare1[error]("start.not-caged", "cause",
		problem.Says("it cannot be confined: {cause}", "không cách ly được chương trình: {cause}"), withoutSandbox)
	ErrOutsideContainer = problem.Declare("start.outside-container",
		problem.Says("Windows did not put it into its AppContainer", "Windows không đưa chương trình vào AppContainer"), withoutSandbox)
)

var withoutSandbox = problem.Advises("judge on a computer that passes “Test this computer” (arena doctor), or unplug the network and run only programs that you trust",
	"hãy chấm trên máy đã qua “Thử máy này” (arena doctor), hoặc ngắt mạng và chỉ chạy chương trình đáng tin").InWindow(
	"judge on a computer that passes “Test this computer” in Settings, or unplug the network and run only programs that you trust",
	"hãy chấm trên máy đã qua “Thử máy này” trong Cài đặt, hoặc ngắt mạng và chỉ chạy chương trình đáng tin")

// What a system cannot enforce.
var (
	ErrNoContainer = problem.Declare1[error]("cage.no-container", "cause",
		problem.Says("this system makes no AppContainer ({cause}), so the network and other files are within reach",
			"hệ thống này không tạo được AppContainer ({cause}), nên chương trình dùng được mạng và các tệp khác"), withoutSandbox)
	ErrNoLandlock = problem.Declare("cage.no-landlock",
		problem.Says("this kernel has no Landlock, so other files are within reach", "nhân này không có Landlock, nên chương trình đọc được các tệp khác"), withoutSandbox)
	ErrNoNamespace = problem.Declare("cage.no-namespace",
		problem.Says("this system allows no network namespace, so the network is within reach",
			"hệ thống này không cho tạo network namespace, nên chương trình dùng được mạng"), withoutSandbox)
)

var goOn = problem.Advises("this counts against nobody; close other programs and try again, and run “Test this computer” (arena doctor) if it comes back",
	"không đội nào bị tính lỗi; hãy đóng bớt chương trình khác rồi thử lại, và chạy “Thử máy này” (arena doctor) nếu lỗi lặp lại").InWindow(
	"this counts against nobody; close other programs and try again, and use “Test this computer” in Settings if it comes back",
	"không đội nào bị tính lỗi; hãy đóng bớt chương trình khác rồi thử lại, và dùng “Thử máy này” trong Cài đặt nếu lỗi lặp lại")

// Faults of the judge.
var (
	callFailed = problem.Declare2[string, error]("run.call-failed", "call", "cause",
		problem.Says("a program cannot be run, as the system's {call} failed: {cause}", "không chạy được chương trình vì lệnh hệ thống {call} bị lỗi: {cause}"), goOn)
	ErrKeeper = problem.Declare1[error]("run.keeper-failed", "cause",
		problem.Says("the process that watches programs failed: {cause}", "tiến trình giám sát các chương trình gặp lỗi: {cause}"), goOn)
)

// AppControlAdvice says how to turn Smart App Control off.
var AppControlAdvice = problem.Advises(
	"it allows no exceptions: have an administrator turn it off in Windows Security, App & browser control (turning it on again may need a reset of Windows), or judge on another computer",
	"tính năng này không cho ngoại lệ: hãy nhờ quản trị viên tắt nó trong Windows Security, App & browser control (muốn bật lại có thể phải đặt lại Windows), hoặc chấm trên máy khác")

// Who blocked a program.
var (
	byAppControl = problem.Declare1[string]("blocked.app-control", "file",
		problem.Says("Smart App Control, or a policy like it, blocked {file}; this counts against nobody",
			"Smart App Control, hoặc một chính sách tương tự, đã chặn {file}; không đội nào bị tính lỗi"), AppControlAdvice)
	byAntivirus = problem.Declare1[string]("blocked.antivirus", "file",
		problem.Says("Defender, or another antivirus, blocked {file}; this counts against nobody",
			"Defender, hoặc một trình diệt virus khác, đã chặn {file}; không đội nào bị tính lỗi"),
		problem.Advises("use the team's source instead, or, if you trust the program, have an administrator allow it in Windows Security, Protection history; then go on",
			"hãy dùng mã nguồn của đội, hoặc nếu tin chương trình thì nhờ quản trị viên cho phép nó trong Windows Security, Protection history; rồi chạy tiếp"))
	byPolicy = problem.Declare1[string]("blocked.policy", "file",
		problem.Says("this computer's group policy blocked {file}; this counts against nobody",
			"chính sách nhóm của máy này đã chặn {file}; không đội nào bị tính lỗi"),
		problem.Advises("ask whoever manages this computer to allow programs in the temporary folder, or judge on another",
			"hãy nhờ người quản lý máy cho phép chạy chương trình trong thư mục tạm, hoặc chấm trên máy khác"))
)
