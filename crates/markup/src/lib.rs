//! The page's `view!` macro.
//!
//! It reads Leptos's markup, and writes each tree of elements as one string with holes for its
//! expressions. The page's `markup` module builds the elements from that.

mod template;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use rstml::node::{Infallible, KeyedAttribute, Node, NodeAttribute, NodeElement};
use rstml::{Parser, ParserConfig};
use syn::{Error, Expr, Result, Stmt, spanned::Spanned};

use crate::template::Template;

type Element = NodeElement<Infallible>;

/// An `AnyView` from markup: elements, components, quoted text and `{expressions}`.
///
/// An element takes plain attributes, `class:`, `style:`, `prop:`, `on:` and `node_ref`.
#[proc_macro]
pub fn view(markup: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let code = expand(markup.into());
    code.unwrap_or_else(Error::into_compile_error).into()
}

fn expand(markup: TokenStream) -> Result<TokenStream> {
    siblings(&Parser::new(ParserConfig::new()).parse_simple(markup)?)
}

/// Code for one view that holds all of `nodes`.
fn siblings(nodes: &[Node]) -> Result<TokenStream> {
    let mut views = Vec::new();
    for node in nodes {
        views.push(match node {
            Node::Element(element) if !is_component(element) => Template::of(element)?.into_code(),
            other => {
                let child = child(other)?;
                quote!(crate::markup::IntoAny::into_any(#child))
            }
        });
    }
    Ok(match &views[..] {
        [only] => only.clone(),
        _ => quote!(crate::markup::list(vec![#(#views),*])),
    })
}

/// The expression for a node that is not a plain element.
fn child(node: &Node) -> Result<TokenStream> {
    match node {
        Node::Element(element) => component(element),
        Node::Text(text) => Ok(text.to_token_stream()),
        Node::Block(block) => Ok(match block.try_block().map(|block| &block.stmts[..]) {
            Some([Stmt::Expr(only, None)]) => only.to_token_stream(),
            Some([Stmt::Macro(only)]) => only.mac.to_token_stream(),
            _ => block.to_token_stream(),
        }),
        other => Err(Error::new_spanned(
            other,
            "expected an element, quoted text or an expression in braces",
        )),
    }
}

fn is_component(element: &Element) -> bool {
    element.name().to_string().starts_with(char::is_uppercase)
}

/// A call of a Leptos component. A property without a value takes the variable of its name.
fn component(element: &Element) -> Result<TokenStream> {
    let name = element.name();
    let mut props = quote!(::leptos::component::component_props_builder(&#name));
    for attribute in element.attributes() {
        let attribute = keyed(attribute)?;
        let key = &attribute.key;
        let value = value(attribute).unwrap_or_else(|| key.to_token_stream());
        props.extend(quote_spanned!(key.span()=> .#key(#value)));
    }
    if !element.children.is_empty() {
        let children = siblings(&element.children)?;
        props.extend(quote!(.children(Box::new(move || #children))));
    }
    Ok(quote!(::leptos::component::component_view(&#name, #props.build())))
}

fn keyed(attribute: &NodeAttribute) -> Result<&KeyedAttribute> {
    match attribute {
        NodeAttribute::Attribute(keyed) => Ok(keyed),
        NodeAttribute::Block(block) => Err(Error::new_spanned(block, "expected a name")),
    }
}

/// What follows the `=`, without braces that only mark its end.
fn value(attribute: &KeyedAttribute) -> Option<TokenStream> {
    Some(match attribute.value()? {
        Expr::Block(braced) if braced.block.stmts.len() == 1 => {
            braced.block.stmts[0].to_token_stream()
        }
        value => value.to_token_stream(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(markup: TokenStream) -> String {
        expand(markup).unwrap().to_string().replace(' ', "")
    }

    #[test]
    fn a_tree_is_one_template_with_its_holes_in_order() {
        let code = text(quote!(<p id="a" title=name hidden><b>"Hi"</b>{count}</p>));
        let steps = r#""<p\n=ida\n@title\n=hidden\n<b\n'Hi\n>\n{\n>""#;
        let calls = ".attribute(name).child(count).finish()";
        assert_eq!(code, format!("crate::markup::Markup::new({steps}){calls}"));
    }

    #[test]
    fn what_a_template_cannot_hold_is_refused() {
        for (markup, cause) in [
            (quote!(<p>bare words</p>), "quoted text"),
            (quote!(<p>"two\nlines"</p>), "line break"),
            (quote!(<input bind:value=text />), "not supported"),
            (quote!(<p class:on></p>), "needs a value"),
        ] {
            let error = expand(markup).unwrap_err().to_string();
            assert!(error.contains(cause), "{error}");
        }
    }
}
