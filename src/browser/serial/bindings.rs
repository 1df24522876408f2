//! Bindings to Web Serial. Those of `web-sys` are unstable, and hide that `readable` can be null.

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use web_sys::{EventTarget, ReadableStream, WritableStream};

#[wasm_bindgen]
extern "C" {
    /// `navigator.serial`.
    #[wasm_bindgen(extends = EventTarget)]
    pub type Serial;

    #[wasm_bindgen(method, js_name = getPorts)]
    pub fn get_ports(this: &Serial) -> Promise;

    #[wasm_bindgen(method, js_name = requestPort)]
    pub fn request_port(this: &Serial) -> Promise;

    /// One serial port.
    #[derive(Clone, PartialEq)]
    pub type SerialPort;

    /// Opens it with `SerialOptions`.
    #[wasm_bindgen(method)]
    pub fn open(this: &SerialPort, options: &JsValue) -> Promise;

    /// Closes it, once its streams are released.
    #[wasm_bindgen(method)]
    pub fn close(this: &SerialPort) -> Promise;

    /// Its incoming bytes; `None` while it is closed or lost.
    #[wasm_bindgen(method, getter)]
    pub fn readable(this: &SerialPort) -> Option<ReadableStream>;

    /// Its outgoing bytes; `None` while it is closed or lost.
    #[wasm_bindgen(method, getter)]
    pub fn writable(this: &SerialPort) -> Option<WritableStream>;

    /// Its `SerialPortInfo`.
    #[wasm_bindgen(method, js_name = getInfo)]
    pub fn get_info(this: &SerialPort) -> JsValue;
}
