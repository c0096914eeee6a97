package diecut

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"gridarena/engine"
)

const (
	// A team's answer has the question's number and the seat's.
	answersPerQuestion = 100
	// highestQuestion keeps the answers' numbers within 32 bits.
	highestQuestion = 10_000_000
)

type stamps struct {
	CreatedAt string `json:"createdAt"`
	UpdatedAt string `json:"updatedAt"`
}

type matchRecord struct {
	ID          int    `json:"id"`
	Name        string `json:"name"`
	Description string `json:"description"`
	StartTime   string `json:"start_time"`
	EndTime     string `json:"end_time"`
	IsActive    bool   `json:"is_active"`
	RoundID     int    `json:"round_id"`
	stamps
}

type questionRecord struct {
	ID           int         `json:"id"`
	Name         string      `json:"name"`
	QuestionData string      `json:"question_data"`
	MatchID      int         `json:"match_id"`
	Match        matchRecord `json:"match"`
	stamps
}

type answerRecord struct {
	ID            int    `json:"id"`
	AnswerData    string `json:"answer_data"`
	ScoreData     string `json:"score_data"`
	SubmittedTime string `json:"submitted_time"`
	stamps
	MatchID    int             `json:"match_id"`
	TeamID     int             `json:"team_id"`
	QuestionID int             `json:"question_id"`
	Question   *questionRecord `json:"question,omitempty"`
	Team       struct {
		ID   int    `json:"id"`
		Name string `json:"name"`
	} `json:"team"`
	Match matchRecord `json:"match"`
}

type scoreRecord struct {
	MatchCount          int     `json:"match_count"`
	MaxMatchCount       int     `json:"max_match_count"`
	MatchFactor         int     `json:"match_factor"`
	MatchScore          int     `json:"match_score"`
	StepCount           int     `json:"step_count"`
	StepFactor          float64 `json:"step_factor"`
	StepPenalty         float64 `json:"step_penalty"`
	ResubmissionCount   int     `json:"resubmission_count"`
	ResubmissionFactor  int     `json:"resubmission_factor"`
	ResubmissionPenalty int     `json:"resubmission_penalty"`
	FinalScore          float64 `json:"final_score"`
	Status              string  `json:"status"`
}

func message(status int, text string) engine.Response {
	return engine.JSONResponse(status, struct {
		Message string `json:"message"`
	}{text})
}

func serveVietnamese(call engine.Call, route, id string) engine.Response {
	if !call.Known {
		return message(http.StatusUnauthorized, "InvalidToken")
	}
	request := call.Method + " " + route
	// An event's questions may all have one number, which then means the newest.
	for _, seat := range slices.Backward(call.Tables) {
		view := seat.View()
		question := id == strconv.Itoa(questionNumber(view))
		switch {
		case request == "GET question" && question && view.Phase == engine.Waiting:
			return message(statusOf(engine.ErrClosed))
		case request == "GET question" && question:
			return engine.JSONResponse(http.StatusOK, questionOf(view))
		case request == "GET answer" && id == strconv.Itoa(answerID(view)) && view.Receipt != nil:
			record := answerOf(view, *view.Receipt)
			record.Question = new(questionOf(view))
			return engine.JSONResponse(http.StatusOK, record)
		case request == "POST answer" && question:
			receipt, _, err := seat.Submit(call.Body)
			if err != nil {
				return message(statusOf(err))
			}
			return engine.JSONResponse(http.StatusOK, answerOf(view, receipt))
		}
	}
	return message(http.StatusNotFound, "the team has no such question or answer")
}

func questionNumber(view engine.WebSeatView) int {
	return cmp.Or(view.Protocol.(protocol).number, view.ID)
}

func answerID(view engine.WebSeatView) int {
	return questionNumber(view)*answersPerQuestion + view.Seat + 1
}

func iso(t time.Time) string { return t.UTC().Format("2006-01-02T15:04:05.000Z") }

func matchOf(view engine.WebSeatView) matchRecord {
	start := iso(view.Start)
	return matchRecord{
		ID: view.ID, Name: fmt.Sprint("Match ", view.ID), StartTime: start, EndTime: iso(view.Start.Add(view.Protocol.Timing().Open)),
		IsActive: view.Phase == engine.Open, RoundID: 1, stamps: stamps{start, start},
	}
}

func questionOf(view engine.WebSeatView) questionRecord {
	m := matchOf(view)
	number := questionNumber(view)
	return questionRecord{
		ID: number, Name: fmt.Sprint("Question ", number), QuestionData: view.Protocol.(protocol).question(),
		MatchID: m.ID, Match: m, stamps: m.stamps,
	}
}

func answerOf(view engine.WebSeatView, receipt engine.Receipt) answerRecord {
	pieces := len(view.Protocol.(protocol).Start.Cells)
	t := Team{Sent: receipt.Sent, Ops: receipt.Figures["ops"], Mismatches: receipt.Figures["mismatches"]}
	score, _ := json.Marshal(scoreRecord{ // finite numbers always encode
		MatchCount: pieces - t.Mismatches, MaxMatchCount: pieces, MatchFactor: 1, MatchScore: pieces - t.Mismatches,
		StepCount: t.Ops, StepFactor: -0.3, StepPenalty: float64(-3*t.Ops) / 10,
		ResubmissionCount: t.Sent - 1, ResubmissionFactor: -1, ResubmissionPenalty: 1 - t.Sent,
		FinalScore: float64(t.Tenths(pieces)) / 10, Status: "done",
	})
	submitted := iso(view.Start.Add(receipt.At))
	record := answerRecord{
		ID: answerID(view), AnswerData: string(receipt.Answer.Data), ScoreData: string(score), SubmittedTime: submitted,
		stamps:  stamps{iso(view.Start), submitted},
		MatchID: view.ID, TeamID: view.Seat + 1, QuestionID: questionNumber(view), Match: matchOf(view),
	}
	record.Team.ID, record.Team.Name = record.TeamID, view.Names[view.Seat]
	return record
}

var digitRow = regexp.MustCompile(`"[0-3]+"`)

func (p *Problem) withNumberRows() string {
	return digitRow.ReplaceAllStringFunc(string(p.document().encode()), func(row string) string {
		return "[" + strings.Join(strings.Split(strings.Trim(row, `"`), ""), ",") + "]"
	})
}
