//! Trends and the traffic log stay within their bounds, and keep what matters.

use std::time::Duration;

use mx110_catalog::{ModelId, ParamId, Slot, Status};
use mx110_master::log::Log;
use mx110_master::trend::{Sample, Trend};
use mx110_master::{Live, Reading, Traffic, TrafficKind};
use mx110_wire::Line;

const FIRST: Slot = Slot::new(ParamId::Reading, 0);

fn live(reading: Reading) -> Live {
    Live {
        readings: vec![reading; 8],
        ..Live::default()
    }
}

#[test]
fn a_day_fits_and_its_one_spike_and_one_dip_survive() {
    let mut trend = Trend::new(ModelId::Mv8as.model());
    let (end, spike, dip) = (30 * 3600, 7 * 3600 + 17, 29 * 3600 + 5);
    for second in 0..=end {
        let value = match second {
            _ if second == spike => 99.0,
            _ if second == dip => -3.0,
            _ => 20.0,
        };
        let live = live(Reading::Value(value));
        trend.record(Duration::from_secs(second), Some(&live));
    }
    assert_eq!(trend.rows().count(), Trend::CAPACITY);
    assert!(trend.rows().is_sorted_by_key(|row| row.time));
    assert!(trend.rows().next().unwrap().time.as_secs() <= end - 24 * 3600);
    let odd: Vec<_> = (trend.channel(FIRST))
        .filter(|(_, sample)| *sample != Sample::Range(20.0, 20.0))
        .map(|(row, sample)| (row.time.as_secs(), row.length.as_secs(), sample))
        .collect();
    let expected = [
        (7 * 3600, 120, Sample::Range(20.0, 99.0)),
        (29 * 3600, 10, Sample::Range(-3.0, 20.0)),
    ];
    assert_eq!(odd, expected);
}

#[test]
fn faults_and_failed_polls_are_never_values() {
    let mut trend = Trend::new(ModelId::Mv8as.model());
    trend.record(Duration::ZERO, Some(&live(Reading::Fault(Status::Break))));
    trend.record(Duration::from_secs(1), None);
    let samples: Vec<_> = trend.channel(FIRST).map(|pair| pair.1).collect();
    assert_eq!(samples, [Sample::Fault(Status::Break), Sample::Missing]);
    assert_eq!(trend.channel(ParamId::Counter.into()).count(), 0);
}

#[test]
fn the_log_keeps_the_latest() {
    let mut log = Log::default();
    let silence = Traffic {
        time: Duration::ZERO,
        line: Line::FACTORY,
        kind: TrafficKind::NoReply,
        protocol: None,
        address: Some(16),
        bytes: Vec::new(),
        latency: None,
    };
    (0..5003).for_each(|_| log.record(&silence));
    let numbers = log.entries().iter().map(|entry| entry.number);
    assert!(numbers.eq(4..=5003));
}
