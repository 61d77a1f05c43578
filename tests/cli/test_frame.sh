#!/usr/bin/env bash
# The program's frame: help, version, exit statuses.
# shellcheck source=tests/support/testing.sh
source "$(dirname "$0")/../support/testing.sh"

test_version() {
    expect_status 0 nifs --version
    grep -Eq '^nifs [0-9]+\.[0-9]+\.[0-9]+$' out
}

test_unknown_command() {
    expect_refusal "unknown command 'frobnicate'" nifs frobnicate
}

run_tests
