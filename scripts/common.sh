# shellcheck shell=bash
# What the other scripts share: the packages they need, and building.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)

say() {
    printf '%s\n' "$*" >&2
}

# packages_for GROUP...: the names under those headings of packages.txt.
packages_for() {
    awk -v groups=" $* " '
        { sub(/#.*/, "") }
        /^\[/ { gsub(/[][]/, ""); wanted = index(groups, " " $1 " "); next }
        wanted { for (i = 1; i <= NF; i++) print $i }' "$root/scripts/packages.txt"
}

has_apt() {
    command -v dpkg-query >/dev/null && command -v apt-get >/dev/null
}

# as_root COMMAND...
as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        say "There is no sudo here. Run this as root, then try again: $*"
        exit 1
    fi
}

# install_packages GROUP...: installs what is missing. Without apt, names what is needed if a
# later step fails.
install_packages() {
    local wanted missing
    mapfile -t wanted < <(packages_for "$@")
    if ! has_apt; then
        # shellcheck disable=SC2064 # The list is local, so it must be expanded now.
        trap "((\$? == 0)) || say 'This needs the equivalents of these Debian packages: ${wanted[*]}'" EXIT
        return
    fi
    mapfile -t missing < <(
        comm -23 <(printf '%s\n' "${wanted[@]}" | sort -u) <(
            dpkg-query -W -f '${db:Status-Status} ${Package}\n' "${wanted[@]}" 2>/dev/null |
                sed -n 's/^installed //p' | sort -u))
    ((${#missing[@]} > 0)) || return 0

    say "Installing missing packages: ${missing[*]}"
    local install=(env DEBIAN_FRONTEND=noninteractive
        apt-get install -y -qq --no-install-recommends "${missing[@]}")
    # The package lists may be absent or out of date.
    if ! apt-get install --simulate "${missing[@]}" &>/dev/null || ! as_root "${install[@]}" >&2; then
        as_root apt-get update -qq >&2 || say "Not all package lists could be updated."
        as_root "${install[@]}" >&2
    fi
}

# quietly COMMAND...: shows the output only if the command fails.
quietly() {
    local output
    output=$("$@" 2>&1) || {
        say "$output"
        return 1
    }
}

# configure PRESET [CMAKE-OPTION...]
configure() {
    quietly cmake -S "$root" --preset "$@"
}

# build PRESET [TARGET...]: shows progress only if there is something to do.
build() {
    local folder=$root/build/$1 jobs memory
    shift
    # A translation unit is a whole folder, and can take a gigabyte to compile.
    jobs=$(nproc)
    memory=$(awk '/^MemAvailable/ { print int($2 / 1048576) }' /proc/meminfo)
    jobs=$((memory < 1 ? 1 : memory < jobs ? memory : jobs))
    ninja -C "$folder" -j "$jobs" "$@" 2>&1 |
        sed -u -E '/^ninja: (Entering|no work)|Re-checking globbed/d' >&2
}

# stage_release FOLDER: builds the release, and makes the folder a prefix that holds only it.
stage_release() {
    install_packages build
    [[ -f $root/build/release/build.ninja ]] || configure release
    build release glassterm share
    rm -rf "$1"
    DESTDIR='' quietly cmake --install "$root/build/release" --prefix "$1" --strip
}
