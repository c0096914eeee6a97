package words

import "gridarena/engine/problem"

// Problem says an error, a warning or a verdict in this language.
func (l Language) Problem(err error) string {
	return problem.Text(problem.ForWindow(err), problem.Language(l))
}

// Advice says what to do about it, or nothing.
func (l Language) Advice(err error) string {
	return problem.AdviceFor(problem.ForWindow(err), problem.Language(l))
}
