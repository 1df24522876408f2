//! Wires from analog outputs to analog inputs.

use std::fmt;
use std::str::FromStr;

use mx110_catalog::{Family, OutputSpan};

use crate::control::numbered;
use crate::{Bench, BenchError, Shape, Signal, SourceError, Unit};

/// The analog output that an input is wired to. It is displayed as control lines write it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Feed {
    /// The position of its module.
    pub module: usize,
    /// The output, from 0.
    pub output: u8,
}

impl fmt::Display for Feed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "from {} ao{}",
            self.module + 1,
            u16::from(self.output) + 1
        )
    }
}

impl FromStr for Feed {
    type Err = SourceError;

    fn from_str(text: &str) -> Result<Self, SourceError> {
        let text = text.to_ascii_lowercase();
        let feed = match text.split_whitespace().collect::<Vec<_>>()[..] {
            ["from", module, output] => numbered(module, "").zip(numbered(output, "ao")),
            _ => None,
        };
        feed.map(|(module, output)| Self {
            module: module.into(),
            output,
        })
        .ok_or(SourceError::Feed)
    }
}

impl Feed {
    /// Whether `text` is meant as one.
    pub(crate) fn is_meant(text: &str) -> bool {
        text.split_whitespace()
            .next()
            .is_some_and(|word| word.eq_ignore_ascii_case("from"))
    }
}

impl Bench {
    /// Wires an analog `input` of the module at `position` to an analog output. Wiring anything
    /// else to that input ends it.
    pub fn connect(&mut self, position: usize, input: u8, feed: Feed) -> Result<(), BenchError> {
        self.module(position)?.check_input(Family::Analog, input)?;
        self.module(feed.module)?.checked_level(feed.output)?;
        self.module_mut(position)?.feeds.insert(input, feed);
        self.pass_levels_on();
        Ok(())
    }

    /// Gives each input that is wired to an output that output's present level.
    pub(crate) fn pass_levels_on(&mut self) {
        if !self.may_have_feeds {
            return;
        }
        let signal = |feed: Feed| {
            let source = self.module(feed.module).ok()?;
            let unit = match source.model().output_span()? {
                OutputSpan::Current => Unit::Milliamps,
                OutputSpan::Voltage => Unit::Volts,
            };
            Some(Signal::clean(
                unit,
                Shape::Constant(source.level(feed.output)?),
            ))
        };
        let mut changes = Vec::new();
        for (position, module) in self.modules().iter().enumerate() {
            for (&input, &feed) in &module.feeds {
                let new = signal(feed).filter(|new| module.source(input) != Some((*new).into()));
                changes.extend(new.map(|new| (position, input, feed, new)));
            }
        }
        for (position, input, feed, signal) in changes {
            if let Ok(module) = self.module_mut(position) {
                module.wire(input, signal).ok();
                module.feeds.insert(input, feed);
            }
        }
        self.may_have_feeds = self.modules().iter().any(|it| !it.feeds.is_empty());
    }
}
