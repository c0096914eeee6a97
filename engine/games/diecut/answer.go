package diecut

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"strings"

	"gridarena/engine/internal/textfile"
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
	refuse := func(key, format string, args ...any) ([]Op, error) {
		return nil, textfile.KeyError(answerName, text, key, format, args...)
	}
	if strings.Count(text, "{") > mostOps+8 {
		return refuse("ops", "it has more than the limit of %d ops", mostOps)
	}
	doc, err := textfile.DecodeJSON[answerDocument](answerName, text)
	if err == nil && doc.AnswerData != nil {
		doc, err = textfile.DecodeJSON[answerDocument](answerName, unwrap(doc.AnswerData))
	}
	if err != nil {
		return nil, err
	}
	decoder := json.NewDecoder(bytes.NewReader(doc.Ops))
	if opening, _ := decoder.Token(); doc.N == nil || opening != json.Delim('[') && (*doc.N != 0 || string(doc.Ops) != "null") {
		return refuse("ops", `an answer needs "n" and a list of "ops"`)
	}
	var ops []Op
	for decoder.More() {
		const missing = math.MinInt32
		op, offset := Op{missing, missing, missing, missing}, int(decoder.InputOffset())
		cause := "needs p, x, y and s as whole numbers"
		if decoder.Decode(&op) == nil && min(op.P, op.X, op.Y, op.S) != missing {
			cause = p.Refusal(op)
		}
		if cause != "" {
			offset += max(bytes.IndexByte(doc.Ops[offset:], '{'), 0) + max(strings.Index(text, string(doc.Ops)), 0)
			line := textfile.Line{Number: 1 + strings.Count(text[:min(offset, len(text))], "\n")}
			return nil, line.Error(answerName, "op %d (ops[%d]) %s", len(ops)+1, len(ops), cause)
		}
		ops = append(ops, op)
	}
	if *doc.N != len(ops) || len(ops) > mostOps {
		return refuse("n", `"n" is %d, and there are %d ops; they must agree, and be at most %d`, *doc.N, len(ops), mostOps)
	}
	return ops, nil
}

// Refusal says why an op is invalid, or is empty.
func (p *Problem) Refusal(op Op) string {
	switch {
	case p.Die(op.P) == nil:
		return fmt.Sprintf("uses die %d, which this problem does not have", op.P)
	case op.S < Up || op.S > Right:
		return fmt.Sprintf("has the direction s %d, which is not 0 to 3", op.S)
	case p.Under(op).Empty():
		return fmt.Sprintf("puts die %d at x %d, y %d, wholly off the %dx%d board", op.P, op.X, op.Y, p.Start.Width, p.Start.Height)
	}
	return ""
}

// FormatAnswer returns the rule book's JSON.
func FormatAnswer(ops []Op) []byte {
	text := fmt.Appendf(make([]byte, 0, 32*len(ops)+32), `{"n":%d,"ops":[`, len(ops))
	for _, op := range ops {
		text = fmt.Appendf(text, `{"p":%d,"x":%d,"y":%d,"s":%d},`, op.P, op.X, op.Y, op.S)
	}
	return append(bytes.TrimSuffix(text, []byte(",")), "]}"...)
}
