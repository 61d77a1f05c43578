# shellcheck shell=bash
# What the scripts in this folder share.

SCRIPTS=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

die() {
    printf '%s: %s\n' "${0##*/}" "$*" >&2
    exit 2
}

# Prints the script's opening comment.
print_help() { sed -n '2,/^$/s/^# \{0,1\}//p' "$0" | sed '/^shellcheck/d'; }

# absolute PATH
absolute() {
    case $1 in
    /*) printf '%s\n' "$1" ;;
    *) printf '%s\n' "$PWD/$1" ;;
    esac
}

# need_count OPTION VALUE
need_count() { [[ $2 =~ ^[1-9][0-9]{0,8}$ ]] || die "$1 must be a whole number above 0, not '$2'"; }

# Sets $NIFS to the program's absolute path. In order: $NIFS itself, the clone's build/nifs, the
# one that was installed with these scripts, the one on the PATH.
find_nifs() {
    local candidate
    for candidate in "$SCRIPTS/../build/nifs" "$SCRIPTS/../../../bin/nifs"; do
        if [ -z "${NIFS-}" ] && [ -x "$candidate" ]; then NIFS=$candidate; fi
    done
    NIFS=$(command -v "${NIFS:-nifs}") || die "cannot find nifs: build it, or name it in \$NIFS"
    NIFS=$(absolute "$NIFS")
    export NIFS
}
