# What the tests in this folder share: a scratch home, and ways to wait and to fail.
set -euo pipefail

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null || true; wait; rm -rf "$scratch"' EXIT

use_scratch_home() {
    export HOME=$scratch XDG_RUNTIME_DIR=$scratch LC_ALL=C.UTF-8
    unset XDG_CONFIG_HOME XDG_DATA_HOME XDG_CACHE_HOME LANGUAGE WAYLAND_DISPLAY
}

fail() {
    echo "FAIL: $*" >&2
    exit 1
}

# expect TEXT COMMAND...: the command succeeds, and prints the text.
expect() {
    local text=$1 output
    shift
    output=$("$@" 2>&1) || fail "$* failed: $output"
    [[ $output == *"$text"* ]] || fail "$* did not print '$text': $output"
}

# eventually COMMAND...: the command succeeds within about half a minute.
eventually() {
    for _ in $(seq 150); do
        "$@" >/dev/null 2>&1 && return
        sleep 0.2
    done
    fail "never true: $*"
}

# start_display WIDTHxHEIGHT
start_display() {
    Xvfb -displayfd 3 -nolisten tcp -noreset -screen 0 "$1x24" 3>"$scratch/display" 2>/dev/null &
    eventually test -s "$scratch/display"
    DISPLAY=:$(cat "$scratch/display")
    export DISPLAY QT_QPA_PLATFORM=xcb
}

# window TITLE: prints the window's id once it shows.
window() {
    eventually xdotool search --onlyvisible --name "$1"
    xdotool search --onlyvisible --name "$1" | head -n 1
}

# has_books READIUM-SHELF SHELF COUNT
has_books() {
    [[ $("$1" list --shelf "$2" --json | wc -l) == "$3" ]]
}
