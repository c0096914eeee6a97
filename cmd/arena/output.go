package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/problem"
)

// shownPrecision is that of a program's time in a table.
const shownPrecision = 100 * time.Microsecond

func printJSON[T any](cmd *cobra.Command, value T) error {
	encoder := json.NewEncoder(cmd.OutOrStdout())
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

func warn(cmd *cobra.Command, warnings ...string) {
	for _, warning := range warnings {
		cmd.PrintErrln("warning:", warning)
	}
}

// advised adds to an error what to do about it.
func advised(err error) error {
	advice := problem.AdviceFor(err, problem.English)
	switch {
	case advice == "" || errors.Is(err, context.Canceled):
		return err
	case strings.Contains(err.Error(), "\n"):
		return fmt.Errorf("%w\n%s", err, advice)
	}
	return fmt.Errorf("%w; %s", err, advice)
}

// advisedOnFile is advised for a fault in a user's file, such as a program that cannot start.
func advisedOnFile(err error) error {
	if _, inFile := errors.AsType[*engine.InputError](err); inFile {
		return advised(err)
	}
	return err
}

func withAdvice(warnings []*problem.Problem) []string {
	var texts []string
	for _, warning := range warnings {
		texts = append(texts, advised(warning).Error())
	}
	return texts
}
