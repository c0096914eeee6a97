package crash

import "gridarena/engine/problem"

// Crashes.
var (
	crashed = problem.Declare1[error]("crash.crashed", "exit",
		problem.Says("crashed ({exit})", "bị lỗi ({exit})"),
		problem.AdviceOfCause)
	crashedLate = problem.Declare1[error]("crash.after-answer", "exit",
		problem.Says("crashed ({exit}) after it wrote its answer", "bị lỗi ({exit}) sau khi đã ghi câu trả lời"),
		problem.AdviceOfCause)
	// PerhapsSandbox is a fault of a confined program that reported a denial.
	PerhapsSandbox = problem.Declare1[error]("crash.perhaps-sandbox", "cause",
		problem.Says("{cause} (perhaps the sandbox denied it something)", "{cause} (có thể do bị chế độ cách ly chặn)"),
		stayInside)
)

// What a program said as it crashed. Each symptom has its own advice.
var (
	said = problem.Declare2[problem.Quote, string]("crash.said", "line", "unlogged",
		problem.Says("{line}{unlogged:omit}", "{line}{unlogged:omit}"),
		problem.Advises("mend the error that it reports", "hãy sửa lỗi mà chương trình đã báo"))
	saidOfLack = problem.Declare2[error, error]("crash.said-lack", "said", "lack",
		problem.Says("{said}{lack:omit}", "{said}{lack:omit}"),
		problem.Advises("{lack:advice}", "{lack:advice}"))
	saidTooDeep = problem.Declare1[error]("crash.said-too-deep", "said",
		problem.Says("{said}", "{said}"),
		problem.Advises("look for a recursion that never ends, or turn a deep one into a loop",
			"hãy tìm chỗ đệ quy không dừng, hoặc đổi đệ quy sâu thành vòng lặp"))
	saidNoMemory = problem.Declare1[error]("crash.said-no-memory", "said",
		problem.Says("{said}", "{said}"),
		problem.Advises("it asked for more memory than there is; look for a size that was read or computed wrongly",
			"chương trình xin nhiều bộ nhớ hơn mức có; hãy tìm kích thước bị đọc sai hoặc tính sai"))
	saidInputEnded = problem.Declare1[error]("crash.said-input-ended", "said",
		problem.Says("{said}", "{said}"),
		problem.Advises("it read past the end of its input; read only what the rules give, and never wait for a key",
			"chương trình đọc quá cuối dữ liệu vào; chỉ đọc những gì luật cho, và đừng chờ bấm phím"))
	saidNoFile = problem.Declare1[error]("crash.said-no-file", "said",
		problem.Says("{said}", "{said}"),
		problem.Advises("open files by their exact names in the current folder, and expect your own to be missing in the first turn",
			"hãy mở tệp bằng đúng tên trong thư mục hiện tại, và nhớ rằng ở lượt đầu chưa có tệp do bạn tự lưu"))
	saidBadCharacter = problem.Declare1[error]("crash.said-bad-character", "said",
		problem.Says("{said}", "{said}"),
		problem.Advises(`open files with encoding="utf-8", or write only ASCII`,
			`hãy mở tệp với encoding="utf-8", hoặc chỉ ghi ký tự ASCII`))
	saidOtherVersion = problem.Declare1[error]("crash.said-other-version", "said",
		problem.Says("{said}", "{said}"),
		problem.Advises("check the name; if it is right, this computer has another version of that library than yours",
			"hãy kiểm tra lại tên; nếu tên đúng thì máy này có phiên bản thư viện khác với máy bạn"))
	saidRefused = problem.Declare1[error]("crash.said-refused", "said",
		problem.Says("{said}", "{said}"),
		problem.Advises("take the server's address from ARENA_URL, or give arena the program's address with --listen",
			"hãy lấy địa chỉ máy chủ từ ARENA_URL, hoặc cho arena biết địa chỉ chương trình dùng bằng --listen").InWindow(
			"the program must take the server's address from ARENA_URL",
			"chương trình phải lấy địa chỉ máy chủ từ ARENA_URL"))
	saidNoToken = problem.Declare1[error]("crash.said-no-token", "said",
		problem.Says("{said}", "{said}"),
		problem.Advises("send the token from ARENA_TOKEN, or give arena yours with --token; before the start, wait and ask again",
			"hãy gửi mã trong ARENA_TOKEN, hoặc cho arena biết mã của bạn bằng --token; nếu chưa tới giờ đấu thì chờ rồi hỏi lại").InWindow(
			"the program must send the token from ARENA_TOKEN, and before the start wait and ask again",
			"chương trình phải gửi mã trong ARENA_TOKEN; nếu chưa tới giờ đấu thì chờ rồi hỏi lại"))
)

