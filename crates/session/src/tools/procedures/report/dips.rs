//! The positions of the DIP switches, which a replacement must copy and no file holds.

use mx110_catalog::{Model, ParamId, Value};
use mx110_master::{
    Live,
    advice::{DIP3, DIP4},
};
use mx110_words::{Arg, Phrase, catalog as words, say};

/// The bits of `CodP` for the switches from 1. The first two, whose order is assumed, give the threshold.
const BITS: [u16; 4] = [1, 2, DIP3, DIP4];

/// What to say of them, if `model` has any.
pub fn dips(model: &Model, live: &Live) -> Option<Phrase> {
    match live.switches {
        Some(word) => with_dips(say!("paper-dips"), model, word),
        None => model
            .param(ParamId::Switches)
            .map(|_| say!("paper-no-dips")),
    }
}

/// `message`, given the positions in `word` and the threshold that they set.
pub(crate) fn with_dips(message: Phrase, model: &Model, word: u16) -> Option<Phrase> {
    let param = model.param(ParamId::Switches)?;
    let position = |(number, bit): (u8, u16)| {
        format!(
            "DIP{number}\u{a0}{}",
            if word & bit == 0 { "OFF" } else { "ON" }
        )
    };
    let positions: Arg = (1..).zip(BITS).map(position).collect();
    let threshold = words::value(param, Value::Int(word & !(DIP3 | DIP4)));
    Some(
        message
            .with("positions", positions)
            .with("threshold", threshold),
    )
}
