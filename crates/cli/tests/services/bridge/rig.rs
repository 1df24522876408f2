//! A bridge, and a stand-in for its page.

use std::io::{ErrorKind, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::{Duration, Instant};
use std::{fs, io, thread};

use mx110_bridge::{BridgePort, Packet, Pipe, Refusal};
use mx110_master::{Clock, Identity, Master, Module, Target};
use tempfile::TempDir;
use tungstenite::client::IntoClientRequest;
use tungstenite::{HandshakeError, Message, WebSocket};

use crate::support::{Emulator, Service};

pub struct Bridge {
    pub service: Service,
    pub address: String,
    pub secret: String,
    _site: TempDir,
}

pub fn site() -> TempDir {
    let site = TempDir::new().unwrap();
    fs::write(site.path().join("index.html"), "the page").unwrap();
    site
}

pub fn bus() -> Emulator {
    let options = ["--clock", "manual", "--tcp", "0", "--modbus-tcp", "0"];
    Emulator::start(&[&["mv110-8as@16"], &options[..]].concat())
}

impl Bridge {
    pub fn start(port: &str, options: &[&str]) -> Self {
        let site = site();
        let folder = site.path().to_str().unwrap();
        let command = ["bridge", "--port", port, "--listen", "0", "--site", folder];
        let mut service = Service::start(&[&command, options].concat());
        let line = service.line();
        let link = line.rsplit_once(" http://").unwrap().1;
        let (address, secret) = link.split_once("/#/bridge/").unwrap();
        Self {
            address: address.to_owned(),
            secret: secret.to_owned(),
            service,
            _site: site,
        }
    }

    /// Connects as its own page would.
    pub fn dial(&self) -> Socket {
        dial_as_page(&self.address, &self.secret)
    }

    pub fn master(&self) -> Master {
        Master::new(
            run(BridgePort::open(self.dial())).unwrap(),
            Time(Instant::now()),
        )
    }
}

pub fn dial_as_page(address: &str, secret: &str) -> Socket {
    dial(address, secret, address, Some(&format!("http://{address}"))).unwrap()
}

/// A WebSocket with these headers, or the HTTP status that refuses it.
pub fn dial(address: &str, secret: &str, host: &str, origin: Option<&str>) -> Result<Socket, u16> {
    let url = format!("ws://{address}{}", mx110_bridge::path(secret));
    let mut request = url.into_client_request().unwrap();
    request.headers_mut().insert("host", host.parse().unwrap());
    (request.headers_mut())
        .extend(origin.map(|it| (tungstenite::http::header::ORIGIN, it.parse().unwrap())));
    let stream = TcpStream::connect(address).unwrap();
    stream.set_nodelay(true).unwrap();
    match tungstenite::client(request, stream) {
        Ok((socket, _)) => Ok(Socket(socket)),
        Err(HandshakeError::Failure(tungstenite::Error::Http(it))) => Err(it.status().as_u16()),
        Err(other) => panic!("{other}"),
    }
}

pub struct Socket(pub WebSocket<TcpStream>);

impl Socket {
    pub fn next(&mut self) -> Packet {
        run(std::future::poll_fn(|context| self.poll_packet(context)))
    }

    pub fn after_hello(mut self) -> Self {
        assert!(matches!(self.next(), Packet::Text(text) if text.contains("Hello")));
        self
    }

    /// Skips to the end, and gives the refusal that it is.
    pub fn end(mut self) -> Option<Refusal> {
        loop {
            if let Packet::Closed(code) = self.next() {
                return Refusal::from_code(code);
            }
        }
    }
}

impl Pipe for Socket {
    fn send(&mut self, bytes: &[u8]) {
        self.0.send(Message::binary(bytes.to_vec())).ok();
    }

    fn send_text(&mut self, text: &str) {
        self.0.send(Message::text(text)).ok();
    }

    fn poll_packet(&mut self, _: &mut Context<'_>) -> Poll<Packet> {
        self.0.get_ref().set_nonblocking(true).unwrap();
        let read = self.0.read();
        self.0.get_ref().set_nonblocking(false).unwrap();
        Poll::Ready(match read {
            Ok(Message::Text(text)) => Packet::Text(text.to_string()),
            Ok(Message::Binary(bytes)) => Packet::Bytes(bytes.to_vec()),
            Ok(Message::Close(Some(frame))) => Packet::Closed(frame.code.into()),
            Ok(_) => return Poll::Pending,
            Err(tungstenite::Error::Io(it)) if it.kind() == ErrorKind::WouldBlock => {
                return Poll::Pending;
            }
            Err(_) => Packet::Closed(1006),
        })
    }
}

pub struct Time(pub Instant);

impl Clock for Time {
    fn now(&self) -> Duration {
        self.0.elapsed()
    }

    async fn sleep_until(&self, time: Duration) {
        let poll = |_: &mut Context| match self.now() >= time {
            true => Poll::Ready(()),
            false => Poll::Pending,
        };
        std::future::poll_fn(poll).await;
    }
}

/// Nothing here wakes a task, so it is polled until it ends.
pub fn run<T>(job: impl Future<Output = T>) -> T {
    let (mut job, start) = (pin!(job), Instant::now());
    loop {
        if let Poll::Ready(result) = job.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
        assert!(start.elapsed() < Duration::from_secs(120), "it never ends");
        thread::sleep(Duration::from_micros(200));
    }
}

pub fn module(master: &Master) -> Module {
    match run(master.identify(Target::FACTORY)) {
        Ok(Identity::Known(module)) => module,
        other => panic!("{other:?}"),
    }
}

/// Passes connections on to `target`, as `ssh -L` does. Gives its own address, and each connection.
pub fn forward(target: &str) -> (String, std::sync::mpsc::Receiver<TcpStream>) {
    let (listener, target) = (TcpListener::bind("127.0.0.1:0").unwrap(), target.to_owned());
    let (address, (made, connections)) =
        (listener.local_addr().unwrap(), std::sync::mpsc::channel());
    thread::spawn(move || {
        for near in listener.incoming().flatten() {
            let far = TcpStream::connect(&target).unwrap();
            made.send(near.try_clone().unwrap()).ok();
            for ends in [[&near, &far], [&far, &near]] {
                let [mut from, mut to] = ends.map(|end| end.try_clone().unwrap());
                to.set_nodelay(true).unwrap();
                thread::spawn(move || (io::copy(&mut from, &mut to), to.shutdown(Shutdown::Both)));
            }
        }
    });
    (address.to_string(), connections)
}

/// The response to a plain request.
pub fn get(address: &str, host: &str, path: &str) -> String {
    let (mut stream, mut response) = (TcpStream::connect(address).unwrap(), String::new());
    write!(
        stream,
        "GET {path} HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\n\r\n"
    )
    .unwrap();
    stream.read_to_string(&mut response).unwrap();
    response
}
