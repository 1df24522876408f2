//! A module's server for the OWEN protocol.

use mx110_catalog::{Channels, OwenType, Param, ParamId, Slot, Status, Value};
use mx110_wire::owen::{self, Format, Frame, Refusal, Reply};

use super::values::Refused;
use super::{Module, Outcome};

/// The raw value that a fraction of 1 stands for.
const WHOLE: f32 = 1000.0;

impl From<Refused> for Refusal {
    fn from(refused: Refused) -> Self {
        match refused {
            Refused::OutOfRange => Self::OUT_OF_RANGE,
            Refused::Locked => Self::LOCKED,
            Refused::ImpossibleFormat | Refused::Lapsed => Self::BAD_COMBINATION,
        }
    }
}

impl Module {
    pub(super) fn handle_owen(&mut self, request: &Frame) -> Outcome<Frame> {
        let broadcast = request.address.is_broadcast();
        let Some(offset) = broadcast.then_some(0).or(self.owen_offset(request)) else {
            return Outcome::NotMine;
        };
        let param = self.model.param_hashed(request.hash);
        let form = param.and_then(|param| param.owen);
        if offset > 0 && form.is_none_or(|form| form.channels != Channels::ByAddress) {
            return Outcome::NotMine;
        }
        self.note_request();
        let served = param.ok_or(Refusal::UNKNOWN_PARAMETER);
        let served = served.and_then(|param| self.serve_owen(param, offset, request));
        let reply = served.unwrap_or_else(|refusal| {
            self.last_error = refusal.0;
            Reply::Refused(refusal)
        });
        if broadcast {
            return Outcome::Silent;
        }
        Outcome::Reply(request.reply(&reply))
    }

    /// How far above its base the request's address is, if that is one of its own.
    pub(super) fn owen_offset(&self, request: &Frame) -> Option<u16> {
        let address = request.address.number(self.network.width)?;
        let offset = address.checked_sub(self.network.address)?;
        (offset < self.model.owen?.covers).then_some(offset)
    }

    fn serve_owen(
        &mut self,
        param: &Param,
        offset: u16,
        request: &Frame,
    ) -> Result<Reply, Refusal> {
        let form = param.owen.ok_or(Refusal::UNKNOWN_PARAMETER)?;
        match request.is_read {
            true if !param.is_readable() => return Err(Refusal::WRONG_FLAG),
            false if !param.is_writable() => return Err(Refusal::READ_ONLY),
            _ => {}
        }
        let (data, channel) = match (form.channels, request.data.split_last_chunk()) {
            (Channels::Indexed, Some((data, index))) => (data, u16::from_be_bytes(*index)),
            (Channels::Indexed, None) => return Err(Refusal::WRONG_LENGTH),
            _ => (request.data.as_slice(), offset),
        };
        let value = match (request.is_read, data) {
            (true, []) => None,
            (true, _) => return Err(Refusal::WRONG_LENGTH),
            (false, _) => Some(decode(form.data, data)?),
        };
        if channel >= param.channels.into() {
            return Err(Refusal::INDEX_TOO_LARGE);
        }
        let slot = Slot::new(param.id, channel as u8);
        let Some(value) = value else {
            return Ok(Reply::Data(self.encode(param, form.data, slot)));
        };
        self.write(&[(slot, value)].into_iter().collect())?;
        Ok(Reply::Written)
    }

    fn encode(&self, param: &Param, layout: OwenType, slot: Slot) -> Vec<u8> {
        if let Some(reading) = self.reading(slot.channel).filter(|_| param.is_live())
            && (param.id == ParamId::Status || reading.status != Status::Good)
        {
            return vec![reading.status.owen()];
        }
        let value = self.read(slot);
        let raw = value.int().unwrap_or(0);
        let value = match layout {
            OwenType::Empty => owen::Value::Empty,
            OwenType::Byte => owen::Value::U8(raw as u8),
            OwenType::Word => owen::Value::U16(raw),
            OwenType::Fraction24 => owen::Value::F24(value.number() / WHOLE),
            OwenType::Float32 => owen::Value::F32(value.number()),
            OwenType::Text => owen::Value::Text(self.read_text(param).to_owned()),
        };
        let mut data = value.to_bytes();
        if param.timed {
            data.extend(self.time_stamp().to_be_bytes());
        }
        data
    }
}

fn decode(layout: OwenType, data: &[u8]) -> Result<Value, Refusal> {
    let format = match layout {
        OwenType::Empty if data.is_empty() => return Ok(Value::Int(0)),
        OwenType::Empty | OwenType::Text => return Err(Refusal::WRONG_LENGTH),
        OwenType::Byte => Format::U8,
        OwenType::Word => Format::U16,
        OwenType::Fraction24 => Format::F24,
        OwenType::Float32 => Format::F32,
    };
    match format.read(data) {
        Ok(owen::Value::U8(raw)) => Ok(Value::Int(raw.into())),
        Ok(owen::Value::U16(raw)) => Ok(Value::Int(raw)),
        Ok(owen::Value::F32(float)) => Ok(Value::Float(float)),
        Ok(owen::Value::F24(share @ 0.0..=1.0)) => Ok(Value::Int((share * WHOLE).round() as u16)),
        Ok(owen::Value::F24(_)) => Err(Refusal::OUT_OF_RANGE),
        _ => Err(Refusal::WRONG_LENGTH),
    }
}
