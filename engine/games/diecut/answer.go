package diecut

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"strings"

	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
)

const (
	mostOps    = 1_000_000
	answerName = "answer.json"
)

type answerDocument struct {
	N   *int            `json:"n"`
	Ops json.RawMessage `json:"ops"`
	// AnswerData is the Vietnamese wrapper.
	AnswerData json.RawMessage `json:"answer_data"`
}

// ReadAnswer reads an answer, bare or wrapped, and names its first bad op.
func (p *Problem) ReadAnswer(data []byte) ([]Op, error) {
	text := textfile.Decode(data)
	refuse := func(key string, cause error) ([]Op, error) {
		return nil, textfile.KeyFault(answerName, text, key, cause)
	}
	if strings.Count(text, "{") > mostOps+8 {
		return refuse("ops", tooManyOps.New(mostOps))
	}
	doc, err := textfile.DecodeJSON[answerDocument](answerName, text)
	if err == nil && doc.AnswerData != nil {
		doc, err = textfile.DecodeJSON[answerDocument](answerName, unwrap(doc.AnswerData))
	}
	if err != nil {
		return nil, err
	}
	if doc.N == nil {
		return refuse("n", noOps)
	}
	decoder := json.NewDecoder(bytes.NewReader(doc.Ops))
	opening, _ := decoder.Token()
	emptyAsNull := *doc.N == 0 && string(doc.Ops) == "null" // as Go writes an empty list
	if opening != json.Delim('[') && !emptyAsNull {
		return refuse("ops", noOps)
	}
	var ops []Op
	for decoder.More() {
		offset := int(decoder.InputOffset())
		op, cause := p.readOp(decoder)
		if cause != nil {
			return nil, lineOfOp(text, doc.Ops, offset).Fault(answerName, badOp.New(len(ops)+1, len(ops), cause))
		}
		ops = append(ops, op)
	}
	if *doc.N != len(ops) || len(ops) > mostOps {
		return refuse("n", wrongCount.New(*doc.N, len(ops), mostOps))
	}
	return ops, nil
}

func (p *Problem) readOp(decoder *json.Decoder) (Op, error) {
	const missing = math.MinInt32
	op := Op{missing, missing, missing, missing}
	err := decoder.Decode(&op)
	if err != nil || min(op.P, op.X, op.Y, op.S) == missing {
		return op, opIncomplete
	}
	return op, p.refusal(op)
}

// lineOfOp finds the op that follows an offset into the text's list of ops.
func lineOfOp(text string, list json.RawMessage, offset int) textfile.Line {
	offset += max(bytes.IndexByte(list[offset:], '{'), 0)
	offset += max(strings.Index(text, string(list)), 0)
	return textfile.Line{Number: 1 + strings.Count(text[:min(offset, len(text))], "\n")}
}

// Refusal says why an op is invalid, or is empty.
func (p *Problem) Refusal(op Op) string { return problem.Text(p.refusal(op), problem.English) }

func (p *Problem) refusal(op Op) error {
	switch {
	case p.Die(op.P) == nil:
		return unknownDie.New(op.P)
	case op.S < Up || op.S > Right:
		return badDirection.New(op.S)
	case p.Under(op).Empty():
		return offBoard.New(op.P, op.X, op.Y, p.Start.Width, p.Start.Height)
	}
	return nil
}

// FormatAnswer returns the rule book's JSON.
func FormatAnswer(ops []Op) []byte {
	text := fmt.Appendf(make([]byte, 0, 32*len(ops)+32), `{"n":%d,"ops":[`, len(ops))
	for _, op := range ops {
		text = fmt.Appendf(text, `{"p":%d,"x":%d,"y":%d,"s":%d},`, op.P, op.X, op.Y, op.S)
	}
	return append(bytes.TrimSuffix(text, []byte(",")), "]}"...)
}
