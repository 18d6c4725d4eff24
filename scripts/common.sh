# What all scripts share.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
bin=$root/build/bin
# The public files that the scores and benchmarks use. All else works without them.
shared=${READIUMMIME_SHARED_DIR:-$root/../shared}
source "$root/scripts/packages.sh"

step() {
    printf '== %s (at %d s)\n' "$1" "$SECONDS" >&2
}

# build PRESET [TARGET...]
build() {
    local preset=$1
    shift
    (
        cd "$root"
        cmake --preset "$preset" --log-level WARNING >/dev/null
        cmake --build --preset "$preset" --parallel "$(nproc)" ${1:+--target "$@"}
    ) >&2
}

qt_tool() {
    echo "$(qmake6 -query QT_HOST_BINS)/$1"
}
