//! A model: its parameters and the rules that hold across them.

use mx110_wire::{DataBits, Parity, Protocol, StopBits, owen::Hash};

use crate::{
    ChannelGroup, DconField, Integers, ModbusRules, ModelId, Param, ParamId, Settings,
    TerminalBlock,
};

/// Where a fact about a model comes from, the surest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    /// The vendor's manual.
    Manual,
    /// The parameter list of the vendor's configurator, which covers the OWEN protocol alone.
    VendorList,
    /// A third party's driver. No setting is written on its word.
    Driver,
    /// A relative's manual. Nothing is written on that.
    Assumed,
}

/// What is wired to a model's inputs. [`Model::channels`] says more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Contacts, if it has inputs at all.
    Discrete,
    /// Analog signals.
    Analog,
    /// Conductive level probes.
    Level,
}

/// When a written setting is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Commit {
    /// With the write itself.
    Immediate,
    /// On `INIT`, if the model has it, or `Aply`. Until then it waits in RAM, for ten minutes at most.
    TwoStage,
}

/// When stored network settings take effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NetworkSwitch {
    /// No manual says: at once, on `Aply`, or at the next power-up.
    Unknown,
    /// After the reply to `Aply`.
    OnApply,
    /// At the next power-up.
    OnPowerUp,
}

/// The addresses that a model takes up in the OWEN protocol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OwenRules {
    /// How many addresses it answers at, from the base.
    pub covers: u16,
    /// How many addresses its manual says to keep free, from the base.
    pub reserves: u16,
    /// The highest base with 8-bit addresses.
    pub highest_base_8: u16,
    /// The highest base with 11-bit addresses.
    pub highest_base_11: u16,
    /// Whether its manual asks for a base that is a multiple of 8, from 16.
    pub aligned: bool,
}

/// A DCON command. `AA` is the address; checksum and CR are left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DconCommand {
    /// `@AA` gives `>00II`, where 1 means open.
    OpenInputs,
    /// `$AA6` gives `!00II00`, where 1 means open.
    OpenInputsLong,
    /// `@AA` gives `>IIOO`, where 1 means wet or on.
    Masks,
    /// `$AA6` gives `!IIOO`, where 1 means wet or on.
    MasksLong,
    /// `#AAN` gives `!ddddd`, counter N in decimal.
    Counter,
    /// `$AACN` clears counter N and gives `!AA`.
    ClearCounter,
    /// `@AA` and the output mask gives `>`.
    SetOutputs {
        /// Hex digits in the mask.
        digits: u8,
    },
    /// `#AA` gives `>` and every reading.
    Readings,
    /// `#AAN` gives `>` and reading N.
    Reading,
    /// `$AAM` gives `!AA` and the long name.
    Name,
    /// `$AAF` gives `!AA` and the version.
    Version,
    /// `#AA` gives `>` and these quantities.
    Quantities(&'static [DconField]),
    /// `#AAN` gives `>` and these quantities of phase N, from 1, as they are on the terminals.
    PhaseQuantities(&'static [DconField]),
    /// `$AAM` gives `!AA` and what `dev` gives.
    ShortName,
    /// `$AAF` gives `!AA` and the version without its `V`.
    ShortVersion,
}

/// What is worked to bring up the factory network settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fitting {
    /// A jumper under the cover.
    Jumper,
    /// One jumper of a block of several under the cover.
    Header,
    /// A switch under the cover.
    Switch,
    /// A wire between two terminals.
    Link,
    /// A button under the front cover, held for five seconds with the power on.
    Button,
    /// No source says.
    Unknown,
}

/// The jumpers and switches under a model's cover, by their markings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Jumpers {
    /// The one that brings up factory network settings at power-up.
    pub factory: &'static str,
    /// What `factory` is.
    pub fitting: Fitting,
    /// Whether `factory` erases the stored settings instead of only setting them aside.
    pub factory_erases: bool,
    /// The one that write-protects the settings.
    pub protect: Option<&'static str>,
    /// How many DIP switches select the working mode.
    pub dips: u8,
}

