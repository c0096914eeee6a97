package files

import "gridarena/engine/problem"

var writeOnlyTheAnswer = problem.Advises("write {file} as an ordinary text file that holds only the answer", "hãy ghi {file} như một tệp văn bản bình thường, chỉ chứa câu trả lời")

// Verdicts.
var (
	wroteNone = problem.Declare1[string]("files.wrote-none", "file",
		problem.Says("wrote no {file}", "không ghi {file}"),
		problem.Advises("write {file} in the current folder before you exit", "hãy ghi {file} vào thư mục hiện tại trước khi thoát"))
	wroteAnother = problem.Declare2[string, problem.Quote]("files.wrote-another", "file", "other",
		problem.Says("wrote no {file} (but it wrote {other})", "không ghi {file} (mà lại ghi {other})"),
		problem.Advises("the file name is wrong: use exactly {file}", "tên tệp bị sai: hãy dùng đúng tên {file}"))
	printedInstead = problem.Declare2[string, problem.Quote]("files.printed-instead", "file", "printed",
		problem.Says("wrote no {file} (but it printed {printed})", "không ghi {file} (mà lại in ra {printed})"),
		problem.Advises("what is printed is no answer: write it to {file} in the current folder",
			"nội dung in ra màn hình không được tính: hãy ghi câu trả lời vào {file} trong thư mục hiện tại"))
	notOrdinary = problem.Declare1[string]("files.not-ordinary", "file",
		problem.Says("{file} is not an ordinary file", "{file} không phải tệp thông thường"), writeOnlyTheAnswer)
	locked = problem.Declare1[string]("files.locked", "file",
		problem.Says("left {file} so that it cannot be read", "để {file} ở trạng thái không đọc được"), writeOnlyTheAnswer)
	huge = problem.Declare3[string, problem.Bytes, problem.Bytes]("files.huge", "file", "size", "limit",
		problem.Says("{file} is a huge file of {size}, past the limit of {limit}", "{file} quá lớn, tới {size}, vượt giới hạn {limit}"), writeOnlyTheAnswer)
)

// WrongCase warns of a program that will not find a file that it is given.
var WrongCase = problem.Declare3[string, string, string]("files.wrong-case", "entry", "written", "file",
	problem.Says("{entry} names {written}, but on Linux only {file} is found", "{entry} dùng tên {written}, nhưng trên Linux phải đúng là {file}"),
	problem.Advises("write the name exactly as {file}: on Linux, letter case counts", "hãy viết tên đúng là {file}: Linux phân biệt chữ hoa và chữ thường"))

// InputNotFound is any fault of a program that has the WrongCase, whose advice then replaces the fault's.
var InputNotFound = problem.Declare2[error, error]("files.input-not-found", "reason", "fault",
	problem.Says("{fault}; {reason}", "{fault}; {reason}"),
	problem.Advises("{reason:advice}", "{reason:advice}"))

// Faults of the judge.
var (
	notGiven = problem.Declare2[string, error]("files.not-given", "file", "cause",
		problem.Says("cannot write {file} for a program: {cause}", "không ghi được {file} cho chương trình: {cause}"), problem.AdviceOfCause)
	notRead = problem.Declare2[string, error]("files.not-read", "file", "cause",
		problem.Says("cannot read a program's {file}: {cause}", "không đọc được {file} của chương trình: {cause}"), problem.AdviceOfCause)
)
