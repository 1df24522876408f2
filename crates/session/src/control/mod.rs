//! Taking control of a module, driving it, and letting go. What has been changed is kept with the
//! tab before each order, so that it can be put back after a reload too.

mod held;

use mx110_catalog::{ModelId, ParamId, Slot};
use mx110_master::{Control, ControlRecord, Master};
use mx110_words::{Phrase, Say, Tone, catalog as words, say};

pub use self::held::{Held, Occasion};
use crate::{
    bus::Bus,
    link::Link,
    place::Place,
    signals::*,
    storage::{Item, Kept, Key},
};

/// What the user wants of a module. Channels count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Switch an output on or off.
    Output(u8, bool),
    /// Pulse an output with this duty, or set an analog one this far up its span, in steps of 0.1 %.
    Duty(u8, u16),
    /// Clear an input's counter.
    ResetCounter(u8),
}

impl Order {
    fn output(self) -> Option<u8> {
        match self {
            Self::Output(output, _) | Self::Duty(output, _) => Some(output),
            Self::ResetCounter(_) => None,
        }
    }
}

impl Item for ControlRecord {}

struct Hold {
    place: Place,
    control: Control,
    /// For each order on its way, the output that it sets.
    orders: Vec<Option<u8>>,
    interrupted: bool,
}

type Labeller = Box<dyn Fn(Place, Option<ModelId>) -> Phrase>;

/// The modules whose outputs the user drives.
pub struct Outputs {
    link: &'static Link,
    bus: &'static Bus,
    /// What is shown of them.
    pub held: RwSignal<Vec<Held>>,
    /// When control has been taken.
    pub(crate) taken: Hooks,
    /// Gives a module's address. The floor that knows its label has it add that.
    pub(crate) labeller: StoredValue<Labeller, LocalStorage>,
    holds: StoredValue<Vec<Hold>, LocalStorage>,
    records: &'static Kept<Vec<ControlRecord>>,
}

