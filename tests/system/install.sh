#!/usr/bin/env bash
# `meson install`, from a clone and from a `meson dist` tarball, gives a program that works with
# its source deleted. It tests the last commit, not the working tree.
# shellcheck source=tests/common/testing.sh
source "$(dirname "$0")/../common/testing.sh"

clone() {
    [ -e "$NIFS_SOURCE/.git" ] || skip "this is not a clone"
    git clone -q "$NIFS_SOURCE" checkout
    commit=$(git -C checkout rev-parse --short=12 HEAD)
    # Unoptimised, as it builds faster.
    meson setup checkout/build checkout --prefix "$PWD/my prefix" -Dtests=disabled -Dbuildtype=plain
}

# anchors_of PAGE: its headings, as a browser names them.
anchors_of() { sed -n 's/^#\{1,6\} //p' "$1" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-'; }

expect_no_dead_link() {
    local page link target count=0
    while IFS= read -r page; do
        while IFS= read -r link; do
            [[ $link != *://* ]] || continue
            if [[ $link == '#'* ]]; then target=$page; else target=${page%/*}/${link%%#*}; fi
            [ -e "$target" ] || fail "$page: $link is dead"
            [[ $link != *'#'* ]] || grep -qxF -- "${link#*#}" <(anchors_of "$target") ||
                fail "$page: $link leads to no heading"
            count=$((count + 1))
        done < <(grep -o '\]([^)]*)' "$page" | sed 's/^..//; s/.$//')
    done < <(find "$1" -name '*.md')
    ((count > 50))
}

# expect_plugins_to_build PREFIX
expect_plugins_to_build() {
    local header
    export PKG_CONFIG_PATH=$1/share/pkgconfig
    cp -R "$1/share/nifs/examples/plugin" project
    meson setup project/build project -Dwerror=true
    ninja -C project/build
    expect_status 0 "$1/bin/nifs" run project/experiment.json --out annealed --shard 1/10
    expect_status 0 "$1/bin/nifs" verify annealed --replay --plugin project/build/annealing.so
    expect_contains out "Replayed 3 of 3 runs: 3 gave the same"

    # No installed header needs one that is not. The shell reads the flags, for the prefix's space.
    for header in $(cd "$1/include/nifs" && find . -name '*.h'); do
        echo "#include <$header>"
    done >all.c
    eval "cc -shared -fPIC $(pkg-config --cflags nifs) all.c -o all.so"
}

expect_working_installation() {
    local program="$PWD/my prefix/bin/nifs" manual="$PWD/my prefix/share/man" name
    mkdir elsewhere
    cd elsewhere
    expect_status 0 "$program" --version
    expect_contains out "commit $commit,"
    for name in "$NIFS_SOURCE"/bench/experiments/*.json; do
        expect_status 0 "$program" run "$(basename "$name" .json)" --out results --dry-run
    done
    expect_status 0 "$program" run quick --out results --shard 1/1000
    expect_status 0 "$program" report results --out results
    [ -s results/figure5.pdf ]
    expect_status 0 "$program" verify results --replay

    MANPATH=$manual expect_status 0 man --warnings nifs
    expect_contains out "nifs solve INSTANCE"
    expect_lacks err warning

    [ -x "../my prefix/share/nifs/scripts/slurm.sh" ]
    for name in "../my prefix/share/nifs/scripts"/*.sh; do
        [ "${name##*/}" = common.sh ] || "$name" --help | grep -q '^Usage'
    done
    [ -s "../my prefix/share/doc/nifs/clusters.md" ]
    [ -s "../my prefix/share/doc/nifs/README.md" ]
    [ -s "../my prefix/share/doc/nifs/CITATION.cff" ]
    expect_no_dead_link "../my prefix"
    expect_plugins_to_build "${program%/bin/nifs}"
}

test_from_a_clone() {
    clone
    meson install -C checkout/build
    rm -rf checkout
    expect_working_installation
}

test_from_a_tarball() {
    clone
    meson dist -C checkout/build --no-tests --formats gztar
    tar -xzf checkout/build/meson-dist/nifs-*.tar.gz
    rm -rf checkout
    # Laid out like the clone's build, so that ccache, if it is there, has the objects already.
    mv nifs-*/ unpacked
    meson setup unpacked/build unpacked --prefix "$PWD/my prefix" -Dtests=disabled -Dbuildtype=plain
    meson install -C unpacked/build
    rm -rf unpacked
    expect_working_installation
}

run_tests
