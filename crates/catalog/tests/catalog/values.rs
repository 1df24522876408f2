//! Typed values, their limits and their raw form.

use mx110_catalog::{ModelId, Notation::*, Param, Value, ValueError};

fn param(id: ModelId, name: &str) -> &'static Param {
    id.model().param_named(name).unwrap()
}

#[test]
fn units_scale_to_raw_steps() {
    let (safe, time) = (
        param(ModelId::Mk8d4r, "O.ALr"),
        param(ModelId::Mk8d4r, "Tim"),
    );
    assert_eq!(safe.parse(" 12,3 ", People), Ok(Value::Int(123)));
    assert_eq!(safe.parse("100", Manual), Ok(Value::Int(1000)));
    assert_eq!(time.parse("1.5", People), Ok(Value::Int(15)));
    assert_eq!(time.parse("15", Manual), Ok(Value::Int(15)));
    for raw in (0..=u16::MAX).map(Value::Int) {
        assert_eq!(time.parse(&time.format(raw, People), People), Ok(raw));
    }
}

#[test]
fn bad_values_name_the_limit() {
    let safe = param(ModelId::Mk8d4r, "O.ALr");
    assert_eq!(
        safe.parse("100.1", People),
        Err(ValueError::OutOfRange {
            min: 0.0,
            max: 100.0
        })
    );
    assert_eq!(
        safe.parse("0.25", People),
        Err(ValueError::TooFine { step: 0.1 })
    );
    let high = param(ModelId::Mv8as, "Ain.H");
    for text in ["", "NaN", "inf", "1,000.5", "1 000", "0x10", "-"] {
        assert_eq!(
            high.parse(text, People),
            Err(ValueError::NotANumber),
            "{text}"
        );
    }
    assert_eq!(high.parse("1e39", People), Err(ValueError::TooLarge));
    assert_eq!(
        param(ModelId::Mv8as, "iRD").check(Value::Int(0)),
        Err(ValueError::NotWritable)
    );
    assert!(
        param(ModelId::Mk8d4r, "r.Cou")
            .check(Value::Int(1))
            .is_err()
    );
}

#[test]
fn floats_put_the_high_word_first() {
    let high = param(ModelId::Mv8as, "Ain.H");
    assert_eq!(high.parse("−25,0", People).unwrap().to_words(), [0xC1C8, 0]);
    assert_eq!(high.from_words(&[0x3DCC, 0xCCCD]), Some(Value::Float(0.1)));
    assert_eq!(high.format(Value::Float(0.1), People), "0.1");
    assert_eq!(high.parse("-0", People), Ok(Value::Float(0.0)));
}

#[test]
fn stored_settings_keep_every_bit() {
    let mut settings = ModelId::Mv8as.model().factory_settings();
    settings.set(param(ModelId::Mv8as, "Ain.L").id, Value::Float(f32::NAN));
    let json = serde_json::to_string(&settings).unwrap();
    assert_eq!(settings, serde_json::from_str(&json).unwrap());
}
