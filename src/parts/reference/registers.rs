//! A model's register reference, all from the catalog. Values are raw, as a PLC sees them.

use leptos::prelude::*;
use mx110_catalog::{
    ChannelKind, Channels, DconCommand, Evidence, Flag, Grouping, Kind, Model, Network, Notation,
    OwenType, Param, ParamId, Settings, Status, Unit, Value,
};
use mx110_master::{project::Module, registers::as_found};
use mx110_session::{
    bus::Bus,
    place::Place,
    project::{Naming, OpenProject},
};
use mx110_wire::Protocol;
use mx110_words::{Arg, Phrase, catalog as words};

use super::register_list;
use crate::{
    i18n::{decimal, t, tr},
    parts::part,
};

/// A cell's first line, and smaller lines beneath it.
type Lines = Vec<String>;

/// A card with a table. Each row begins with its heading.
fn table(title: String, notes: Lines, headings: Lines, rows: Vec<Vec<Lines>>) -> impl IntoView {
    let lines = |lines: Lines| {
        let mut lines = lines.into_iter();
        (
            lines.next(),
            lines
                .map(|line| view! { <small>{line}</small> })
                .collect_view(),
        )
    };
    let row = |cells: Vec<Lines>| {
        let mut cells = cells.into_iter().map(lines);
        view! {
            <tr>
                <th scope="row">{cells.next()}</th>
                {cells.map(|cell| view! { <td>{cell}</td> }).collect_view()}
            </tr>
        }
    };
    view! {
        <section class="card reference" aria-label=title.clone()>
            <h2>{title.clone()}</h2>
            <p class="muted">{notes.join(" ")}</p>
            <div class="scroll" tabindex="0">
                <table class="ruled">
                    <thead>
                        <tr>{headings.into_iter().map(|heading| view! { <th>{heading}</th> }).collect_view()}</tr>
                    </thead>
                    <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
                </table>
            </div>
        </section>
    }
}

/// The listed module at `place` as it is now, under its names.
pub fn as_listed(bus: &Bus, project: &OpenProject, place: Place) -> Option<Module> {
    let Naming { label, channels } = project.naming(place);
    bus.with(place, |state| Module {
        label,
        channels,
        ..as_found(&state.module, &state.settings())
    })
}

/// The register list of the module at `place`, and the reference to its `model`.
pub fn module_registers(place: Place, model: &'static Model) -> impl IntoView {
    let (bus, project) = (part::<Bus>(), part::<OpenProject>());
    let modules = Memo::new(move |_| Vec::from_iter(as_listed(bus, project, place)));
    (register_list(modules, false), parameters(model))
}

/// The same for a new module of `model`, whose decimal places are not taken for granted.
pub fn registers(model: &'static Model) -> impl IntoView {
    let module = Module::as_read(model.id, Network::FACTORY, &Settings::default());
    let modules = Memo::new(move |_| vec![module.clone()]);
    (register_list(modules, false), parameters(model))
}

/// The parameters with the rules for asking, then the DCON commands.
fn parameters(model: &'static Model) -> impl IntoView {
    let mut params: Vec<&Param> = model.params.iter().collect();
    params.sort_by_key(|param| param.register.unwrap_or(u16::MAX));
    let headings = vec![
        t!("reference-parameter"),
        t!("reference-register"),
        t!("reference-access"),
        t!("reference-values"),
        t!("reference-default"),
        t!("reference-owen"),
    ];
    let rows = params.into_iter().map(|param| row(model, param)).collect();
    let commands = model.dcon.iter().map(|command| dcon(*command)).collect();
    let dcon = (!model.dcon.is_empty()).then(|| {
        let headings = vec![
            t!("console-request"),
            t!("frame-kind-reply"),
            t!("traffic-meaning"),
        ];
        table(
            "DCON".into(),
            vec![t!("reference-dcon")],
            headings,
            commands,
        )
    });
    (
        table(t!("reference-parameters"), rules(model), headings, rows),
        dcon,
    )
}

fn modbus_rules(model: &Model) -> Lines {
    if model.register_evidence().is_empty() {
        return Vec::new();
    }
    let functions = model.modbus.functions;
    let listed: Arg = functions.iter().map(|code| format!("{code:02}")).collect();
    let grouping = match model.modbus.grouping {
        Grouping::Runs => t!("reference-runs"),
        Grouping::OneParameter { exception, .. } => t!("reference-one-parameter", code = exception),
    };
    let grouping = match model.modbus.grouping_assumed {
        true => t!("reference-rule-assumed", rule = grouping),
        false => grouping,
    };
    // Only a model with duties has coils in its register table.
    let coils = match model.param(ParamId::Duty) {
        Some(_) => t!("reference-coils", last = model.outputs.saturating_sub(1)),
        None => t!("reference-coils-doubtful"),
    };
    let slices = matches!(
        model.modbus.grouping,
        Grouping::OneParameter {
            except_live: true,
            ..
        }
    );
    let notes = [
        Some(t!("reference-functions", functions = listed)),
        functions.contains(&15).then_some(coils),
        Some(grouping),
        slices.then(|| t!("reference-slices")),
        (model.keeps_last_reading).then(|| t!("reference-keeps-last")),
    ];
    notes.into_iter().flatten().collect()
}

