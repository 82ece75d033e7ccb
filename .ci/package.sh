#!/usr/bin/env bash
# Installs the package in empty folders, from its tarball and from a git URL, and tries the command,
# an insurer's folder, the server, the library and a workbook as a user would. The git URL holds only what is committed.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server"; rm -rf "$work"' EXIT

# A partner has the machine's own Node, not the toolchain's.
PATH=$(tr : '\n' <<<"$PATH" | grep -v 'node_modules/\.bin$' | paste -sd:)

fail() {
  echo "package: $*" >&2
  exit 1
}

try_package() {
  mkdir "$work/$1"
  cd "$work/$1"
  echo '{"private": true, "type": "module"}' >package.json
  npm install --engine-strict --prefer-offline --no-audit --no-fund --loglevel=error "$2" >/dev/null
  for tool in wrangler astro esbuild vitalicia-toolchain .bin/node; do
    [ ! -e "node_modules/$tool" ] || fail "$1 installed $tool"
  done

  local quote=(npx --no vitalicia quote --sex male --age 35 --income 1000)
  "${quote[@]}" >readable.txt
  "${quote[@]}" --json >command.json
  printf 'age,qx\n100,0.5\n101,0.5\n102,1\n' >halving.csv
  npx --no vitalicia annuity-price --sex male --age 100 --table halving.csv --table-sex unisex --income 100 \
    --interest 0 --frequency 1 --timing advance --json >from-file.json 2>warnings.txt || fail "$(cat warnings.txt)"

  npx --no vitalicia group-quote --rows "$root/test/fixtures/rows/payroll.xlsx" --employer-rate 3% --date 2026-12-01 \
    --out priced.xlsx 2>group.txt || fail "$(cat group.txt)"

  # An actuary starts a folder, adds a table, saves a tariff, changes the plan, and prices on both.
  {
    npx --no vitalicia init ours
    npx --no vitalicia table add lighter --based-on iam-1996 --scale 0.9 --tables ours
    npx --no vitalicia table add copy ours/rates/iam-1996.csv --tables ours
    npx --no vitalicia tariff save first --tables ours
    sed -i 's/"annuity": \["iam-1996"\]/"annuity": ["lighter"]/' ours/plan.json
    npx --no vitalicia tariff diff --tables ours >diff.txt
    "${quote[@]}" --tables ours --json >ours.json
    "${quote[@]}" --tables ours --tariff first --json >first.json
  } >actuary.txt 2>&1 || fail "$(cat actuary.txt)"

  # The server signs with the folder's key, so that the command can then check its proposal.
  VITALICIA_PROPOSAL_KEY=$(source ours/secrets.env && echo "$VITALICIA_PROPOSAL_KEY") \
    node_modules/.bin/vitalicia serve --port 0 >serve.txt &
  server=$!
  until grep -q http serve.txt; do
    kill -0 "$server" || fail "$1: serve stopped"
    sleep 0.2
  done
  cp "$root"/test/cli/partner/* .
  node check.mjs "$(grep -o 'http://[0-9.:]*' serve.txt | head -1)" "$root/examples/ficticia"
  kill "$server"
  server=
  npx --no vitalicia proposal-check "$(cat link.txt)" --tables ours >checked.txt
  grep -qx Valid. checked.txt || fail "$1: its proposal is not valid"

  node "$root/node_modules/typescript/bin/tsc" --noEmit --strict --module nodenext types.ts
  echo "package: $1 works on Node $(node --version)"
}

cd "$root"
npm pack --silent --pack-destination "$work" >/dev/null 2>"$work/pack.log" || fail "$(cat "$work/pack.log")"
try_package tarball "$work"/vitalicia-*.tgz

git clone --quiet -c advice.detachedHead=false "$root" "$work/repository"
git -C "$work/repository" checkout --quiet -B packed
try_package git "git+file://$work/repository"
