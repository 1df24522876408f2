//! Writing a project file, laid out and commented for people.

use mx110_catalog::{Kind, Notation, Param, ParamId, Settings, Value, text::KEEP};

use super::{FORMAT, LINE_PARAMS, Module, Project, channel_key};
use crate::Live;

/// Comments start in this column, unless a setting is longer.
const COMMENT_COLUMN: usize = 40;

/// A place in a written file that takes a comment. The words are the caller's, in any language.
#[derive(Clone, Copy, Debug)]
pub enum Comment<'a> {
    /// The first line: what the file is.
    Heading,
    /// Beside `[module.settings]`: how to read the table.
    Settings,
    /// Beside a setting: its meaning, and its units or the codes that it uses.
    Param(&'static Param, &'a [Value]),
    /// Above a setting: these values, which the module holds, are not valid and are left alone.
    Kept(&'static Param, &'a [Value]),
}

impl Project {
    /// The text of its file. [`Project::parse`] gives back each module's [`Module::wanted`].
    pub fn to_toml(&self, comment: impl Fn(Comment) -> String) -> String {
        let named = (self.modules.iter()).any(|module| !channel_lines(module).is_empty());
        let mut lines = vec![
            commented("", &comment(Comment::Heading)),
            format!("format = {}", if named { FORMAT } else { 1 }),
        ];
        for module in &self.modules {
            module_lines(module, &comment, &mut lines);
        }
        lines.join("\n").trim_start().to_owned() + "\n"
    }
}

fn module_lines(module: &Module, comment: &dyn Fn(Comment) -> String, lines: &mut Vec<String>) {
    let wanted = Module {
        settings: module.wanted(),
        ..module.clone()
    };
    let (address, line) = (wanted.address(), wanted.line());
    lines.push(format!("\n[[module]]\nmodel = \"{}\"", module.model));
    if !module.label.is_empty() {
        lines.push(format!("label = {}", quoted(&module.label)));
    }
    lines.extend(address.map(|address| format!("address = {address}")));
    lines.extend(line.map(|line| format!("line = \"{line}\"")));
    let channels = channel_lines(module);
    if !channels.is_empty() {
        lines.push("\n[module.channels]".to_owned());
        lines.extend(channels);
    }
    lines.push(String::new());
    lines.push(commented("[module.settings]", &comment(Comment::Settings)));

    for param in module.model.model().storable() {
        let said = match param.id {
            ParamId::Address => address.is_some(),
            id => line.is_some() && LINE_PARAMS.contains(&id),
        };
        let (held, valid) = (
            values(param, &module.settings),
            values(param, &wanted.settings),
        );
        if said || held.is_empty() {
            continue;
        }
        let kept: Vec<_> = held.into_iter().filter(|v| !valid.contains(v)).collect();
        if !kept.is_empty() {
            lines.push(commented("", &comment(Comment::Kept(param, &kept))));
        }
        let note = comment(Comment::Param(param, &valid));
        lines.push(commented(&assignment(param, &wanted.settings), &note));
    }
}

fn channel_lines(module: &Module) -> Vec<String> {
    let model = module.model.model();
    let channels = module.channels.for_model(model);
    let line = |slot| {
        let parts = [("name", channels.name(slot)), ("unit", channels.unit(slot))];
        let parts = (parts.into_iter())
            .filter_map(|(key, text)| Some(format!("{key} = {}", quoted(text?))))
            .reduce(|name, unit| format!("{name}, {unit}"))?;
        Some(format!("{} = {{ {parts} }}", channel_key(model, slot)))
    };
    Live::slots(model).into_iter().filter_map(line).collect()
}

/// The different values that `param` has in `settings`.
fn values(param: &Param, settings: &Settings) -> Vec<Value> {
    let mut values = Vec::new();
    for value in param.slots().filter_map(|slot| settings.get(slot)) {
        if !values.contains(&value) {
            values.push(value);
        }
    }
    values
}

fn assignment(param: &Param, settings: &Settings) -> String {
    let name = match param.name.contains('.') {
        true => quoted(param.name),
        false => param.name.to_owned(),
    };
    let text = |slot| {
        settings
            .get(slot)
            .map_or(quoted(KEEP), |v| number(param, v))
    };
    let values = param.slots().map(text).collect::<Vec<_>>().join(", ");
    match param.channels {
        1 => format!("{name} = {values}"),
        _ => format!("{name} = [{values}]"),
    }
}

fn number(param: &Param, value: Value) -> String {
    let mut text = param.format(value, Notation::Manual);
    if param.parse(&text, Notation::Manual) != Ok(value) {
        // TOML floats are doubles, and the shortest digits of a few singles round twice.
        text = format!("{:e}", f64::from(value.number()));
    }
    let fractional = param.kind == Kind::Float || param.unit.decimals(Notation::Manual) > 0;
    if fractional && !text.contains(['.', 'e']) {
        text.push_str(".0");
    }
    text
}

/// A one-line TOML string, with nothing in it that an editor or terminal would act on.
fn quoted(text: &str) -> String {
    let escaped = text.chars().map(|c| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if c.is_control() || c == '\u{a0}' => format!("\\u{:04X}", u32::from(c)),
        _ => c.to_string(),
    });
    format!("\"{}\"", escaped.collect::<String>())
}

fn commented(code: &str, comment: &str) -> String {
    let comment = comment.replace(char::is_control, " ");
    match (code, comment.trim()) {
        (_, "") => code.to_owned(),
        ("", comment) => format!("# {comment}"),
        (_, comment) => format!("{code:COMMENT_COLUMN$} # {comment}"),
    }
}
