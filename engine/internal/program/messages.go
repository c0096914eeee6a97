package program

import "gridarena/engine/problem"

var buildHere = problem.Advises("build it again for 64-bit x86, on the system that judges, or hand in its source",
	"hãy biên dịch lại cho x86 64-bit trên hệ điều hành dùng để chấm, hoặc nộp mã nguồn")

// Why a program cannot start.
var (
	wrongProcessor = problem.Declare1[string]("program.wrong-processor", "processor",
		problem.Says("has the wrong architecture: it is built for {processor}", "sai kiến trúc: nó được biên dịch cho {processor}"), buildHere)
	forMac = problem.Declare("program.for-mac",
		problem.Says("is a program for macOS", "là chương trình cho macOS"), buildHere)
	notAProgram = problem.Declare("program.not-a-program",
		problem.Says("is not a program: it is damaged", "không phải chương trình: tệp bị hỏng"), buildHere)
	notCopied = problem.Declare1[error]("program.not-copied", "cause",
		problem.Says("cannot be copied: {cause}", "không chép được: {cause}"), problem.AdviceOfCause)
	notStarted = problem.Declare1[error]("program.not-started", "cause",
		problem.Says("cannot be started: {cause}", "không khởi động được: {cause}"), problem.AdviceOfCause)
	noWorkspace = problem.Declare2[string, error]("program.no-workspace", "path", "cause",
		problem.Says("cannot copy {path}: {cause}", "không chép được {path}: {cause}"), problem.AdviceOfCause)
)

// Ways of making a program that may cost it turns.
var (
	oneFilePyInstaller = problem.Declare("program.one-file-pyinstaller",
		problem.Says("is a one-file PyInstaller program, which unpacks itself on its own clock at every start",
			"là chương trình PyInstaller một tệp, mỗi lần chạy lại tự giải nén và bị tính giờ"),
		problem.Advises("hand in the .py file, or pack it with pyinstaller --onedir", "hãy nộp tệp .py, hoặc đóng gói bằng pyinstaller --onedir"))
	debugBuild = problem.Declare("program.debug-build",
		problem.Says("is a Debug build of Visual C++: it is slow, needs Visual Studio's DLLs, and waits on a dialog when an assertion fails",
			"là bản Debug của Visual C++: chạy chậm, cần các DLL của Visual Studio, và dừng chờ hộp thoại khi assert sai"),
		problem.Advises("choose Release in Visual Studio, and build it again", "hãy chọn Release trong Visual Studio rồi biên dịch lại"))
)

// The sandbox and the quota.
var (
	underWine = problem.Declare("program.under-wine",
		problem.Says("a Windows program under Wine cannot be confined", "không thể cách ly chương trình Windows chạy qua Wine"),
		problem.Advises("hand in its source, or judge on Windows", "hãy nộp mã nguồn, hoặc chấm trên Windows"))
	unconfinable = problem.Declare1[error]("program.unconfinable", "cause",
		problem.Says("this computer cannot confine such a program, as arena's own probe fails there too: {cause}",
			"máy này không cách ly được loại chương trình này, vì chương trình thử của chính arena cũng lỗi: {cause}"),
		problem.Advises("“Test this computer” (arena doctor) says what to install or change", "“Thử máy này” (arena doctor) sẽ cho biết cần cài hay đổi gì").InWindow(
			"“Test this computer” in Settings says what to install or change",
			"“Thử máy này” trong Cài đặt sẽ cho biết cần cài hay đổi gì"))
	overQuota = problem.Declare3[problem.Bytes, int, int]("program.over-quota", "bytes", "files", "depth",
		problem.Says("went past the quota of its folder: {bytes}, {files} files, and folders {depth} deep",
			"vượt hạn mức của thư mục: {bytes}, {files} tệp, và thư mục lồng {depth} cấp"),
		problem.Advises("write fewer and smaller files, and look for a loop that writes", "hãy ghi ít tệp hơn, nhỏ hơn, và tìm vòng lặp ghi mãi"))
)

// Frozen programs.
var (
	notFrozen = problem.Declare2[string, error]("program.not-frozen", "folder", "cause",
		problem.Says("cannot keep a copy of the program in {folder}: {cause}", "không lưu được bản sao chương trình vào {folder}: {cause}"), problem.AdviceOfCause)
	badDescription = problem.Declare("program.bad-description",
		problem.Says("does not describe a program for this game", "không mô tả một chương trình của trò chơi này"),
		problem.Advises("restore the event's folder from a copy, or replace that entrant's program", "hãy khôi phục thư mục giải từ bản sao, hoặc thay chương trình của đội đó"))
)
