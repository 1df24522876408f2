//! Finding out what the outputs are doing.
//!
//! A duty register holds what an output was last told, which it need not be doing: the first
//! generation may keep the register through an alarm, and H/W 2.0 through a write of the mask. So
//! a duty counts only once the contact bears it out.

use std::time::Duration;

use mx110_catalog::{Param, ParamId, Settings, Slot};

use super::outputs::{self, FULL, alarm_hides, has, is_pulsed, read};
use crate::Error;
use crate::access::Access;

/// The longest PWM period, in seconds, that is watched to its end.
const LONGEST_WATCH: u16 = 3;
/// The least time from one look at the contacts to the next.
const GLANCE: Duration = Duration::from_millis(20);

/// What is known of one output.
#[derive(Clone, Copy, Debug)]
pub(super) struct Output {
    /// What its duty register holds, or its contact's state on a model without duties.
    pub register: u16,
    /// The duty that it is making, if its contact shows that.
    pub proven: Option<u16>,
    /// Its safe state; off on a module whose alarm is switched off.
    pub safe: u16,
}

/// What the contacts did while they were watched.
struct Contacts {
    ever_on: u32,
    ever_off: u32,
    /// From the first look to the last.
    watched: Duration,
    /// The longest that a pulse or a pause could have been and still have been missed.
    blind: Duration,
}

/// Each output's state. Only reads, and waits only for the outputs that are `wanted`.
pub(super) async fn survey(
    access: &mut Access,
    wanted: impl Fn(u8, u16) -> bool,
) -> Result<Vec<Output>, Error> {
    let outputs = 0..access.model.outputs;
    if access.model.param(ParamId::Duty).is_none() {
        let mask = match outputs.is_empty() {
            true => 0,
            false => read(access, ParamId::Outputs.into()).await?,
        };
        let output = |duty| Output {
            register: duty,
            proven: Some(duty),
            safe: 0,
        };
        return Ok(outputs.map(|n| output((mask >> n & 1) * FULL)).collect());
    }
    let values = read_given(
        access,
        &[ParamId::Duty, ParamId::SafeDuty, ParamId::Timeout],
    )
    .await?;
    let of = |id, output| values.int(Slot::new(id, output));
    let registers: Option<Vec<u16>> = outputs.clone().map(|n| of(ParamId::Duty, n)).collect();
    let registers = registers.ok_or(Error::Unreachable)?;
    let safe = |output| of(ParamId::SafeDuty, output).filter(|duty| *duty <= FULL);
    let alarm_hides = alarm_hides(access);
    let pulsed = |output: u8| {
        let register = registers[usize::from(output)];
        let hidden = safe(output).filter(|safe| alarm_hides && *safe != register);
        let possible = [register].into_iter().chain(hidden);
        possible.filter(|duty| is_pulsed(*duty)).collect::<Vec<_>>()
    };

    let (mut periods, mut contacts) = (Settings::default(), None);
    let period = |periods: &Settings, output| {
        let seconds = periods.int(Slot::new(ParamId::PwmPeriod, output));
        seconds.map(|seconds| seconds.max(1))
    };
    if has(access, ParamId::Outputs) {
        let unsettled: Vec<u8> = (outputs.clone())
            .filter(|&n| !pulsed(n).is_empty() && wanted(n, registers[usize::from(n)]))
            .collect();
        if !unsettled.is_empty() {
            periods = read_given(access, &[ParamId::PwmPeriod]).await?;
        }
        let short = |n| Some((n, period(&periods, n).filter(|s| *s <= LONGEST_WATCH)?));
        let short: Vec<_> = unsettled.into_iter().filter_map(short).collect();
        contacts = Some(watch(access, &short).await?);
    }

    let proven = |output: u8| {
        let (contacts, pulsed) = (contacts.as_ref()?, pulsed(output));
        let seen = |mask: u32| mask >> output & 1 == 1;
        match (seen(contacts.ever_on), seen(contacts.ever_off), &pulsed[..]) {
            (on, off, []) => Some(u16::from(on && !off) * FULL),
            (true, true, [only]) => Some(*only),
            (true, true, _) => None,
            // No alarm explains that, and a mask that hid the pauses would turn PWM into full on.
            (true, false, _) if alarm_hides && safe(output) != Some(FULL) => None,
            (on, _, _) => {
                let period = Duration::from_secs(period(&periods, output)?.into());
                let shows = |&duty: &u16| {
                    period * duty.min(FULL.saturating_sub(duty)).into() / FULL.into()
                        > contacts.blind
                };
                let steady = contacts.watched >= period && pulsed.iter().all(shows);
                steady.then_some(u16::from(on) * FULL)
            }
        }
    };
    let guarded = values.int(ParamId::Timeout) != Some(0);
    // Only an alarm parts an analog output from its register.
    let undisturbed = !guarded && access.model.output_span().is_some();
    let output = |output: u8| Output {
        register: registers[usize::from(output)],
        proven: proven(output).or(undisturbed.then(|| registers[usize::from(output)])),
        safe: safe(output).filter(|_| guarded).unwrap_or(0),
    };
    Ok(outputs.map(output).collect())
}

/// All channels of `params`, but for any that the module does not give. A value of another type
/// is an error: it shows another generation, where a write to one output may switch the rest.
async fn read_given(access: &mut Access, params: &[ParamId]) -> Result<Settings, Error> {
    let params =
        (params.iter().filter(|id| has(access, **id))).filter_map(|id| access.model.param(*id));
    let slots: Vec<Slot> = params.flat_map(Param::slots).collect();
    let readout = access.read(&slots, 1).await.unless_faulty()?;
    let mut errors = readout.unread.into_iter().map(|unread| unread.error);
    match errors.find(|error| matches!(error, Error::Unexpected(_))) {
        Some(misfit) => Err(misfit),
        None => Ok(readout.settings),
    }
}

/// Reads the mask until each of `outputs` has moved, or its period in seconds has passed.
async fn watch(access: &mut Access, outputs: &[(u8, u16)]) -> Result<Contacts, Error> {
    let master = access.device.master.clone();
    let mut asked = master.now();
    let mask = outputs::contacts(access).await?;
    let first = master.now();
    let mut contacts = Contacts {
        ever_on: mask,
        ever_off: !mask,
        watched: Duration::ZERO,
        blind: Duration::ZERO,
    };
    while outputs.iter().any(|&(output, seconds)| {
        (contacts.ever_on & contacts.ever_off) >> output & 1 == 0
            && contacts.watched < Duration::from_secs(seconds.into())
    }) {
        master.sleep_until(asked + GLANCE).await;
        let before = std::mem::replace(&mut asked, master.now());
        let mask = outputs::contacts(access).await?;
        contacts.ever_on |= mask;
        contacts.ever_off |= !mask;
        contacts.watched = asked - first;
        contacts.blind = contacts.blind.max(master.now() - before);
    }
    Ok(contacts)
}
