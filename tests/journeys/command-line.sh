#!/usr/bin/env bash
# The assembled product through its launcher: what the tests inside Equinox cannot see.
source "$(dirname "${BASH_SOURCE[0]}")/common"

# The README's first command.
OMBRE_JAVA_OPTS=-Xmx512m "$root/ombre" build "$root/examples/mould-tool.fgm" -o out >summary
grep -q '2363 x 792 x 741' summary && [ -f out/slice_0740.png ] || fail "the mould tool's job is incomplete"

# Relative paths, accents under the C locale, and arguments that Equinox would take for its own.
cp "$root/examples/parts/tube.stl" 'tübe 1.stl'
LC_ALL=C "$root/ombre" new 'tübe 1.stl' -o 'é/d.fgm' --materials=-data,-clean --grade surface --stop 0=100:0 --stop 5=15:85
OMBRE_JAVA_OPTS='-Duser.language=tr -Duser.country=TR' "$root/ombre" probe 'é/d.fgm' -15 0 1 --json >probe 2>errors
grep -q '"-data": 0.83' probe && [ ! -s errors ] || fail "probe printed: $(cat probe errors)"

# One message, on standard error, and the exit code.
status=0
"$root/ombre" info absent.stl >results 2>errors || status=$?
[ $status -eq 2 ] && [ ! -s results ] && [ "$(wc -l <errors)" -eq 1 ] || fail "a missing file gave $status: $(cat errors)"

# A build that is ended by a signal leaves the earlier job as it was.
before=$(ls out; cksum out/*)
"$root/ombre" build "$root/examples/mould-tool.fgm" -o out --set layer=0.001 2>errors &
build=$!
until compgen -G 'out/.ombre-partial/*.part' >/dev/null; do
  kill -0 $build || fail "the build ended early: $(cat errors)"
  sleep 0.1
done
kill -TERM $build
wait $build && fail "a cancelled build reported success"
grep -q cancelled errors && [ "$before" = "$(ls out; cksum out/*)" ] || fail "cancelling changed the folder: $(cat errors)"
echo "command-line: 4 passed, 0 failed"
