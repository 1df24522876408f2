//! Ratings, jumpers and lamps, against the manuals' tables.

use mx110_catalog::{Evidence, ModelId};
use mx110_words::{Language, Words, datasheet};

/// All that is said of a variant of a model, a line for each fact.
fn sheet(model: ModelId, variant: usize, language: Language) -> String {
    let (model, words) = (model.model(), Words::new(language));
    let terminals = model.terminals.get(variant);
    let facts = [
        datasheet::ratings(model, terminals.map_or(&[], |it| it.fitted())),
        datasheet::jumpers(model),
        datasheet::lamps(model),
    ];
    let facts = facts.concat().into_iter();
    (facts.map(|(name, text)| format!("{}: {}\n", words.text(&name), words.text(&text))))
        .chain(
            datasheet::rules(model)
                .iter()
                .map(|it| words.text(it) + "\n"),
        )
        .collect()
}

#[test]
fn just_the_models_with_a_manual_have_a_datasheet_in_every_language() {
    for id in ModelId::ALL {
        let model = id.model();
        let has_manual = model.evidence == Evidence::Manual;
        assert_eq!(model.datasheet().is_some(), has_manual, "{id}");
        assert_eq!(datasheet::lamps(model).is_empty(), !has_manual, "{id}");
        for language in Language::ALL {
            let text = sheet(id, 0, language);
            assert!(
                !text.contains('{') && !text.contains("datasheet-"),
                "{text}"
            );
        }
    }
}

#[test]
fn each_variant_has_its_own_manuals_figures() {
    use ModelId::*;
    for (model, variant, said, unsaid) in [
        (
            Mk8d4r,
            0,
            "Relays on DC: up to 4 A at up to 24 V",
            "Feed of",
        ),
        (Mk8d4r, 1, "Feed of the inputs: 21–27 V DC", "Switch 1"),
        (
            Mk8d4r,
            0,
            "start from 0 after each loss of power.\nJP2",
            "Erases",
        ),
        (Mk8d4rHw2, 0, "up to 6 A at up to 250 V, resistive", "JP"),
        (Mk8d4rHw2, 0, "Switch 2: Erases", "Protects"),
        (Mu16r, 0, "up to 3 A at up to 30 V", "Transistor"),
        (Mu16r, 1, "DC only: up to 0.4 A at up to 60 V", "Relays"),
        (Mu16r, 0, "Switch 2: For service only", "counters"),
        (Mv8as, 0, "-24 unit: 21–37.5 V DC only", "time-out"),
        (Mk4k4r, 0, "Supply: 90–264 V AC only", "V DC"),
        (Mk4k4rAqteck, 0, "Inputs: Lit while the probe is wet", "JP1"),
        (Mv8a, 0, "Switch 3: Not used", "Alarm"),
        (Me1t, 0, "90–264 V AC, or 20–375 V DC", "at most, with"),
        (Me3m, 0, "Phase to phase: 2–580 V AC", "V DC"),
        (Mu16rHw2, 0, "at most 32 devices", "Relays"),
    ] {
        let text = sheet(model, variant, Language::English);
        assert!(text.contains(said) && !text.contains(unsaid), "{text}");
    }
}
