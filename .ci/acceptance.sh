#!/usr/bin/env bash
# Runs the black-box cases against npm start.
set -euo pipefail

port=$(node -e 'const s = require("node:net").createServer().listen(0, "127.0.0.1", () => { console.log(s.address().port); s.close(); })')
log=$(mktemp)
set -m
npm start -- --port "$port" >"$log" 2>&1 </dev/null &
server=$!
set +m
trap 'kill -- "-$server" 2>/dev/null || true' EXIT
for _ in $(seq 180); do
  grep -q "Ready on" "$log" && break
  kill -0 "$server" 2>/dev/null || break
  sleep 1
done
grep "Ready on" "$log" || { cat "$log"; exit 1; }
node ../shared/acceptance/run.mjs "http://127.0.0.1:$port" \
  ../shared/acceptance/{plans,quotes,tables,policy,calculations,illustration,corrections,options,charges,schedule,groups,select,defaults,fitted,designs,book}.cases.json
