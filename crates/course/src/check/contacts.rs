//! Trials of local logic and counters: contacts are worked, and outputs and counts are watched.

use mx110_emulator::{Contact, Module};
use mx110_words::{Arg, say};

use super::{Seen, in_seconds, met_if, on_or_off};
use crate::trial::Trial;

/// Milliseconds for which a contact is left alone after it has moved.
const PAUSE: u32 = 200;
/// How far a timer may be out, in milliseconds.
const TOLERANCE: u32 = 300;
/// The longest run-on that is measured, in milliseconds.
const PATIENCE: u32 = 60_000;

/// A move in a trial of local logic.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    /// Closes an input.
    Close(u8),
    /// Opens it.
    Open(u8),
    /// Closes and opens it.
    Press(u8),
    /// Lets seconds pass.
    Wait(u32),
    /// The output must be on, or off.
    Expect(bool),
}

impl Trial {
    fn work(&mut self, input: u8, closed: bool) {
        self.wire(input, Contact::Button(closed));
        self.wait(PAUSE);
    }

    fn press(&mut self, input: u8) {
        self.work(input, true);
        self.work(input, false);
    }

    /// How far the counter of `input` moves during `action`.
    fn counted(&mut self, input: u8, action: &dyn Fn(&mut Self)) -> u16 {
        self.work(input, false);
        let before = self.module().counter(input).unwrap_or(0);
        action(self);
        let after = self.module().counter(input).unwrap_or(0);
        after.wrapping_sub(before)
    }

    /// Takes the steps, up to the first that finds the output wrong.
    pub(super) fn play(&mut self, output: u8, steps: &[Step]) -> Seen {
        let mut story = vec![say!("step-power")];
        self.wait(PAUSE);
        for step in steps {
            story.push(match *step {
                Step::Close(input) => {
                    self.work(input, true);
                    say!("step-close", input = input + 1)
                }
                Step::Open(input) => {
                    self.work(input, false);
                    say!("step-open", input = input + 1)
                }
                Step::Press(input) => {
                    self.press(input);
                    say!("step-press", input = input + 1)
                }
                Step::Wait(seconds) => {
                    self.wait(seconds * 1000);
                    say!("step-wait", minutes = seconds / 60)
                }
                // Looking for a while tells a steady output from a pulse or PWM.
                Step::Expect(on) => match self.time_until(25, 3000, &|t| t.is_on(output) != on) {
                    None => continue,
                    Some(_) => {
                        return Err(say!(
                            "seen-wrong-output",
                            story = story.into_iter().collect::<Arg>(),
                            output = output + 1,
                            found = on_or_off(!on),
                        ));
                    }
                },
            });
        }
        Ok(say!("seen-right-output", output = output + 1))
    }
}

pub(super) fn worked(module: &Module, input: u8) -> Seen {
    let count = module.counter(input).unwrap_or(0);
    met_if(
        count > 0,
        say!("seen-closings", input = input + 1, count = count),
    )
}

pub(super) fn runs_on(mut trial: Trial, input: u8, output: u8, seconds: u32) -> Seen {
    use Step::{Close, Expect, Wait};
    let start = [
        Expect(false),
        Close(input),
        Expect(true),
        Wait(120),
        Expect(true),
    ];
    trial.play(output, &start)?;
    trial.wire(input, Contact::Switch(false));
    let time = trial.time_until(50, PATIENCE, &|trial| !trial.is_on(output));
    let output = output + 1;
    let time = time.ok_or(say!("seen-never-stops", output = output))?;
    let seen = say!(
        "seen-run-on",
        output = output,
        seconds = in_seconds(time, 1)
    );
    met_if(time.abs_diff(seconds * 1000) <= TOLERANCE, seen)
}

pub(super) fn presses(mut trial: Trial, input: u8, presses: u16) -> Seen {
    let count = trial.counted(input, &|trial| {
        (0..presses).for_each(|_| trial.press(input))
    });
    let seen = say!("seen-presses", given = presses, count = count);
    met_if(count == presses, seen)
}

pub(super) fn pulses(mut trial: Trial, input: u8, hertz: u16) -> Seen {
    let count = trial.counted(input, &|trial| {
        let hertz = hertz.into();
        trial.wire(input, Contact::Pulses { hertz, duty: 50.0 });
        // The next second's first pulse must not begin.
        trial.wait(999);
    });
    let seen = say!("seen-pulses", given = hertz, count = count);
    met_if(count == hertz, seen)
}
