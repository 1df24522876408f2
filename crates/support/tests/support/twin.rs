//! A twin's inputs read as those of its original did.

use std::time::Duration;

use mx110_catalog::{ModelId, Network, ParamId, Settings, Slot, Status, Value};
use mx110_master::{Live, Reading};
use mx110_support::{bundle::Module, twin::Twin};

fn copy(model: ModelId, settings: Settings, live: &Live) -> mx110_emulator::Module {
    let (twin, mut bench) = Twin::build(&[Module {
        model,
        network: Network::FACTORY,
        version: None,
        settings,
        label: String::new(),
        channels: Default::default(),
    }]);
    twin.wire(&mut bench, |_| Some(live.clone()));
    bench.skip(Duration::from_secs(10));
    bench.modules()[0].clone()
}

/// Checks each input, given its type's code. Scales go from 50 down to −10, and are corrected.
fn reads_the_same(model: ModelId, kind: ParamId, inputs: &[(u16, Reading)]) {
    let mut settings = Vec::new();
    for (channel, (code, _)) in (0..).zip(inputs) {
        settings.push((Slot::new(kind, channel), Value::Int(*code)));
        for (id, number) in [
            (ParamId::ScaleLow, 50.0),
            (ParamId::ScaleHigh, -10.0),
            (ParamId::Offset, 2.0),
            (ParamId::Slope, 1.05),
        ] {
            let setting = (Slot::new(id, channel), Value::Float(number));
            settings.extend(model.model().param(id).map(|_| setting));
        }
    }
    let live = Live {
        readings: inputs.iter().map(|it| it.1).collect(),
        ..Live::default()
    };
    let module = copy(model, settings.into_iter().collect(), &live);
    for (input, (_, wanted)) in (0..).zip(inputs) {
        let got = module.reading(input).unwrap();
        match *wanted {
            Reading::Fault(status) => assert_eq!(got.status, status),
            wanted => {
                let error = got.value.unwrap() - wanted.value().unwrap();
                assert!(error.abs() < 0.05, "{input}: {got:?}");
            }
        }
    }
}

#[test]
fn analog_inputs_keep_their_values_and_their_faults() {
    use {Reading::*, Status::*};
    let fast = [
        (1, Value(7.25)),
        (3, Value(-10.0)),
        (4, Value(33.0)),
        (1, Fault(Break)),
        (1, Fault(TooHigh)),
        (1, Fault(TooLow)),
    ];
    reads_the_same(ModelId::Mv8as, ParamId::SensorType, &fast);
    // A Pt100, a thermocouple, and a transmitter of 4 to 20 mA.
    let universal = [
        (3, Value(81.5)),
        (6, Value(412.0)),
        (11, Value(7.25)),
        (3, Fault(Short)),
        (3, Fault(Break)),
        (3, Fault(TooHigh)),
    ];
    reads_the_same(ModelId::Mv8a, ParamId::Sensor, &universal);
}

#[test]
fn closed_contacts_stay_closed_and_wet_probes_wet() {
    let live = Live {
        inputs: Some(0b0101),
        ..Live::default()
    };
    for model in [ModelId::Mk8d4r, ModelId::Mk4k4r] {
        assert_eq!(copy(model, Settings::default(), &live).inputs(), 0b0101);
    }
}
