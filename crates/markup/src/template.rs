//! A tree of elements as the steps that build it, one a line. `src/markup/template.rs` of the page
//! lists and follows them.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use rstml::node::{KeyedAttribute, Node};
use syn::{Error, Result, spanned::Spanned};

use crate::{Element, child, is_component, keyed, value};

/// The elements that belong to SVG and not to HTML.
const SVG: [&str; 9] = [
    "svg", "g", "path", "line", "rect", "circle", "polygon", "polyline", "text",
];

#[derive(Default)]
pub struct Template {
    steps: Vec<String>,
    /// A call for each hole, in the order of the steps.
    calls: TokenStream,
}

impl Template {
    pub fn of(root: &Element) -> Result<Self> {
        let mut template = Self::default();
        template.element(root)?;
        match template.steps.iter().any(|step| step.contains('\n')) {
            true => Err(Error::new_spanned(root, "put a line break in braces")),
            false => Ok(template),
        }
    }

    pub fn into_code(self) -> TokenStream {
        let (steps, calls) = (self.steps.join("\n"), self.calls);
        quote!(crate::markup::Markup::new(#steps) #calls .finish())
    }

    fn element(&mut self, element: &Element) -> Result<()> {
        let tag = element.name().to_string();
        let sign = if SVG.contains(&&*tag) { '~' } else { '<' };
        self.steps.push(format!("{sign}{tag}"));
        for attribute in element.attributes() {
            self.attribute(keyed(attribute)?)?;
        }
        for node in &element.children {
            match node {
                Node::Element(inner) if !is_component(inner) => self.element(inner)?,
                Node::Text(text) => self.steps.push(format!("'{}", text.value_string())),
                other => {
                    let child = child(other)?;
                    self.steps.push("{".into());
                    self.calls.extend(quote!(.child(#child)));
                }
            }
        }
        self.steps.push(">".into());
        Ok(())
    }

    fn attribute(&mut self, attribute: &KeyedAttribute) -> Result<()> {
        let (key, span) = (attribute.key.to_string(), attribute.key.span());
        let (kind, name) = key.split_once(':').unwrap_or(("", &key));
        let value = match (kind, value(attribute), fixed_text(attribute)) {
            ("", _, Some(text)) => {
                self.steps.push(format!("={name} {text}"));
                return Ok(());
            }
            (_, Some(value), _) => value,
            _ => return Err(Error::new(span, format!("`{key}` needs a value"))),
        };
        let plain = quote_spanned!(span=> .attribute(#value));
        let (sign, call) = match (kind, name) {
            ("", "node_ref") => ('&', quote_spanned!(span=> .node_ref(#value))),
            ("", _) => ('@', plain),
            ("class", _) => ('.', plain),
            ("style", _) => ('%', plain),
            ("prop", "value" | "checked" | "selected") => (':', plain),
            ("on", _) if !name.contains([':', '-']) => {
                let event = match name {
                    // Leptos does not know a dialog's `cancel`, which is like its `close`.
                    "cancel" => format_ident!("close", span = span),
                    _ => format_ident!("{name}", span = span),
                };
                (
                    '!',
                    quote_spanned!(span=> .on(::leptos::ev::#event, #value)),
                )
            }
            _ => return Err(Error::new(span, format!("`{key}` is not supported"))),
        };
        self.steps.push(format!("{sign}{name}"));
        self.calls.extend(call);
        Ok(())
    }
}

/// The text of an attribute that is quoted, or has no value.
fn fixed_text(attribute: &KeyedAttribute) -> Option<String> {
    match attribute.value() {
        None => Some(String::new()),
        Some(syn::Expr::Lit(literal)) if matches!(literal.lit, syn::Lit::Str(_)) => {
            attribute.value_literal_string()
        }
        Some(_) => None,
    }
}
