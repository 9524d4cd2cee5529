# The Debian 12 packages that Sporadic needs, and a function that installs the missing ones. Sourced by scripts.

build_packages=(g++ cmake ninja-build libgmp-dev libflint-dev libflint-arb-dev libcli11-dev
    qt6-base-dev qt6-charts-dev qt6-svg-dev libqt6opengl6-dev qt6-qpa-plugins fonts-dejavu-core)
test_packages=(pari-gp parallel python3-jsonschema)
bench_packages=(pari-gp libbenchmark-dev time)
check_packages=(git clang-format clang-tidy libbenchmark-dev dpkg-dev file desktop-file-utils appstream)

require_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. If the build fails, install your system's: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package; do
        # FLINT 3 includes Arb.
        [[ $package == libflint-arb-dev && -e /usr/include/flint/acb_modular.h ]] && continue
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "sudo is missing. As root, run: apt-get install ${missing[*]}" >&2
            return 2
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq
    if ! apt-cache show libflint-arb-dev 2>/dev/null | grep '^Version' >/dev/null; then
        read -ra missing <<<"${missing[*]/libflint-arb-dev/}"
    fi
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}
