//! Polls 32 emulated modules for a simulated day into the page's trends and traffic log, and
//! prints the resident memory as the hours pass. `DAY_HOURS` sets another length. Linux only.

#[allow(dead_code)]
#[path = "../tests/bus/harness/world.rs"]
mod world;

use std::cell::RefCell;
use std::collections::HashMap;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Waker};
use std::time::Duration;

use mx110_catalog::{ModelId, Network};
use mx110_emulator::Bench;
use mx110_master::{Master, Module, Poller, Target, log::Log, trend::Trend};

const MODELS: [ModelId; 4] = [
    ModelId::Mk8d4r,
    ModelId::Mu16r,
    ModelId::Mv8as,
    ModelId::Mk4k4r,
];

fn main() {
    let hours = std::env::var("DAY_HOURS").map_or(24, |text| text.parse().expect("whole hours"));
    let mut bench = Bench::new();
    let mut places = Vec::new();
    for (number, model) in (1..=32).zip(MODELS.into_iter().cycle()) {
        let place = Network {
            address: 7 * number,
            ..Network::FACTORY
        };
        bench.add(model, place).expect("the bench has room");
        places.push(place);
    }
    // The inputs are steady, so each request is emulated once and its reply played back after
    // that, at the pace of the wire. Emulating every byte would take many times as long.
    let shared = world::Shared::new(Bench::new());
    let mut replies = HashMap::new();
    shared.0.borrow_mut().script = Some(Box::new(move |request, _| {
        let reply = replies.entry(request.encode()).or_insert_with_key(|bytes| {
            bench.advance(Duration::from_secs(1));
            bench.exchange(bytes, Network::FACTORY.line)
        });
        world::Fate::Answered(reply.clone())
    }));
    let master = Master::new(shared.clone(), shared.clone());
    let mut job = pin!(poll(master, places, hours));
    let mut context = Context::from_waker(Waker::noop());
    while job.as_mut().poll(&mut context).is_pending() {
        shared.0.borrow_mut().step();
    }
}

async fn poll(master: Master, places: Vec<Network>, hours: u64) {
    let log = Rc::new(RefCell::new(Log::default()));
    let tapped = log.clone();
    master.set_tap(move |traffic| tapped.borrow_mut().record(traffic));
    let mut modules: Vec<Module> = Vec::new();
    for place in &places {
        let identity = master
            .identify(Target::at(*place))
            .await
            .expect("an answer");
        let module = identity.module().expect("a known model").clone();
        log.borrow_mut().explainer.learn(*place, module.model);
        modules.push(module);
    }
    let mut trends: Vec<Trend> = (modules.iter().map(Module::description))
        .map(Trend::new)
        .collect();
    let mut poller = Poller::new(&master);
    let mut polls = 0_u64;
    println!("hour      polls     frames  trend rows  resident");
    for hour in 1..=hours {
        while master.now().as_secs() < hour * 3600 {
            poller.set_modules(&modules);
            let (place, live) = poller.poll_next().await.expect("there are modules");
            let at = places.iter().position(|other| *other == place);
            trends[at.expect("a listed place")].record(master.now(), live.as_ref().ok());
            polls += 1;
        }
        let rows: usize = trends.iter().map(|trend| trend.rows().count()).sum();
        let frames = log.borrow().count();
        println!("{hour:4} {polls:10} {frames:10} {rows:11}  {}", resident());
    }
}

fn resident() -> String {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let size = status.lines().find_map(|line| line.strip_prefix("VmRSS:"));
    size.unwrap_or("unknown").trim().to_owned()
}
