export CGO_ENABLED := 0
export GOTOOLCHAIN := auto
# As in a release, so that all targets share one build cache.
export GOFLAGS += -trimpath
export PATH := $(CURDIR)/bin:$(PATH)
# Through env, because make itself would look the command up on the old PATH.
GO := env go
BENCH := .

.PHONY: run build windows dist test lint bench

run: build
	@.ci/install run
	bin/arena $(ARGS)

build:
	@.ci/install build
	$(GO) build -o bin/arena ./cmd/arena

windows:
	@.ci/install build
	GOOS=windows GOARCH=amd64 $(GO) build -o bin/arena.exe ./cmd/arena

dist:
	@.ci/install build
	$(GO) run ./cmd/arena/internal/dist

# With every tool installed, a test that misses one fails instead of skipping. Many tests wait for
# a program's time limit, so more run at once than there are cores.
test:
	@.ci/install test
	$(GO) build -o bin/tidily ./cmd/arena/internal/rig/tidily
	ARENA_ALL_TOOLS=1 bin/tidily go test -count 1 -p 2 -parallel 4 -timeout 18m ./...

lint:
	@.ci/install lint
	for os in linux windows; do \
		GOOS=$$os $(GO) build ./... && GOOS=$$os $(GO) vet ./... && GOOS=$$os bin/golangci-lint run ./... || exit 1; \
	done
	.ci/apidiff

bench:
	@.ci/install test
	ARENA_ALL_TOOLS=1 ARENA_BENCH_WINDOW=1 xvfb-run -a -s '-screen 0 1920x1080x24' \
		$(GO) test -p 1 -timeout 30m -run '^$$' -benchtime 3s -bench '$(BENCH)' ./... | grep -E '^(Benchmark|FAIL|panic|---| )'
