//! What the commands that run until signalled share: listening and stopping.

use std::io::{self, ErrorKind};
use std::net::{SocketAddr, TcpListener};

use mx110_words::say;

use crate::failure::Failure;
use crate::speech;

/// Listens on the address that was given with the option `flag`.
pub fn listen(address: SocketAddr, flag: &str) -> Result<(TcpListener, SocketAddr), Failure> {
    let bound = TcpListener::bind(address).and_then(|socket| Ok((socket.local_addr()?, socket)));
    let (actual, socket) = bound.map_err(|error| {
        let why = match error.kind() {
            ErrorKind::AddrInUse => say!("cli-listen-taken"),
            ErrorKind::AddrNotAvailable => say!("cli-listen-foreign"),
            ErrorKind::PermissionDenied => say!("cli-listen-denied"),
            _ => speech::system(&error),
        };
        let address = address.to_string();
        Failure::job(&say!(
            "cli-cannot-listen",
            address = address,
            why = why,
            flag = flag
        ))
    })?;
    Ok((socket, actual))
}

/// Runs `service` until it ends or the process is asked to stop, and then drops it.
///
/// The signals are caught before `service` starts, so its clean-up always runs.
pub fn until_signalled(service: impl Future<Output = Result<(), Failure>>) -> Result<(), Failure> {
    let cannot_start = |error| Failure::system(say!("cli-cannot-start"), &error);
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
