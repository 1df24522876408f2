//! Prints what the master costs in bus time, bytes and requests, by the scenarios that test it.

// Outside a test build, most of what the scenarios hold goes unused.
#![allow(dead_code, unused_imports)]

#[path = "../tests/bus/harness/mod.rs"]
mod harness;
#[path = "../tests/bus/polling.rs"]
mod polling;
#[path = "../tests/bus/scanning.rs"]
mod scanning;

use mx110_catalog::{ModelId, Network};

use crate::harness::*;
use crate::polling::{bytes_of_a_refresh, rate_with_one_dead};
use crate::scanning::{time_of_a_quick_pass, time_to_find};

fn main() {
    println!("model                    factory scan (limit 0.5 s)  full read  refresh over RTU");
    for model in ModelId::ALL {
        let (rig, module) = Rig::one(model);
        rig.traffic();
        rig.run(rig.master.read(&module)).unwrap();
        println!(
            "{:24} {:24.2} s {:3} requests {:10} bytes",
            model.model().name,
            time_to_find(model, Network::FACTORY).as_secs_f64(),
            rig.requests().len(),
            bytes_of_a_refresh(model),
        );
    }
    let quick = time_of_a_quick_pass();
    println!("quick pass at 9600 with four modules: {quick:.1?} (limit 10 s)");
    let last = time_to_find(ModelId::Mv8as, place(0, "2400-8N1"));
    println!("the last place tried, of all speeds and addresses: {last:.1?} (limit 90 s)");
    for line in ["9600-8N1", "115200-8N1"] {
        let ratio = rate_with_one_dead(line);
        println!("refresh rate with 1 of 32 dead at {line}: {ratio:.3} (limit 0.9)");
    }
}
