# shellcheck shell=bash
# Sourced by the scripts in this folder. Moves to the root of the repository
# and puts the pinned tools first on PATH.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Each tool has a folder here, named for its version, and a link in bin/.
readonly cache=${XDG_CACHE_HOME:-$HOME/.cache}/sorrel-ci
export PATH=$cache/bin:$PATH

fail() {
  echo "$0: $*" >&2
  exit 1
}

# run_steps PREFIX STEP... calls the function PREFIX_STEP for each step in turn.
run_steps() {
  local prefix=$1 step
  shift
  for step; do
    declare -F "${prefix}_$step" >/dev/null || fail "there is no step named '$step'"
    echo "==> $prefix $step"
    "${prefix}_$step"
  done
}
