// Fetches the app behind the progress bar of index.html, and says why if it cannot.
// The build fills these in. The size is the code's own: a host's Content-Length is the compressed one.
const GLUE = "./@GLUE@";
const WASM = "./@WASM@";
const SIZE = Number("@SIZE@");

/** In milliseconds without a byte. The download goes on behind the message. */
const PATIENCE = 20_000;
const TOO_OLD = "This browser is too old for Channel Lab. Use a recent Chrome, Edge, Firefox or Safari.";
const FAILED = "Channel Lab could not be downloaded. Check the connection.";
const STALLED = "The download has stalled. Check the connection.";

const bar = /** @type {HTMLProgressElement} */ (document.querySelector("#loading progress"));
const trouble = /** @type {HTMLElement} */ (document.querySelector("#loading [role=alert]"));

/** @param {string} text Empty when all is well. */
function report(text) {
  /** @type {HTMLElement} */ (trouble.querySelector("p")).textContent = text;
  trouble.hidden = text === "";
  bar.hidden = text !== "";
}

/** @returns {Promise<Response>} */
async function download() {
  let timer = setTimeout(report, PATIENCE, STALLED);
  try {
    const response = await fetch(WASM);
    if (!response.ok) throw new Error(`The host answered ${response.status}.`);
    const reader = /** @type {ReadableStream<Uint8Array>} */ (response.clone().body).getReader();
    let received = 0;
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      received += part.value.length;
      bar.value = received / SIZE;
      report("");
      clearTimeout(timer);
      timer = setTimeout(report, PATIENCE, STALLED);
    }
    if (received !== SIZE) throw new Error(`${received} of ${SIZE} bytes arrived.`);
    return response;
  } finally {
    clearTimeout(timer);
  }
}

/** @returns {Promise<void>} */
async function start() {
  const isRecent = "WebAssembly" in window && "HTMLDialogElement" in window && "roundRect" in Path2D.prototype;
  if (!isRecent) return report(TOO_OLD);
  try {
    const response = await download();
    // A link to a lesson, or stored work, keeps this frame until a further part has come.
    bar.removeAttribute("value");
    // The page preloads it alongside.
    const glue = await import(GLUE);
    await glue.default({ module_or_path: response });
  } catch (error) {
    report(error instanceof WebAssembly.CompileError ? TOO_OLD : FAILED);
  }
}

start();
