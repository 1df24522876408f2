//! What the commands that run until signalled share: listening, reporting and stopping.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::net::{SocketAddr, TcpListener, ToSocketAddrs};

use crate::failure::Failure;

/// Reads an address to listen on. A port alone means this computer only.
pub fn parse_address(text: &str) -> Result<SocketAddr, String> {
    if let Ok(port) = text.parse::<u16>() {
        return Ok(([127, 0, 0, 1], port).into());
    }
    // `localhost` has an address of each kind, and clients try IPv4 more often.
    let found = text.to_socket_addrs().into_iter().flatten();
    found
        .min_by_key(SocketAddr::is_ipv6)
        .ok_or_else(|| "write an address and a port, such as 127.0.0.1:8110".to_owned())
}

/// Listens on the address that was given with the option `flag`.
pub fn listen(address: SocketAddr, flag: &str) -> Result<(TcpListener, SocketAddr), Failure> {
    let bound = TcpListener::bind(address).and_then(|socket| Ok((socket.local_addr()?, socket)));
    let (actual, socket) = bound.map_err(|error| {
        let why = match error.kind() {
            ErrorKind::AddrInUse => "another program is using that port".to_owned(),
            ErrorKind::AddrNotAvailable => "this computer has no such address".to_owned(),
            ErrorKind::PermissionDenied => "only an administrator may use that port".to_owned(),
            _ => error.to_string(),
        };
        Failure::job(format!(
            "cannot listen on {address}: {why}. Choose another with {flag}; port 0 takes any free one"
        ))
    })?;
    Ok((socket, actual))
}

/// Prints a line of results. A service carries on when nobody reads them any more.
pub fn say(line: impl Display) {
    let _ = writeln!(io::stdout(), "{line}");
}

/// Prints a line on standard error, likewise.
pub fn note(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// Runs `service` until it ends or the process is asked to stop, and then drops it.
///
/// The signals are caught before `service` starts, so its clean-up always runs.
pub fn until_signalled(service: impl Future<Output = Result<(), Failure>>) -> Result<(), Failure> {
    let cannot_start = |error| Failure::job(format!("cannot start: {error}"));
    let mut runtime = tokio::runtime::Builder::new_current_thread();
    let runtime = runtime.enable_all().build().map_err(cannot_start)?;
    runtime.block_on(async {
        let stop = stop_signal().map_err(cannot_start)?;
        tokio::select! {
            outcome = service => outcome,
            () = stop => Ok(()),
        }
    })
}

#[cfg(unix)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};

    let mut interrupt = signal(SignalKind::interrupt())?;
    let mut terminate = signal(SignalKind::terminate())?;
    // Catching the hang-up signal would undo `nohup`.
    let mut hangup = signal(if hangup_is_ignored() == Some(true) {
        SignalKind::terminate()
    } else {
        SignalKind::hangup()
    })?;
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
            _ = hangup.recv() => {}
        }
    })
}

/// Linux lists ignored signals as a mask whose lowest bit is the hang-up.
#[cfg(unix)]
fn hangup_is_ignored() -> Option<bool> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let mask = status.lines().find_map(|l| l.strip_prefix("SigIgn:"))?;
    Some(mask.chars().last()?.to_digit(16)? & 1 == 1)
}

#[cfg(windows)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    let mut interrupt = tokio::signal::windows::ctrl_c()?;
    Ok(async move {
        interrupt.recv().await;
    })
}
