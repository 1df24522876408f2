//! A bundle is refused, or can be shown, made into a twin, and saved and opened again the same.

use std::time::Duration;

use mx110_catalog::{ModelId, Network};
use mx110_master::log::Log;
use mx110_support::bundle::{Bundle, Module};
use mx110_support::{mirror::Row, twin::Twin};
use mx110_words::{Arg, Phrase, catalog, files};

use crate::{WORDS, said};

const SAMPLE: &str = include_str!("../../crates/support/tests/support/format-1.json");

pub fn check(data: &[u8]) {
    let Ok(bundle) = Bundle::open(data) else {
        return;
    };
    assert_eq!(Bundle::open(bundle.save().as_bytes()).as_ref(), Ok(&bundle));
    let facts = bundle.facts.iter().flat_map(|(name, value)| [name, value]);
    for phrase in facts.chain(&bundle.errors) {
        // No message is this long, or repeats its arguments this often.
        assert!(said(phrase).len() < 100 * data.len());
    }
    for module in &bundle.modules {
        for (slot, value) in module.settings.iter() {
            said(&catalog::slot_name(module.model.model(), slot));
            said(&catalog::slot_value(module.model.model(), slot, value));
        }
    }
    check_traffic(&bundle.traffic);
    bundle.check.iter().for_each(crate::record::check_judged);

    let (twin, mut bench) = Twin::build(&bundle.modules);
    bench.advance(Duration::from_millis(20));
    assert_eq!(twin.changes(&bench), []);
    WORDS.with(|words| files::project_text(&twin.project(&bench), words));
}

/// Rows that stand for traffic can be explained and exported.
pub fn check_traffic(rows: &[Row]) {
    let mut log = Log::default();
    for traffic in rows.iter().filter_map(Row::traffic) {
        assert_eq!(Row::from(&traffic).traffic().as_ref(), Some(&traffic));
        log.record(&traffic);
    }
    for entry in log.entries() {
        WORDS.with(|words| files::traffic_row(&entry.traffic, &entry.explanation, words));
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    let counted = Phrase::new("count-changes").with("count", 2);
    let list = Arg::List(vec![counted.into(), Arg::fixed(0.5, 1)]);
    let alone = ModelId::ALL.map(|model| {
        let first = model.model().factory_settings();
        let module = Module {
            model,
            network: Network::FACTORY,
            version: None,
            settings: first.iter().filter(|(slot, _)| slot.channel == 0).collect(),
            label: "Boiler room".into(),
            channels: Default::default(),
        };
        let bundle = Bundle {
            modules: vec![module],
            errors: vec![Phrase::just(list.clone())],
            ..Bundle::default()
        };
        bundle.save().into_bytes()
    });
    [&alone[..], &[SAMPLE.into()]].concat()
}
