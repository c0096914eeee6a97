package inspect

import (
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
)

// layOutJSON breaks an object that came on one line into lines that can be read. Its longest
// member, such as a history, goes last. Any other text stays as it is.
func layOutJSON(text string) string {
	const largest = 1 << 20
	value := jsontext.Value(strings.TrimSpace(text))
	oneLine := !slices.Contains(value, '\n')
	if len(value) > largest || !oneLine || value.Kind() != '{' || !value.IsValid() {
		return text
	}
	return layOut(value, "")
}

func layOut(value jsontext.Value, indent string) string {
	const longestLine = 64
	isContainer := value.Kind() == '{' || value.Kind() == '['
	isRowOfNumbers := isContainer && !strings.ContainsAny(string(value[1:]), `"[{`)
	if !isContainer || isRowOfNumbers || len(value) <= longestLine {
		return string(value)
	}
	inner := indent + "  "
	var lines []string
	decoder := jsontext.NewDecoder(strings.NewReader(string(value)))
	_, _ = decoder.ReadToken() // the value is valid
	for decoder.PeekKind() != '}' && decoder.PeekKind() != ']' {
		line := inner
		if value.Kind() == '{' {
			key, _ := decoder.ReadToken()
			line += strconv.Quote(key.String()) + ": "
		}
		member, _ := decoder.ReadValue()
		lines = append(lines, line+layOut(member, inner))
	}
	if indent == "" && lines != nil {
		longest := slices.MaxFunc(lines, func(a, b string) int { return len(a) - len(b) })
		lines = slices.DeleteFunc(lines, func(line string) bool { return line == longest })
		lines = append(lines, longest)
	}
	opening, closing := string(value[:1]), string(value[len(value)-1:])
	return opening + "\n" + strings.Join(lines, ",\n") + "\n" + indent + closing
}
