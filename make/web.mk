WEB_DIR ?= build/web
# The language of the titles in the SCORM package.
SCORM_LANG ?= en

# A browser will not fetch cranetwin.wasm for a page opened from a disk, but it will run a script.
# offline.js is the same program in that form. For the tag slim, see internal/base/r3.
.PHONY: web
web: ## Build the trainer as static files for a browser, and as a SCORM 1.2 package, in build/web
	mkdir -p "$(WEB_DIR)"
	GOOS=js GOARCH=wasm go build -trimpath -tags slim -ldflags='-s -w' -o "$(WEB_DIR)/cranetwin.wasm" ./cmd/cranetwin-web
	cat "$$(go env GOROOT)/lib/wasm/wasm_exec.js" > "$(WEB_DIR)/wasm_exec.js"
	cp web/start.js web/scorm.js LICENSE "$(WEB_DIR)/"
	sed "/cranetwin-bytes/s/\"0\"/\"$$(wc -c < "$(WEB_DIR)/cranetwin.wasm" | tr -d ' ')\"/" web/index.html > "$(WEB_DIR)/index.html"
	GOOS=js GOARCH=wasm GOFLAGS="$$GOFLAGS -tags=slim" scripts/notices.sh ./cmd/cranetwin-web > "$(WEB_DIR)/NOTICES.txt"
	{ printf 'window.cranetwinPacked = `'; gzip -nc "$(WEB_DIR)/cranetwin.wasm" | base64; printf '`;\n'; } > "$(WEB_DIR)/offline.js"
	go run -trimpath ./cmd/cranetwin-scorm "$(WEB_DIR)" "$(SCORM_LANG)" "$(WEB_DIR)/cranetwin-scorm.zip"
