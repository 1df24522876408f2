//! A model's Modbus register map: what a request may cover, and the fewest requests for a job.

use mx110_wire::modbus::MAX_READ_REGISTERS;

use crate::{Model, Param, Slot};

/// The direction of a request.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    /// Function 03 or 04.
    Read,
    /// Function 06 or 16.
    Write,
}

/// Which registers one request may cover.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grouping {
    /// Any unbroken run of registers.
    Runs,
    /// One parameter only.
    OneParameter {
        /// The exception for a request that spans two.
        exception: u8,
        /// Whether live values may still be read in any slices.
        except_live: bool,
    },
}

/// A model's Modbus functions and refusals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ModbusRules {
    /// The function codes that it carries out. Function 15 has one coil for each output.
    pub functions: &'static [u8],
    /// Which registers one request may cover.
    pub grouping: Grouping,
    /// Whether no manual gives that rule in full.
    pub grouping_assumed: bool,
    /// The exception for writing a missing or read-only register.
    pub bad_write: u8,
    /// The exception for reading a missing or write-only one.
    pub bad_read: u8,
    /// Whether its manual lists registers that belong to no parameter.
    pub abridged: bool,
}

/// What one register holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell {
    /// The parameter.
    pub param: &'static Param,
    /// The channel.
    pub channel: u8,
    /// Which of the channel's registers this is, from 0.
    pub word: u16,
}

impl Cell {
    /// The slot that the register belongs to.
    pub fn slot(&self) -> Slot {
        Slot::new(self.param.id, self.channel)
    }
}

/// The registers of one request.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    /// The first register.
    pub start: u16,
    /// How many registers.
    pub count: u16,
}

impl Model {
    /// What `register` holds.
    pub fn cell(&self, register: u16) -> Option<Cell> {
        self.params.iter().find_map(|param| {
            let offset = register.checked_sub(param.register?)?;
            let channel = u8::try_from(offset / param.step()).ok()?;
            let word = offset % param.step();
            (channel < param.channels && word < param.words()).then_some(Cell {
                param,
                channel,
                word,
            })
        })
    }

    /// What each register of a request holds, or the exception code that the model answers with.
    /// The first register at fault decides the code.
    pub fn cells(&self, span: Span, access: Access) -> Result<Vec<Cell>, u8> {
        self.walk(span, access).collect()
    }

    /// The same, one register at a time.
    fn walk(&self, span: Span, access: Access) -> impl Iterator<Item = Result<Cell, u8>> {
        let (allowed, refusal): (fn(&Param) -> bool, u8) = match access {
            Access::Read => (Param::is_readable, self.modbus.bad_read),
            Access::Write => (Param::takes_modbus_writes, self.modbus.bad_write),
        };
        let mut first = None;
        (0..span.count).map(move |offset| {
            let cell = (span.start.checked_add(offset))
                .and_then(|register| self.cell(register))
                .filter(|cell| allowed(cell.param))
                .ok_or(refusal)?;
            let first = *first.get_or_insert(cell.param);
            if let Grouping::OneParameter {
                exception,
                except_live,
            } = self.modbus.grouping
                && first.id != cell.param.id
                && !(except_live && first.is_live() && cell.param.is_live())
            {
                return Err(exception);
            }
            Ok(cell)
        })
    }

    /// The fewest reads that cover `slots`. Slots without a readable register are passed over.
    pub fn read_spans(&self, slots: impl IntoIterator<Item = Slot>) -> Vec<Span> {
        let mut wanted: Vec<Span> = slots
            .into_iter()
            .filter_map(|slot| {
                let param = self.param(slot.param).filter(|param| param.is_readable())?;
                Some(Span {
                    start: param.register_of(slot.channel)?,
                    count: param.words(),
                })
            })
            .collect();
        wanted.sort_by_key(|span| span.start);

        let (mut spans, mut wanted) = (Vec::new(), wanted.into_iter().peekable());
        while let Some(mut span) = wanted.next() {
            let (start, count) = (span.start, MAX_READ_REGISTERS);
            let mut ahead = self.walk(Span { start, count }, Access::Read);
            // How many registers from the start have proved to be readable together.
            let mut sound = 0;
            while let Some(next) = wanted.peek() {
                let count = next.start - start + next.count;
                while sound < count && ahead.next().is_some_and(|cell| cell.is_ok()) {
                    sound += 1;
                }
                if sound < count {
                    break;
                }
                span.count = count;
                wanted.next();
            }
            spans.push(span);
        }
        spans
    }
}