fn rules(model: &Model) -> Lines {
    let is_guessed = |param: &Param| param.assumed.register || param.assumed.owen;
    let guessed = (model.params.iter().any(is_guessed)).then(|| t!("reference-guessed"));
    // Only a manual can say that a protocol is missing.
    let no_dcon = match model.speaks(Protocol::Dcon) || model.evidence != Evidence::Manual {
        true => t!("reference-dcon-unknown"),
        false => t!("reference-no-dcon"),
    };
    let notes = [
        (model.commits_by_apply()).then(|| t!("reference-commit-apply")),
        model.param(ParamId::Init).map(|_| t!("reference-commit")),
        Some(match model.owen {
            Some(owen) => t!("reference-covers", count = owen.covers),
            None => t!("reference-no-owen"),
        }),
        (model.owen.filter(|owen| owen.reserves > owen.covers))
            .map(|owen| t!("reference-reserves", count = owen.reserves)),
        model.dcon.is_empty().then_some(no_dcon),
    ];
    // The first is only a badge.
    let evidence = words::evidence(model).into_iter().skip(1);
    (evidence.map(|sentence| tr(&sentence)))
        .chain(guessed)
        .chain(modbus_rules(model))
        .chain(notes.into_iter().flatten())
        .collect()
}

fn row(model: &Model, param: &Param) -> Vec<Lines> {
    let mut name = vec![tr(&words::name_of(param)), param.name.to_owned()];
    if param.channels > 1 {
        name[1] += &format!(" · {}", t!("reference-channels", count = param.channels));
    }
    if let Some(version) = model.one_protocol_below.filter(|_| param.optional) {
        let version = format!("{}.{:02}", version / 100, version % 100);
        name.push(t!("reference-early", version = version));
    }
    let access = match (param.is_readable(), param.is_writable()) {
        (true, true) => t!("reference-read-write"),
        (true, false) => t!("reference-read"),
        (false, _) => t!("reference-write"),
    };
    let read_only = (param.is_writable() && param.register.is_some() && param.register_read_only)
        .then(|| t!("reference-modbus-reads"));
    let default = match param.is_stored() {
        true => [Some(param.default), param.other_default]
            .map(|value| Some(decimal(&param.coded(value?).number().to_string()))),
        false => [Some("–".into()), None],
    };
    let [default, other] = default;
    let other = other.map(|value| t!("reference-or", value = value));
    vec![
        name,
        register(param),
        [access].into_iter().chain(read_only).collect(),
        values(model, param),
        default.into_iter().chain(other).collect(),
        owen(param),
    ]
}

/// Where channels are interleaved with other parameters, it gives the first channel's and the step.
fn register(param: &Param) -> Lines {
    let Some((first, last)) = param.registers().map(|all| all.into_inner()) else {
        return vec!["–".into()];
    };
    // The list has a row for each channel of these, but none for time stamps.
    if param.is_live() && !matches!(param.id, ParamId::Stamp | ParamId::TimedInteger) {
        return vec![String::new(), t!("registers-in-list")];
    }
    let last = param.stride.map_or(last, |_| first + param.words() - 1);
    let mut lines = match first == last {
        true => vec![format!("0x{first:04X}"), first.to_string()],
        false => vec![
            format!("0x{first:04X}–0x{last:04X}"),
            format!("{first}–{last}"),
        ],
    };
    lines.extend((param.stride).map(|step| t!("reference-stride", count = step)));
    lines.extend(match param.register_evidence() {
        Some(Evidence::Assumed) => Some(t!("reference-assumed")),
        Some(Evidence::Driver) => Some(t!("reference-from-driver")),
        _ => None,
    });
    lines
}

/// Each choice by the model's own code, each status, or each flag.
fn meanings(param: &Param) -> Lines {
    let mut choices = words::choices(param);
    for (code, _) in &mut choices {
        *code = param.coded(Value::Int(*code)).int().unwrap_or(*code);
    }
    choices.sort_by_key(|choice| choice.0);
    let choice = |(code, label): &(u16, Phrase)| format!("{code}\u{a0}=\u{a0}{}", tr(label));
    let flag = |flag: &Flag| {
        let meaning = words::value(param, Value::Int(1 << flag.bit));
        t!("reference-bit", bit = flag.bit, meaning = meaning)
    };
    let mut lines: Lines = choices.iter().map(choice).collect();
    lines.extend(param.flags.iter().map(flag));
    if param.id == ParamId::Status {
        let statuses = (0xF000..=0xF00F).map(Status::from_register);
        let listed = statuses.filter(|status| !matches!(status, Status::Other(_)));
        let code =
            |status: Status| format!("0x{:04X}\u{a0}=\u{a0}{}", status.register(), tr(&status));
        lines.extend([Status::Good].into_iter().chain(listed).map(code));
    }
    lines
}

