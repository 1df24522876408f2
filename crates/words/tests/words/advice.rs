//! Advice that many channels share.

use mx110_catalog::{ModelId, ParamId, Settings, Slot, Value};
use mx110_master::advice::{advise, convert};
use mx110_master::project::Module;
use mx110_words::Say;
use mx110_words::advice::{grouped, slot_names};

use crate::Readers;

#[test]
fn channels_that_share_a_concern_share_a_sentence() {
    let model = ModelId::Mv8as.model();
    let mut settings: Settings = model.factory_settings();
    // With two decimal places, 1000 fits int16 with one and 20000 with none.
    for (channel, top) in [(0, 1e3), (1, 1e3), (2, 1e3), (4, 2e4), (6, 1e3)] {
        settings.set(Slot::new(ParamId::ScaleHigh, channel), Value::Float(top));
    }
    let readers = Readers::new();
    let said = grouped(&advise(model, &settings));
    let said: Vec<String> = said.iter().map(|one| readers.english(one)).collect();
    assert_eq!(said.len(), 2, "{said:?}");
    assert!(said[0].starts_with("Inputs 1–3, 7: ") && said[0].ends_with("to 1 or fewer."));
    assert!(said[1].starts_with("Input 5: ") && said[1].ends_with("to 0 or fewer."));
}

#[test]
fn lost_logic_names_its_output() {
    let mut module = Module::factory(ModelId::Mk8d4r);
    let slot = Slot::new(ParamId::Logic, 2);
    module.settings.set(slot, Value::Int(7));
    let mut advice = convert(&module, ModelId::Mk8d4rHw2).unwrap().advice;
    advice.retain(|advice| advice.slot == slot);
    assert_eq!(grouped(&advice), [advice[0].say()]);
    let said = Readers::new().english(&advice[0].say());
    assert!(said.starts_with("Output 3: Logic (Log). "), "{said}");
}

#[test]
fn each_parameter_is_named_once() {
    let model = ModelId::Mu16r.model();
    let mut slots: Vec<Slot> = model.param(ParamId::PwmPeriod).unwrap().slots().collect();
    slots.push(ParamId::Timeout.into());
    let readers = Readers::new();
    let names = slot_names(model, &slots);
    let names: Vec<String> = names.iter().map(|name| readers.english(name)).collect();
    assert_eq!(
        names,
        [
            "Outputs 1–16: PWM period (THPD)",
            "Network time-out (t.out)"
        ]
    );
}
