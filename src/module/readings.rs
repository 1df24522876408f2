//! The tiles of channels that give a number, and a three-phase meter's table.

use leptos::prelude::*;
use mx110_catalog::{Model, Param, ParamId, Slot};
use mx110_master::{Live, Reading};
use mx110_session::{bus::Bus, link::Link, mirror::Mirror, place::Place, write::Writer};
use mx110_words::catalog as words;

use crate::{
    i18n::{t, tr},
    parts::{Figure, Names, PHASES, is_harmless, part},
    ui::{Glyph, Icon, button},
};

/// One module's numbers.
#[derive(Clone, Copy)]
pub struct Readings {
    pub place: Place,
    pub model: &'static Model,
    pub live: Memo<Live>,
    pub names: Names,
}

impl Readings {
    /// Those of the module at `place`.
    pub fn of(place: Place, model: &'static Model) -> Self {
        let bus = part::<Bus>();
        Self {
            place,
            model,
            live: Memo::new(move |_| bus.live(place).values.unwrap_or_default()),
            names: Names::of(place, model),
        }
    }

    /// An analog or universal input, with what it is set to measure.
    pub fn input(self, channel: u8) -> AnyView {
        let bus = part::<Bus>();
        let sensor = Memo::new(move |_| {
            let param =
                (self.model.param(ParamId::Sensor)).or(self.model.param(ParamId::SensorType))?;
            let slot = Slot::new(param.id, channel);
            let code = bus.with(self.place, |state| state.settings().int(slot))?;
            Some(tr(&words::choice_label(
                param.id,
                code.filter(|code| *code != 0)?,
            )))
        });
        // What a sensor's name has in brackets is left to the tooltip.
        let short = move || Some(format!(" · {}", sensor.get()?.split(" (").next()?));
        let name = tr(&words::input_name(self.model, channel));
        view! {
            <li class="tile">
                <small title=sensor>{name} {short}</small>
                {self.named_value(Slot::new(ParamId::Reading, channel))}
            </li>
        }
        .into_any()
    }

    /// An analog output, with a bar for how far up its span it is.
    pub fn level(self, channel: u8) -> AnyView {
        let raw = Memo::new(move |_| self.live.read().duties.get(usize::from(channel)).copied());
        let width = move || format!("{}%", f32::from(raw.get().unwrap_or(0).min(1000)) / 10.0);
        let bar = view! {
            <span class="level-bar">
                <i style:width=width></i>
            </span>
        };
        self.tile(Slot::new(ParamId::Level, channel), bar)
    }

    /// A load cell's weight, with its other quantities beneath, and the way to its tare.
    pub fn load_cell(self, channel: u8) -> AnyView {
        let (link, mirror, writer) = (part::<Link>(), part::<Mirror>(), part::<Writer>());
        let weight = Slot::new(ParamId::Scaled, channel);
        let others = self
            .model
            .quantities()
            .filter(|param| param.id != weight.param);
        let others = Vec::from_iter(others.map(|param| {
            let slot = Slot::new(param.id, channel);
            (slot, Figure::of(self.place, self.model, slot))
        }));
        let details = move || {
            let live = self.live.read();
            let text = |(slot, figure): &(Slot, Memo<Figure>)| {
                Some(figure.read().text(live.number(*slot)?))
            };
            Vec::from_iter(others.iter().filter_map(text)).join(" · ")
        };
        let shut = Memo::new(move |_| link.is_busy() || self.live.read().number(weight).is_none());
        let tare = move || {
            (!mirror.is_watching()).then(|| {
                let button = button(t!("tile-tare")).class("small").disabled(shut.into());
                button.on_press(move || writer.review_tare(self.place, channel))
            })
        };
        self.tile(weight, (view! { <small>{details}</small> }, tare))
    }

    /// A tile for each quantity that is not in the table of phases.
    pub fn quantities(self) -> Vec<AnyView> {
        let params = self
            .model
            .quantities()
            .filter(|param| param.id.phase().is_none());
        params
            .flat_map(Param::slots)
            .map(|slot| self.tile(slot, ()))
            .collect()
    }

