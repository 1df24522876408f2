//! The commands that are not jobs on a serial port, run as their users run them.

mod bridge;
mod emulate_modbus;
#[cfg(target_os = "linux")]
mod emulate_pty;
mod emulate_setup;
mod emulate_tcp;
mod languages;
mod relay;
#[cfg(target_os = "linux")]
mod relay_nginx;
mod serve;
#[path = "../support/mod.rs"]
mod support;
mod usage;
