//! Reading decimal numbers.
//!
//! In the page the browser does the arithmetic, which keeps a table of 10 KiB out of the download.

/// The nearest number to `text`, which is written as for [`str::parse`] but is never a word such
/// as `inf`. One that is too large is infinite.
pub fn parse(text: &str) -> Option<f64> {
    let numeric = |byte: u8| byte.is_ascii_digit() || b"+-.eE".contains(&byte);
    (!text.is_empty() && text.bytes().all(numeric)).then(|| nearest(text))?
}

#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
fn nearest(text: &str) -> Option<f64> {
    text.parse().ok()
}

#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
fn nearest(text: &str) -> Option<f64> {
    #[wasm_bindgen::prelude::wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_name = Number)]
        fn number(text: &str) -> f64;
    }
    Some(number(text)).filter(|number| !number.is_nan())
}
