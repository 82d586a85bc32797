#!/usr/bin/env bash
# Trunk's last step: splits and shrinks the wasm, puts our loader in the page, and writes the service worker
# and the app as one file.
set -euo pipefail
target=$(cargo metadata --offline --no-deps --format-version 1 | node -p 'JSON.parse(fs.readFileSync(0)).target_directory')
profile=debug
[[ $TRUNK_PROFILE != release ]] || profile=web
cd "$TRUNK_STAGING_DIR"

# Older versions cannot read what Rust now writes.
has_wasm_opt() {
  [[ $(wasm-opt --version 2>/dev/null) =~ version\ ([0-9]+) ]] && ((BASH_REMATCH[1] >= 119))
}

# The splitter must come before wasm-bindgen, so what Trunk has made of the whole module is of no use.
rm -f channel-lab-web*
RUST_LOG=warn wasm-split-cli "$target/wasm32-unknown-unknown/$profile/channel-lab-web.wasm" parts
wasm-bindgen --target web --no-typescript --keep-lld-exports --no-demangle --out-dir parts parts/main.wasm
mv parts/main_bg.wasm parts/first.wasm
mv parts/chunk_*.wasm parts/common.wasm
mv parts/split_Tools.wasm parts/tools.wasm
mv parts/split_Readers.wasm parts/readers.wasm
modules=(parts/{first,common,tools,readers}.wasm)

if [[ $TRUNK_PROFILE == release ]]; then
  if ! has_wasm_opt; then
    echo "A release needs wasm-opt 119 or later. scripts/build installs it." >&2
    exit 1
  fi
  # Shrinking takes over a minute, so the last result is kept for as long as all that goes into it is the same.
  shrunk=$target/shrunk-parts
  inputs=$({ cat "${modules[@]}" "$TRUNK_SOURCE_DIR/scripts/lib/finish-site.sh" && wasm-opt --version; } | cksum)
  if [[ $(cat "$shrunk/inputs" 2>/dev/null) != "$inputs" ]]; then
    rm -rf "$shrunk"
    mkdir -p "$shrunk/parts"
    # Functions with like names have like code, which compresses better side by side and not inlined.
    printf '%s\n' "${modules[@]}" | xargs -P 4 -I {} wasm-opt -Os --one-caller-inline-max-function-size=0 \
      --reorder-functions-by-name --strip-debug --strip-producers \
      --enable-bulk-memory --enable-nontrapping-float-to-int {} -o "$shrunk/{}"
    echo "$inputs" >"$shrunk/inputs"
  fi
  cp "$shrunk"/parts/* parts/
fi

# src/web/parts.rs links a part before anything asks for it, so the splitter's loader only has to say yes.
{
  echo 'const linked = (callback, data) => wasm.__indirect_function_table.get(callback)(data, true);'
  sed 's|^import \* as \([a-z0-9]*\) from "./__wasm_split.js".*|const \1 = { __wasm_split_load_Tools: linked, __wasm_split_load_Readers: linked };|' parts/main.js
} >parts/glue.js

# One hash of all the code is in every name, so the parts of two builds never mix.
stem=channel-lab-web-$(cat parts/glue.js "${modules[@]}" | cksum | tr ' ' -)
glue=$stem.js
mv parts/glue.js "$glue"
for module in "${modules[@]}"; do mv "$module" "$stem-${module#parts/}"; done
rm -r parts

# name_parts COMMAND: tells the page where its parts are. The command gives the address of a file.
name_parts() {
  printf '<meta name="Tools" content="%s %s">\n' "$("$1" "$stem-common.wasm")" "$("$1" "$stem-tools.wasm")"
  printf '<meta name="Readers" content="%s">\n' "$("$1" "$stem-readers.wasm")"
}

encoded() { base64 <"$1" | tr -d '\n'; }
as_data() { echo "data:application/wasm;base64,$(encoded "$1")"; }

# The page on either side of Trunk's loader.
before=$(sed -n '1,/<!-- loader -->/p' index.html)
after=$(sed -n '/^ *<body>/,$p' index.html)
first=$stem-first.wasm
size=$(($(wc -c <"$first")))
{
  printf '%s\n%s\n' "$before" "$(name_parts echo)"
  printf '<link rel="modulepreload" href="./%s">\n<script type="module">\n' "$glue"
  sed "s/@GLUE@/$glue/; s/@WASM@/$first/; s/@SIZE@/$size/" "$TRUNK_SOURCE_DIR/assets/page/loader.js"
  printf '</script></head>\n%s\n' "$after"
} >index.html

build=$(cksum <index.html | tr ' ' -)
sed "s/@BUILD@/$build/; s/@FILES@/$(echo "$stem"*)/" "$TRUNK_SOURCE_DIR/assets/offline.js" >offline.js

{
  # A loader that needs no other file.
  printf '%s\n%s\n<script type="module">\n' "$before" "$(name_parts as_data)"
  printf 'import init from "data:text/javascript;base64,%s";\n' "$(encoded "$glue")"
  printf 'await init({ module_or_path: "%s" });\n' "$(as_data "$first")"
  printf '</script></head><body></body></html>\n'
} >channel-lab.html
