//! Writing parameters. Nothing here checks or reads back: callers do both.

use mx110_catalog::{OwenType, Param, ParamId, Slot, Value};
use mx110_wire::modbus::Request;
use mx110_wire::owen;

use super::Access;
use crate::{Error, Reason};

impl Access {
    /// Writes `values` to consecutive channels from `first`.
    pub async fn write(&mut self, first: Slot, values: &[Value]) -> Result<(), Error> {
        let param = self.model.param(first.param).ok_or(Error::Unreachable)?;
        let by_modbus = self.by_modbus(param) && values.iter().all(|v| modbus_takes(param, *v));
        if by_modbus && values.len() > 1 {
            match self.write_registers(param, first.channel, values).await {
                // The module may group its registers more narrowly than the catalog says.
                Err(Error::Refused(refusal)) if refusal.reason() != Reason::BadValue => {}
                result => return result,
            }
        }
        for (channel, &value) in (first.channel..).zip(values) {
            match by_modbus {
                true => self.write_registers(param, channel, &[value]).await?,
                false => self.write_owen(param, channel, value).await?,
            }
        }
        Ok(())
    }

    /// Sets off a command such as `INIT`.
    pub async fn trigger(&mut self, id: ParamId) -> Result<(), Error> {
        let param = self.model.param(id).ok_or(Error::Unreachable)?;
        match self.by_modbus(param) {
            true => self.write_registers(param, 0, &[Value::Int(0)]).await,
            false => self.device.owen(param, 0, Some(&[])).await.map(drop),
        }
    }

    /// Always function 16: every model has it, and its answer cannot be an echo.
    async fn write_registers(
        &self,
        param: &Param,
        channel: u8,
        values: &[Value],
    ) -> Result<(), Error> {
        let request = Request::WriteRegisters {
            start: param.register_of(channel).ok_or(Error::Unreachable)?,
            values: values.iter().flat_map(|value| value.to_words()).collect(),
        };
        self.device.modbus(request).await.map(drop)
    }

    /// Writes as many bytes as a read gives, since widths differ between firmware versions.
    async fn write_owen(&mut self, param: &Param, channel: u8, value: Value) -> Result<(), Error> {
        let width = match self.widths.get(&param.id) {
            Some(width) => *width,
            None => self.device.owen(param, channel, None).await?.len(),
        };
        self.widths.insert(param.id, width);
        let data = encode(param, value, width).ok_or(Error::Unreachable)?;
        self.device
            .owen(param, channel, Some(&data))
            .await
            .map(drop)
    }
}

/// Whether `value` may be written to `param` over Modbus.
fn modbus_takes(param: &Param, value: Value) -> bool {
    let limits = param.modbus_limits.zip(value.int());
    limits.is_none_or(|((min, max), raw)| (min..=max).contains(&raw))
}

/// OWEN data of `width` bytes, if `value` fits.
fn encode(param: &Param, value: Value, width: usize) -> Option<Vec<u8>> {
    let float = |float: f32| match width {
        3 => Some(owen::Value::F24(float).to_bytes()),
        4 => Some(owen::Value::F32(float).to_bytes()),
        _ => None,
    };
    match (param.owen?.data, value) {
        (OwenType::Float32, Value::Float(number)) => float(number),
        (OwenType::Fraction24, Value::Int(raw)) => float(f32::from(raw) / 1000.0),
        (OwenType::Byte | OwenType::Word, Value::Int(raw)) if width > 0 => {
            let bytes = u32::from(raw).to_be_bytes();
            let (dropped, kept) = bytes.split_at(bytes.len().checked_sub(width)?);
            dropped.iter().all(|&byte| byte == 0).then(|| kept.to_vec())
        }
        _ => None,
    }
}
