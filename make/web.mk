WEB_DIR ?= build/web

# A browser will not fetch cranetwin.wasm for a page opened from a disk, but it will run a script.
# offline.js is the same program in that form.
.PHONY: web
web: ## Build the trainer as static files for a browser, in build/web
	mkdir -p "$(WEB_DIR)"
	GOOS=js GOARCH=wasm go build -trimpath -ldflags='-s -w' -o "$(WEB_DIR)/cranetwin.wasm" ./cmd/cranetwin-web
	cat "$$(go env GOROOT)/lib/wasm/wasm_exec.js" > "$(WEB_DIR)/wasm_exec.js"
	cp web/index.html web/start.js LICENSE "$(WEB_DIR)/"
	GOOS=js GOARCH=wasm scripts/notices.sh ./cmd/cranetwin-web > "$(WEB_DIR)/NOTICES.txt"
	{ printf 'window.cranetwinPacked = `'; gzip -nc "$(WEB_DIR)/cranetwin.wasm" | base64; printf '`;\n'; } > "$(WEB_DIR)/offline.js"
