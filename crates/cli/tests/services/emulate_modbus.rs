//! `mx110 emulate` as a Modbus TCP gateway, in bytes from the specification.

use std::io::{Read, Write};
use std::net::TcpStream;

use mx110_wire::hex;

use crate::emulate_tcp::serve;
use crate::support::Service;

fn start(clock: &str) -> (Service, impl Fn() -> TcpStream + Sync + use<>) {
    let modules = ["mv110-8as@16:115200-8N1", "mv110-8as@17:115200-8N1"];
    let options = ["emulate", "--modbus-tcp", "0", "--clock", clock];
    serve(&[&options[..], &modules].concat())
}

#[track_caller]
fn assert_answers(mut socket: &TcpStream, request: &str, reply: &str) {
    socket.write_all(&hex::parse(request).unwrap()).unwrap();
    let expected = hex::parse(reply).unwrap();
    let mut heard = vec![0; expected.len()];
    socket.read_exact(&mut heard).unwrap();
    assert_eq!(heard, expected);
}

fn is_closed(mut socket: &TcpStream) -> bool {
    let read = socket.read(&mut [0]).map_err(|error| error.kind());
    matches!(read, Ok(0) | Err(std::io::ErrorKind::ConnectionReset))
}

#[test]
fn requests_may_come_joined_or_split_and_absent_units_get_the_gateways_codes() {
    for clock in ["real", "manual"] {
        let (_service, connect) = start(clock);
        let socket = connect();
        // Register 50 holds the module's address.
        assert_answers(
            &socket,
            "0001 0000 0006 10 03 0050 0001  0002 0000 0006 12 03 0050 0001  FFFF 0000 00",
            "0001 0000 0005 10 03 02 0010  0002 0000 0003 12 83 0B",
        );
        assert_answers(&socket, "06 11 03 7777 0001", "FFFF 0000 0003 11 83 02");
        for unit in ["00", "F8", "FF"] {
            let request = format!("0003 0000 0006 {unit} 06 0028 0001");
            assert_answers(&socket, &request, &format!("0003 0000 0003 {unit} 86 0A"));
        }
    }
}

#[test]
fn clients_that_ask_at_once_each_get_their_own_answers() {
    let (_service, connect) = start("real");
    std::thread::scope(|scope| {
        for unit in ["10", "11"].repeat(4) {
            let socket = connect();
            scope.spawn(move || {
                let request = format!("0001 0000 0006 {unit} 03 0050 0001");
                let reply = format!("0001 0000 0005 {unit} 03 02 00{unit}");
                (0..10).for_each(|_| assert_answers(&socket, &request, &reply));
            });
        }
    });
}

#[test]
fn a_client_that_is_not_modbus_tcp_or_one_too_many_is_disconnected() {
    let (mut service, connect) = start("manual");
    let clients: Vec<TcpStream> = (0..64).map(|_| connect()).collect();
    assert!(is_closed(&connect()));
    assert!(service.note().contains("64 clients"));
    for (mut client, bytes) in clients
        .iter()
        .zip(["10 03 0050 0001 875A", "0001 0000 FFFF 10"])
    {
        client.write_all(&hex::parse(bytes).unwrap()).unwrap();
        assert!(is_closed(client));
    }
    let (request, reply) = (
        "0001 0000 0006 10 03 0050 0001",
        "0001 0000 0005 10 03 02 0010",
    );
    assert_answers(&clients[63], request, reply);
}
