// Starts the WebAssembly program. Its files' names change with each build, so Trunk writes them on this script's tag.

const { bindings, wasm } = /** @type {HTMLElement} */ (document.querySelector("script[data-wasm]")).dataset;
const { default: start } = await import(String(bindings));
await start({ module_or_path: wasm });

export {};
