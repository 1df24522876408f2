//! Model ids and device names.

use mx110_catalog::ModelId;

#[test]
fn names_match_through_look_alikes_dots_and_padding() {
    let level = [ModelId::Mk4k4r, ModelId::Mk4k4rAqteck];
    assert_eq!(ModelId::answering_to("МК-4К.4Р"), level);
    assert_eq!(ModelId::answering_to("MK-4K4P\0"), level);
    assert_eq!(
        ModelId::answering_to("МУ110-16 "),
        [ModelId::Mu16r, ModelId::Mu16rHw2]
    );
    assert_eq!(ModelId::answering_to("MB110-8AC V1.07"), [ModelId::Mv8as]);
}

#[test]
fn relatives_with_other_register_maps_do_not_match() {
    for name in [
        "",
        "MB110-8ACX",
        "MU110-8X",
        "MV110-8",
        "ME110-3M",
        "MU110-160",
        "ТРМ138",
    ] {
        assert_eq!(ModelId::answering_to(name), [], "{name}");
    }
}

#[test]
fn names_that_nearly_clash_are_told_apart() {
    use ModelId::*;
    for (name, models) in [
        ("MV110-8A", &[Mv8a][..]),
        ("MB110-8А", &[Mv8a]),
        ("MB110-2A", &[Mv2a]),
        ("MB110-2C", &[Mv2as]),
        ("MU110-8", &[Mu8r]),
        ("mu110-8i", &[Mu8i]),
        ("MU110-6U", &[Mu6u]),
        ("MV110-8F", &[Mv8df]),
        ("MV110-16", &[Mv16d]),
        ("MV110-32", &[Mv32dn]),
        ("MU110-32", &[Mu32r, Mu32rHw2]),
        ("MK110-44", &[Mk4dn4r]),
        ("MB110-TD", &[Mv1td, Mv4td]),
        ("MB110-pH", &[MvPh]),
        ("MB110-BI", &[MvVi]),
        ("МЭ110-1Т", &[Me1t]),
        ("MЭ110-1Т V1.05", &[Me1t]),
        ("МЭ110-3М", &[Me3m]),
        ("MЭ110-220.3М V2.00", &[Me3m]),
        ("МЭ110-1Н", &[Me1n]),
        ("MЭ110-1M", &[Me1m]),
    ] {
        assert_eq!(ModelId::answering_to(name), models, "{name}");
    }
}

#[test]
fn ids_ignore_case_and_list_the_choices() {
    assert_eq!("MV110-8AS".parse(), Ok(ModelId::Mv8as));
    let error = "mv110".parse::<ModelId>().unwrap_err().to_string();
    assert!(error.contains("mk110-4k4r-aqteck"), "{error}");
}
