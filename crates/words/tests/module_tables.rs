//! Makes `docs/modules.md` from the catalog, and fails if the file has fallen behind.

use std::{env, fs};

use mx110_catalog::{
    Channels, Commit, Evidence, Integers, Kind, Model, ModelId, NetworkSwitch, Notation, OwenType,
    Param, ParamId, Value,
};
use mx110_wire::{Protocol, owen::AddressWidth};
use mx110_words::{Language, Phrase, Say, Words, catalog};

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/modules.md");

const OPENING: &str = "# Modules

These tables are made from the catalog. After changing it, run
`MX110_UPDATE_DOCS=1 cargo test -p mx110-words --test module_tables`.

No model has been tried on real hardware; the first table gives the source for each.
[Emulator](emulator.md) lists the behaviour that is assumed and not documented.

";

const LEGEND: &str = "
| In the tables below | Meaning |
|---|---|
| Registers | In hex. A parameter's channels follow one another, unless the table gives a step |
| (driver) | The register is known only from a third party's driver. No setting is written on its word |
| (assumed) | Taken from a related model. It is read, and never written |
| (read-only) | The register can only be read; the setting is written in the OWEN protocol |
| Values | As a [project file](project-file.md) writes them, in the model's own codes. Where that is per cent, the register holds tenths |
";

const INTEGERS: &str = "
These registers repeat the floats as 32-bit integers, high word first. The emulator has them; the configurator does not use them.

| Decimals, 0 to 3 | Integers | Type |
|---|---|---|
";

fn text(phrase: &Phrase) -> String {
    Words::new(Language::English).text(phrase)
}

fn listed(items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().collect::<Vec<_>>().join(", ")
}

/// A model's row in the opening table.
fn summary(model: &Model) -> String {
    let anchor: String = (model.name.to_lowercase().replace(' ', "-").chars())
        .filter(|c| c.is_alphanumeric() || *c == '-')
        .collect();
    let source = |evidence| match (evidence, model.evidence) {
        (Evidence::Manual, Evidence::VendorList) => "one page of a manual",
        (Evidence::Manual, Evidence::Assumed) => "a relative's manual",
        (Evidence::Manual, _) => "manual",
        (Evidence::VendorList, _) => "maker's parameter list",
        (Evidence::Driver, _) => "third party's driver",
        (Evidence::Assumed, _) => "assumed",
    };
    let settings = match model.evidence {
        Evidence::Assumed => "partly assumed",
        other => source(other),
    };
    let registers = match model.register_evidence()[..] {
        [] => "none known".to_owned(),
        ref all => listed(all.iter().map(|it| source(*it).to_owned())),
    };
    format!(
        "| [{}](#{anchor}) | `{}` | {} | {settings} | {registers} |\n",
        model.name,
        model.key,
        text(&catalog::model_description(model.id)),
    )
}

fn section(model: &Model) -> String {
    let protocols = Protocol::ALL
        .into_iter()
        .filter(|protocol| model.speaks(*protocol));
    let addresses = model.allowed_addresses(AddressWidth::Eight);
    let impossible = (model.impossible_formats.iter()).map(|(bits, parity, stops)| {
        format!("{}{}{}", bits.count(), parity.letter(), stops.count())
    });
    let facts = [
        ("Id", format!("`{}`", model.key)),
        (
            "Protocols",
            listed(protocols.map(|protocol| text(&protocol.say()))),
        ),
        (
            "One protocol at a time",
            match model.one_protocol_below {
                _ if model.always_one_protocol => "always; OWEN as delivered".into(),
                Some(version) => format!("firmware below {:.2}", f64::from(version) / 100.0),
                None => String::new(),
            },
        ),
        (
            "Modbus functions",
            listed(
                model
                    .modbus
                    .functions
                    .iter()
                    .map(|code| format!("{code:02}")),
            ) + match model.evidence {
                Evidence::Manual => "",
                _ if model
                    .register_evidence()
                    .iter()
                    .all(|it| *it == Evidence::Assumed) =>
                {
                    " (assumed)"
                }
                _ => " (not all confirmed)",
            },
        ),
        (
            "Base address",
            format!("{} to {}", addresses.start(), addresses.end()),
        ),
        (
            "OWEN addresses taken",
            model
                .owen
                .map(|owen| owen.covers.to_string())
                .unwrap_or_default(),
        ),
        ("Impossible formats", listed(impossible)),
        (
            "A write is stored",
            match model.commit {
                Commit::Immediate => "at once",
                Commit::TwoStage if model.commits_by_apply() => "by `Aply`",
                Commit::TwoStage => "by `INIT` or `Aply`",
            }
            .into(),
        ),
        (
            "Network settings go live",
            match model.network_switch {
                NetworkSwitch::Unknown => "at a moment that no source gives",
                NetworkSwitch::OnApply => "after `Aply`",
                NetworkSwitch::OnPowerUp => "at the next power-up",
            }
            .into(),
        ),
        (
            "Factory network settings",
            text(&catalog::factory_control(model)),
        ),
    ];
    let sources: Vec<String> = catalog::evidence(model)[1..].iter().map(text).collect();
    let facts = facts.iter().filter(|fact| !fact.1.is_empty());
    format!(
        "\n## {}\n\n{}.\n\n{}\n\n{}\n| Name | Meaning | Registers | OWEN | Values | Factory |\n|---|---|---|---|---|---|\n{}{}",
        model.name,
        text(&catalog::model_description(model.id)),
        sources.join("\n"),
        facts
            .map(|(name, value)| format!("- {name}: {value}\n"))
            .collect::<String>(),
        (model.params.iter().map(|param| row(model, param))).collect::<String>(),
        integers(model),
    )
}

