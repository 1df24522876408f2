//! The quantities of meters, load cells, electrodes and inductive sensors. They follow at once
//! from the dials and the stored settings: no averaging is emulated.

use mx110_catalog::{Flag, Param, ParamId, Sign, Slot, Value};

use super::Module;
use crate::{Dial, Stimulus};

/// The emulated load cell gives 2 mV/V at 100 kg, and is fed with 2.5 V.
const CELL_PER_KG: f64 = 0.02;
const EXCITATION: f64 = 2.5;
/// An ideal electrode's mV for one pH and one kelvin, and its isopotential point.
const NERNST: f64 = 0.198_416;
const ISOPOTENTIAL: (f64, f64) = (-50.0, 7.0);
/// The top of an inductive sensor's range, in mH (assumed).
const INDUCTANCE_SPAN: f64 = 10.0;

impl Module {
    fn dialled(&self, stimulus: Stimulus, channel: u8) -> f64 {
        self.dial(Dial { stimulus, channel }).unwrap_or_default()
    }

    fn setting(&self, id: ParamId, channel: u8) -> f64 {
        self.stored()
            .get(Slot::new(id, channel))
            .map_or(0.0, Value::number)
            .into()
    }

    /// The transformer ratio `id` that is at work.
    pub(super) fn ratio(&self, id: ParamId) -> f64 {
        let float = || Some(self.stored().get(id)?.number().into());
        self.integer_ratio(id).or_else(float).unwrap_or(1.0)
    }

    /// A quantity, or its integer form before it is rounded.
    pub(super) fn quantity(&self, slot: Slot) -> f64 {
        self.quantity_through(slot, &|id| self.ratio(id))
    }

    /// The same, with the transformer ratios that `ratio` gives.
    pub(super) fn quantity_through(&self, slot: Slot, ratio: &dyn Fn(ParamId) -> f64) -> f64 {
        use ParamId::*;
        let (id, n) = slot.param.phase().unwrap_or((slot.param, slot.channel));
        let of = |id| self.quantity_through(Slot::new(id, n), ratio);
        let volts = |n: u8| self.dialled(Stimulus::Voltage, n % 3) * ratio(VoltageRatio);
        let amperes = |n| self.dialled(Stimulus::Current, n) * ratio(CurrentRatio);
        let lag = |n| self.dialled(Stimulus::Angle, n).to_radians();
        let shifted = |id| of(id) * 10f64.powf(self.setting(DecimalPoint, 0));
        match id {
            Voltage => volts(n),
            Current => amperes(n),
            ApparentPower => volts(n) * amperes(n),
            ActivePower => of(ApparentPower) * lag(n).cos(),
            ReactivePower => of(ApparentPower) * lag(n).sin(),
            PowerFactor => lag(n).cos(),
            Frequency => self.dialled(Stimulus::Frequency, 0),
            PhaseAngle => 120.0,
            LineVoltage => {
                (volts(n).powi(2) + volts(n) * volts(n + 1) + volts(n + 1).powi(2)).sqrt()
            }
            NeutralCurrent => {
                let angle = |n: u8| lag(n) + f64::from(n) * 120f64.to_radians();
                let sum =
                    |part: fn(f64) -> f64| (0..3).map(|n| amperes(n) * part(angle(n))).sum::<f64>();
                (sum(f64::cos).hypot(sum(f64::sin)) * 1e6).round() / 1e6
            }
            CellSignal => {
                self.setting(ChannelOn, n)
                    * self.dialled(Stimulus::Weight, n)
                    * CELL_PER_KG
                    * EXCITATION
            }
            Inductance => self.dialled(Stimulus::Inductance, 0),
            InductanceShare => 100.0 * of(Inductance) / INDUCTANCE_SPAN,
            Share if self.model.param(CellSignal).is_some() => {
                100.0 * of(CellSignal) / EXCITATION / self.setting(Sensitivity, n).exp2()
            }
            // A quadratic sensor's signal goes with the square of the quantity (assumed).
            Share if self.setting(Curve, 0) == 1.0 => 10.0 * of(InductanceShare).max(0.0).sqrt(),
            Share => of(InductanceShare),
            Scaled => {
                self.gross(n)
                    - self.setting(UseTare, n) * self.setting(Tare, n) * self.setting(TareCount, n)
            }
            Temperature if self.setting(Thermometer, 0) == 2.0 => {
                self.setting(ManualTemperature, 0)
            }
            Temperature => self.dialled(Stimulus::Temperature, 0),
            Acidity if self.setting(Measurand, 0) == 1.0 => self.dialled(Stimulus::Redox, 0),
            Acidity => self.acidity(),
            Integer => shifted(Scaled),
            ShareInteger => shifted(Share),
            InductanceInteger => shifted(Inductance),
            InductanceShareInteger => shifted(InductanceShare),
            _ => 0.0,
        }
    }

