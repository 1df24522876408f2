//! The comments in a project file.

use mx110_catalog::{Kind, Notation, Param, Value};
use mx110_master::project::{Comment, Project};

use crate::{Arg, Say, Words, catalog, say};

/// The text of a project file, with comments.
pub fn project_text(project: &Project, words: &Words) -> String {
    project.to_toml(|comment| {
        let phrase = match comment {
            Comment::Heading => say!("file-heading"),
            Comment::Settings => say!("file-settings"),
            Comment::Param(param, values) => match detail(param, values) {
                Some(detail) => say!("file-comment", name = param.id.say(), detail = detail),
                None => param.id.say(),
            },
            Comment::Kept(param, values) => {
                let written = values
                    .iter()
                    .map(|value| param.format(*value, Notation::Manual));
                say!("file-kept", values = written.collect::<Arg>())
            }
        };
        words.text(&phrase).replace('\u{a0}', " ")
    })
}

/// The codes in use with their meanings, or the range with its unit.
fn detail(param: &Param, values: &[Value]) -> Option<Arg> {
    let coded = |value: &Value| {
        let code = value.int().unwrap_or_default();
        say!(
            "frame-is",
            what = code,
            value = catalog::choice_label(param.id, code)
        )
    };
    match param.kind {
        Kind::Choice { .. } if !values.is_empty() => Some(values.iter().map(coded).collect()),
        Kind::Mask { .. } => Some(say!("file-comment-mask").into()),
        _ => catalog::range(param, Notation::Manual).map(Arg::from),
    }
}