fn integers(model: &Model) -> String {
    let row = |group: &Integers| {
        let place = |(id, first): (ParamId, u16)| {
            let name = model.param(id).unwrap().name;
            format!("`{name}` {first:02X}–{:02X}", first + 1)
        };
        let (point, places) = (group.point, listed(group.places().map(place)));
        let sign = if group.signed { "signed" } else { "unsigned" };
        format!("| {point:02X} | {places} | {sign} |\n")
    };
    match model.integers.iter().map(row).collect::<String>() {
        rows if rows.is_empty() => rows,
        rows => format!("{INTEGERS}{rows}"),
    }
}

fn registers(param: &Param) -> String {
    let Some(all) = param.registers() else {
        return String::new();
    };
    let run = |first: u16, last: u16| match first == last {
        true => format!("{first:02X}"),
        false => format!("{first:02X}–{last:02X}"),
    };
    let (first, last) = all.into_inner();
    let place = match param.stride {
        Some(step) => format!(
            "{}, then every {step}",
            run(first, first + param.words() - 1)
        ),
        None => run(first, last),
    };
    let marks = [
        (param.assumed.register, "assumed"),
        (param.from_driver, "driver"),
        (param.register_read_only && param.is_writable(), "read-only"),
    ];
    match listed(marks.iter().filter(|it| it.0).map(|it| it.1.to_owned())) {
        marks if marks.is_empty() => place,
        marks => format!("{place} ({marks})"),
    }
}

/// Numbered meanings, in the order of their numbers.
fn numbered(stem: &str, items: impl Iterator<Item = (u16, Phrase)>) -> String {
    let mut items: Vec<_> = items.collect();
    items.sort_by_key(|item| item.0);
    let said = items
        .iter()
        .map(|(n, label)| format!("{stem}{n}: {}", text(label)));
    said.collect::<Vec<_>>().join("; ")
}

fn values(param: &Param) -> String {
    match param.kind {
        _ if !param.flags.is_empty() => {
            let meaning = |bit: u8| (bit.into(), catalog::value(param, Value::Int(1 << bit)));
            let bits = param.flags.iter().map(|flag| meaning(flag.bit));
            format!("read-only; {}", numbered("bit ", bits))
        }
        _ if !param.is_writable() => "read-only".to_owned(),
        Kind::Trigger if param.register.is_none() && param.default == Value::Int(0) => {
            "a command".to_owned()
        }
        Kind::Trigger => format!("write {}", param.default.number()),
        Kind::Counter => "write 0 to clear".to_owned(),
        Kind::Choice { .. } => {
            let own = |(code, label)| (param.coded(Value::Int(code)).int().unwrap(), label);
            numbered("", catalog::choices(param).into_iter().map(own))
        }
        _ => catalog::range(param, Notation::Manual)
            .map_or("any float".to_owned(), |range| text(&range)),
    }
}

fn row(model: &Model, param: &Param) -> String {
    let owen = param.owen.map(|form| {
        let data = match form.data {
            OwenType::Empty => "no data",
            OwenType::Byte => "1 byte",
            OwenType::Word => "2 bytes",
            OwenType::Long => "4 bytes",
            OwenType::Fraction24 => "float24",
            OwenType::Float32 => "float32",
            OwenType::Text => "text",
            OwenType::Int => "1 or 2 bytes",
            OwenType::Percent32 => "float32 in %",
            OwenType::Dot { .. } => "fixed-point",
        };
        match form.channels {
            Channels::Single => data.to_owned(),
            Channels::Indexed => format!("{data}, by index"),
            Channels::ByAddress => format!("{data}, by address"),
        }
    });
    let factory = param
        .is_stored()
        .then(|| param.format(param.default, Notation::Manual));
    let [owen, factory] = [owen, factory].map(Option::unwrap_or_default);
    let owen = owen + if param.assumed.owen { " (assumed)" } else { "" };
    let (registers, values) = (registers(param), values(param));
    let unit =
        catalog::unit(param.unit).filter(|_| param.kind == Kind::Float && param.bounds.is_none());
    let meaning = text(&catalog::name_of(param))
        + &unit.map_or(String::new(), |unit| format!(", {}", text(&unit)))
        + match param.optional && !model.always_one_protocol {
            true => " (early firmware)",
            false => "",
        };
    format!(
        "| `{}` | {meaning} | {registers} | {owen} | {values} | {factory} |\n",
        param.name
    )
}

#[test]
fn the_modules_page_matches_the_catalog() {
    let each = |part: fn(&Model) -> String| -> String {
        ModelId::sorted()
            .iter()
            .map(|id| part(id.model()))
            .collect()
    };
    let heading = "| Model | Id | What it is | Source of settings | Source of Modbus registers |\n|---|---|---|---|---|\n";
    let page = [OPENING, heading, &each(summary), LEGEND, &each(section)].concat();
    if env::var_os("MX110_UPDATE_DOCS").is_some() {
        fs::write(PAGE, &page).unwrap();
    }
    let kept = fs::read_to_string(PAGE).unwrap().replace("\r\n", "\n");
    assert!(
        kept == page,
        "docs/modules.md is stale; its first lines say how to make it anew"
    );
}
