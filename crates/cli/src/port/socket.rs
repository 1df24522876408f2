//! The connection to a gateway.

use std::io::{self, ErrorKind, Read, Write};
use std::net::{SocketAddr, TcpStream, ToSocketAddrs};
use std::time::{Duration, Instant};

use mx110_master::{Gateway, PortError, Reach};
use mx110_wire::Line;
use mx110_words::{Phrase, say};

use super::Device;
use crate::speech;

const MODBUS_PORT: u16 = 502;
/// How long connecting may take, and a request may go unacknowledged.
const CONNECTING: Duration = Duration::from_secs(5);

/// Where a gateway is.
#[derive(Debug, PartialEq, Eq)]
pub struct Address<'a> {
    kind: Gateway,
    host: &'a str,
    port: u16,
}

impl<'a> Address<'a> {
    /// Reads `tcp://HOST:PORT` or `modbus-tcp://HOST[:PORT]`, given the parts around `://`.
    pub fn parse(scheme: &str, rest: &'a str) -> Option<Self> {
        let (kind, usual) = match scheme.to_ascii_lowercase().as_str() {
            "tcp" => (Gateway::Transparent, None),
            "modbus-tcp" => (Gateway::Modbus, Some(MODBUS_PORT)),
            _ => return None,
        };
        let rest = rest.strip_suffix('/').unwrap_or(rest);
        let (host, port) = match rest.strip_prefix('[') {
            Some(bracketed) => bracketed.split_once(']')?,
            None => rest.split_at(rest.find(':').unwrap_or(rest.len())),
        };
        let port = match port {
            "" => usual?,
            _ => port.strip_prefix(':')?.parse().ok()?,
        };
        let is_plain = |c: char| c.is_alphanumeric() || ".-_:%".contains(c);
        (port != 0 && !host.is_empty() && host.chars().all(is_plain)).then_some(Self {
            kind,
            host,
            port,
        })
    }
}

pub struct Socket {
    /// The address that answered. Connecting again goes there, whatever the name has come to mean.
    peer: SocketAddr,
    stream: Option<TcpStream>,
    reach: Reach,
}

impl Socket {
    /// Connects. The reason for a failure has a `port`.
    pub fn open(address: &Address) -> Result<Self, Phrase> {
        let peers = (address.host, address.port).to_socket_addrs();
        let mut why = say!("cli-gateway-unknown-host");
        for peer in peers.into_iter().flatten() {
            let start = Instant::now();
            match connect(peer) {
                Ok(stream) => {
                    return Ok(Self {
                        peer,
                        stream: Some(stream),
                        reach: Reach::through(address.kind, start.elapsed()),
                    });
                }
                Err(error) if error.kind() == ErrorKind::ConnectionRefused => {
                    why = say!("cli-gateway-refused");
                }
                Err(error) => why = say!("cli-gateway-far", why = speech::system(&error)),
            }
        }
        Err(why)
    }

    /// Closes the connection if `work` on it fails.
    fn using(&mut self, work: impl FnOnce(&TcpStream) -> io::Result<()>) -> Result<(), PortError> {
        self.stream.take_if(|stream| work(stream).is_err());
        self.stream.as_ref().map(drop).ok_or(PortError::Dropped)
    }
}

fn connect(peer: SocketAddr) -> io::Result<TcpStream> {
    let stream = TcpStream::connect_timeout(&peer, CONNECTING)?;
    stream.set_nodelay(true)?;
    stream.set_nonblocking(true)?;
    // Or a pulled cable would pass for silent modules for a quarter of an hour.
    #[cfg(target_os = "linux")]
    socket2::SockRef::from(&stream).set_tcp_user_timeout(Some(CONNECTING))?;
    Ok(stream)
}

/// A socket's own time-out is rounded to the scheduler's tick, which is longer than a frame gap.
#[cfg(unix)]
fn await_bytes(stream: &TcpStream, time: Duration) -> io::Result<()> {
    use rustix::event::{PollFd, PollFlags, poll};
    let time = time.try_into().map_err(io::Error::other)?;
    poll(&mut [PollFd::new(stream, PollFlags::IN)], Some(&time)).ok();
    Ok(())
}

#[cfg(not(unix))]
fn await_bytes(stream: &TcpStream, time: Duration) -> io::Result<()> {
    stream.set_nonblocking(false)?;
    stream.set_read_timeout(Some(time))?;
    stream.peek(&mut [0]).ok();
    stream.set_nonblocking(true)
}

impl Device for Socket {
    fn set_line(&mut self, _: Line) -> Result<(), PortError> {
        if self.stream.is_none() {
            self.stream = Some(connect(self.peer).map_err(|_| PortError::Offline)?);
        }
        Ok(())
    }

    /// A gateway that has let the socket's buffer fill is as good as gone.
    fn write(&mut self, bytes: &[u8]) -> Result<(), PortError> {
        self.using(|mut stream| stream.write_all(bytes))
    }

    fn read(&mut self, bytes: &mut Vec<u8>, time: Option<Duration>) -> Result<(), PortError> {
        self.using(|mut stream| {
            time.map_or(Ok(()), |time| await_bytes(stream, time))?;
            let mut buffer = [0; 1024];
            match stream.read(&mut buffer).map_err(|error| error.kind()) {
                Ok(0) => return Err(ErrorKind::UnexpectedEof.into()),
                Ok(count) => bytes.extend(&buffer[..count]),
                Err(ErrorKind::WouldBlock | ErrorKind::Interrupted) => {}
                Err(kind) => return Err(kind.into()),
            }
            Ok(())
        })
    }

    fn reach(&self) -> Reach {
        self.reach
    }
}

#[test]
fn an_address_is_a_host_and_a_port_which_only_modbus_may_leave_out() {
    let parts = |scheme, rest| Address::parse(scheme, rest).map(|it| (it.host, it.port));
    assert_eq!(parts("modbus-tcp", "mkon.lan"), Some(("mkon.lan", 502)));
    assert_eq!(parts("MODBUS-TCP", "[::1]/"), Some(("::1", 502)));
    assert_eq!(parts("tcp", "[::1]:4001"), Some(("::1", 4001)));
    for rest in [
        "a", "a:", "a:0", "a:65536", ":1", "::1:4001", "a:1/b", "me@a:1", "[::1",
    ] {
        assert_eq!(parts("tcp", rest), None, "{rest}");
    }
    assert_eq!(parts("udp", "a:1"), None);
}
