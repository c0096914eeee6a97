package pipes

import (
	"time"

	"gridarena/engine/problem"
)

var (
	readEachFrame = problem.Advises("read each whole frame from stdin before you answer", "hãy đọc hết từng khung từ stdin rồi mới trả lời")
	keepAnswering = problem.Advises("keep answering in a loop until a frame has P = -1", "hãy trả lời trong vòng lặp cho tới khi gặp khung có P = -1")
)

var (
	tooLate = problem.Declare1[time.Duration]("pipes.late", "limit",
		problem.Says("no answer within {limit}", "không trả lời trong {limit}"),
		problem.Advises("it is too slow, loops for ever, or waits for something; stop thinking well before the limit, and flush stdout after each answer",
			"chương trình quá chậm, lặp vô hạn, hoặc đang chờ gì đó; hãy dừng tính toán sớm trước giới hạn, và flush stdout sau mỗi câu trả lời"))
	halfALine = problem.Declare2[time.Duration, problem.Quote]("pipes.half-a-line", "limit", "text",
		problem.Says("no answer within {limit}: it wrote half a line, {text}; end it with a line break",
			"không trả lời trong {limit}: mới ghi nửa dòng, {text}; cần kết thúc bằng dấu xuống dòng"),
		problem.Advises("end each answer with a line break, and then flush stdout", "hãy xuống dòng sau mỗi câu trả lời, rồi flush stdout"))
	lateUnread = problem.Declare1[time.Duration]("pipes.late-unread", "limit",
		problem.Says("no answer within {limit}: it does not read its input", "không trả lời trong {limit}: chương trình không đọc dữ liệu vào"), readEachFrame)
	lateSilent = problem.Declare1[time.Duration]("pipes.late-silent", "limit",
		problem.Says("no answer within {limit}, and no output: is stdout flushed, and is the input read?",
			"không trả lời trong {limit}, và không in gì: đã flush stdout và đọc dữ liệu vào chưa?"),
		problem.Advises("flush stdout after each answer: fflush(stdout), std::endl or print(..., flush=True); read no more lines than the frame has; and look for an endless loop",
			"hãy flush stdout sau mỗi câu trả lời: fflush(stdout), std::endl hoặc print(..., flush=True); đừng đọc nhiều dòng hơn số dòng của khung; và hãy tìm vòng lặp vô hạn"))
	inputUnread = problem.Declare("pipes.input-unread",
		problem.Says("does not read its input", "không đọc dữ liệu vào"), readEachFrame)
	floodedStdout = problem.Declare1[problem.Bytes]("pipes.flooded", "limit",
		problem.Says("flooded stdout with more than {limit}, and was ended", "ghi tràn stdout hơn {limit}, và đã bị dừng"),
		problem.Advises("write only answers to stdout, and send anything else to stderr", "hãy chỉ ghi câu trả lời ra stdout, còn lại ghi ra stderr"))
	closedStdout = problem.Declare("pipes.closed-stdout",
		problem.Says("closed its stdout", "đã đóng stdout"), keepAnswering)
	exitedEarly = problem.Declare("pipes.exited-early",
		problem.Says("exited before the end of the game", "thoát trước khi trận đấu kết thúc"), keepAnswering)
)
