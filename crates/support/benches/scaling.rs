//! Prints how time and peak memory grow from a usual project file, bundle and traffic log to ones
//! of ten times the size. Linear growth is a ratio of 10.

use std::hint::black_box;
use std::time::Duration;

use cpu_time::ThreadTime;
use mx110_catalog::{ModelId, Network};
use mx110_emulator::Bench;
use mx110_master::export::{self, Dialect};
use mx110_master::project::{self, Project};
use mx110_master::{Traffic, TrafficKind, log::Log};
use mx110_support::bundle::{self, Bundle};
use mx110_wire::modbus::{Address, Request};
use mx110_wire::{Frame, Line, Protocol};
use mx110_words::{Language, Words, files, say};
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const TIMES: usize = 10;
/// A usual bus. Ten of them are near the most that a project holds.
const BUS: [ModelId; 3] = [ModelId::Mk8d4r, ModelId::Mu16r, ModelId::Mv8as];
/// How often each size is timed. The quickest counts, since others were disturbed.
const ROUNDS: usize = 15;

fn main() {
    // Once glibc has freed a block this large, it keeps smaller ones too. Otherwise only the larger
    // size would pay for fresh pages from the system in every round.
    drop(black_box(vec![0_u8; 16 << 20]));
    let words = Words::new(Language::English);
    println!("{:42}{:>30}{:>32}", "", "CPU ms", "peak KiB");
    let columns = format!("{:>10}{:>10}{:>10}", "usual", "x 10", "ratio");
    println!("{:42}{columns}  {columns}  limit", "");

    let text = |size| files::project_text(&project(size), &words);
    row("project, 3 modules: read", text, |text| {
        Project::parse(text.as_bytes()).expect("a sound file")
    });
    row("project, 3 modules: write", project, |project| {
        files::project_text(project, &words)
    });
    row(
        "bundle, 3 modules, 50 frames: open",
        |size| bundle(size).save(),
        |text| Bundle::open(text.as_bytes()).expect("a sound file"),
    );
    row("bundle, 3 modules, 50 frames: save", bundle, Bundle::save);
    row(
        "traffic log, 500 frames: record",
        |size| traffic(500 * size),
        |items| logged(items),
    );
    row(
        "traffic log, 500 frames: export",
        |size| logged(&traffic(500 * size)),
        |log| {
            let entries = log.entries().iter();
            let rows = entries.map(|it| files::traffic_row(&it.traffic, &it.explanation, &words));
            export::to_bytes(Dialect::English, rows)
        },
    );
    row(
        "traffic log, 5000 frames (full): record",
        |size| traffic(5000 * size),
        |items| logged(items),
    );
}

/// Measures `work` on what `input` makes at the usual size, and at ten times that.
fn row<I, O>(name: &str, input: impl Fn(usize) -> I, work: impl Fn(&I) -> O) {
    let inputs = [input(1), input(TIMES)];
    let mut ms = [f64::INFINITY; 2];
    for _ in 0..ROUNDS {
        // The small input is repeated, so that both are timed for as long, and as often disturbed.
        for ((input, repeats), best) in inputs.iter().zip([TIMES, 1]).zip(&mut ms) {
            let start = ThreadTime::now();
            (0..repeats).for_each(|_| drop(black_box(work(black_box(input)))));
            *best = best.min(start.elapsed().as_secs_f64() * 1e3 / repeats as f64);
        }
    }
    let kib = inputs.each_ref().map(|input| {
        HEAP.reset_peak_usage();
        let before = HEAP.current_usage();
        black_box(work(input));
        (HEAP.peak_usage() - before) as f64 / 1024.0
    });
    let cells = |[usual, large]: [f64; 2], places: usize| {
        format!("{usual:10.places$}{large:10.places$}{:10.1}", large / usual)
    };
    println!("{name:42}{}  {}  {TIMES:5}", cells(ms, 2), cells(kib, 0));
}

fn places(size: usize) -> impl Iterator<Item = (ModelId, Network)> {
    let place = |number: u16| Network {
        address: 7 * number,
        ..Network::FACTORY
    };
    let models = BUS.into_iter().cycle().take(BUS.len() * size);
    models.zip((1..).map(place))
}

fn project(size: usize) -> Project {
    let module = |(model, network): (ModelId, Network)| {
        let mut module = project::Module::factory(model);
        (module.settings).extend(network.to_settings(model.model()).iter());
        module
    };
    Project {
        modules: places(size).map(module).collect(),
    }
}

fn bundle(size: usize) -> Bundle {
    let module = |(model, network): (ModelId, Network)| bundle::Module {
        model,
        network,
        version: Some("1.05".into()),
        settings: model.model().factory_settings(),
        label: String::new(),
        channels: Default::default(),
    };
    Bundle {
        facts: Vec::new(),
        modules: places(size).map(module).collect(),
        errors: vec![say!("count-changes", count = 2); 5 * size],
        chat: vec![("Desk A".into(), "Is the lamp lit?".into()); 10 * size],
        traffic: traffic(50 * size).iter().map(Into::into).collect(),
        check: None,
    }
}

/// The demo's analog module, polled for its eight readings.
fn traffic(frames: usize) -> Vec<Traffic> {
    let (start, count) = (0x120, 24);
    let request = Frame::Rtu(Request::ReadHolding { start, count }.to(Address(48))).encode();
    let mut bench = Bench::demo();
    bench.advance(Duration::from_secs(1));
    let reply = bench.exchange(&request, Line::FACTORY);
    let pair = [(TrafficKind::Request, request), (TrafficKind::Reply, reply)];
    let item = |(number, (kind, bytes))| Traffic {
        time: Duration::from_secs(1000) + Duration::from_millis(35) * number,
        line: Line::FACTORY,
        kind,
        protocol: Some(Protocol::Rtu),
        address: Some(48),
        bytes,
        latency: None,
    };
    (0..)
        .zip(pair.into_iter().cycle().take(frames))
        .map(item)
        .collect()
}

fn logged(traffic: &[Traffic]) -> Log {
    let mut log = Log::default();
    let place = Network {
        address: 48,
        ..Network::FACTORY
    };
    log.explainer.learn(place, ModelId::Mv8as);
    traffic.iter().for_each(|item| log.record(item));
    log
}
