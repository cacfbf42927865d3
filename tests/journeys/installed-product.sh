#!/usr/bin/env bash
# An unpacked archive, away from the checkout: several runs at once, a third party's plug-in, a script, and read-only use.
source "$(dirname "${BASH_SOURCE[0]}")/common"

mkdir 'my apps'
tar xzf "$root/releng/archives/target/ombre-linux-x86_64.tar.gz" -C 'my apps'
home="$scratch/my apps/ombre"
ombre() { "$home/ombre" "$@"; }
grep -q '^org.joml.*MIT' "$home/licences/README.txt" || fail "the licences are missing"

before=$(find "$home" -type f -exec cksum {} + | sort)
runs=()
for run in 1 2 3; do
  ombre build "$home/examples/tube.fgm" -o "job-$run" --set layer=0.014 --layers 0-19 >/dev/null 2>"errors-$run" &
  runs+=($!)
done
for run in "${runs[@]}"; do wait "$run" || fail "runs at once: $(cat errors-*)"; done
diff -r job-1 job-2 && diff -r job-1 job-3 && [ -z "$(cat errors-*)" ] || fail "runs at once disturbed each other: $(cat errors-*)"
[ "$before" = "$(find "$home" -type f -exec cksum {} + | sort)" ] || fail "a build changed the installation"

ombre script "$home/examples/Sweep.java" "$home/examples/tube.fgm" sweep >sweep.csv
[ "$(wc -l <sweep.csv)" -eq 4 ] && [ -f sweep/depth-5/job.json ] || fail "the sweep printed: $(cat sweep.csv)"

cp -r "$home/examples/svx-machine" plugin
mkdir site && (cd site && jar xf "$root/releng/org.ombre.site/target/ombre-site.zip")
(cd plugin && ./maven -B -ntp package "-Dombre.site=file:$scratch/site" >../plugin.log) || fail "the example plug-in does not build: $(tail -n 30 plugin.log)"

has_svx() { "$@" list machines --json | grep '"id": "svx"' >/dev/null; }
ombre plugin install plugin/target/svx-machine-site.zip
ombre plugin list | grep com.example.svx.feature >/dev/null || fail "the plug-in is not listed"
ombre build "$home/examples/tube.fgm" -o svx --machine svx
ombre verify "$home/examples/tube.fgm" svx
ombre conform machine svx
ombre plugin remove com.example.svx.feature
! has_svx ombre || fail "the machine is still there"

java "$root/tests/journeys/SiteServer.java" plugin/target/repository >port &
until [ -s port ]; do kill -0 $! && sleep 0.1; done
ombre plugin install "http://127.0.0.1:$(cat port)/"
has_svx ombre || fail "the machine did not come from the URL"
ombre plugin remove com.example.svx.feature

# Root can write anywhere, so it plays an ordinary user.
chmod -R a-w "$home"
mkdir -m 777 user
as_user=(env "HOME=$scratch/user" "OMBRE_CACHE=$scratch/user/cache" "XDG_DATA_HOME=$scratch/user/data")
if [ "$(id -u)" -eq 0 ]; then
  chmod a+rx "$scratch"
  as_user=(setpriv --reuid=65534 --regid=65534 --clear-groups "${as_user[@]}")
fi
"${as_user[@]}" "$home/ombre" plugin install plugin/target/repository
"${as_user[@]}" "$home/ombre" build "$home/examples/tube.fgm" -o user/job --machine svx --set layer=1
"${as_user[@]}" "$home/ombre" plugin remove com.example.svx.feature
! has_svx "${as_user[@]}" "$home/ombre" || fail "the machine is still there for the user"
echo "installed-product: 5 passed, 0 failed"
