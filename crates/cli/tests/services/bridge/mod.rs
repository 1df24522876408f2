//! `mx110 bridge`: a master on the port that it lends, and each of its guards.
#![cfg(unix)]

mod rig;

use std::io::{ErrorKind, Read};
use std::net::{Shutdown, TcpListener};
use std::time::Instant;

use mx110_bridge::{BridgePort, MAX_MESSAGE, Packet, Pipe, Refusal, Unopened};
use mx110_catalog::{ParamId, Value};
use mx110_master::{Error, Gateway, Master, Plan, PortError, Target};
use tungstenite::Message;

use crate::support::{Emulator, refusal};
use rig::*;

#[test]
fn a_module_is_configured_and_watched_through_a_lent_port_and_each_kind_of_gateway() {
    let mut bus = bus();
    let ways = [
        (bus.port().to_owned(), None),
        (
            format!("tcp://{}", bus.service.gateway()),
            Some(Gateway::Transparent),
        ),
        (
            format!("modbus-tcp://{}", bus.service.gateway()),
            Some(Gateway::Modbus),
        ),
    ];
    for (peak, (port, gateway)) in (50..).zip(ways) {
        let bridge = Bridge::start(&port, &["--line", "9600-8N1"]);
        let lent = run(BridgePort::open(bridge.dial())).unwrap();
        let (hello, line) = (lent.hello(), gateway.map(|_| Target::FACTORY.network.line));
        assert_eq!(
            (&hello.port, hello.reach.gateway, hello.reach.line),
            (&port, gateway, line)
        );

        let master = Master::new(lent, Time(Instant::now()));
        let module = module(&master);
        let wanted = [(ParamId::Peak.into(), Value::Int(peak))]
            .into_iter()
            .collect();
        let plan = Plan::new(&module, &run(master.read(&module)).unwrap(), &wanted, &[]).unwrap();
        let report = run(master.apply(&module.confirmed().unwrap(), &plan));
        assert_eq!((report.error, report.entries.len()), (None, 1), "{port}");
        run(master.watch(&module).poll()).unwrap();
    }
}

#[test]
fn the_page_sets_a_serial_ports_speed_and_hears_when_the_port_or_the_bridge_goes() {
    let bus = Emulator::start(&["mv110-8as@16:38400-8N1", "--clock", "manual"]);
    let mut bridge = Bridge::start(bus.port(), &[]);
    let master = bridge.master();
    let identify = || run(master.identify(Target::new(16, "38400-8N1".parse().unwrap())));
    assert!(identify().is_ok());
    drop(bus);
    assert_eq!(identify(), Err(Error::Port(PortError::Lost)));
    assert!(bridge.service.signal("TERM").success());
    assert_eq!(identify(), Err(Error::Port(PortError::BridgeGone)));
}

#[test]
fn a_gateway_that_drops_the_bridges_connection_is_connected_to_again() {
    let mut bus = bus();
    let (_, modbus) = (bus.service.gateway(), bus.service.gateway());
    let (address, connections) = forward(&modbus);
    let bridge = Bridge::start(&format!("modbus-tcp://{address}"), &[]);
    let master = bridge.master();
    let module = module(&master);
    let whole = run(master.read(&module)).unwrap();
    connections
        .try_iter()
        .for_each(|it| drop(it.shutdown(Shutdown::Both)));
    assert_eq!(run(master.read(&module)), Ok(whole));
    assert_eq!(connections.try_iter().count(), 1);
}

#[test]
fn it_works_through_a_tunnel_from_another_port() {
    let bus = bus();
    let bridge = Bridge::start(bus.port(), &[]);
    let (near, _) = forward(&bridge.address);
    let host = near.replace("127.0.0.1", "localhost");
    let page = get(&near, &host, "/");
    assert!(page.ends_with("the page") && page.contains("content-security-policy"));
    assert!(!page.contains(&bridge.secret));
    let socket = dial(
        &near,
        &bridge.secret,
        &host,
        Some(&format!("http://{host}")),
    );
    let lent = run(BridgePort::open(socket.ok().unwrap())).unwrap();
    module(&Master::new(lent, Time(Instant::now())));
}

#[test]
fn it_listens_on_loopback_only_and_needs_its_port() {
    let site = site();
    let command = ["bridge", "--site", site.path().to_str().unwrap()];
    let port = site.path().join("no-port");
    let command = [
        &command[..],
        &["--port", port.to_str().unwrap(), "--listen"],
    ]
    .concat();
    for address in ["0.0.0.0:0", "[::]:0"] {
        let (status, said) = refusal(&[&command[..], &[address]].concat());
        assert!(status == 2 && said.contains("ssh -L"), "{said}");
    }
    let (status, said) = refusal(&[&command[..], &["0"]].concat());
    assert!(status == 1 && said.contains("there is no port"), "{said}");
}

