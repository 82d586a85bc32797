#!/usr/bin/env bash
# Trunk's last step: shrinks the wasm, puts our loader in the page, and writes the service worker and
# the app as one file.
set -euo pipefail
cd "$TRUNK_STAGING_DIR"
wasm=$(echo channel-lab-web*_bg.wasm)
glue=${wasm%_bg.wasm}.js

# Older versions cannot read what Rust now writes.
has_wasm_opt() {
  [[ $(wasm-opt --version 2>/dev/null) =~ version\ ([0-9]+) ]] && ((BASH_REMATCH[1] >= 119))
}

if [[ $TRUNK_PROFILE == release ]]; then
  if ! has_wasm_opt; then
    echo "A release needs wasm-opt 119 or later. scripts/build installs it." >&2
    exit 1
  fi
  wasm-opt -Os --strip-debug --strip-producers --enable-bulk-memory --enable-nontrapping-float-to-int "$wasm" -o "$wasm"
fi

# The page on either side of Trunk's loader.
before=$(sed -n '1,/<!-- loader -->/p' index.html)
after=$(sed -n '/^ *<body>/,$p' index.html)
size=$(($(wc -c <"$wasm")))
{
  printf '%s\n<link rel="modulepreload" href="./%s">\n<script type="module">\n' "$before" "$glue"
  sed "s/@GLUE@/$glue/; s/@WASM@/$wasm/; s/@SIZE@/$size/" "$TRUNK_SOURCE_DIR/assets/page/loader.js"
  printf '</script></head>\n%s\n' "$after"
} >index.html

build=$(cat index.html "$wasm" | cksum | tr ' ' -)
sed "s/@BUILD@/$build/; s/@FILES@/$glue $wasm/" "$TRUNK_SOURCE_DIR/assets/offline.js" >offline.js

encoded() { base64 <"$1" | tr -d '\n'; }

{
  # A loader that needs no other file.
  printf '%s\n<script type="module">\n' "$before"
  printf 'import init from "data:text/javascript;base64,%s";\n' "$(encoded "$glue")"
  printf 'const text = atob("%s");\n' "$(encoded "$wasm")"
  printf 'const bytes = new Uint8Array(text.length);\n'
  printf 'for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);\n'
  printf 'await init({ module_or_path: bytes });\n'
  printf '</script></head><body></body></html>\n'
} >channel-lab.html
