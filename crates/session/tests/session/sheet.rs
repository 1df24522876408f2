//! A spreadsheet's cells pasted into the fields of channels.

use mx110_catalog::{Model, ModelId, ParamId, Slot};
use mx110_master::project::Channels;
use mx110_session::sheet::{Column, Pasted, groups};

use crate::harness::*;

fn model(key: &str) -> &'static Model {
    key.parse::<ModelId>().unwrap().model()
}

/// Each channel of the model's first kind as `name/unit`.
fn fields(key: &str, channels: &Channels) -> String {
    let both = |slot| {
        [Column::Name, Column::Unit]
            .map(|it| it.get(channels, slot))
            .join("/")
    };
    Vec::from_iter(groups(model(key)).remove(0).into_iter().map(both)).join(",")
}

fn paste(key: &str, before: &Channels, first: usize, text: &str) -> Option<Pasted> {
    let from = groups(model(key))[0][first - 1];
    Pasted::new(model(key), before, from, Column::Name, text)
}

fn said(pasted: &Pasted) -> String {
    Vec::from_iter(pasted.said.iter().map(english)).join(" ")
}

#[test]
fn cells_fill_the_channel_and_those_after_it() {
    for (text, filled) in [
        ("A\nB", "/,A/,B/,/"),
        ("A\r\nB\r\n", "/,A/,B/,/"),
        ("A\rB\r", "/,A/,B/,/"),
        ("A\tbar\r\n", "/,A/bar,/,/"),
        ("A\r\n\r\nC\r\n", "/,A/,/,C/"),
        ("\n\nC", "/,/,/,C/"),
        ("\tbar\n B, b \t\nC", "/,/bar,B, b/,C/"),
        ("\u{feff}Котёл\t°C\nB", "/,Котёл/°C,B/,/"),
        (
            "\"A\r\n\r\na\"\t\"m\t3\"\r\n\"\"\"B\"\" b\"\r\n",
            "/,A a/m 3,\"B\" b/,/",
        ),
        (
            "\"North\" pump\n3\" valve",
            "/,\"North\" pump/,3\" valve/,/",
        ),
        ("\"A\nB\nC", "/,\"A/,B/,C/"),
        ("<b>A</b>\n=1+1", "/,<b>A</b>/,=1+1/,/"),
    ] {
        let pasted = paste("mv110-4td", &Channels::default(), 2, text).unwrap();
        assert_eq!(fields("mv110-4td", &pasted.channels), filled, "{text:?}");
        assert_eq!(pasted.said.len(), 1, "{text:?}");
    }
    for one_cell in ["", "Pump", "Pump\r\n"] {
        assert_eq!(paste("mv110-4td", &Channels::default(), 1, one_cell), None);
    }
}

#[test]
fn what_is_left_out_is_said_and_inputs_never_spill_into_outputs() {
    let text = format!("{}\tbar\tnote\nB\nC\n\nD\n\n\n", "я".repeat(201));
    let pasted = paste("mk110-8d4r", &Channels::default(), 7, &text).unwrap();
    has(
        said(&pasted),
        &[
            "filled: 2.",
            ": 2, starting with “C”",
            "first two columns",
            "Units were left out",
            "200 characters",
        ],
    );
    let name = |param, channel| pasted.channels.name(Slot::new(param, channel));
    assert_eq!(name(ParamId::Inputs, 6), Some(&*"я".repeat(200)));
    assert_eq!(
        (name(ParamId::Inputs, 7), name(ParamId::Outputs, 0)),
        (Some("B"), None)
    );

    let refused = paste("mk110-8d4r", &pasted.channels, 1, &"a\n".repeat(500_001)).unwrap();
    has(said(&refused), &["more than 1 MB"]);
    assert_eq!(
        (refused.can_be_undone(), refused.channels),
        (false, pasted.channels)
    );
}

#[test]
fn undoing_gives_back_only_what_the_paste_replaced() {
    let key = "mv110-4td";
    let before = paste(key, &Channels::default(), 1, "A\tkg\nB\tt\nC\tg")
        .unwrap()
        .channels;
    let pasted = paste(key, &before, 2, "X\n\n").unwrap();
    assert_eq!(fields(key, &pasted.channels), "A/kg,X/t,/g,/");
    let (mut now, cells) = (pasted.channels.clone(), groups(model(key)).remove(0));
    now.set_name(cells[3], "Typed");
    pasted.undo(&mut now);
    assert_eq!(fields(key, &now), "A/kg,B/t,C/g,Typed/");
    let units = Pasted::new(model(key), &now, cells[2], Column::Unit, "N\nkN\n").unwrap();
    assert_eq!(fields(key, &units.channels), "A/kg,B/t,C/N,Typed/kN");
}

#[test]
fn every_input_and_output_of_every_model_takes_a_name_that_a_file_keeps() {
    for id in ModelId::ALL {
        let (model, mut channels) = (id.model(), Channels::default());
        let slots = groups(model).concat();
        assert!(
            slots.len() >= usize::from(model.inputs + model.outputs).max(1),
            "{id}"
        );
        slots.iter().for_each(|slot| channels.set_name(*slot, "A"));
        assert_eq!(channels.for_model(model), channels, "{id}");
    }
}
