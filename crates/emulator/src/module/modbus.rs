//! A module's Modbus server.

use mx110_catalog::{Access, Cell, Kind, ParamId, Settings, Span};
use mx110_wire::cp1251;
use mx110_wire::modbus::{self, Address, Exception, Frame, Reply, Request};

use super::memory::Registers;
use super::values::Refused;
use super::{Module, Outcome};
use crate::discrete::mask;

impl From<Refused> for Exception {
    fn from(refused: Refused) -> Self {
        match refused {
            Refused::OutOfRange | Refused::ImpossibleFormat => Self::ILLEGAL_VALUE,
            Refused::Locked | Refused::Lapsed => Self::DEVICE_FAILURE,
        }
    }
}

impl Module {
    pub(super) fn handle_modbus(&mut self, frame: &Frame) -> Outcome<Frame> {
        let address = frame.address;
        if address != Address::BROADCAST && Some(address) != self.modbus_address() {
            return Outcome::NotMine;
        }
        self.note_request();
        let pdu = self.serve(frame);
        if address == Address::BROADCAST {
            return Outcome::Silent;
        }
        let pdu = pdu.unwrap_or_else(|exception| exception.pdu(frame.function()));
        Outcome::Reply(Frame { address, pdu })
    }

    /// Where it answers Modbus, if its address allows that.
    pub(crate) fn modbus_address(&self) -> Option<Address> {
        let limits = self.model.param(ParamId::Address)?.modbus_limits;
        let (min, max) = limits.unwrap_or((1, 247));
        let address = self.network.address;
        (min..=max)
            .contains(&address)
            .then_some(Address(address as u8))
    }

    fn serve(&mut self, frame: &Frame) -> Result<Vec<u8>, Exception> {
        if !self.model.modbus.functions.contains(&frame.function()) {
            return Err(Exception::ILLEGAL_FUNCTION);
        }
        let request = Request::parse(&frame.pdu)?;
        let reply = match &request {
            &Request::ReadHolding { start, count } | &Request::ReadInput { start, count } => {
                let cells = self.cells(Span { start, count }, Access::Read)?;
                let word = |(cell, register): (&Option<Cell>, u16)| match cell {
                    Some(cell) => self.words(cell)[usize::from(cell.word)],
                    None => self.read_integer(register),
                };
                Reply::Registers(cells.iter().zip(start..=u16::MAX).map(word).collect())
            }
            Request::WriteRegister { register, value } => {
                self.write_registers(*register, &[*value])?
            }
            Request::WriteRegisters { start, values } => self.write_registers(*start, values)?,
            Request::WriteCoils { start, values } => self.write_coils(*start, values)?,
            Request::ReportId => {
                let name = self.model.long_name.unwrap_or(self.model.device_name);
                Reply::Id(cp1251::encode(&format!("{name} {}", self.version())))
            }
            _ => return Err(Exception::ILLEGAL_FUNCTION),
        };
        Ok(request.reply_pdu(&reply))
    }

    /// What each register of a request holds; `None` for one that belongs to the integers.
    fn cells(&self, span: Span, access: Access) -> Result<Vec<Option<Cell>>, Exception> {
        let is_integer = |register| match access {
            Access::Read => self.model.integer_cell(register).is_some(),
            Access::Write => self.keeps_register(register),
        };
        let registers = (span.start..=u16::MAX).take(span.count.into());
        let cells = match registers.clone().any(is_integer) {
            false => {
                (self.model.cells(span, access)).map(|all| all.into_iter().map(Some).collect())
            }
            // A model with integers takes any run of registers, so each is judged alone.
            true => registers
                .map(|start| match is_integer(start) {
                    true => Ok(None),
                    false => Ok(self.model.cells(Span { start, count: 1 }, access)?.pop()),
                })
                .collect(),
        };
        cells.map_err(Exception)
    }

    /// All the registers of the value that `cell` is part of.
    fn words(&self, cell: &Cell) -> Vec<u16> {
        let param = cell.param;
        if let Kind::Text { .. } = param.kind {
            return modbus::text_to_registers(&self.read_text(param), param.words().into());
        }
        let mut words = param.coded(self.read(cell.slot())).to_words();
        words.extend(param.ends_in_time().then(|| self.time_stamp(cell.channel)));
        words
    }

    fn write_registers(&mut self, start: u16, registers: &[u16]) -> Result<Reply, Exception> {
        let count = registers.len() as u16;
        let cells = self.cells(Span { start, count }, Access::Write)?;
        let (mut values, mut integers) = (Settings::default(), Registers::new());
        for ((cell, &register), number) in cells.iter().zip(registers).zip(start..=u16::MAX) {
            let Some(cell) = cell else {
                integers.insert(number, register);
                continue;
            };
            let limits = cell.param.modbus_limits;
            if limits.is_some_and(|(min, max)| !(min..=max).contains(&register)) {
                return Err(Exception::ILLEGAL_VALUE);
            }
            // Half of a float joins the other half, from this request or from before.
            let slot = cell.slot();
            let mut words = values
                .get(slot)
                .unwrap_or_else(|| self.read(slot))
                .to_words();
            words[usize::from(cell.word)] = register;
            let value = cell.param.from_words(&words);
            values.set(slot, value.ok_or(Exception::ILLEGAL_VALUE)?);
        }
        if !self.takes_registers(&integers) {
            return Err(Exception::ILLEGAL_VALUE);
        }
        self.write(&values)?;
        if !integers.is_empty() {
            self.memory.stage_registers(&integers, self.now);
        }
        Ok(Reply::Written)
    }

    fn write_coils(&mut self, start: u16, states: &[bool]) -> Result<Reply, Exception> {
        if usize::from(start) + states.len() > self.model.outputs.into() {
            return Err(Exception::ILLEGAL_ADDRESS);
        }
        let covered = mask(states.iter().map(|_| true));
        self.write_outputs(mask(states.iter().copied()) << start, covered << start)?;
        Ok(Reply::Written)
    }
}
