//! `mx110 emulate` through its TCP gateway: clocks, control lines, turns and the log.

use std::io::{Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::Duration;

use tempfile::TempDir;

use crate::support::Service;

/// Reads the input mask of module 1 in Modbus ASCII, and the replies for no input and for the third.
pub const READ_INPUTS: &str = ":010300330001C8\r\n";
pub const NO_INPUT: &str = ":0103020000FA\r\n";
pub const THIRD_INPUT: &str = ":0103020004F6\r\n";
/// Reads its time-out, and sets it.
const READ_TIMEOUT: &str = ":010300300001CB\r\n";
const SET_TIMEOUT_2S: &str = ":011000300001020002BA\r\n";

/// Reads up to a line feed.
pub fn reply(from: &mut impl Read) -> String {
    let mut line = String::new();
    while !line.ends_with('\n') {
        let mut byte = [0];
        from.read_exact(&mut byte).unwrap();
        line.push(byte[0].into());
    }
    line
}

/// Sends a request and reads its reply.
pub fn ask(port: &mut (impl Read + Write), request: &str) -> String {
    port.write_all(request.as_bytes()).unwrap();
    reply(port)
}

fn start(args: &[&str]) -> (Service, impl Fn() -> TcpStream + Sync + use<>) {
    serve(&[&["emulate", "--tcp", "127.0.0.1:0"], args].concat())
}

/// Runs an emulator with either kind of gateway, and gives a way to connect to that.
pub fn serve(args: &[&str]) -> (Service, impl Fn() -> TcpStream + Sync + use<>) {
    let mut service = Service::start(args);
    assert_eq!(service.line(), "ready");
    let address = service.gateway();
    (service, move || {
        let socket = TcpStream::connect(&address).unwrap();
        let patience = Some(Duration::from_secs(60));
        socket.set_read_timeout(patience).unwrap();
        socket
    })
}

#[test]
fn the_manual_clock_moves_only_when_told() {
    let (mut emulator, connect) = start(&["mk110-8d4r@1", "--clock", "manual"]);
    assert_eq!(ask(&mut connect(), SET_TIMEOUT_2S), ":011000300001BE\r\n");
    // The reply delay and the reply's 17 bytes have used 19.7 ms of the two seconds.
    assert_eq!(emulator.ask("advance 1980ms"), "ok");
    assert_eq!(emulator.ask("get 1 alarm"), "0");
    assert_eq!(emulator.ask("advance 0.4ms"), "ok");
    assert_eq!(emulator.ask("get 1 alarm"), "1");
}

#[test]
fn every_line_gets_one_answer_whatever_it_holds() {
    let (mut emulator, _) = start(&["mk110-8d4r@1"]);
    let long = "x".repeat(100_000);
    for line in [&b""[..], b"get 2 do1", b"set 1 \xFF\0 1", long.as_bytes()] {
        assert!(emulator.ask(line).starts_with("error: "));
        assert_eq!(emulator.ask("get 1 power\r"), "1");
    }
}

#[test]
fn it_outlives_its_standard_input() {
    let (mut emulator, connect) = start(&["mk110-8d4r@1"]);
    drop(emulator.child.stdin.take());
    for _ in 0..3 {
        assert_eq!(ask(&mut connect(), READ_INPUTS), NO_INPUT);
    }
}

#[test]
fn a_client_that_has_finished_sending_still_gets_its_reply() {
    let (_emulator, connect) = start(&["mk110-8d4r@1"]);
    let (mut socket, mut all) = (connect(), String::new());
    socket.write_all(READ_INPUTS.as_bytes()).unwrap();
    socket.shutdown(Shutdown::Write).unwrap();
    socket.read_to_string(&mut all).unwrap();
    assert_eq!(all, NO_INPUT);
}

#[test]
fn clients_take_turns_and_get_their_own_replies() {
    let (mut emulator, connect) = start(&["mk110-8d4r@1:115200-8N1"]);
    assert_eq!(emulator.ask("set 1 di3 1"), "ok");
    assert_eq!(emulator.ask("advance 1s"), "ok");
    std::thread::scope(|scope| {
        for (request, expected) in [(READ_INPUTS, THIRD_INPUT), (READ_TIMEOUT, NO_INPUT)] {
            let mut socket = connect();
            scope.spawn(move || {
                for _ in 0..20 {
                    assert_eq!(ask(&mut socket, request), expected);
                }
            });
        }
    });
}

#[test]
fn only_modules_at_the_gateways_line_settings_answer() {
    let modules = ["mk110-8d4r@1", "mk110-8d4r@32:9600-8E1"];
    let options = ["--tcp-line", "9600-8E1", "--clock", "manual"];
    let (_emulator, connect) = start(&[&modules[..], &options].concat());
    let mut socket = connect();
    socket.write_all(READ_INPUTS.as_bytes()).unwrap();
    assert_eq!(ask(&mut socket, ":200300330001A9\r\n"), ":2003020000DB\r\n");
}

#[test]
fn the_log_shows_each_exchange_taking_its_wire_time() {
    let folder = TempDir::new().unwrap();
    let log = folder.path().join("log");
    let args = ["mk110-8d4r@1", "--clock", "manual", "--log"];
    let (mut emulator, connect) = start(&[&args[..], &[log.to_str().unwrap()]].concat());
    let mut socket = connect();
    socket.write_all(&[1, 3, 0, 0, 0, 1, 0x84, 0x0A]).unwrap();
    socket.read_exact(&mut [0; 7]).unwrap();
    assert_eq!(emulator.ask("get 1 power"), "1");
    // 15 bytes of ten bits at 9600 bit/s, and a reply delay of 2 ms.
    assert_eq!(
        std::fs::read_to_string(log).unwrap(),
        "0.000000 tcp 01 03 00 00 00 01 84 0A\n0.017625 bus 01 03 02 00 00 B8 44\n"
    );
}
