//! Measures the relay's memory on Linux with 1,000 rooms at five messages a second each.
//!
//! Use: `cargo run --release -p mx110 --example relay-load -- target/release/mx110`

use std::error::Error;
use std::fs;
use std::io::{BufRead, BufReader};
use std::net::TcpStream;
use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

use tungstenite::protocol::WebSocketConfig;
use tungstenite::{Message, WebSocket};

const ROOMS: usize = 1000;
const ROUNDS: u32 = 50;
const PERIOD: Duration = Duration::from_millis(200);

/// Five a second of these are 10 kB/s, the most that a mirror is meant to take.
const SIZE: usize = 2000;

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    let binary = std::env::args().nth(1).ok_or("name the mx110 binary")?;
    let site = tempfile::tempdir()?;
    fs::write(site.path().join("index.html"), "")?;
    let mut command = Command::new(binary);
    command
        .args(["serve", "--listen", "0", "--site"])
        .arg(site.path());
    let mut relay = command.stdout(Stdio::piped()).spawn()?;
    let mut line = String::new();
    BufReader::new(relay.stdout.take().ok_or("no output")?).read_line(&mut line)?;
    let outcome = load(line.split('/').nth(2).unwrap_or_default(), relay.id());
    relay.kill()?;
    relay.wait()?;
    outcome
}

fn load(address: &str, process: u32) -> Outcome<()> {
    let mut rooms = Vec::new();
    for room in 0..ROOMS {
        rooms.push([sit(address, room, "user")?, sit(address, room, "helper")?]);
    }
    let (message, start) = (Message::binary(vec![0; SIZE]), Instant::now());
    for round in 0..ROUNDS {
        let from = round as usize % 2;
        for room in &mut rooms {
            room[from].send(message.clone())?;
        }
        for room in &mut rooms {
            while room[1 - from].read()? != message {}
        }
        sleep((start + PERIOD * (round + 1)).saturating_duration_since(Instant::now()));
    }
    let rate = f64::from(ROUNDS) / start.elapsed().as_secs_f64();
    let status = fs::read_to_string(format!("/proc/{process}/status"))?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    let peak = peak.ok_or("no peak")?.trim();
    println!(
        "{ROOMS} rooms, {rate:.1} messages a second each, none lost; the relay's peak resident memory: {peak}"
    );
    Ok(())
}

fn sit(address: &str, room: usize, side: &str) -> Outcome<WebSocket<TcpStream>> {
    let stream =
        TcpStream::connect(address).map_err(|error| format!("{error}; try ulimit -n 4096"))?;
    stream.set_read_timeout(Some(Duration::from_secs(30)))?;
    let url = format!("ws://{address}/relay/{room:032x}/{side}/{room:032x}");
    let small = WebSocketConfig::default().read_buffer_size(4096);
    let mut client = tungstenite::client::client_with_config(url, stream, Some(small))?.0;
    client.read()?;
    Ok(client)
}
