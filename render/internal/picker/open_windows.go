package picker

import (
	"context"

	"gridarena/render/internal/desktop"
)

func open(request Request) Picker {
	return newNative(request, func(ctx context.Context) (string, error) {
		return desktop.AskPath(ctx, desktop.Question(request))
	})
}
