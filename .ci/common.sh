# What the scripts of this folder share. Each starts at the project's root, and has a scratch folder.
# shellcheck shell=bash
set -euo pipefail
cd "$(dirname "$0")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export XDG_CACHE_HOME=$scratch/cache

# The scripts give each command of the README on a line of its own, just as it stands there; ManualIT looks for it.
# What CI adds to a Maven command goes into this array.
maven_options=()
mvn() { command mvn -B -ntp "${maven_options[@]}" "$@"; }

# expect TEXT COMMAND...: the command succeeds and prints the text.
expect() {
  local printed
  printed=$("${@:2}")
  if [[ $printed != *"$1"* ]]; then
    printf 'FAILED: %s\nshould print: %s\nbut printed: %s\n' "${*:2}" "$1" "$printed" >&2
    exit 1
  fi
}

# Both forms of the paper's Table 2, through the given launcher and from the given folder of examples.
expect_table_2() {
  for file in "$2"/project-selection.{json,csv}; do
    expect '"status":"optimal","value":790,' "$1" solve --json "$file"
  done
}
