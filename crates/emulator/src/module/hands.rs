//! What can be done to a module by hand: switches, wiring, instruments and calibration.

use std::fmt;
use std::time::Duration;

use mx110_catalog::{
    Family, Fitting, NetworkError, NetworkSwitch, Param, ParamId, Settings, Value,
};

use super::{Engine, Firmware, Module};
use crate::analog::Analog;
use crate::source::has_inputs_for;
use crate::{
    BenchError, CALIBRATION_CODE, Calibration, CalibrationError, CalibrationStep, Converter,
    Correction, Dial, Quantity, Range, Source, Timing, Unit,
};

/// The supply, a jumper or a DIP switch. It is displayed as control lines write it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Switch {
    /// The supply.
    Power,
    /// The factory settings jumper, which is read at power-up; or the button, which acts at once.
    Factory,
    /// The write-protect jumper.
    Protect,
    /// A DIP switch of a level module, from 0.
    Dip(u8),
}

impl fmt::Display for Switch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Power => f.write_str("power"),
            Self::Factory => f.write_str("factory"),
            Self::Protect => f.write_str("protect"),
            Self::Dip(dip) => write!(f, "dip{}", u16::from(*dip) + 1),
        }
    }
}

/// When stored network settings go live. They always do at power-up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GoLive {
    /// After the reply to each write.
    AtOnce,
    /// After the reply to `Aply`.
    OnApply,
    /// At no other time.
    OnPowerUp,
}

impl GoLive {
    /// All three ways.
    pub const ALL: [Self; 3] = [Self::AtOnce, Self::OnApply, Self::OnPowerUp];

    /// Its name in control lines and bench files.
    pub const fn key(self) -> &'static str {
        ["write", "aply", "power"][self as usize]
    }
}

impl Module {
    /// Moves a switch or jumper.
    pub fn set_switch(&mut self, switch: Switch, on: bool) -> Result<(), BenchError> {
        self.switch(switch).ok_or(BenchError::NoSwitch(switch))?;
        match (switch, &mut self.engine) {
            (Switch::Power, _) => self.set_power(on),
            (Switch::Factory, _) => {
                self.factory_jumper = on;
                if self.model.jumpers.fitting == Fitting::Button && self.is_powered() {
                    self.on_factory_network = on;
                    self.switch_network();
                    self.switch_protocol();
                }
            }
            (Switch::Protect, _) => self.write_protect = on,
            (Switch::Dip(dip), Engine::Level(level)) => {
                level.dips[usize::from(dip)] = on;
                level.disturb(self.now);
                self.alarm &= level.under_network_control();
            }
            (Switch::Dip(_), _) => {}
        }
        self.settle();
        Ok(())
    }

    /// Turns the supply on or off.
    pub fn set_power(&mut self, on: bool) {
        match (self.is_powered(), on) {
            (false, true) => self.power_up(),
            (true, false) => self.power_down(),
            _ => {}
        }
        self.settle();
    }

    /// Turns the supply off and on again.
    pub fn power_cycle(&mut self) {
        self.set_power(false);
        self.set_power(true);
    }

    /// Chooses when network settings go live, for a model whose manual does not say.
    pub fn set_go_live(&mut self, go_live: GoLive) -> Result<(), BenchError> {
        if self.model.network_switch != NetworkSwitch::Unknown && go_live != self.go_live {
            return Err(BenchError::FixedGoLive);
        }
        self.go_live = go_live;
        Ok(())
    }

    /// Puts settings straight into its memory and to work, as if it had come that way. This
    /// counts as no write. A `THPD` of 0 is let in, since a real module may hold one. A `Prot`
    /// gives it [firmware that has one](Firmware::early).
    pub fn preset(&mut self, settings: &Settings) -> Result<(), BenchError> {
        self.check_settings(settings)?;
        if settings.protocol().is_some()
            && let Some(early) = Firmware::early(self.model)
        {
            self.install(early.min(self.firmware));
        }
        self.memory.stored.extend(settings.iter());
        self.switch_network();
        self.switch_protocol();
        if self.is_powered() {
            self.configure();
            self.settle();
        }
        Ok(())
    }

    pub(super) fn check_settings(&self, settings: &Settings) -> Result<(), BenchError> {
        for (slot, value) in settings.iter() {
            let fits = |param: &&Param| param.is_stored() && slot.channel < param.channels;
            let param = self.model.param(slot.param).filter(fits);
            let param = param.ok_or(BenchError::NoSetting(slot.param))?;
            if value != param.default && (param.id, value) != (ParamId::PwmPeriod, Value::Int(0)) {
                let name = param.name;
                (param.check(value)).map_err(|error| BenchError::Setting { name, error })?;
            }
        }
        if let Some(network) = self.stored_network().with(settings)
            && !self.model.supports(network.line)
        {
            return Err(NetworkError::ImpossibleFormat(network.line).into());
        }
        Ok(())
    }