// What an exit code means.
var (
	checkMemoryUse = problem.Advises(
		"look for an index out of range or a bad pointer",
		"hãy tìm chỉ số vượt mảng hoặc con trỏ sai")
	checkDivision = problem.Advises(
		"look for a division or a remainder by zero",
		"hãy tìm phép chia hoặc phép lấy dư cho 0")
	buildPortably = problem.Advises(
		"build it without -march=native, and see that every function returns its value",
		"hãy biên dịch không dùng -march=native, và kiểm tra mọi hàm đều trả về giá trị")
	checkAborts = problem.Advises(
		"look for a failed assert, an exception that nothing catches, or a write past an array's end",
		"hãy tìm assert bị sai, ngoại lệ không được bắt, hoặc chỗ ghi quá cuối mảng")
	linkStatically = problem.Advises(
		"link with -static, or put the right DLLs beside the program",
		"hãy liên kết với -static, hoặc đặt đúng các DLL cạnh chương trình")
	checkKills = problem.Advises(
		"see that the program does not end itself, and that nothing else on this computer ends it",
		"hãy kiểm tra chương trình không tự kết liễu, và không có gì khác trên máy dừng nó")
	stayInside = problem.Advises(
		"use only the files in the program's own folder, and no network",
		"chỉ dùng các tệp trong thư mục riêng của chương trình, và không dùng mạng")
	exitCode = problem.Declare1[int]("exit.code", "code",
		problem.Says("exit code {code}", "mã thoát {code}"),
		problem.Advises("find where the program exits with {code}; one that has done its work exits with 0",
			"hãy tìm chỗ chương trình thoát với mã {code}; chương trình chạy xong phải thoát với mã 0"))
	accessViolation = problem.Declare("exit.access-violation",
		problem.Says("access violation, 0xC0000005", "truy cập vùng nhớ trái phép, 0xC0000005"),
		checkMemoryUse)
	stackOverflow = problem.Declare("exit.stack-overflow",
		problem.Says("stack overflow, 0xC00000FD", "tràn ngăn xếp, 0xC00000FD"),
		problem.Advises("make large arrays global, and look for a recursion that never ends",
			"hãy khai báo mảng lớn ở phạm vi toàn cục, và tìm chỗ đệ quy không dừng"))
	divisionByZero = problem.Declare("exit.division-by-zero",
		problem.Says("division by zero, 0xC0000094", "chia cho 0, 0xC0000094"),
		checkDivision)
	illegalInstruction = problem.Declare("exit.illegal-instruction",
		problem.Says("illegal instruction, 0xC000001D", "lệnh máy không hợp lệ, 0xC000001D"),
		buildPortably)
	heapCorruption = problem.Declare("exit.heap-corruption",
		problem.Says("heap corruption, 0xC0000374", "hỏng vùng nhớ heap, 0xC0000374"),
		checkMemoryUse)
	bufferOverrun = problem.Declare("exit.buffer-overrun",
		problem.Says("abort or buffer overrun, 0xC0000409", "tự hủy hoặc tràn bộ đệm, 0xC0000409"),
		checkAborts)
	accessDenied = problem.Declare("exit.access-denied",
		problem.Says("access denied, 0xC0000022", "bị từ chối truy cập, 0xC0000022"),
		stayInside)
	dllMissing = problem.Declare("exit.dll-missing",
		problem.Says("a DLL is missing, 0xC0000135", "thiếu một DLL, 0xC0000135"),
		linkStatically)
	dllVersion = problem.Declare("exit.dll-version",
		problem.Says("a DLL is of the wrong version, 0xC0000139", "một DLL sai phiên bản, 0xC0000139"),
		problem.Advises("link with -static, or put the DLLs of the compiler that built it beside the program",
			"hãy liên kết với -static, hoặc đặt các DLL của đúng trình biên dịch đã dùng cạnh chương trình"))
	dllArchitecture = problem.Declare("exit.dll-architecture",
		problem.Says("a DLL is for another architecture, 0xC000007B", "một DLL dành cho kiến trúc khác, 0xC000007B"),
		problem.Advises("link with -static, or use 64-bit DLLs with a 64-bit program and 32-bit ones with a 32-bit program",
			"hãy liên kết với -static, hoặc dùng DLL 64-bit cho chương trình 64-bit và DLL 32-bit cho chương trình 32-bit"))
	segmentationFault = problem.Declare("exit.sigsegv",
		problem.Says("segmentation fault, SIGSEGV", "truy cập vùng nhớ trái phép, SIGSEGV"),
		problem.Advises("look for an index out of range, a bad pointer, or a recursion that never ends",
			"hãy tìm chỉ số vượt mảng, con trỏ sai, hoặc chỗ đệ quy không dừng"))
	aborted = problem.Declare("exit.sigabrt",
		problem.Says("aborted, SIGABRT", "tự hủy, SIGABRT"),
		checkAborts)
	arithmeticSignal = problem.Declare("exit.sigfpe",
		problem.Says("floating point exception, SIGFPE", "lỗi số học, SIGFPE"),
		checkDivision)
	illegalSignal = problem.Declare("exit.sigill",
		problem.Says("illegal instruction, SIGILL", "lệnh máy không hợp lệ, SIGILL"),
		buildPortably)
	busError = problem.Declare("exit.sigbus",
		problem.Says("bus error, SIGBUS", "lỗi địa chỉ bộ nhớ, SIGBUS"),
		checkMemoryUse)
	killed = problem.Declare("exit.sigkill",
		problem.Says("killed, SIGKILL", "bị buộc dừng, SIGKILL"),
		checkKills)
	terminated = problem.Declare("exit.sigterm",
		problem.Says("terminated, SIGTERM", "bị yêu cầu dừng, SIGTERM"),
		checkKills)
	brokenPipe = problem.Declare("exit.sigpipe",
		problem.Says("broken pipe, SIGPIPE", "đường ống đã đóng, SIGPIPE"),
		problem.Advises("write nothing to a pipe or a connection that has been closed", "đừng ghi vào đường ống hay kết nối đã đóng"))
	fileTooLarge = problem.Declare("exit.sigxfsz",
		problem.Says("file size limit exceeded, SIGXFSZ", "tệp vượt giới hạn kích thước, SIGXFSZ"),
		problem.Advises("look for a loop that never stops writing", "hãy tìm vòng lặp ghi mãi không dừng"))
	badSystemCall = problem.Declare("exit.sigsys",
		problem.Says("bad system call, SIGSYS", "lời gọi hệ thống bị cấm, SIGSYS"),
		stayInside)
)

