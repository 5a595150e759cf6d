# shellcheck shell=bash
# Installing what is missing, for ./run and .ci/run.

has_program() { command -v "$1" >/dev/null; }

# Installs Debian packages as root, or through a sudo that asks for no password. Else it prints the line to run,
# and fails.
install_packages() {
    (($# > 0)) || return 0
    local as_root=(env DEBIAN_FRONTEND=noninteractive)
    if [[ $(id -u) != 0 ]]; then as_root=(sudo -n "${as_root[@]}"); fi
    if ! has_program apt-get || ! "${as_root[@]}" true 2>/dev/null; then
        echo "topzeta needs: $*. Install them, and try again. On Debian or Ubuntu:"
        echo "  sudo apt-get update && sudo apt-get install $*"
        return 1
    fi
    echo "Installing $*"
    # One unreachable source fails the update, though the others may have all that is needed.
    "${as_root[@]}" apt-get update -qq || true
    "${as_root[@]}" apt-get -o DPkg::Lock::Timeout=300 install -y -qq --no-install-recommends "$@"
} >&2 </dev/null
