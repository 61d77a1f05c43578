#!/usr/bin/env bash
# The program's frame: help, the man page, options, exit statuses.
# shellcheck source=tests/common/testing.sh
source "$(dirname "$0")/../common/testing.sh"

commands() { nifs --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p'; }

test_version() {
    expect_status 0 nifs --version
    grep -Eq '^nifs [0-9]+\.[0-9]+\.[0-9]+$' out
}

test_the_citation_names_this_version() {
    expect_status 0 nifs --version
    expect_equal "nifs $(sed -n 's/^version: //p' "$NIFS_SOURCE/CITATION.cff")" "$(head -n 1 out)"
}

# Scripts rely on these, so lines may be added here but never changed.
test_released_commands_and_options_remain() {
    local command options option
    while read -r command options; do
        expect_status 0 nifs "$command" --help
        for option in $options; do expect_contains out "  $option "; done
    done <<END
solve --algorithm -T --clock --scale --seed --set --kernel --json --rows --gantt --schedule
eval
instance --format
algorithms --irace
run --out --jobs --shard --dry-run
status
verify --replay --against
report --out --plots --baseline --reference
END
}

test_every_command_has_help_with_examples() {
    local command
    (($(commands | wc -l) >= 8))
    for command in $(commands); do
        expect_status 0 nifs "$command" --help
        expect_contains out "Usage: nifs $command"
        sed -n '/^Examples:/,$p' out >examples
        expect_contains examples "nifs $command"
        expect_equal "$(nifs help "$command")" "$(cat out)"
        expect_equal "$(nifs "$command" -h)" "$(cat out)"
    done
}

test_the_man_page_has_every_usage_option_and_example() {
    local command line
    nifs --man | sed 's/\\&//; s/\\-/-/g; s/\\(aq/'\''/g; s/\\(ha/^/g; s/\\e/\\/g' >page
    for command in $(commands); do
        nifs "$command" --help |
            sed -n 's/^Usage: //p; s/^  \(nifs .*\)/\1/p; s/^  \(-[^ ]*\).*/\1/p' >lines
        while read -r line; do expect_contains page "$line"; done <lines
    done
}

test_bad_usage_is_refused_with_its_cause() {
    expect_refusal "Usage: nifs COMMAND" nifs
    expect_refusal "unknown command 'slove'; did you mean 'solve'?" nifs slove
    expect_refusal "unknown option '--frobnicate'" nifs --frobnicate
    expect_refusal "unknown option '--sead'; did you mean '--seed'?" nifs solve ta001 --sead=1
    expect_refusal "unknown option '--seeds'" nifs solve ta001 --seeds 1
    expect_refusal "needs INSTANCE" nifs solve
    expect_refusal "unexpected argument 'ta002'" nifs solve ta001 ta002
    expect_refusal "--seed needs a value" nifs solve ta001 --seed
    expect_refusal "--seed needs a value" nifs solve ta001 --seed --json
    expect_refusal "--seed needs a value" nifs solve ta001 --seed ''
    expect_refusal "--json takes no value" nifs solve ta001 --json=yes
    expect_refusal "--seed is given twice" nifs solve ta001 --seed 1 --seed 2
    expect_refusal "needs --out DIR" nifs run quick
    [ ! -s out ]
}

test_options_come_in_any_order_and_spelling() {
    nifs solve ta011 -T 0.1 --seed 7 --set destroy=2 | grep -v ^cpu >apart
    nifs instance ta011 --format pairs >--help
    nifs solve --set=destroy=2 -T0.1 --seed=7 -- --help | grep -v ^cpu >joined
    expect_equal "$(tail -n +2 joined)" "$(tail -n +2 apart)"
}

to_full_disk() { "$@" >/dev/full; }
to_closed_output() { "$@" >&-; }

test_a_failed_write_is_an_error() {
    expect_status 1 to_closed_output nifs algorithms
    expect_contains err "cannot write to standard output"
    [ -w /dev/full ] || return 0
    expect_status 1 to_full_disk nifs --help
    expect_contains err "No space left"
    expect_status 1 to_full_disk nifs solve ta001 -T 0.1 --json
    expect_status 1 to_full_disk nifs instance ta120 # more than a buffer
}

run_tests
