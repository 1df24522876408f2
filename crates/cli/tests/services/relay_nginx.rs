//! Two relays behind real nginx, set up by the very text of the hosting page.

use std::fs;
use std::net::{TcpListener, TcpStream};
use std::process::{Child, Command};
use std::thread::sleep;
use std::time::Duration;

use tempfile::TempDir;

use crate::relay::{Relay, next, pair, say, sit};

struct Nginx(Child);

impl Drop for Nginx {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// The page's configuration on these addresses, and without TLS.
fn documented(listen: &str, relays: &[Relay; 2]) -> String {
    let page = include_str!("../../../../docs/hosting.md");
    let text = page.split("```nginx").nth(1).unwrap().split("```").next();
    let lines = text.unwrap().lines().filter(|line| !line.contains("ssl_"));
    (lines.collect::<Vec<_>>().join("\n"))
        .replace("443 ssl", listen)
        .replace("127.0.0.1:8110", &relays[0].address)
        .replace("127.0.0.1:8111", &relays[1].address)
}

#[test]
fn both_sides_of_every_room_reach_the_same_relay() {
    let relays = [Relay::start(&[]), Relay::start(&[])];
    let free = TcpListener::bind("127.0.0.1:0").unwrap().local_addr();
    let (address, folder) = (free.unwrap().to_string(), TempDir::new().unwrap());
    let temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
    let configuration = format!(
        "daemon off; master_process off; pid nginx.pid; events {{}} http {{ access_log off; {} {} }}",
        temporary
            .map(|kind| format!("{kind}_temp_path temp;"))
            .concat(),
        documented(&address, &relays)
    );
    fs::write(folder.path().join("nginx.conf"), configuration).unwrap();
    let start = |program| {
        let mut command = Command::new(program);
        command.args(["-e", "stderr", "-c", "nginx.conf", "-p"]);
        command.arg(folder.path()).spawn().map(Nginx)
    };
    let nginx = start("nginx").or_else(|_| start("/usr/sbin/nginx"));
    let mut nginx = nginx.expect("nginx is needed: run scripts/setup nginx");
    while TcpStream::connect(&address).is_err() {
        assert_eq!(nginx.0.try_wait().unwrap(), None);
        sleep(Duration::from_millis(20));
    }

    let mut on_first = 0;
    for room in 0..40 {
        let (mut user, mut helper) = pair(&address, room);
        say(&mut user, "down");
        assert_eq!(next(&mut helper), "down");
        // Only the relay that has the room refuses a third client.
        on_first += usize::from(next(&mut sit(&relays[0].address, room, "user", 9)) != "alone");
    }
    assert!((1..40).contains(&on_first), "{on_first}");
}