    /// Wires a source to an input. Wiring the same button or switch in its other state works it.
    pub fn wire(&mut self, input: u8, source: impl Into<Source>) -> Result<(), BenchError> {
        let source = source.into();
        self.check_input(source.family(), input)?;
        source.check()?;
        match (source, &mut self.engine) {
            (Source::Contact(contact), Engine::Discrete(discrete)) => {
                discrete.wire(input, contact, self.now);
            }
            (Source::Signal(signal), Engine::Analog(analog))
                if matches!(signal.unit, Unit::Milliamps | Unit::Volts) =>
            {
                analog.wire(input, signal)
            }
            (Source::Signal(signal), Engine::Universal(universal)) => {
                universal.wire(input, signal, self.now)
            }
            (Source::Probe(probe), Engine::Level(level)) => {
                level.probes[usize::from(input)] = probe;
                level.disturb(self.now);
            }
            _ => return Err(BenchError::WrongKind),
        }
        self.feeds.remove(&input);
        self.settle();
        Ok(())
    }

    /// Turns a dial, or with `None` takes its sensor off.
    pub fn turn(&mut self, dial: Dial, value: Option<f64>) -> Result<(), BenchError> {
        let own = self
            .dials
            .iter_mut()
            .find(|pair| pair.0 == dial)
            .ok_or(BenchError::WrongKind)?;
        if value.is_some() || !dial.stimulus.may_be_open() {
            Quantity::Dial.check(value.unwrap_or(f64::NAN), dial.stimulus.limits())?;
        }
        own.1 = value;
        Ok(())
    }

    pub(crate) fn checked_level(&self, output: u8) -> Result<f64, BenchError> {
        let count = self.model.outputs - self.switched_outputs();
        self.level(output).ok_or(BenchError::NoOutput { count })
    }

    pub(crate) fn check_input(&self, family: Family, input: u8) -> Result<(), BenchError> {
        match self.model.inputs {
            0 if family == Family::Discrete => Err(BenchError::NoInput { count: 0 }),
            _ if !has_inputs_for(self.model, family) => Err(BenchError::WrongKind),
            count if input >= count => Err(BenchError::NoInput { count }),
            _ => Ok(()),
        }
    }

    pub(crate) fn checked_output(&self, output: u8) -> Result<bool, BenchError> {
        let count = self.switched_outputs();
        self.output(output).ok_or(BenchError::NoOutput { count })
    }

    /// Wires a lamp to an output, or takes it away.
    pub fn set_load(&mut self, output: u8, lamp: bool) -> Result<(), BenchError> {
        self.checked_output(output)?;
        self.loads = self.loads & !(1 << output) | u32::from(lamp) << output;
        Ok(())
    }

    /// Starts or stops recording a [timing diagram](Self::timing). Starting twice loses nothing.
    pub fn record_timing(&mut self, on: bool) {
        let inputs = if self.model.has_readings() {
            0
        } else {
            self.model.inputs
        };
        let outputs = self.switched_outputs();
        let fresh = || Timing::new(inputs, outputs);
        self.timing = on.then(|| self.timing.take().unwrap_or_else(fresh));
        self.settle();
    }

    /// Puts the [scope](Self::scope) on an analog input, to show the latest `window` of time:
    /// from half a second to ten minutes.
    pub fn start_scope(&mut self, input: u8, window: Duration) -> Result<(), BenchError> {
        self.check_input(Family::Analog, input)?;
        self.analog_mut()?.start_scope(input, window);
        Ok(())
    }

    /// Takes the scope away.
    pub fn stop_scope(&mut self) {
        if let Ok(analog) = self.analog_mut() {
            analog.scope = None;
        }
    }

    /// Ages, breaks or mends the converter of an analog module.
    pub fn set_converter(&mut self, converter: Converter) -> Result<(), BenchError> {
        converter.check()?;
        self.analog_mut()?.converter = converter;
        self.settle();
        Ok(())
    }

    /// Enters the access code and chooses the range to calibrate.
    pub fn begin_calibration(&mut self, code: u16, range: Range) -> Result<(), CalibrationError> {
        let analog = self.calibrator()?;
        if code != CALIBRATION_CODE {
            return Err(CalibrationError::WrongCode);
        }
        analog.calibration = Some(Calibration {
            range,
            step: CalibrationStep::Zero,
            found: Correction::NONE,
        });
        Ok(())
    }

    /// Does the step that the calibration waits for: measures the zero or the span on input 1,
    /// or stores the result. Returns the next step, and `None` once it is stored.
    pub fn continue_calibration(&mut self) -> Result<Option<CalibrationStep>, CalibrationError> {
        let next = self.calibrator()?.calibrate()?;
        if next.is_none() {
            self.memory.store(&Settings::default());
            self.settle();
        }
        Ok(next)
    }

    /// Abandons a calibration. Nothing of it is kept.
    pub fn cancel_calibration(&mut self) {
        if let Ok(analog) = self.analog_mut() {
            analog.calibration = None;
        }
    }

    pub(crate) fn set_memory_writes(&mut self, writes: u32) {
        self.memory.writes = writes;
    }

    fn calibrator(&mut self) -> Result<&mut Analog, CalibrationError> {
        let powered = self.is_powered();
        let analog = self.analog_mut().ok();
        let working = analog.filter(|analog| powered && !analog.converter.failed);
        working.ok_or(CalibrationError::Unavailable)
    }

    fn analog_mut(&mut self) -> Result<&mut Analog, BenchError> {
        match &mut self.engine {
            Engine::Analog(analog) => Ok(analog),
            _ => Err(BenchError::WrongKind),
        }
    }
}
