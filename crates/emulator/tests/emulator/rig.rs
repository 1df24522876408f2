//! The harness. It wraps and unwraps frames with its own checksums, so that tests hold literal
//! bytes and owe nothing to the wire crate or the catalog.

use std::time::Duration;

use mx110_catalog::{ModelId, Network, ParamId};
use mx110_emulator::{Bench, Module, Trace};
use mx110_wire::{Line, Protocol, hex};

pub struct Rig {
    pub bench: Bench,
    pub line: Line,
}

pub fn ms(millis: u64) -> Duration {
    Duration::from_millis(millis)
}

/// Hex, in which `<1.5>` stands for a four-byte float, `[dP]` for the hash of an OWEN name, and
/// `'dev'` for ASCII text that runs backwards.
pub fn bytes(text: &str) -> Vec<u8> {
    let word = |word: &str| match (word.as_bytes()[0], word.get(1..word.len() - 1)) {
        (b'<', Some(number)) => number.parse::<f32>().unwrap().to_be_bytes().into(),
        (b'[', Some(name)) => hash(name).to_be_bytes().into(),
        (b'\'', Some(text)) => text.bytes().rev().collect(),
        _ => hex::parse(word).unwrap(),
    };
    text.split_whitespace().flat_map(word).collect()
}

fn hash(name: &str) -> u16 {
    let mut codes: Vec<u16> = Vec::new();
    for symbol in name.chars() {
        match symbol {
            '.' => *codes.last_mut().unwrap() += 1,
            '-' => codes.push(2 * 36),
            _ => codes.push(2 * symbol.to_digit(36).unwrap() as u16),
        }
    }
    codes.resize(4, 78);
    let shift = |crc: u16, _| crc << 1 ^ if crc >> 15 == 1 { 0x8F57 } else { 0 };
    (codes.iter()).fold(0, |crc, code| (0..7).fold(crc ^ code << 9, shift))
}

/// An RTU frame: these bytes and their CRC.
pub fn rtu(text: &str) -> Vec<u8> {
    let shift = |crc: u16, _| crc >> 1 ^ if crc & 1 == 1 { 0xA001 } else { 0 };
    let add = |crc, &byte| (0..8).fold(crc ^ u16::from(byte), shift);
    let crc = bytes(text).iter().fold(0xFFFF, add);
    [bytes(text), crc.to_le_bytes().to_vec()].concat()
}

pub fn owen(text: &str) -> Vec<u8> {
    let shift = |crc: u16, _| crc << 1 ^ if crc >> 15 == 1 { 0x8F57 } else { 0 };
    let add = |crc, &byte| (0..8).fold(crc ^ u16::from(byte) << 8, shift);
    let crc = bytes(text).iter().fold(0, add);
    let content = bytes(text).into_iter().chain(crc.to_be_bytes());
    let letters = content.flat_map(|byte| [b'G' + (byte >> 4), b'G' + (byte & 15)]);
    [vec![b'#'], letters.collect(), vec![b'\r']].concat()
}

fn dcon(text: &str) -> Vec<u8> {
    let text = text.chars().map(|c| if c == 'Э' { 0xDD } else { c as u8 });
    let sum = text.clone().fold(0, u8::wrapping_add);
    text.chain(format!("{sum:02X}\r").bytes()).collect()
}

#[track_caller]
pub fn assert_near(found: f64, expected: f64, within: f64, what: &str) {
    assert!(
        (found - expected).abs() <= within,
        "{what}: {found}, not {expected}"
    );
}

/// Each change in a trace, in milliseconds after `origin`, to the nearest 10.
pub fn changes(trace: &Trace, origin: Duration) -> Vec<u64> {
    let times = trace.levels.iter().skip(1).map(|(time, _)| *time - origin);
    times
        .map(|time| (time.as_millis() as u64 + 5) / 10 * 10)
        .collect()
}

impl Rig {
    /// One module, at address 16.
    pub fn new(model: ModelId) -> Self {
        let mut bench = Bench::new();
        bench.add(model, Network::FACTORY).unwrap();
        Self::around(bench)
    }

    /// The same from a bench file, with more keys of the module's table.
    #[track_caller]
    pub fn open(model: &str, keys: &str) -> Self {
        let file = format!("format = 1\n[[module]]\nmodel = '{model}'\n{keys}");
        Self::around(Bench::open(file.as_bytes()).unwrap())
    }

    /// One module that speaks Modbus RTU, whatever it leaves the factory with.
    pub fn in_modbus(id: ModelId) -> Self {
        let (model, mut rig) = (id.model(), Self::new(id));
        if model.always_one_protocol {
            let setting = [(ParamId::Protocol.into(), Protocol::Rtu.into())];
            rig.module().preset(&setting.into_iter().collect()).unwrap();
        }
        rig
    }