fn values(model: &Model, param: &Param) -> Lines {
    let mut lines = vec![match param.kind {
        _ if param.id == ParamId::Status || !param.flags.is_empty() => "uint16".into(),
        _ if !param.codes.is_empty() => t!("reference-codes"),
        Kind::Number { min, max } => format!("{min}–{max}"),
        Kind::Choice { max } => format!("0–{max}"),
        Kind::Mask { bits } => t!("reference-mask", bits = bits),
        Kind::Counter => t!("reference-counter"),
        Kind::Signed if model.has(ChannelKind::Analog) => t!("reference-signed"),
        Kind::Signed if param.id == ParamId::Integer => t!("reference-scaled"),
        Kind::Signed => "int16".into(),
        Kind::Float => t!("reference-float"),
        Kind::Text { chars } => t!("reference-text", count = chars),
        Kind::Trigger => t!("reference-trigger", value = param.default.number()),
    }];
    if let Some(unit) = words::unit(param.unit) {
        let tenths = matches!(param.unit, Unit::Permille | Unit::Deciseconds);
        let step = if tenths {
            decimal(" × 0.1")
        } else {
            String::new()
        };
        let gap = if param.kind == Kind::Float {
            "; "
        } else {
            "\u{a0}"
        };
        lines[0] += &format!("{step}{gap}{}", tr(&unit));
    }
    let codes = meanings(param);
    let more = [
        (param
            .bounds
            .and_then(|_| words::range(param, Notation::Manual)))
        .map(|range| tr(&range)),
        (!codes.is_empty()).then(|| codes.join("; ")),
        (param.modbus_limits).map(|(min, max)| format!("Modbus: {min}–{max}")),
        param.ends_in_time().then(|| t!("reference-timed")),
        (param.id == ParamId::Switches).then(|| t!("reference-switches")),
    ];
    lines.extend(more.into_iter().flatten());
    lines
}

fn owen(param: &Param) -> Lines {
    let Some((form, hash)) = param.owen.zip(param.hash()) else {
        return vec!["–".into()];
    };
    let data = match form.data {
        OwenType::Empty => t!("reference-no-data"),
        OwenType::Byte => t!("reference-bytes", count = 1),
        OwenType::Word => t!("reference-bytes", count = 2),
        OwenType::Long => t!("reference-bytes", count = 4),
        OwenType::Fraction24 => "float24, 0–1".into(),
        OwenType::Float32 => "float32".into(),
        OwenType::Int => t!("reference-int"),
        OwenType::Percent32 => "float32, 0–100".into(),
        OwenType::Dot { .. } => "STORED_DOT".into(),
        OwenType::Text => t!("reference-reversed"),
    };
    let channel = match form.channels {
        Channels::Single => None,
        Channels::Indexed => Some(t!("reference-indexed")),
        Channels::ByAddress => Some(t!("reference-by-address")),
    };
    let form: Lines = [data].into_iter().chain(channel).collect();
    let mut lines = vec![
        format!("{}\u{a0}·\u{a0}0x{:04X}", param.name, hash.0),
        form.join(", "),
    ];
    lines.extend(param.assumed.owen.then(|| t!("reference-assumed")));
    lines
}

fn dcon(command: DconCommand) -> Vec<Lines> {
    use DconCommand::*;
    let (request, reply, meaning) = match command {
        OpenInputs => ("@AA", ">00II", t!("reference-dcon-open")),
        OpenInputsLong => ("$AA6", "!00II00", t!("reference-dcon-open")),
        Masks => ("@AA", ">IIOO", t!("reference-dcon-masks")),
        MasksLong => ("$AA6", "!IIOO", t!("reference-dcon-masks")),
        Counter => ("#AAN", "!ddddd", t!("reference-dcon-counter")),
        ClearCounter => ("$AACN", "!AA", t!("reference-dcon-clear")),
        SetOutputs { digits: 2 } => ("@AAOO", ">", t!("reference-dcon-outputs")),
        SetOutputs { .. } => ("@AAOOOO", ">", t!("reference-dcon-outputs")),
        Readings => ("#AA", ">+dd.ddd…", t!("reference-dcon-readings")),
        Reading => ("#AAN", ">+dd.ddd", t!("reference-dcon-reading")),
        Quantities(_) => ("#AA", ">+ddd.dddd+dd.dd", t!("meter-dcon-quantities")),
        PhaseQuantities(_) => ("#AAP", ">+ddd.dd+d.ddd…", t!("meter-dcon-phase")),
        Name | ShortName => ("$AAM", "!AA…", t!("param-name")),
        Version | ShortVersion => ("$AAF", "!AA…", t!("param-version")),
    };
    vec![vec![request.into()], vec![reply.into()], vec![meaning]]
}