/// Everything that is known about one model.
#[derive(Debug)]
pub struct Model {
    /// Which model it is.
    pub id: ModelId,
    /// Its id in files and on the command line.
    pub key: &'static str,
    /// Its name in Latin letters.
    pub name: &'static str,
    /// Its name as on the device's label.
    pub label: &'static str,
    /// What it answers to `dev`.
    pub device_name: &'static str,
    /// Another spelling of that, where its sources differ.
    pub other_name: Option<&'static str>,
    /// What it answers to Modbus function 17, before the version, and to DCON `$AAM`.
    pub long_name: Option<&'static str>,
    /// A register that it has and the other model with its `device_name` lacks.
    pub marker: Option<u16>,
    /// Its hardware generation, from 1.
    pub generation: u8,
    /// The first firmware version without `Prot`, in hundredths, if earlier ones have it. A
    /// master asks for `Prot` instead of trusting this.
    pub one_protocol_below: Option<u16>,
    /// Whether every firmware that a source describes speaks one protocol at a time.
    pub always_one_protocol: bool,
    /// What its settings and their OWEN forms rest on.
    pub evidence: Evidence,
    /// Its channels, by kind. The next three fields follow from them.
    pub channels: &'static [ChannelGroup],
    /// What is wired to its inputs.
    pub family: Family,
    /// How many inputs it has.
    pub inputs: u8,
    /// How many outputs it has.
    pub outputs: u8,
    /// Whether the registers of a faulty input keep its last good reading, so that only the
    /// status tells.
    pub keeps_last_reading: bool,
    /// Its parameters. Settings come in the order that forms show them.
    pub params: &'static [Param],
    /// The registers that repeat some of them as 32-bit integers.
    pub integers: &'static [Integers],
    /// Its Modbus functions and refusals.
    pub modbus: ModbusRules,
    /// Its OWEN addresses, if it has that protocol.
    pub owen: Option<OwenRules>,
    /// Its DCON commands; empty if it lacks that protocol, or no source gives them.
    pub dcon: &'static [DconCommand],
    /// Character formats that its UART cannot produce.
    pub impossible_formats: &'static [(DataBits, Parity, StopBits)],
    /// When a written setting is stored.
    pub commit: Commit,
    /// When stored network settings take effect.
    pub network_switch: NetworkSwitch,
    /// How many writes its memory lasts, where the manual says.
    pub memory_writes: Option<u32>,
    /// What is under its cover.
    pub jumpers: Jumpers,
    /// Its terminals, once for each variant that is wired differently; empty without a table.
    pub terminals: &'static [TerminalBlock],
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Model {}

impl Model {
    /// The parameter that means `id`.
    pub fn param(&self, id: ParamId) -> Option<&'static Param> {
        self.params.iter().find(|param| param.id == id)
    }

    /// The parameter that the manual calls `name`, in any letter case.
    pub fn param_named(&self, name: &str) -> Option<&'static Param> {
        let mut params = self.params.iter();
        params.find(|param| param.name.eq_ignore_ascii_case(name))
    }

    /// The parameter that OWEN frames call `hash`.
    pub fn param_hashed(&self, hash: Hash) -> Option<&'static Param> {
        self.params.iter().find(|param| param.hash() == Some(hash))
    }

    /// The parameters that make up its stored configuration, network settings included,
    /// whatever its firmware.
    pub fn stored(&self) -> impl Iterator<Item = &'static Param> + use<> {
        self.storable().filter(|param| !param.optional)
    }

    /// The same, with those that only some firmware has.
    pub fn storable(&self) -> impl Iterator<Item = &'static Param> + use<> {
        self.params.iter().filter(|param| param.is_stored())
    }

    /// The same, with just those optional parameters that `settings` hold.
    pub fn stored_in(&self, settings: &Settings) -> impl Iterator<Item = &'static Param> + use<> {
        let held = |param: &&Param| !param.optional || settings.get(param.id).is_some();
        self.storable().filter(held).collect::<Vec<_>>().into_iter()
    }

    /// Its configuration as it leaves the factory.
    pub fn factory_settings(&self) -> Settings {
        self.stored()
            .flat_map(|param| param.slots().map(|slot| (slot, param.default)))
            .collect()
    }

    /// Whether each of `settings` has a value that a new module may have.
    pub fn is_factory_set(&self, settings: &Settings) -> bool {
        settings.iter().all(|(slot, value)| {
            (self.param(slot.param))
                .is_some_and(|param| param.default == value || param.other_default == Some(value))
        })
    }

    /// Whether it speaks `protocol`.
    pub fn speaks(&self, protocol: Protocol) -> bool {
        match protocol {
            Protocol::Rtu | Protocol::Ascii => true,
            Protocol::Owen => self.owen.is_some(),
            Protocol::Dcon => !self.dcon.is_empty() || self.param(ParamId::Protocol).is_some(),
        }
    }

    /// Whether one `Aply` stores all settings and also switches the line and the protocol.
    pub fn commits_by_apply(&self) -> bool {
        self.commit == Commit::TwoStage && self.param(ParamId::Init).is_none()
    }

    /// What its Modbus registers rest on, the surest first; empty if none is known.
    pub fn register_evidence(&self) -> Vec<Evidence> {
        let mut all: Vec<_> = (self.params.iter().filter_map(Param::register_evidence)).collect();
        all.sort();
        all.dedup();
        all
    }
}
