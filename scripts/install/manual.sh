#!/usr/bin/env bash
# Usage: manual.sh SOURCE FOLDER DEPFILE
# Makes the manual as it is installed: the README, CITATION.cff and the pages of docs/ side by side,
# and under its own path whatever else they link to, so that no link needs the source tree. DEPFILE
# tells Ninja what it was made from.

set -eo pipefail
manual=$(cd "$(dirname "$2")" && pwd)/$(basename "$2")
exec 3>"$3"
printf '%s:' "$2" >&3
cd "$1"
source=$(pwd -P)

# files_at PATH: a clone's folders may also hold a user's own results, which stay behind.
files_at() {
    if [ -e .git ] && [ -d "$1" ]; then git ls-files -- "$1" 2>/dev/null && return; fi
    find "$1" -type f
}

# linked_from PAGE: the paths from the top of the source, where they exist.
linked_from() {
    local page=./$1 link path
    { grep -o '\]([^)#:]*[)#]' "$1" || true; } | sed 's/^..//; s/.$//; /^$/d' | sort -u |
        while read -r link; do
            [[ $1 != docs/* || $link == */* ]] || continue # the pages are all there anyway
            link=${page%/*}/${link%/}
            [ -e "$link" ] || continue
            path=$(cd "${link%/*}" && pwd -P)/${link##*/}
            if [[ $path == "$source"/* ]]; then echo "${path#"$source"/}"; fi
        done
}

depend_on() {
    local path=$source/$1
    printf ' %s' "${path// /\\ }" >&3
}

# add PATH: each file once, and then what it links to.
add() {
    local file copy path
    depend_on "$1"
    while read -r file; do
        copy=$manual/${file#docs/}
        [[ -f $file && ! -e $copy ]] || continue
        depend_on "$file"
        [ -d "${copy%/*}" ] || mkdir -p "${copy%/*}"
        case $file in
        docs/*.md) sed 's#](\.\./#](#g' "$file" >"$copy" ;;
        *.md) sed -E 's#]\(((\.\./)*)docs/#](\1./#g' "$file" >"$copy" ;;
        *) cp "$file" "$copy" && continue ;;
        esac
        while read -r path; do
            [[ $path == docs/* || -f $manual/$path ]] || add "$path"
        done < <(linked_from "$file")
    done < <(files_at "$1")
}

rm -rf "$manual"
add README.md
add CITATION.cff
add docs
echo >&3
