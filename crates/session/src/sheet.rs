//! A module's channels as the rows of a signal list, and a spreadsheet's cells pasted into them.

use mx110_catalog::{Model, ParamId, Slot};
use mx110_master::{
    Live,
    project::{Channel, Channels, MAX_NAME, MAX_UNIT, takes_unit},
};
use mx110_words::{Phrase, Tone, catalog::quantity_unit, say};

/// The most bytes that are pasted at once.
const MOST_BYTES: usize = 1_000_000;

/// The channels that take a name, kind by kind, in the order shown. A counter or a duty goes by the
/// name of its input or output, and all that a load cell gives by that of its weight.
pub fn groups(model: &Model) -> Vec<Vec<Slot>> {
    use ParamId::*;
    let weighs = model.param(Tare).is_some();
    let mut slots = Live::slots(model);
    slots.retain(|slot| match slot.param {
        Counter | Duty => false,
        param => !weighs || param == Scaled,
    });
    slots.sort_by_key(|slot| match slot.param.phase() {
        Some((PhaseAngle | LineVoltage, _)) => 1,
        Some(_) => 0,
        None => 2,
    });
    let kind = |slot: &Slot| {
        Some(slot.param).filter(|id| matches!(id, Reading | Inputs | Outputs | Level))
    };
    let groups = slots.chunk_by(|one, next| kind(one) == kind(next));
    groups.map(<[Slot]>::to_vec).collect()
}

/// Whether `slot` gives a number whose unit only its owner knows.
pub fn asks_unit(model: &Model, slot: Slot) -> bool {
    let plain = slot.param.phase().map_or(slot.param, |phase| phase.0);
    takes_unit(slot) && plain != ParamId::PowerFactor && quantity_unit(model, slot).is_none()
}

/// One of a channel's two fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    /// Its name.
    Name,
    /// Its unit.
    Unit,
}

impl Column {
    /// What `channels` has in this field of `slot`, as it was typed.
    pub fn get(self, channels: &Channels, slot: Slot) -> String {
        let Channel { name, unit } = channels.typed(slot).cloned().unwrap_or_default();
        if self == Self::Name { name } else { unit }
    }

    /// Puts `text` there.
    pub fn set(self, channels: &mut Channels, slot: Slot, text: &str) {
        match self {
            Self::Name => channels.set_name(slot, text),
            Self::Unit => channels.set_unit(slot, text),
        }
    }

    /// The most characters that it holds.
    pub const fn most(self) -> usize {
        match self {
            Self::Name => MAX_NAME,
            Self::Unit => MAX_UNIT,
        }
    }
}

/// What came of pasting several cells.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pasted {
    /// The names and units with the cells in them.
    pub channels: Channels,
    /// What to tell the user.
    pub said: Vec<Phrase>,
    /// A warning, if anything was left out.
    pub tone: Tone,
    replaced: Vec<(Slot, Column, String)>,
}

impl Pasted {
    /// Fills `column` of `from` and of the following channels of its kind from `text`, and the
    /// units beside names from a second column. `None` if `text` is one plain cell, which is the
    /// field's own business.
    pub fn new(
        model: &Model,
        before: &Channels,
        from: Slot,
        column: Column,
        text: &str,
    ) -> Option<Self> {
        let mut this = Self {
            channels: before.clone(),
            said: Vec::new(),
            tone: Tone::Error,
            replaced: Vec::new(),
        };
        if text.len() > MOST_BYTES {
            this.said.push(say!("paste-too-large"));
            return Some(this);
        }
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let text = text.strip_suffix('\n').unwrap_or(&text);
        text.contains(['\t', '\n']).then_some(())?;

        let slots = groups(model).into_iter().find(|it| it.contains(&from))?;
        let slots = slots.into_iter().skip_while(|slot| *slot != from);
        let (columns, too_wide) = match column {
            Column::Name => (&[Column::Name, Column::Unit][..], say!("paste-columns")),
            Column::Unit => (&[Column::Unit][..], say!("paste-one-column")),
        };
        let (mut rows, mut count) = (rows(text), 0_usize);
        let (mut wide, mut unitless, mut cut) = (false, false, false);
        for (slot, cells) in slots.zip(rows.by_ref()) {
            count += 1;
            wide |= cells.iter().skip(columns.len()).any(|it| !it.is_empty());
            for (&column, cell) in columns.iter().zip(&cells) {
                if column == Column::Unit && !asks_unit(model, slot) {
                    unitless |= !cell.is_empty();
                    continue;
                }
                cut |= cell.chars().count() > column.most();
                this.replaced.push((slot, column, column.get(before, slot)));
                column.set(&mut this.channels, slot, cell);
            }
        }
        let mut left = rows.filter_map(|cells| cells.into_iter().find(|it| !it.is_empty()));
        let left = left.next().map(|first| {
            let first = String::from_iter(first.chars().take(40));
            say!("paste-left-over", count = left.count() + 1, first = first)
        });
        let said = [
            Some(say!("paste-filled", count = count)),
            left,
            wide.then_some(too_wide),
            unitless.then(|| say!("paste-no-units")),
            cut.then(|| say!("paste-cut", name = MAX_NAME, unit = MAX_UNIT)),
        ];
        this.said.extend(said.into_iter().flatten());
        this.tone = if this.said.len() > 1 {
            Tone::Warning
        } else {
            Tone::Good
        };
        Some(this)
    }

    /// Whether any field was filled.
    pub fn can_be_undone(&self) -> bool {
        !self.replaced.is_empty()
    }

    /// Gives the fields that were filled their old texts, and leaves the others as they are now.
    pub fn undo(&self, channels: &mut Channels) {
        for (slot, column, text) in &self.replaced {
            column.set(channels, *slot, text);
        }
    }
}

/// The cells of each line, each as one line with single spaces.
fn rows(text: &str) -> impl Iterator<Item = Vec<String>> + use<> {
    // The reader passes over empty lines, but here one stands for a channel with no name. So every
    // line gets one more cell, to be dropped again.
    let padded = text.replace('\n', "\t\n") + "\t";
    let reader = csv::ReaderBuilder::new()
        .delimiter(b'\t')
        .has_headers(false)
        .flexible(true)
        .quoting(quotes_enclose_cells(text))
        .from_reader(std::io::Cursor::new(padded));
    reader.into_records().map_while(Result::ok).map(|record| {
        let cells = record.iter().take(record.len().saturating_sub(1));
        let tidy = |cell: &str| Vec::from_iter(cell.split_whitespace()).join(" ");
        cells.map(tidy).collect()
    })
}

/// Spreadsheets quote a cell that has a tab or a line break, but some copy `"North" pump` as it is.
/// Read as quoting, that would lose its marks, and a lone mark would swallow the rows after it.
fn quotes_enclose_cells(text: &str) -> bool {
    let mut open = false;
    for piece in text.split(['\t', '\n']) {
        if open || piece.starts_with('"') {
            open ^= piece.matches('"').count() % 2 == 1;
            if !open && !piece.ends_with('"') {
                return false;
            }
        }
    }
    !open
}
