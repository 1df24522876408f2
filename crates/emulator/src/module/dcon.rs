//! A module's DCON server.

use mx110_catalog::{ChannelKind, DconCommand as Known, DconField, Param, Status};
use mx110_wire::dcon::{self, Command, Frame, Reply};

use super::{Module, Outcome};

impl Module {
    pub(super) fn handle_dcon(&mut self, frame: &Frame) -> Outcome<Frame> {
        let Frame::Request { address, command } = frame else {
            return Outcome::NotMine;
        };
        if u16::from(*address) != self.network.address {
            return Outcome::NotMine;
        }
        self.note_request();
        let mut commands = self.model.dcon.iter();
        let reply = commands.find_map(|known| self.serve_dcon(*known, command));
        match reply {
            // The meters' manuals know no refusal.
            None if self.model.has(ChannelKind::Measuring) && !self.model.dcon.is_empty() => {
                Outcome::Silent
            }
            _ => Outcome::Reply(Frame::Reply(
                reply.unwrap_or(Reply::Refused(Some(*address))),
            )),
        }
    }

    /// The reply, if `command` is the `known` one and names a channel that exists.
    fn serve_dcon(&mut self, known: Known, command: &Command) -> Option<Reply> {
        let (address, inputs, outputs) = (self.network.address, self.inputs(), self.outputs());
        let open = !inputs & 0xFF;
        let value = |input| {
            let reading = self.reading(input)?;
            Some(match (reading.value, reading.status) {
                (None, Status::TooLow | Status::Short) if self.model.keeps_last_reading => {
                    "-99999".into()
                }
                (None, _) if self.model.keeps_last_reading => "+99999".into(),
                (value, _) => dcon::format_value(value),
            })
        };
        Some(match (known, command) {
            (Known::OpenInputs, Command::ReadIo) => Reply::Data(format!("{open:04X}")),
            (Known::OpenInputsLong, Command::ReadStatus) => Reply::Done(format!("{open:04X}00")),
            (Known::Masks, Command::ReadIo) => Reply::Data(format!("{inputs:02X}{outputs:02X}")),
            (Known::MasksLong, Command::ReadStatus) => {
                Reply::Done(format!("{inputs:02X}{outputs:02X}"))
            }
            (Known::Counter, &Command::ReadChannel(input)) => {
                Reply::Done(format!("{:05}", self.counter(input)?))
            }
            (Known::ClearCounter, &Command::ClearCounter(input)) if input < self.model.inputs => {
                self.set_counter(input, 0);
                Reply::Done(format!("{address:02X}"))
            }
            (Known::SetOutputs { digits: 2 }, &Command::SetOutputs8(states)) => {
                self.set_outputs(states.into())
            }
            (Known::SetOutputs { digits: 4 }, &Command::SetOutputs16(states)) => {
                self.set_outputs(states)
            }
            (Known::Readings, Command::ReadAll) => {
                Reply::Data((0..self.model.inputs).filter_map(value).collect())
            }
            (Known::Reading, &Command::ReadChannel(input)) => Reply::Data(value(input)?),
            (Known::Name, Command::Name) => {
                Reply::Done(format!("{address:02X}{}", self.model.long_name?))
            }
            (Known::Version, Command::Version) => {
                Reply::Done(format!("{address:02X}{}", self.version()))
            }
            (Known::ShortName, Command::Name) => {
                Reply::Done(format!("{address:02X}{}", self.model.device_name))
            }
            (Known::ShortVersion, Command::Version) => {
                Reply::Done(format!("{address:02X}{}", self.firmware))
            }
            (Known::Quantities(_) | Known::PhaseQuantities(_), _) => {
                let number = |(param, field): (&Param, DconField)| {
                    field.format(match known {
                        _ if param.is_stored() => self.ratio(param.id),
                        Known::Quantities(_) => self.quantity(param.id.into()),
                        _ => self.quantity_through(param.id.into(), &|_| 1.0),
                    })
                };
                Reply::Data(
                    self.model
                        .dcon_quantities(command)?
                        .into_iter()
                        .map(number)
                        .collect(),
                )
            }
            _ => return None,
        })
    }

    fn set_outputs(&mut self, states: u16) -> Reply {
        match self.write_outputs(states.into(), u32::MAX) {
            Ok(()) => Reply::Data(String::new()),
            Err(_) => Reply::Done(String::new()),
        }
    }
}
