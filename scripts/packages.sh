# The Debian packages that each job needs, and a way to install those that are missing.

build_packages=(
    g++ cmake dpkg-dev file ninja-build pkg-config
    qt6-base-dev qt6-base-dev-tools qt6-5compat-dev qt6-declarative-dev qt6-declarative-dev-tools
    qt6-pdf-dev qt6-svg-dev qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools
    libarchive-dev libbz2-dev libdeflate-dev libgl-dev libqpdf-dev libquazip1-qt6-dev libssl-dev
    libtag1-dev libuchardet-dev zlib1g-dev
    djvulibre-bin libqt6sql6-sqlite qt6-image-formats-plugins qt6-qpa-plugins qt6-translations-l10n
    qml6-module-qtqml qml6-module-qtqml-workerscript fonts-dejavu-core shared-mime-info
)
test_packages=(
    appstream clang-format clang-tidy desktop-file-utils doxygen git openssl python3
    qml6-module-qtqml-models qml6-module-qtquick qml6-module-qtquick-controls
    qml6-module-qtquick-layouts qml6-module-qtquick-templates qml6-module-qtquick-window
    qml6-module-qttest qpdf qt6-wayland weston xdotool xvfb
)
screenshot_packages=(fonts-noto-cjk imagemagick xdotool xvfb)
bench_packages=(file p7zip-full python3 time)
fuzz_packages=(clang libclang-rt-dev)
windows_packages=(
    cmake dpkg-dev g++ g++-mingw-w64-x86-64-posix libz-mingw-w64-dev ninja-build perl python3
    qt6-base-dev qt6-base-dev-tools wine wine64
)
# No script installs these: the benchmark's peer, and aids for working on the project.
optional_packages=(
    apt-file calibre ccache epubcheck ffmpeg flac lame linux-perf mold mpv nginx-light openbox poppler-utils
    sqlite3 strace wmctrl x11-utils xdg-utils zip
)

install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This system has no dpkg. It needs its own counterparts of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *'ok installed'* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}