impl Outputs {
    pub(crate) fn new(link: &'static Link, bus: &'static Bus) -> &'static Self {
        let holds = StoredValue::<Vec<Hold>, _>::new_local(Vec::new());
        let (held, records) = (
            link.signal("held"),
            Kept::new(link.storage, RwSignal::default()),
        );
        let this = lasting(Self {
            link,
            bus,
            held,
            taken: Hooks::default(),
            labeller: StoredValue::new_local(Box::new(|place, _| Phrase::just(place.address))),
            holds,
            records,
        });
        link.opened.add(|| this.resume());
        link.closed.add(|| {
            this.amend(Vec::clear);
            this.records.close();
        });
        on_change(|| bus.places(), |places| this.drop_unlisted(&places));
        this
    }

    /// Looks at the module at `place`, if it is held.
    pub fn with<T>(&self, place: Place, look: impl FnOnce(&Held) -> T) -> Option<T> {
        self.held
            .read()
            .iter()
            .find(|held| held.place == place)
            .map(look)
    }

    /// The address and label of the held module at `place`, which may have left the list.
    pub fn address(&self, place: Place) -> Phrase {
        self.labeller.read_value()(place, self.with(place, |held| held.model).flatten())
    }

    /// Whether the user has control of the module at `place`.
    pub fn is_taken(&self, place: Place) -> bool {
        self.with(place, |held| !held.interrupted) == Some(true)
    }

    /// Whether they have, or had until the page was lost.
    pub(crate) fn is_held(&self, place: Place) -> bool {
        self.with(place, |_| ()).is_some()
    }

    /// Why the network cannot switch an output, if the module keeps it for itself.
    pub fn lock(&self, place: Place, output: u8) -> Option<Phrase> {
        if self.bus.follows_probes(place) {
            return Some(say!("drive-lock-probes"));
        }
        let logic = self.bus.with(place, |state| {
            let settings = &state.readout.as_ref()?.settings;
            settings.int(Slot::new(ParamId::Logic, output))
        });
        let logic = words::choice_label(ParamId::Logic, logic?.filter(|code| *code != 0)?);
        Some(say!("drive-lock-logic", logic = logic))
    }

    /// Notes the module's outputs, and allows [`Self::drive`]. Call it only on the user's word.
    pub async fn take(&self, master: &Master, place: Place) -> Result<(), Phrase> {
        let module = self.bus.get(place).and_then(|of| of.module.confirmed());
        let module = module.ok_or(say!("review-unconfirmed"))?;
        let control = master
            .take_control(&module)
            .await
            .map_err(|error| error.say())?;
        self.amend(|holds| {
            holds.retain(|it| it.place != place || it.control.module().model == module.model);
            match holds.iter_mut().find(|hold| hold.place == place) {
                // What is to be put back is still what there was at first.
                Some(hold) => hold.interrupted = false,
                None => holds.push(Hold {
                    place,
                    control,
                    orders: Vec::new(),
                    interrupted: false,
                }),
            }
        });
        self.taken.call();
        Ok(())
    }

    /// Carries out `order` and reads the result back. Without control, nothing is sent.
    pub async fn drive(&self, place: Place, order: Order) -> Result<(), Phrase> {
        let control = self.control(place).filter(|_| self.is_taken(place));
        let control = control.ok_or(say!("drive-not-taken"))?;
        if let Some(lock) = order.output().and_then(|output| self.lock(place, output)) {
            return Err(lock);
        }
        let _pending = self.pending(place, order.output());
        let result = match order {
            Order::Output(output, on) => control.set_output(output, on).await,
            Order::Duty(output, duty) => control.set_duty(output, duty).await,
            Order::ResetCounter(input) => control.reset_counter(input).await,
        };
        result.map_err(|error| error.say())
    }

    /// Takes the user's word on whether an output in doubt was doing what its register said.
    pub fn believe(&self, place: Place, output: u8, believed: bool) {
        self.amend_one(place, |hold| hold.control.believe(output, believed));
    }

    /// Gives up control, and says which outputs got their safe state. If the outputs are to be put
    /// back and that fails, control is kept.
    pub(crate) async fn release(
        &self,
        place: Place,
        put_back: bool,
    ) -> Result<Vec<Phrase>, Phrase> {
        let made_safe = self.settle(place, put_back).await?;
        self.amend(|holds| holds.retain(|hold| hold.place != place));
        Ok(made_safe)
    }

    /// Puts the outputs back but keeps control, and says which got their safe state.
    pub(crate) async fn put_back(&self, place: Place) -> Result<Vec<Phrase>, Phrase> {
        self.settle(place, true).await
    }

    async fn settle(&self, place: Place, put_back: bool) -> Result<Vec<Phrase>, Phrase> {
        (self.link.time)
            .until(|| self.with(place, |held| held.pending > 0) != Some(true))
            .await;
        let made_safe = self.with(place, Held::made_safe).unwrap_or_default();
        if let Some(control) = self.control(place).filter(|_| put_back) {
            let _pending = self.pending(place, None);
            control.put_back().await.map_err(|error| error.say())?;
        }
        Ok(made_safe)
    }

    /// Takes up what this tab had changed when it was reloaded or discarded. Nothing is sent.
    fn resume(&self) {
        let Some((master, shelf)) = self.link.master().zip(self.link.shelf()) else {
            return;
        };
        let records = self.records.open(Key::Control(shelf)).value.get();
        let hold = |control: Control| Hold {
            place: control.module().network().into(),
            control,
            orders: Vec::new(),
            interrupted: true,
        };
        let controls = records
            .into_iter()
            .filter_map(|it| master.resume_control(it));
        self.amend(|holds| holds.extend(controls.map(hold)));
    }

    fn drop_unlisted(&self, places: &[Place]) {
        let gone = |hold: &Hold| !hold.interrupted && !places.contains(&hold.place);
        if !self.holds.read_value().iter().any(gone) {
            return;
        }
        self.amend(|holds| {
            for hold in holds
                .extract_if(.., |it| gone(it))
                .filter(|it| it.control.has_changes())
            {
                self.link.alerts.show(
                    Tone::Warning,
                    say!("drive-lost", address = self.address(hold.place)),
                );
            }
        });
    }

    /// Counts an order as on its way, until the result is dropped.
    fn pending(&self, place: Place, output: Option<u8>) -> impl Drop {
        self.amend_one(place, |hold| hold.orders.push(output));
        scopeguard::guard((), move |()| {
            self.amend_one(place, |hold| {
                let at = hold.orders.iter().position(|other| *other == output);
                at.map(|at| hold.orders.remove(at));
            });
        })
    }

    fn amend_one(&self, place: Place, edit: impl FnOnce(&mut Hold)) {
        self.amend(|holds| _ = holds.iter_mut().find(|it| it.place == place).map(edit));
    }

    /// Changes the holds, and brings what is shown and kept of them up to date.
    fn amend(&self, edit: impl FnOnce(&mut Vec<Hold>)) {
        let mut holds = self.holds.write_value();
        edit(&mut holds);
        let held = |hold: &Hold| Held {
            place: hold.place,
            model: Some(hold.control.module().model),
            original: hold.control.original().to_vec(),
            changed: hold.control.has_changes(),
            pending: hold.orders.len() as u32,
            doubts: hold.control.doubts(),
            all_at_once: hold.control.sets_all_at_once(),
            interrupted: hold.interrupted,
        };
        self.held.set(holds.iter().map(held).collect());
        let record = |hold: &Hold| hold.control.record(hold.orders.iter().flatten().copied());
        let new = holds.iter().filter_map(record).collect();
        if let Err(cause) = self.records.update(|records| *records = new) {
            self.link
                .alerts
                .show(Tone::Warning, say!("drive-not-kept", cause = cause.say()));
        }
    }

    fn control(&self, place: Place) -> Option<Control> {
        let holds = self.holds.read_value();
        Some(
            holds
                .iter()
                .find(|hold| hold.place == place)?
                .control
                .clone(),
        )
    }
}
