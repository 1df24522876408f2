//! The two sides of remote help, each hearing whatever the other may seal or the relay may forge.
//!
//! Each line is a step, named by its first byte. It starts with the helper knocking.

use std::time::Duration;

use mx110_master::project::Project;
use mx110_support::{
    Guest, Host, Link, MAX_CHAT, MAX_NAME, MAX_PROPOSALS, News, Outcome, Proposal, Request,
};
use mx110_words::files::project_text;
use serde_json::Value;

use crate::WORDS;
use crate::project::check_planned;

const NOW: Duration = Duration::ZERO;

const SCRIPTS: &str = r#">{"Letter":[1,"Scan"]}
A
>{"Letter":[1,{"Chat":"Is the lamp lit?"}]}
>{"Letter":[2,{"Point":{"screen":"/bus","control":"write","index":0}}]}
>{"Got":1}
>"Leave"

A
>{"Letter":[1,{"Read":{"address":16,"width":"eight","line":"9600-8N1"}}]}
>{"Letter":[2,{"Propose":{"Settings":[{"network":{"address":16,"width":"eleven","line":"9600-8N1"},"model":"mu110-16r","settings":[[{"param":"timeout","channel":0},{"int":5}],[{"param":"baud","channel":0},{"int":4}]]}]}}]}
S
O

A
>{"Letter":[1,{"Propose":{"Project":["a.toml",{"modules":[{"model":"mv110-8as","label":"x","settings":[[{"param":"scale-high","channel":1},{"bits":1120403456}]]}]}]}}]}
C
O

A
<{"Mirror":[[["bus",[{"list":[1,2],"time":{"secs":1,"nanos":0}}]]],[[1500,null,"Request","rtu",32,"2003003200012374",7]]]}
<{"Mirror":[[["bus",{"list":{"1":[true]}}]],[]]}
<{"Letter":[1,{"Chat":"Yes"}]}
<{"Letter":[2,{"Settled":[1,"Written"]}]}
<{"Got":1}
<{"Bye":"Stopped"}

A
M{"list":[1,{"on":false}],"name":"a"}
M{"list":[2,{"on":true}],"name":null}
M{"list":[]}

<{"Admitted":1}
R
C
>{"Join":"Desk B"}
}a frame that nobody sealed, long enough to hold a nonce
{the same the other way, long enough to hold a nonce"#;

struct Pair {
    host: Host,
    guest: Guest,
    connections: u8,
    admitted: bool,
    /// The state that the helper holds; `None` once a forged message may have changed it.
    copy: Option<Value>,
}

pub fn check(data: &[u8]) {
    let host = Host::new([1; 32], None, NOW);
    let mut pair = Pair {
        guest: Guest::new([2; 32], host.link().clone(), "Desk A"),
        host,
        connections: 0,
        admitted: false,
        copy: Some(Value::Null),
    };
    pair.connect();
    for line in data.split(|byte| *byte == b'\n').take(16) {
        if let Some((&step, text)) = line.split_first() {
            pair.step(step, text);
            pair.pump();
        }
    }
}

impl Pair {
    fn step(&mut self, step: u8, text: &[u8]) {
        match step {
            b'>' => self.guest.send_unchecked(text),
            b'<' => {
                self.copy = None;
                self.host.send_unchecked(text);
            }
            b'}' => assert!(self.host.receive(text, NOW).is_err()),
            b'{' => assert!(self.guest.receive(text).is_err()),
            b'A' => {
                if let Some(knock) = self.host.knock() {
                    assert!(knock.name.chars().count() <= MAX_NAME);
                    self.admitted = true;
                    self.host.admit(knock.code, NOW);
                }
            }
            b'R' => self.host.refuse(),
            b'C' => self.connect(),
            b'S' => self.reload(),
            b'O' => self.review(),
            b'M' => self.share(&String::from_utf8_lossy(text)),
            _ => {
                if let Some(link) = Link::parse(&String::from_utf8_lossy(text)) {
                    assert!(Link::parse(&link.to_string()) == Some(link));
                }
            }
        }
    }

    fn connect(&mut self) {
        self.connections += 1;
        self.host.joined([self.connections; 32]);
        self.guest.joined([!self.connections; 32]);
        self.pump();
    }

    fn reload(&mut self) {
        let stored = serde_json::to_string(&(&self.host, &self.guest)).expect("it can be stored");
        (self.host, self.guest) =
            mx110_support::json::from_str(&stored).expect("what is stored opens");
        self.connect();
    }

    fn review(&mut self) {
        let first = self.host.proposals().first().map(|waiting| waiting.0);
        match first.and_then(|number| self.host.open_proposal(number)) {
            Some(Proposal::Settings(modules)) => {
                for module in modules {
                    check_planned(module.model, &module.settings);
                }
            }
            Some(Proposal::Project(_, Project { modules })) => {
                for module in &modules {
                    check_planned(module.model, &module.wanted());
                }
                WORDS.with(|words| project_text(&Project { modules }, words));
            }
            None => {}
        }
        self.host.settle(Outcome::Declined);
    }

    /// Whatever state the user shares, the helper comes to hold it.
    fn share(&mut self, json: &str) {
        let state = serde_json::from_str::<Value>(json);
        if !self.host.is_sharing() {
            self.host.share(&[("part", json)], Vec::new());
            return assert!(self.host.take_frames().is_empty());
        }
        self.host.share(&[("part", json)], Vec::new());
        self.pump();
        if let (Ok(state), Some(copy)) = (state, &self.copy) {
            assert!(is_alike(&state, copy), "{state} became {copy}");
        }
    }

    fn pump(&mut self) {
        loop {
            let (up, down) = (self.guest.take_frames(), self.host.take_frames());
            if up.is_empty() && down.is_empty() {
                return assert!(self.host.proposals().len() <= MAX_PROPOSALS);
            }
            for frame in up {
                if let Ok(Some(request)) = self.host.receive(&frame, NOW) {
                    assert!(self.admitted, "{request:?} passed without consent");
                    if let Request::Chat(text) = request {
                        assert!(text.chars().count() <= MAX_CHAT);
                        assert!(!text.contains(char::is_control));
                    }
                }
            }
            for frame in down {
                match self.guest.receive(&frame) {
                    Ok(Some(News::Mirror(parts, rows))) => {
                        crate::bundle::check_traffic(&rows);
                        for (_, json) in parts {
                            self.copy = self.copy.take().and(serde_json::from_str(&json).ok());
                        }
                    }
                    Ok(_) => {}
                    Err(_) => self.copy = None,
                }
            }
        }
    }
}

/// Equal, but for the last digits of a float, which JSON need not keep.
fn is_alike(one: &Value, other: &Value) -> bool {
    match (one, other) {
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_alike(a, b))
        }
        (Value::Object(a), Value::Object(b)) => {
            a.keys().eq(b.keys()) && a.values().zip(b.values()).all(|(a, b)| is_alike(a, b))
        }
        _ => match (one.as_f64(), other.as_f64()) {
            (Some(a), Some(b)) => (a - b).abs() <= 1e-12 * a.abs() + f64::MIN_POSITIVE,
            _ => one == other,
        },
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    let link = Host::new([1; 32], None, NOW).link().to_string();
    let link = format!("L{link}/https://relay.example/help");
    SCRIPTS
        .split("\n\n")
        .chain([&*link])
        .map(Vec::from)
        .collect()
}
