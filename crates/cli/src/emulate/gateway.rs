//! The TCP ports: taking clients, and a transparent serial-to-Ethernet gateway in front of the bus.

use std::io::{ErrorKind, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::time::Duration;

use mx110_emulator::Tuning;
use mx110_wire::Line;
use mx110_words::say;

use super::bus::{Bus, Client};
use crate::console;
use crate::failure::Failure;

/// Connections at once; each has a thread.
const MOST_CLIENTS: usize = 64;
/// A client that leaves so much unread that a write waits this long is disconnected.
const WRITE_PATIENCE: Duration = Duration::from_millis(50);

struct Connection {
    socket: TcpStream,
    line: Line,
}

impl Client for Connection {
    fn name(&self) -> &'static str {
        "tcp"
    }

    fn tuning(&self) -> Option<Tuning> {
        Some(self.line.into())
    }

    fn deliver(&self, bytes: &[u8]) {
        if (&self.socket).write_all(bytes).is_err() {
            let _ = self.socket.shutdown(Shutdown::Both);
        }
    }
}

/// Has `attend` serve each client, and returns only if it can accept no more.
pub fn serve(
    listener: &TcpListener,
    attend: impl Fn(TcpStream) + Send + Sync + 'static,
) -> Failure {
    let attend = Arc::new(attend);
    let mut clients: Vec<JoinHandle<()>> = Vec::new();
    loop {
        let socket = match listener.accept() {
            Ok((socket, _)) => socket,
            Err(error) if error.kind() == ErrorKind::ConnectionAborted => continue,
            Err(error) => return Failure::system(say!("cli-gateway-stopped"), &error),
        };
        clients.retain(|client| !client.is_finished());
        let prompt = (socket.set_nodelay(true)).and(socket.set_write_timeout(Some(WRITE_PATIENCE)));
        if clients.len() >= MOST_CLIENTS {
            console::warn(&say!("cli-gateway-full", count = MOST_CLIENTS));
        } else if prompt.is_ok() {
            let attend = attend.clone();
            clients.push(thread::spawn(move || attend(socket)));
        }
    }
}

/// Passes bytes between a client and the bus, until it leaves.
pub fn relay(socket: TcpStream, line: Line, bus: &Bus) {
    let connection = Arc::new(Connection { socket, line });
    let client: Arc<dyn Client> = connection.clone();
    bus.join(&client);
    let mut buffer = [0; 1024];
    loop {
        match (&connection.socket).read(&mut buffer) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Ok(0) | Err(_) => break,
            Ok(count) => bus.send(&client, &buffer[..count]),
        }
    }
    bus.leave(&client);
}
