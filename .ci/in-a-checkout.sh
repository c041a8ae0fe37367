# shellcheck shell=bash
# Sourced by the scripts that gate git checkouts with one command, from a copy of rotakit.jar. Only
# allocation and moves are judged: CI must not depend on the runner's speed.
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d -t 'rotakit checkout.XXXXXX')
trap 'rm -rf "$work"' EXIT
export XDG_CACHE_HOME=$work/cache
cp "$root/perf-gate/target/rotakit.jar" "$work"

# Usage: exits CODE COMMAND [OPTION]...
exits() {
  local status=0
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -jar "$work/rotakit.jar" "${@:2}" --out "${out:-$work/out}" >"$work/log" 2>&1 || status=$?
  [ "$status" = "$1" ] || { cat "$work/log" && echo "exit code $status: $*" >&2 && exit 1; }
}
says() { grep -qF -- "$1" "$work/log" || { cat "$work/log" && echo "expected: $1" >&2 && exit 1; }; }
commit() { git add --all && git -c user.name=CI -c user.email=ci@example.com commit -q --allow-empty -m "$1"; }
start_from() {
  cp -r "$root/examples/$1" "$work/$1" && cd "$work/$1" && rm -rf target
  git init -q --initial-branch=main && printf 'target/\n' >.gitignore && commit Start
}
# shellcheck disable=SC2034
briefly=(--include gc.alloc '--jmh-args=-f 1 -wi 5 -w 100ms -i 2 -r 100ms')
