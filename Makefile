# Each target installs the tools that it needs (scripts/setup), so any of them works on a new machine.

SHELL := scripts/shell
PREFIX ?= /usr/local
LISTEN ?= 127.0.0.1:8110

# The page is tested in the browser only, and everything else on this machine.
NATIVE := --workspace --exclude mx110-page
WASM := --package mx110-page --target wasm32-unknown-unknown
BINARY := target/release/mx110

.PHONY: help run build test test-native test-wasm test-interop test-browser test-install lint format bench package install clean
.NOTPARALLEL:

help: ## List these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1:/p' Makefile | awk -F: '{ printf "make %-13s %s\n", $$1, $$2 }'

run: ## Build quickly and serve the page at LISTEN
	scripts/site-dev
	cargo run --package mx110 -- serve --site target/site --listen '$(LISTEN)'

build: ## Release builds of the site (dist/) and of the binary that carries it (target/release/mx110)
	scripts/site-release
	MX110_BUILT_IN_SITE="$$PWD/dist" cargo build --release --package mx110

test: test-native test-wasm test-interop test-browser test-install ## Run every test

test-native: ## Test the crates on this machine
	scripts/setup rust nginx
	cargo test $(NATIVE)

test-wasm: ## Test the page's Rust in Chromium
	scripts/wasm-test

test-interop: build ## Test the binary against mbpoll, pymodbus and ser2net
	MX110_BIN=$(BINARY) scripts/interop-test

test-browser: build ## Drive the release site in Chromium
	MX110_BIN=$(BINARY) MX110_SITE=dist scripts/browser-test

test-install: build ## Install the binary in each way, and run it outside the checkout
	scripts/install-test

lint: ## Check formatting, lints and types in every language
	scripts/setup linters node python
	cargo fmt --all --check
	leptosfmt --check --quiet src
	grep -lE '^(#!.*bash|# shellcheck shell)' -r scripts .ci tests/browser/support | xargs shellcheck --external-sources
	biome check --error-on-warnings
	tsc && tsc --project assets
	"$$MX110_PYTHON" -m ruff format --check .
	"$$MX110_PYTHON" -m ruff check .
	"$$MX110_PYTHON" -m mypy
	cargo clippy --workspace --all-targets -- -D warnings
	cargo clippy $(WASM) --all-targets -- -D warnings

format: ## Format every source file
	scripts/setup linters node python
	cargo fmt --all
	leptosfmt --quiet src
	cargo fmt --all
	biome check --write
	"$$MX110_PYTHON" -m ruff format .

bench: build ## Measure speed, memory and traffic
	cargo bench --package mx110-master --package mx110-emulator --package mx110-course --package mx110-support --bench '*'
	scripts/bench-wasm
	scripts/setup python mbpoll
	"$$MX110_PYTHON" scripts/bench-peers.py $(BINARY)
	"$$MX110_PYTHON" scripts/bench-gateway.py $(BINARY)
	cargo run --release --package mx110 --example relay-load -- $(BINARY)
	scripts/setup browser
	node scripts/bench-mirror.mjs
	scripts/bench-page

package: build ## Archive the site and the binary in target/package/
	scripts/package

install: build ## Install the binary as PREFIX/bin/mx110
	mkdir -p '$(DESTDIR)$(PREFIX)/bin'
	install -m 755 $(BINARY) '$(DESTDIR)$(PREFIX)/bin/mx110'

clean: ## Remove what was built, keeping the tool cache
	rm -rf target dist node_modules tests/browser/results
