package adapter

import (
	"time"

	"gridarena/engine/problem"
)

// How a run ended.
var (
	// TimedOut is a program that was ended at its time limit.
	TimedOut = problem.Declare1[time.Duration]("run.timed-out", "limit",
		problem.Says("still running after the limit of {limit}", "vẫn chạy khi đã quá giới hạn {limit}"),
		problem.Advises("it is too slow, loops for ever, or waits for something; stop thinking well before the limit, and never wait for a key",
			"chương trình quá chậm, lặp vô hạn, hoặc đang chờ gì đó; hãy dừng tính toán sớm trước giới hạn, và đừng chờ bấm phím"))
	outOfMemory = problem.Declare1[problem.Bytes]("run.out-of-memory", "limit",
		problem.Says("went past the memory limit of {limit}", "vượt giới hạn bộ nhớ {limit}"),
		problem.Advises("use less memory, and look for a loop that allocates", "hãy dùng ít bộ nhớ hơn, và tìm vòng lặp cấp phát mãi"))
	tooManyProcesses = problem.Declare1[int]("run.too-many-processes", "most",
		problem.Says("started more than {most} processes", "mở hơn {most} tiến trình"),
		problem.Advises("start fewer processes; threads do not count", "hãy mở ít tiến trình hơn; luồng thì không bị tính"))
	builtinFailed = problem.Declare1[error]("run.builtin-failed", "cause",
		problem.Says("a built-in bot failed: {cause}", "bot có sẵn gặp lỗi: {cause}"),
		problem.Advises("this is a fault of arena; choose another bot, and report it with the map",
			"đây là lỗi của arena; hãy chọn bot khác, và báo lỗi kèm bản đồ"))
)

// What a run did wrong besides.
var (
	printLess = problem.Advises(
		"print less: only the start of a log is kept",
		"hãy in ít hơn: chỉ phần đầu của nhật ký được giữ lại")
	waitForChildren = problem.Advises(
		"wait for every process that you start",
		"hãy chờ mọi tiến trình con kết thúc rồi mới thoát")
	floodedWith = problem.Declare3[string, problem.Bytes, problem.Bytes]("run.flooded-with", "stream", "size", "kept",
		problem.Says("flooded {stream} with {size}, of which the first {kept} is kept",
			"ghi tràn {stream} tới {size}, chỉ giữ lại {kept} đầu"),
		printLess)
	flooded = problem.Declare2[string, problem.Bytes]("run.flooded", "stream", "kept",
		problem.Says("flooded {stream}, of which the first {kept} is kept", "ghi tràn {stream}, chỉ giữ lại {kept} đầu"),
		printLess)
	leftChild = problem.Declare("run.left-child",
		problem.Says("left a child process running, which was ended", "bỏ sót một tiến trình con, tiến trình đó đã bị dừng"),
		waitForChildren)
	leftChildren = problem.Declare1[int]("run.left-children", "count",
		problem.Says("left {count} child processes running, which were ended", "bỏ sót {count} tiến trình con, chúng đã bị dừng"),
		waitForChildren)
)