    /// Plays a line at a time: `owen`, `rtu` or `dcon` with a request, `->` and its reply, which
    /// is the request itself if both are left out; `get` with `->` and the answer; or control lines.
    #[track_caller]
    pub fn play(&mut self, script: &str) {
        for line in script.lines().map(str::trim).filter(|it| !it.is_empty()) {
            let (kind, rest) = line.split_once(' ').unwrap();
            let (request, reply) = rest.split_once("->").unwrap_or((rest, rest));
            let (request, reply) = (request.trim(), reply.trim());
            match kind {
                "owen" => self.owen(request, reply),
                "rtu" => self.rtu(request, reply),
                "dcon" => self.dcon(request, reply),
                "get" => assert_eq!(
                    self.bench.control(&format!("get {request}")),
                    reply,
                    "{line}"
                ),
                _ => self.run(line),
            }
        }
    }

    /// The float that OWEN gives for `name`, at address 16.
    #[track_caller]
    pub fn float(&mut self, name: &str) -> f64 {
        let reply = self.send(&owen(&format!("10 10 [{name}]")));
        assert_eq!(reply.len(), 22, "{name}: {}", reply.escape_ascii());
        let bits =
            (reply[9..17].iter()).fold(0, |bits, letter| bits << 4 | u32::from(letter - b'G'));
        f32::from_bits(bits).into()
    }

    pub fn around(bench: Bench) -> Self {
        let line = Line::FACTORY;
        Self { bench, line }
    }

    pub fn module(&mut self) -> &mut Module {
        self.bench.module_mut(0).unwrap()
    }

    /// Carries out control lines, separated by semicolons.
    #[track_caller]
    pub fn run(&mut self, script: &str) {
        for line in script.split(';') {
            assert_eq!(self.bench.control(line), "ok", "{line}");
        }
    }

    pub fn get(&mut self, what: &str) -> String {
        self.bench.control(&format!("get 1 {what}"))
    }

    pub fn send(&mut self, bytes: &[u8]) -> Vec<u8> {
        self.bench.exchange(bytes, self.line)
    }

    /// An empty `reply` is silence.
    #[track_caller]
    fn check(&mut self, wrap: fn(&str) -> Vec<u8>, request: &str, reply: &str) {
        let expected = if reply.is_empty() {
            vec![]
        } else {
            wrap(reply)
        };
        let heard = self.send(&wrap(request));
        let show = |bytes: &[u8]| format!("{} {}", hex::format(bytes), bytes.escape_ascii());
        assert_eq!(show(&heard), show(&expected), "{request}");
    }

    #[track_caller]
    pub fn rtu(&mut self, request: &str, reply: &str) {
        self.check(rtu, request, reply);
    }

    #[track_caller]
    pub fn owen(&mut self, request: &str, reply: &str) {
        self.check(owen, request, reply);
    }

    /// An OWEN write that is acknowledged.
    #[track_caller]
    pub fn owen_write(&mut self, request: &str) {
        self.owen(request, request);
    }

    #[track_caller]
    pub fn dcon(&mut self, request: &str, reply: &str) {
        self.check(dcon, request, reply);
    }

    /// Function 16 at address 16, acknowledged.
    #[track_caller]
    pub fn write(&mut self, start: u16, values: &[u16]) {
        let head = format!("10 10 {start:04X} {:04X}", values.len());
        let data: String = values.iter().map(|value| format!("{value:04X}")).collect();
        self.rtu(&format!("{head} {:02X} {data}", 2 * values.len()), &head);
    }

    /// One register, by function 03 at address 16.
    #[track_caller]
    pub fn read(&mut self, register: u16) -> u16 {
        let reply = self.send(&rtu(&format!("10 03 {register:04X} 0001")));
        assert_eq!(reply.len(), 7, "{reply:02X?}");
        u16::from_be_bytes([reply[3], reply[4]])
    }

    /// Whether a Modbus device answers at `address` and `line`.
    pub fn answers(&mut self, address: u8, line: &str) -> bool {
        let request = rtu(&format!("{address:02X} 03 0000 0001"));
        let reply = self.bench.exchange(&request, line.parse::<Line>().unwrap());
        !reply.is_empty()
    }

    /// Records while `script` runs, and returns the first output's state and its changes.
    pub fn watch(&mut self, script: &str) -> (bool, Vec<u64>) {
        let origin = self.bench.elapsed();
        self.module().record_timing(true);
        self.run(script);
        let trace = self.module().timing().unwrap().outputs[0].clone();
        self.module().record_timing(false);
        (trace.levels[0].1, changes(&trace, origin))
    }
}
