#!/bin/sh
# Renders presets/pictures/NAME.png for the presets named, or for all. PATINA names another launcher.
set -eu
cd "$(dirname "$0")/.."
patina=${PATINA:-./patina}

# The launcher rebuilds whenever presets/ changes, so the pictures are moved there at the end.
made=$(mktemp -d)
trap 'rm -rf "$made"' EXIT

[ $# -gt 0 ] || set -- presets/*.json
for preset; do
  name=$(basename "$preset" .json)
  case $(grep '^  "_category"' "presets/$name.json") in
    *'"Effects"'*)
      "$patina" render "presets/$name.json" --node color --size 256 -o "$made/$name.png" ;;
    *'"Trims and decals"'*)
      "$patina" preview "presets/$name.json" --size 512 --picture 256 --transparent --shape plane --camera 0,75 --zoom 1.3 \
        -o "$made/$name.png" ;;
    *)
      "$patina" preview "presets/$name.json" --size 512 --picture 256 --transparent -o "$made/$name.png" ;;
  esac >/dev/null
  echo "presets/pictures/$name.png"
done

mkdir -p presets/pictures
mv "$made"/*.png presets/pictures/
