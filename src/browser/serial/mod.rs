//! A USB RS-485 adapter, through Web Serial.

mod adapter;
mod bindings;
mod connection;
mod inbox;

pub use adapter::Adapter;
pub use bindings::SerialPort;
use js_sys::{Array, Reflect};
use leptos::prelude::window;
use mx110_words::{Phrase, Say, say};
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;

use self::bindings::Serial;
use super::error_name;

/// Why this page cannot reach serial ports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoSerial {
    /// The page came over plain HTTP from another machine.
    Insecure,
    /// The browser has no Web Serial.
    Unsupported,
    /// A policy forbids it, or the request did not follow a click.
    Forbidden,
}

impl Say for NoSerial {
    fn say(&self) -> Phrase {
        match self {
            Self::Insecure => say!("serial-insecure"),
            Self::Unsupported => say!("serial-unsupported"),
            Self::Forbidden => say!("serial-forbidden"),
        }
    }
}

/// What the browser tells of an adapter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct AdapterInfo {
    /// The maker's USB id.
    pub usb_vendor_id: Option<u16>,
    /// The product's USB id.
    pub usb_product_id: Option<u16>,
}

impl SerialPort {
    /// Its USB ids, if it is a USB device.
    pub fn info(&self) -> AdapterInfo {
        serde_wasm_bindgen::from_value(self.get_info()).unwrap_or_default()
    }
}

/// Checks that serial ports can be asked for.
pub fn check_support() -> Result<(), NoSerial> {
    serial().map(drop)
}

/// The ports that the user has granted before and that are plugged in.
pub async fn granted_ports() -> Vec<SerialPort> {
    let Ok(serial) = serial() else {
        return Vec::new();
    };
    let ports = JsFuture::from(serial.get_ports()).await;
    let ports = ports.map(|ports| Array::from(&ports)).unwrap_or_default();
    ports.iter().map(JsCast::unchecked_into).collect()
}

/// Shows the browser's list of ports; `None` if the user picks none. It must follow a click.
pub async fn choose_port() -> Result<Option<SerialPort>, NoSerial> {
    match JsFuture::from(serial()?.request_port()).await {
        Ok(port) => Ok(Some(port.unchecked_into())),
        Err(error) if error_name(&error) == "NotFoundError" => Ok(None),
        Err(_) => Err(NoSerial::Forbidden),
    }
}

fn serial() -> Result<Serial, NoSerial> {
    match Reflect::get(&window().navigator(), &"serial".into()) {
        Ok(serial) if serial.is_object() => Ok(serial.unchecked_into()),
        _ if window().is_secure_context() => Err(NoSerial::Unsupported),
        _ => Err(NoSerial::Insecure),
    }
}