    /// The quantities that come three times, if there are any: a row for each, a column for each phase.
    pub fn phases(self) -> Option<impl IntoView> {
        let phased = Vec::from_iter(
            self.model
                .quantities()
                .filter_map(|param| Some((param.id.phase()?.0, param))),
        );
        let row = |three: &[(ParamId, &Param)]| {
            let (plain, first) = three[0];
            let unit = words::unit(first.unit).map(|unit| format!(" · {}", tr(&unit)));
            let cell = |(_, param): &(_, &Param)| {
                view! {
                    <td>
                        <div class="named">
                            {self.names.name_field(param.id.into())} {self.value(param.id.into(), false)}
                        </div>
                    </td>
                }
            };
            view! {
                <tr>
                    <th scope="row">{tr(&plain)} <span class="muted">{unit}</span></th>
                    {three.iter().map(cell).collect_view()}
                </tr>
            }
        };
        let (between, own): (Vec<_>, Vec<_>) = (phased.chunk_by(|one, next| one.0 == next.0))
            .partition(|three| matches!(three[0].0, ParamId::PhaseAngle | ParamId::LineVoltage));
        let block = |title: String, columns: [String; 3], rows: Vec<_>| {
            view! {
                <tbody>
                    <tr class="heads">
                        <th scope="col">{title}</th>
                        {columns.map(|column| view! { <th scope="col">{column}</th> })}
                    </tr>
                    {rows.into_iter().map(row).collect_view()}
                </tbody>
            }
        };
        let pairs = [0, 1, 2].map(|at| format!("{}–{}", PHASES[at], PHASES[(at + 1) % 3]));
        (!phased.is_empty()).then(|| {
            let own = block(
                t!("tile-quantity"),
                PHASES.map(|phase| t!("tile-phase", phase = phase)),
                own,
            );
            let between = block(t!("tile-between"), pairs, between);
            view! {
                <table class="phases" aria-label=t!("tile-phases")>
                    {own}
                    {between}
                </table>
            }
        })
    }

    fn tile(self, slot: Slot, beneath: impl IntoView + 'static) -> AnyView {
        let name = tr(&words::quantity_name(self.model, slot));
        view! {
            <li class="tile">
                <small title=name.clone()>{name.clone()}</small>
                {self.named_value(slot)}
                {beneath}
            </li>
        }
        .into_any()
    }

    /// The channel's name, and beneath it the number and its unit.
    fn named_value(self, slot: Slot) -> impl IntoView {
        let figure = Figure::of(self.place, self.model, slot);
        let fixed = Signal::derive(move || figure.read().is_fixed);
        view! {
            <div class="named">{self.names.name_field(slot)}</div>
            <div class="named">{self.value(slot, true)} {self.names.unit_field(slot, fixed)}</div>
        }
    }

    /// The number, or else why there is none. A fault never comes with a number. A given unit is
    /// left to its field.
    pub fn value(self, slot: Slot, with_unit: bool) -> impl IntoView {
        let figure = Figure::of(self.place, self.model, slot);
        let reading = Memo::new(move |_| self.live.read().reading(slot));
        move || match reading.get() {
            Some(Reading::Value(value)) => {
                let figure = figure.get();
                let unit = figure
                    .unit
                    .as_ref()
                    .filter(|_| with_unit && figure.is_fixed);
                let unit =
                    unit.map(|unit| view! { <span class="unit">{format!("\u{a0}{unit}")}</span> });
                view! {
                    <span class="reading">
                        <span>{figure.number(value)} {unit}</span>
                    </span>
                }
                .into_any()
            }
            Some(Reading::Fault(status)) => {
                let harmless = is_harmless(status);
                view! {
                    <span
                        class="reading"
                        class:muted=harmless
                        class:warning=!harmless
                        title=tr(&words::status_help(status))
                    >
                        {(!harmless).then(|| view! { <Icon glyph=Glyph::WARNING /> })}
                        {tr(&status)}
                    </span>
                }
                .into_any()
            }
            Some(Reading::Missing) => {
                view! { <span class="reading muted">{t!("live-missing")}</span> }.into_any()
            }
            None => view! { <span class="reading muted">"–"</span> }.into_any(),
        }
    }
}