// What a program needs before it can start.
var (
	needsLibrary = problem.Declare1[string]("needs.library", "library",
		problem.Says("it needs {library}, which is missing", "cần thư viện {library}, nhưng máy không có"),
		problem.Advises("link with -static, or hand in the source", "hãy liên kết với -static, hoặc nộp mã nguồn"))
	needsVersion = problem.Declare1[[]string]("needs.library-version", "versions",
		problem.Says("it needs {versions:and}, which this system lacks", "cần {versions:and}, nhưng hệ thống này không có"),
		problem.Advises("it was built on a newer system; link with -static, or hand in the source",
			"chương trình được biên dịch trên hệ thống mới hơn; hãy liên kết với -static, hoặc nộp mã nguồn"))
	needsDLLs = problem.Declare1[[]string]("needs.dlls", "dlls",
		problem.Says("it needs {dlls:and}", "cần {dlls:and}"),
		problem.Advises("link with -static, or put {dlls:and} beside the program",
			"hãy liên kết với -static, hoặc đặt {dlls:and} cạnh chương trình"))
	// Nothing can name the DLLs that a missing one needs in turn, but those of libstdc++ are known.
	needsMinGWDLLs = problem.Declare1[[]string]("needs.mingw-dlls", "dlls",
		problem.Says("it needs {dlls:and}, of MinGW", "cần {dlls:and} của MinGW"),
		problem.Advises("link with -static, or copy these from the compiler's bin folder to the program's, with libgcc_s_*.dll and libwinpthread-1.dll, which libstdc++ needs in turn",
			"hãy liên kết với -static, hoặc chép các tệp này từ thư mục bin của trình biên dịch sang cạnh chương trình, kèm libgcc_s_*.dll và libwinpthread-1.dll mà libstdc++ cần"))
	needsVisualDLLs = problem.Declare1[[]string]("needs.visual-dlls", "dlls",
		problem.Says("it needs {dlls:and}, of Visual C++", "cần {dlls:and} của Visual C++"),
		problem.Advises("build it with the runtime library /MT, or install the Visual C++ Redistributable on this computer",
			"hãy biên dịch với thư viện chạy /MT, hoặc cài Visual C++ Redistributable lên máy này"))
	needsDebugDLLs = problem.Declare1[[]string]("needs.debug-dlls", "dlls",
		problem.Says("it is a Debug build, and needs {dlls:and}", "đây là bản Debug, cần {dlls:and}"),
		problem.Advises("hand in the Release build, made with the runtime library /MT",
			"hãy nộp bản Release, biên dịch với thư viện chạy /MT"))
	wineRefuses = problem.Declare("needs.wine",
		problem.Says("Wine cannot load it: it is damaged, or 32-bit with no wine32 installed",
			"Wine không nạp được: tệp bị hỏng, hoặc là bản 32-bit mà máy chưa cài wine32"),
		problem.Advises("build it again for 64-bit x86, or hand in the source", "hãy biên dịch lại cho x86 64-bit, hoặc nộp mã nguồn"))
	needsModule = problem.Declare3[string, string, string]("needs.module", "module", "python", "package",
		problem.Says("it needs the Python module {module}", "cần mô-đun Python {module}"),
		problem.Advises("hand it in with the program if it is your own, or else install it on the computer that judges: {python:sh} -m pip install {package:sh}",
			"nếu là mô-đun của bạn thì hãy nộp kèm, nếu không thì cài lên máy chấm: {python:sh} -m pip install {package:sh}"))
	needsSystemModule = problem.Declare1[string]("needs.system-module", "module",
		problem.Says("it needs the Python module {module}, which Python lacks on this system",
			"cần mô-đun Python {module}, nhưng Python trên hệ thống này không có"),
		problem.Advises("do without {module}; it cannot be installed with pip", "hãy bỏ {module}; mô-đun này không cài được bằng pip"))
	needsPackedModule = problem.Declare1[string]("needs.packed-module", "module",
		problem.Says("it was packed without the Python module {module}", "chương trình được đóng gói thiếu mô-đun Python {module}"),
		problem.Advises("install {module} where you pack the program, and pack it again",
			"hãy cài {module} trên máy dùng để đóng gói, rồi đóng gói lại"))
	needsMainClass = problem.Declare1[string]("needs.main-class", "class",
		problem.Says("Java cannot load its main class {class}", "Java không nạp được lớp chính {class}"),
		problem.Advises("put {class} into the jar, or correct Main-Class in its manifest",
			"hãy đưa {class} vào tệp jar, hoặc sửa Main-Class trong manifest"))
	needsClass = problem.Declare1[string]("needs.class", "class",
		problem.Says("it needs the Java class {class}", "cần lớp Java {class}"),
		problem.Advises("build the jar with the libraries that it uses inside it", "hãy đóng gói tệp jar kèm các thư viện mà nó dùng"))
	newerJava = problem.Declare("needs.newer-java",
		problem.Says("it was built for a newer Java", "chương trình được biên dịch cho bản Java mới hơn"),
		problem.Advises("hand in the .java sources, or build it with javac --release for the Java of the computer that judges",
			"hãy nộp mã nguồn .java, hoặc biên dịch bằng javac --release cho đúng bản Java của máy chấm"))
)