    /// The scaled reading with no tare taken off.
    pub(super) fn gross(&self, channel: u8) -> f64 {
        let [low, high] =
            [ParamId::ScaleLow, ParamId::ScaleHigh].map(|id| self.setting(id, channel));
        low + (high - low) * self.quantity(Slot::new(ParamId::Share, channel)) / 100.0
    }

    fn acidity(&self) -> f64 {
        let slope = |celsius: f64| NERNST * (celsius + 273.15);
        let liquid = self
            .dial(Dial {
                stimulus: Stimulus::Temperature,
                channel: 0,
            })
            .unwrap_or(25.0);
        let electrode =
            ISOPOTENTIAL.0 - slope(liquid) * (self.dialled(Stimulus::Acidity, 0) - ISOPOTENTIAL.1);
        let believed = match self.setting(ParamId::Compensation, 0) {
            0.0 => self.quantity(ParamId::Temperature.into()),
            _ => self.setting(ParamId::ManualTemperature, 0),
        };
        self.setting(ParamId::IsoAcidity, 0)
            - (electrode - self.setting(ParamId::IsoVoltage, 0)) / slope(believed)
    }

    /// The status word `param`.
    pub(super) fn status_word(&self, param: &Param) -> u16 {
        let raised = param.flags.iter().filter(|flag| self.raises(flag));
        raised.map(|flag| 1 << flag.bit).sum()
    }

    fn raises(&self, flag: &Flag) -> bool {
        let channel = flag.channel.unwrap_or(0);
        let is_open = |stimulus| self.dials.contains(&(Dial { stimulus, channel }, None));
        let blind =
            || is_open(Stimulus::Temperature) && self.setting(ParamId::Thermometer, 0) != 2.0;
        let percent = || self.quantity(ParamId::InductanceShare.into());
        match flag.sign {
            Sign::FactoryJumper => self.factory_jumper,
            Sign::IntegerRatios => self.picks_integers(&self.memory.written_registers(self.now)),
            Sign::OutOfRange => {
                !(1.0..=400.0).contains(&self.dialled(Stimulus::Voltage, channel))
                    || !(0.005..=5.0).contains(&self.dialled(Stimulus::Current, channel))
            }
            Sign::Sensor => {
                is_open(Stimulus::Weight) && self.setting(ParamId::ChannelOn, channel) == 1.0
            }
            Sign::Thermometer => blind(),
            Sign::Invalid => {
                blind()
                    && self.setting(ParamId::Compensation, 0) + self.setting(ParamId::Measurand, 0)
                        == 0.0
            }
            Sign::TooHigh => percent() > 105.0,
            Sign::TooLow => percent() < -5.0,
            Sign::Alarm => {
                let limits =
                    self.setting(ParamId::AlarmLow, 0)..=self.setting(ParamId::AlarmHigh, 0);
                let inside = limits.contains(&self.quantity(ParamId::Scaled.into()));
                self.setting(ParamId::Comparator, 0) == if inside { 1.0 } else { 2.0 }
            }
            _ => false,
        }
    }
}
