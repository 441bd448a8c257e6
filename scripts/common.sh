# shellcheck shell=bash
# Shared by the scripts: moves to the checkout, and installs the Debian packages that are lacking.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 2

# What winit and OpenGL load at run time.
declare -ra WINDOW_PACKAGES=(
  libegl1 libgl1 libgl1-mesa-dri libx11-xcb1 libxcursor1 libxi6 libxrandr2 libxkbcommon-x11-0
)
declare -ra SPEECH_PACKAGES=(speech-dispatcher speech-dispatcher-espeak-ng)
declare -ra LINKER_PACKAGES=(gcc libc6-dev)
declare -ra TTS_PACKAGES=(libclang-dev libspeechd-dev)
declare -ra TEST_PACKAGES=(
  "${LINKER_PACKAGES[@]}" "${WINDOW_PACKAGES[@]}" "${SPEECH_PACKAGES[@]}" "${TTS_PACKAGES[@]}"
  xvfb xdotool imagemagick espeak-ng zenity chromium
  orca at-spi2-core python3-pyatspi dbus libglib2.0-bin procps
)

step() { printf '\n==> %s\n' "$*" >&2; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

# Installs those of the named packages that are not installed. Without apt it only lists them.
# Returns 1 if it could not install them.
install_packages() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "This is not Debian, so nothing is installed. It needs the equivalents of: $*" >&2
    return 0
  fi
  local package
  local -a lacking=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Abbrev}' "$package" 2>/dev/null) =~ [ih]i ]] || lacking+=("$package")
  done
  ((${#lacking[@]})) || return 0

  step "Installing ${lacking[*]}"
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo. As root, run: apt-get install ${lacking[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  local -a apt=(${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive
    apt-get -qq -o DPkg::Lock::Timeout=300 -o Acquire::Retries=3)
  # One broken source fails the update, though the install may not need it.
  "${apt[@]}" update >&2 || true
  "${apt[@]}" install --yes --no-install-recommends "${lacking[@]}" >/dev/null
}

if ! command -v cargo >/dev/null; then
  PATH+=":${CARGO_HOME:-$HOME/.cargo}/bin"
  command -v cargo >/dev/null || fail "cargo was not found; install Rust 1.95 or later with rustup"
fi
