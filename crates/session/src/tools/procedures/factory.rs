//! The steps that bring up a module's factory network settings and end them, for each fitting.

use mx110_catalog::{Fitting, Jumpers};
use mx110_words::{Phrase, say};

use super::step::Step;

/// The step that sets the stored settings aside, and the one that brings them back.
pub(super) fn steps(jumpers: Jumpers) -> [Step; 2] {
    let name = jumpers.factory;
    let jumper = [say!("recover-set"), say!("recover-clear")];
    let (titles, orders) = match jumpers.fitting {
        Fitting::Jumper => (
            jumper,
            [
                say!("recover-jumper-on", name = name),
                say!("recover-jumper-off", name = name),
            ],
        ),
        Fitting::Header => (
            jumper,
            [
                say!("recover-header-on", name = name),
                say!("recover-header-off", name = name),
            ],
        ),
        Fitting::Switch => {
            let number = name.trim_start_matches(char::is_alphabetic);
            (
                [say!("recover-set-switch"), say!("recover-clear-switch")],
                [
                    say!("recover-switch-on", number = number),
                    say!("recover-switch-off", number = number),
                ],
            )
        }
        Fitting::Link => return link(name),
        Fitting::Button => return button(name),
        Fitting::Unknown => {
            let [set, clear] = jumper;
            return [
                unpowered(set, say!("recover-unknown-on")).warn(Some(say!("recover-unknown"))),
                unpowered(clear, say!("recover-unknown-off")),
            ];
        }
    };
    let ([set, clear], [on, off]) = (titles, orders);
    [under_cover(set, on), under_cover(clear, off)]
}

/// `terminals` is two numbers with a dash between them.
fn link(terminals: &str) -> [Step; 2] {
    let (first, second) = terminals.split_once('–').unwrap_or_default();
    let (on, off) = (
        say!("recover-link-on", first = first, second = second),
        say!("recover-link-off", first = first, second = second),
    );
    [
        unpowered(say!("recover-set-link"), on),
        unpowered(say!("recover-clear-link"), off),
    ]
}

/// The button has the name of the lamp that shows its effect.
fn button(name: &str) -> [Step; 2] {
    let step = |title, order| {
        Step::new(title, vec![say!("recover-button-find", name = name), order])
            .warn(Some(say!("recover-button-live")))
    };
    [
        step(
            say!("recover-set-button"),
            say!("recover-button-on", name = name),
        ),
        step(
            say!("recover-clear-button"),
            say!("recover-button-off", name = name),
        ),
    ]
}

pub(super) fn under_cover(title: Phrase, order: Phrase) -> Step {
    let (open, close) = (say!("recover-open"), say!("recover-close"));
    Step::new(title, vec![say!("guide-power-off"), open, order, close])
        .warn(Some(say!("guide-mains")))
}

fn unpowered(title: Phrase, order: Phrase) -> Step {
    Step::new(
        title,
        vec![say!("recover-all-off"), order, say!("recover-power-on")],
    )
    .warn(Some(say!("guide-mains")))
}
