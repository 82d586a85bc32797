# shellcheck shell=bash
# Makes the whole site of the page's module: its parts, the typefaces, our loader, the service worker and the single file.
# shellcheck disable=SC2154 # target and wasm_target come from the scripts that source this one

# build_site dev|web FOLDER: the first argument is cargo's profile.
build_site() (
  local built=$1
  [[ $1 != dev ]] || built=debug
  cargo build --locked --target "$wasm_target" --profile "$1" --features split --bin channel-lab-web-split
  local module=$target/$wasm_target/$built/channel-lab-web-split.wasm parts=$target/parts/$1 work
  mkdir -p "$target/parts"
  work=$(mktemp -d "$target/parts/unfinished.XXXXXX")
  trap 'rm -rf "$work"' EXIT

  # Splitting and shrinking are slow, so their result is kept for as long as their input is the same.
  local inputs
  inputs=$(cat "$module" scripts/lib/{site.sh,tools.sh,number-imports.js,fonts.js} package-lock.json | cksum)
  if [[ $(cat "$parts/inputs" 2>/dev/null) != "$inputs" ]]; then
    split_module "$module" "$work/parts"
    [[ $1 == dev ]] || shrink_parts "$work/parts"
    node scripts/lib/fonts.js >"$work/parts/fonts.css"
    echo "$inputs" >"$work/parts/inputs"
    rm -rf "$parts"
    mv "$work/parts" "$parts"
  fi

  write_site "$parts" "$work/site"
  rm -rf "$2"
  mv "$work/site" "$2"
)

# split_module MODULE FOLDER: writes glue.js and the four parts. The splitter must precede wasm-bindgen.
split_module() {
  RUST_LOG=warn wasm-split-cli "$1" "$2"
  wasm-bindgen --target web --no-typescript --keep-lld-exports --no-demangle --out-dir "$2" "$2/main.wasm"
  rm "$2/main.wasm"
  mv "$2/main_bg.wasm" "$2/first.wasm"
  mv "$2"/chunk_*.wasm "$2/common.wasm"
  mv "$2/split_Tools.wasm" "$2/tools.wasm"
  mv "$2/split_Readers.wasm" "$2/readers.wasm"
  # src/web/parts.rs links a part before anything asks for it, so the splitter's loader only has to say yes.
  {
    echo 'const linked = (callback, data) => wasm.__indirect_function_table.get(callback)(data, true);'
    sed 's|^import \* as \([a-z0-9]*\) from "./__wasm_split.js".*|const \1 = { __wasm_split_load_Tools: linked, __wasm_split_load_Readers: linked };|' "$2/main.js"
  } >"$2/glue.js"
}

shrink_parts() {
  # Functions with like names have like code, which compresses better side by side and not inlined.
  printf '%s\0' "$1"/*.wasm | xargs -0 -P 4 -I {} wasm-opt -Os --one-caller-inline-max-function-size=0 \
    --reorder-functions-by-name --strip-debug --strip-producers \
    --enable-bulk-memory --enable-nontrapping-float-to-int {} -o {}
  node scripts/lib/number-imports.js "$1/glue.js" "$1"/*.wasm
  esbuild --minify --log-level=error --allow-overwrite "$1/glue.js" --outfile="$1/glue.js"
}

# style_sheets 0|1: those of index.html that come with the page, or with the tools.
style_sheets() {
  awk -F '"' -v later="$1" '/data-trunk rel="inline"/ && /data-later/ == later { print $4 }' index.html | xargs cat |
    esbuild --loader=css --minify --charset=utf8 --log-level=error
}

# The head of index.html up to Trunk's loader, with the first style sheets in it.
page_head() {
  sed '/data-trunk/,$d' index.html
  printf '<style>%s</style>\n' "$(style_sheets 0)"
}

# name_parts STEM COMMAND: tells the page where its later parts are. The command gives a file's address.
name_parts() {
  printf '<meta name="Tools" content="%s %s">\n' "$("$2" "$1-common.wasm")" "$("$2" "$1-tools.wasm")"
  printf '<meta name="Readers" content="%s">\n' "$("$2" "$1-readers.wasm")"
}

encoded() { base64 <"$1" | tr -d '\n'; }
as_data() { echo "data:application/wasm;base64,$(encoded "$1")"; }

# write_site PARTS FOLDER
write_site() (
  local root=$PWD head later_styles stem part build
  head=$(page_head)
  later_styles=$(style_sheets 1)
  mkdir "$2"
  cd "$2" || exit 1
  # One hash of all the code is in every name, so the parts of two builds never mix.
  stem=channel-lab-web-$(cat - "$1/glue.js" "$1/fonts.css" "$1"/*.wasm <<<"$later_styles" | cksum | tr ' ' -)
  cp "$1/glue.js" "$stem.js"
  printf '%s\n' "$later_styles" >"$stem-styles.css"
  cp "$1/fonts.css" "$stem-fonts.css"
  for part in first common tools readers; do cp "$1/$part.wasm" "$stem-$part.wasm"; done

  local first=$stem-first.wasm
  {
    printf '%s\n%s\n<meta name="hosted">\n' "$head" "$(name_parts "$stem" echo)"
    printf '<meta name="Styles" content="%s-styles.css">\n<meta name="Fonts" content="%s-fonts.css">\n' "$stem" "$stem"
    printf '<link rel="modulepreload" href="./%s.js">\n<script type="module">\n' "$stem"
    sed "s/@GLUE@/$stem.js/; s/@WASM@/$first/; s/@SIZE@/$(($(wc -c <"$first")))/" "$root/assets/page/loader.js"
    printf '</script></head>\n'
    sed -n '/^ *<body>/,$p' "$root/index.html"
  } >index.html

  build=$(cksum <index.html | tr ' ' -)
  sed "s/@BUILD@/$build/; s/@FILES@/$(echo "$stem"*)/" "$root/assets/offline.js" >offline.js

  {
    # A loader that needs no other file.
    printf '%s\n<style>%s%s</style>\n' "$head" "$later_styles" "$(<"$1/fonts.css")"
    printf '%s\n<script type="module">\n' "$(name_parts "$stem" as_data)"
    printf 'import init from "data:text/javascript;base64,%s";\n' "$(encoded "$stem.js")"
    printf 'await init({ module_or_path: "%s" });\n' "$(as_data "$first")"
    printf '</script></head><body></body></html>\n'
  } >channel-lab.html
)
