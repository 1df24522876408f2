//! What simulated time costs. An element is one simulated second, so elements a second are the
//! multiple of real time.

use std::time::Duration;

use criterion::{Criterion, Throughput};
use mx110_catalog::{ModelId, Network};
use mx110_emulator::Bench;
use mx110_wire::Line;

fn run(criterion: &mut Criterion, name: &str, mut bench: Bench, step: Duration, steps: u32) {
    let mut group = criterion.benchmark_group("emulator");
    group.throughput(Throughput::Elements((step * steps).as_secs()));
    group.bench_function(name, |timer| {
        timer.iter(|| (0..steps).for_each(|_| bench.advance(step)));
    });
    group.finish();
}

/// One of each model, with a steady signal and 1 kHz into a counter.
fn quiet() -> Bench {
    let mut bench = Bench::new();
    for (number, model) in (1..).zip(ModelId::ALL) {
        let address = 16 * number;
        let network = Network {
            address,
            ..Network::FACTORY
        };
        bench.add(model, network).expect("the addresses are valid");
    }
    for line in ["set 1 di1 pulses 1kHz", "set 4 ai1 16mA"] {
        assert_eq!(bench.control(line), "ok");
    }
    bench
}

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();
    let (second, frame) = (Duration::from_secs(1), Duration::from_millis(20));
    run(
        &mut criterion,
        "32 modules, 1 s at once",
        Bench::busy(),
        second,
        1,
    );
    run(
        &mut criterion,
        "32 modules, 10 s at once",
        Bench::busy(),
        10 * second,
        1,
    );
    run(
        &mut criterion,
        "32 modules, 1 s in 20 ms steps",
        Bench::busy(),
        frame,
        50,
    );
    run(&mut criterion, "a quiet day", quiet(), 86_400 * second, 1);

    let mut bench = Bench::demo();
    let request = [0x10, 0x03, 0x00, 0x33, 0x00, 0x01, 0x77, 0x44];
    criterion.bench_function("emulator/one exchange on the demo bench", |timer| {
        timer.iter(|| bench.exchange(&request, Line::FACTORY));
    });
    criterion.final_summary();
}
