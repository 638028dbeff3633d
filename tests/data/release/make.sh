#!/usr/bin/env bash
# How release.sqlite3 and fingerprints.txt were made. `rigcheck` must be release 2dfdc27.
set -euo pipefail
export RIGCHECK_DB=release.sqlite3
by=(--by "Head rigger")
rules=$(rigcheck explain | grep -oE '^[a-z-]+' | xargs)

rigcheck catalog add gear.yaml "${by[@]}"
rigcheck catalog add-table "Example 290" own-table.csv --weight 6.5 --source "Example table" "${by[@]}"
for product in F44 F34P; do
    rigcheck catalog export $product | sed -E '/^    tables:/,$d; s|^    weight: .*|    weight: 9 kg/m|' |
        rigcheck catalog import - "${by[@]}"
done
rigcheck catalog restore F34P --shipped "${by[@]}"

for plan in show schedule box-grid mother-grid imperial ladder cantilever own-gear own-name \
    own-alias heavy level-kv4 changed-entry restored-entry unrated misjudged revoked; do
    rigcheck approve $plan.yaml "${by[@]}" --note "Points agreed" --reason "Seen and accepted" \
        --accept "$rules" >/dev/null
done
rigcheck approvals revoke 17 --by "Venue manager" --reason "Point 2 is out of use"

# The everyday rigs, on a new database.
for plan in ../everyday/*.yaml; do
    printf '%s ' "$(basename "$plan")"
    rigcheck verify "$plan" --json --db new.sqlite | grep -o '"fingerprint": "[0-9a-f]*' | cut -d'"' -f4 || true
done >fingerprints.txt
rm new.sqlite