#[test]
fn each_bridge_has_a_secret_of_its_own_and_takes_no_other() {
    let bus = bus();
    let [bridge, other] = [(); 2].map(|()| Bridge::start(bus.port(), &[]));
    assert!(bridge.secret.len() == 32 && bridge.secret != other.secret);
    for secret in [&other.secret, &bridge.secret[..31], "x"] {
        let opened = run(BridgePort::open(dial_as_page(&bridge.address, secret)));
        assert_eq!(opened.err(), Some(Unopened::Refused(Refusal::WrongSecret)));
    }
}

#[test]
fn the_secret_is_of_no_use_from_another_origin_or_under_another_name() {
    let bus = bus();
    let Bridge {
        address, secret, ..
    } = &Bridge::start(bus.port(), &[]);
    let longer = format!("http://{address}.example");
    for origin in [
        None,
        Some("null"),
        Some("http://127.0.0.1"),
        Some("https://a.example"),
        Some(&longer),
    ] {
        assert_eq!(
            dial(address, secret, address, origin).err(),
            Some(403),
            "{origin:?}"
        );
    }
    for host in [
        "a.example",
        "localhost.a.example:8111",
        "127.0.0.1.a.example",
        "a.example@localhost",
    ] {
        let origin = format!("http://{host}");
        assert_eq!(
            dial(address, secret, host, Some(&origin)).err(),
            Some(403),
            "{host}"
        );
        assert!(
            get(address, host, "/").starts_with("HTTP/1.1 403"),
            "{host}"
        );
    }
    assert!(get(address, "[::1]:9", "/").starts_with("HTTP/1.1 200"));
}

#[test]
fn one_page_has_the_port_at_a_time_and_the_next_may_follow_at_once() {
    let bus = bus();
    let bridge = Bridge::start(bus.port(), &[]);
    let first = bridge.master();
    module(&first);
    assert_eq!(bridge.dial().end(), Some(Refusal::Taken));
    module(&first);
    drop(first);
    module(&bridge.master());
}

#[test]
fn a_page_that_no_longer_answers_loses_the_port() {
    let bus = bus();
    let bridge = Bridge::start(bus.port(), &["--idle", "1"]);
    let silent = bridge.dial();
    // Read past the library, which would answer the ping. 4005 is 0F A5.
    let mut heard = Vec::new();
    silent.0.get_ref().read_to_end(&mut heard).unwrap();
    assert!(heard.ends_with(b"\x0F\xA5Idle"), "{heard:?}");
}

#[test]
fn a_page_cannot_name_a_target_or_send_a_large_message() {
    let (bus, other) = (bus(), TcpListener::bind("127.0.0.1:0").unwrap());
    let bridge = Bridge::start(bus.port(), &[]);
    let target = format!("tcp://{}", other.local_addr().unwrap());
    for message in [
        Message::text(format!(r#"{{"Port":"{target}"}}"#)),
        Message::text(format!(r#"{{"Line":"{target}"}}"#)),
        Message::text(format!(r#"{{"Line":"9600-8N1","port":"{target}"}}"#)),
        Message::binary(vec![0; MAX_MESSAGE + 1]),
    ] {
        let mut page = bridge.dial().after_hello();
        page.0.send(message).unwrap();
        assert_eq!(page.end(), Some(Refusal::BadMessage));
    }
    let asking = format!("{}?port={target}", bridge.secret);
    let lent = run(BridgePort::open(dial_as_page(&bridge.address, &asking))).unwrap();
    assert_eq!(lent.hello().port, bus.port());
    other.set_nonblocking(true).unwrap();
    assert_eq!(other.accept().unwrap_err().kind(), ErrorKind::WouldBlock);
}

#[test]
fn a_port_keeps_its_number_through_a_restart_and_another_has_another() {
    let (here, there) = (bus(), bus());
    let number = |port: &str| {
        let bridge = Bridge::start(port, &[]);
        run(BridgePort::open(bridge.dial())).unwrap().hello().bus
    };
    assert_eq!(number(here.port()), number(here.port()));
    assert_ne!(number(here.port()), number(there.port()));
}

#[test]
fn a_page_that_sends_more_than_a_bus_takes_is_cut_off() {
    let bus = bus();
    let bridge = Bridge::start(bus.port(), &[]);
    for (message, count) in [
        (Message::binary(vec![0; 200]), 100),
        (Message::Pong(Vec::new().into()), 50_000),
    ] {
        let mut page = bridge.dial().after_hello();
        page.send_text(r#"{"Line":"9600-8N1"}"#);
        assert_eq!(page.next(), Packet::Text(r#"{"Done":{"Ok":null}}"#.into()));
        (0..count).for_each(|_| drop(page.0.write(message.clone())));
        page.0.flush().ok();
        assert_eq!(page.end(), Some(Refusal::TooFast));
    }
}

#[test]
fn serve_offers_no_bridge() {
    let server = crate::relay::Relay::start(&[]);
    let (address, origin) = (&server.address, format!("http://{}", server.address));
    assert_eq!(
        dial(address, &"0".repeat(32), address, Some(&origin)).err(),
        Some(404)
    );
    assert_eq!(refusal(&["serve", "--port", "x"]).0, 2);
}
