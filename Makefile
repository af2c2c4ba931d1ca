GO ?= go
PREFIX ?= $(if $(filter 0,$(shell id -u)),/usr/local,$(HOME)/.local)
VERSION ?= $(shell git describe --tags --dirty 2>/dev/null || echo 0.0.0+$$(git rev-parse --short HEAD 2>/dev/null || echo devel))
LDFLAGS = -s -w -X main.release=$(VERSION)
# The packages that share state between goroutines. Of internal/controls/accept, only the Modbus bench does.
CONCURRENT = ./plc/modbus ./internal/running/live ./internal/fieldio/... ./internal/controls/softplc ./internal/mechanics/sweep ./internal/running/record ./internal/mechanics/verify ./internal/view/sound
SOAK ?= 10m
# The commits whose public Go API must keep working.
RELEASES = 952880a

export CGO_ENABLED = 0

.PHONY: build run test test-all race soak mutants lint api docs bench install uninstall dist clean

build:
	$(GO) build -ldflags '$(LDFLAGS)' -o bin/cranetwin ./cmd/cranetwin

run: build
	bin/cranetwin run $(ARGS)

test:
	$(GO) test -timeout 20m ./...

# The quick tests and the long ones, in one run.
test-all:
	LONG=1 $(GO) test -timeout 30m ./...

race:
	CGO_ENABLED=1 $(GO) test -race $(CONCURRENT)
	CGO_ENABLED=1 $(GO) test -race -run 'OverModbus|TroubleWithThePLC|RunTimeFault' ./internal/controls/accept

# Hours long: every sound controller on every built-in crane, and every mistake that can be made in crane.st by rule.
soak:
	EXPLORE=$(or $(EXPLORE),100h) $(GO) test -v -timeout 0 -run SoundControllersBreakNoRule ./internal/controls/accept

mutants:
	MUTANTS= $(GO) test -v -timeout 0 -run TestMutants ./internal/controls/accept

bin/golangci-lint: tools/go.mod tools/go.sum
	cd tools && $(GO) build -o ../$@ github.com/golangci/golangci-lint/v2/cmd/golangci-lint

lint: bin/golangci-lint
	@unformatted=$$(gofmt -l .); [ -z "$$unformatted" ] || { echo "run gofmt on: $$unformatted"; exit 1; }
	$(GO) vet ./...
	GOOS=js GOARCH=wasm $(GO) vet -trimpath -tags slim ./cmd/cranetwin-web
	bin/golangci-lint run ./...

bin/apidiff: tools/go.mod tools/go.sum
	cd tools && $(GO) build -o ../$@ golang.org/x/exp/cmd/apidiff

api: bin/apidiff
	scripts/apidiff.sh bin/apidiff $(RELEASES)

docs:
	UPDATE_DOCS=1 $(GO) test -count=1 -run Generated ./...

# One package at a time, so that no benchmark disturbs another.
bench:
	$(GO) test -p 1 -run '^$$' -bench . $$($(GO) list ./... | grep -v /e2e)
	$(GO) test -run '^$$' -bench . -timeout 1h ./e2e -soak $(SOAK)

install: build
	mkdir -p '$(DESTDIR)$(PREFIX)/bin'
	install -m 755 bin/cranetwin '$(DESTDIR)$(PREFIX)/bin/cranetwin'

uninstall:
	rm -f '$(DESTDIR)$(PREFIX)/bin/cranetwin'

dist:
	GO='$(GO)' scripts/dist.sh '$(VERSION)' '$(or $(DIST),dist)' $(TARGETS)

clean:
	rm -rf bin build dist

-include make/*.mk
