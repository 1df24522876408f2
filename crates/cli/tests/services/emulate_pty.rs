//! `mx110 emulate` as a serial port: speeds, clients that come and go, and the link.

use std::fs::{self, File};
use std::io::Write;
use std::os::unix::fs::symlink;
use std::path::Path;
use std::time::Duration;

use rustix::fs::{Mode, OFlags};
use serialport::{SerialPort, TTYPort};
use tempfile::TempDir;

use crate::emulate_tcp::{NO_INPUT, READ_INPUTS, THIRD_INPUT, ask, reply};
use crate::support::{Emulator, Service, refusal};

fn open(emulator: &Emulator, baud: u32) -> TTYPort {
    let port = serialport::new(emulator.port(), baud).timeout(Duration::from_secs(60));
    port.open_native().unwrap()
}

/// Opens the port as `cat` would, changing and flushing nothing.
fn open_plain(path: &Path) -> File {
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
    rustix::fs::open(path, flags, Mode::empty()).unwrap().into()
}

fn wait_until(condition: impl Fn() -> bool) {
    for _ in 0..6000 {
        if condition() {
            return;
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    panic!("it never happened");
}

#[test]
fn a_module_hears_only_its_own_speed() {
    let rates = [2400, 4800, 9600, 14400, 19200, 28800, 38400, 57600, 115_200];
    for own in rates {
        let folder = TempDir::new().unwrap();
        let log = folder.path().join("log");
        let module = format!("mk110-8d4r@1:{own}-8N1");
        let emulator =
            Emulator::start(&[&module, "--clock=manual", "--log", log.to_str().unwrap()]);
        let lines = || fs::read_to_string(&log).unwrap().lines().count();
        let mut port = open(&emulator, own);
        let others = rates.into_iter().chain([1200]).filter(|&rate| rate != own);
        for (index, rate) in others.enumerate() {
            port.set_baud_rate(rate).unwrap();
            // A read of a register that does not exist, whose refusal would come first below.
            port.write_all(b":0103FFFF0001FD\r\n").unwrap();
            wait_until(|| lines() > index);
        }
        port.set_baud_rate(own).unwrap();
        assert_eq!(ask(&mut port, READ_INPUTS), NO_INPUT, "{own}");
    }
}

#[test]
fn a_new_port_is_raw_at_9600() {
    let emulator = Emulator::start(&["mk110-8d4r@1"]);
    assert_eq!(ask(&mut open_plain(&emulator.pty), READ_INPUTS), NO_INPUT);
}

#[test]
fn what_one_client_left_unread_never_reaches_the_next() {
    let mut emulator = Emulator::start(&["mk110-8d4r@1", "--clock", "manual"]);
    let unread = |port: &File| rustix::io::ioctl_fionread(port).unwrap();
    let mut first = open_plain(&emulator.pty);
    first.write_all(READ_INPUTS.as_bytes()).unwrap();
    wait_until(|| unread(&first) == NO_INPUT.len() as u64);
    drop(first);

    assert_eq!(emulator.control("set 1 di3 1"), "ok");
    assert_eq!(emulator.control("advance 1s"), "ok");
    wait_until(|| unread(&open_plain(&emulator.pty)) == 0);
    let mut second = open_plain(&emulator.pty);
    assert_eq!(ask(&mut second, READ_INPUTS), THIRD_INPUT);
}

#[test]
fn one_program_may_read_while_others_write_and_leave() {
    let emulator = Emulator::start(&["mk110-8d4r@1"]);
    let mut reader = open_plain(&emulator.pty);
    for _ in 0..3 {
        let request = READ_INPUTS.as_bytes();
        open_plain(&emulator.pty).write_all(request).unwrap();
        assert_eq!(reply(&mut reader), NO_INPUT);
    }
}

#[test]
fn each_signal_removes_the_link() {
    for signal in ["INT", "TERM"] {
        let mut emulator = Emulator::start(&["mu110-16r@16"]);
        assert!(emulator.service.signal(signal).success());
        assert!(!emulator.pty.is_symlink(), "{signal}");
    }
}

#[test]
fn a_link_to_nothing_is_replaced() {
    let folder = TempDir::new().unwrap();
    let link = folder.path().join("port");
    symlink(folder.path().join("gone"), &link).unwrap();
    let args = ["emulate", "mk110-8d4r@1", "--pty", link.to_str().unwrap()];
    let mut emulator = Service::start(&args);
    assert_eq!(emulator.line(), "ready");
    assert_eq!(ask(&mut open_plain(&link), READ_INPUTS), NO_INPUT);
}

#[test]
fn anything_else_at_the_path_is_left_alone() {
    let running = Emulator::start(&["mk110-8d4r@1"]);
    let [file, link] = ["file", "link"].map(|name| running.folder.path().join(name));
    fs::write(&file, "precious").unwrap();
    symlink(&file, &link).unwrap();
    let nowhere = running.folder.path().join("no/such/folder");
    for path in [&file, &link, &running.pty, running.folder.path(), &nowhere] {
        let (status, said) = refusal(&["emulate", "mu110-16r@1", "--pty", path.to_str().unwrap()]);
        assert_eq!(status, 2);
        assert!(said.contains("--pty"), "{said}");
    }
    assert_eq!(fs::read_to_string(link).unwrap(), "precious");
    assert_eq!(ask(&mut open(&running, 9600), READ_INPUTS), NO_INPUT);
}
