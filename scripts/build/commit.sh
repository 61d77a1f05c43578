#!/usr/bin/env bash
# Prints the commit that the source tree comes from. Run by the build.
cd "$(dirname "$0")/../.." || exit 1
if [ -e .git ] && git describe --always --dirty --abbrev=12 --exclude='*' 2>/dev/null; then
    exit 0
fi
# `git archive`, and so `meson dist`, fills in this file.
grep -Eo '^[0-9a-f]{12}' .commit 2>/dev/null || echo unknown
