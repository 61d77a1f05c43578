#!/usr/bin/env bash
# Usage: scripts/test.sh [-DOPTION=VALUE]... [TEST]...
#
# Installs what is missing (on Debian and Ubuntu), builds, and runs all tests or the named ones.
# Meson options are passed on. The build goes to build/, or to $NIFS_BUILD.
#
#   scripts/test.sh
#   scripts/test.sh cli/solve

set -eo pipefail
# shellcheck source=scripts/build/setup.sh
source "$(dirname "$0")/build/setup.sh"

options=() tests=()
for word; do
    case $word in
    -h | --help) print_help && exit ;;
    -D*) options+=("$word") ;;
    *) tests+=("$word") ;;
    esac
done

install_packages "${PROGRAM_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
configure -Dtests=enabled "${options[@]}"
ninja -C "$BUILD"
meson test -C "$BUILD" --no-rebuild --print-errorlogs "${tests[@]}"
