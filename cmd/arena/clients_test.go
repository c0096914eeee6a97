package main

import (
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine/testkit"
)

// ask returns the reply's status, type and body. A request with a body is a POST.
func ask(t *testing.T, address, body string) (status int, kind, text string) {
	t.Helper()
	method := http.MethodGet
	if body != "" {
		method = http.MethodPost
	}
	request, _ := http.NewRequestWithContext(t.Context(), method, address, strings.NewReader(body))
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded; charset=UTF-8")
	response, err := http.DefaultClient.Do(request)
	testkit.Check(t, err)
	defer response.Body.Close()
	data, _ := io.ReadAll(response.Body)
	return response.StatusCode, response.Header.Get("Content-Type"), string(data)
}

const loginPath = "/api/auth/account-login"

func TestAVietnameseClientLogsInAndItsTokenStaysOutOfTheReplay(t *testing.T) {
	t.Parallel()
	const token = `s3cret</textarea><b>&+`
	a := rig.Native(t)
	p := a.Start("run", "tiles", "--bot", "red=remote", "--bot", "builtin:random", "--token", "red="+token, "--listen", "127.0.0.1:0", "--replay", "match.jsonl",
		"--set", "dialect=vn", "--set", "turns=1", "--set", "start-in=0s", "--set", "linger=0s", "--time-limit", "off")
	server := p.Await(t, `Listening on (\S+)`)
	escaped := url.QueryEscape(token)
	rig.Eventually(t, "the match", func() bool {
		status, _, _ := ask(t, server+"/matches/1?token="+escaped, "")
		return status == http.StatusOK
	})

	status, kind, page := ask(t, server+loginPath, "user_name=<script>&user_pass="+escaped)
	const field = `<textarea id="exampleFormControlTextarea5" readonly>s3cret&lt;/textarea&gt;&lt;b&gt;&amp;+</textarea>`
	if status != http.StatusOK || !strings.HasPrefix(kind, "text/html") || !strings.Contains(page, field) || strings.Contains(page, "<script>") {
		t.Errorf("got %d, %s: %s", status, kind, page)
	}
	for _, form := range []string{"user_pass=wrong", "user_name=" + escaped, "%", "user_pass=" + escaped + "&more=" + strings.Repeat("x", 20_000)} {
		status, _, _ := ask(t, server+loginPath+"?token="+escaped, form)
		if status != http.StatusUnauthorized {
			t.Errorf("%.40s: status %d", form, status)
		}
	}

	ask(t, server+"/matches/1/action?token="+escaped, `{"actions":[]}`)
	out := p.Finish()
	saved := rig.Read(t, a.Dir, "match.jsonl")
	if out.Code != 0 || !strings.Contains(saved, loginPath) || strings.Contains(saved, "s3cret") {
		t.Errorf("got %+v and %s", out, saved)
	}
}

func TestOtherDialectsHaveNoLogin(t *testing.T) {
	t.Parallel()
	_, server := startServer(t, rig.Native(t), "tiles", "--set", "start-in=manual")
	status, _, _ := ask(t, server+loginPath, "user_name=red&user_pass=s3cret")
	if status != http.StatusUnauthorized {
		t.Errorf("status %d", status)
	}
}

func TestAQuestionHasTheNumberThatWasSet(t *testing.T) {
	t.Parallel()
	_, server := startServer(t, rig.Native(t), "diecut", "--map", "static", "--set", "start-in=0s", "--set", "question=66")
	rig.Eventually(t, "the question", func() bool {
		_, _, question := ask(t, server+"/question/66?token=s3cret", "")
		return strings.HasPrefix(question, `{"id":66,"name":"Question 66"`)
	})
	answer := func(question int) string { return fmt.Sprintf(`{"question_id":%d,"answer_data":%s}`, question, noCuts) }
	for _, test := range []struct{ path, body, want string }{
		{"/question/1", "", "no such question"},
		{"/answer", answer(1), "no such question"},
		{"/answer", answer(66), `{"id":6601,`},
		{"/answer/6601", "", `"question_id":66,`},
	} {
		_, _, got := ask(t, server+test.path+"?token=s3cret", test.body)
		if !strings.Contains(got, test.want) {
			t.Errorf("%s %s: got %.200s", test.path, test.body, got)
		}
	}
}
