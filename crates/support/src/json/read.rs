//! Reading JSON into serde types.
//!
//! serde_json's own reader compiles every struct twice, by position and by name, with a message for
//! each way of failing; in the page that is a tenth of the download. Here serde_json only splits the
//! text. Names are looked up in one place, and each type is handed its fields by position.
//! Maps and types that describe themselves are left to serde_json. Aliases are not supported.

use std::{cell::Cell, fmt};

use mx110_catalog::text::line_at;
use serde::{
    Deserialize,
    de::{
        self, DeserializeOwned, DeserializeSeed, EnumAccess, MapAccess, SeqAccess, VariantAccess,
        Visitor, value::U64Deserializer,
    },
};
use serde_json::value::RawValue;

/// The deepest nesting of arrays and objects that is read.
pub const MAX_DEPTH: u8 = 100;

/// Why text was not read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the JSON is damaged or of another kind on line {line}")]
pub struct Damaged {
    /// Where reading stopped, from 1.
    pub line: usize,
}

/// The value that `text` holds, as `serde_json` would have written it.
pub fn from_str<T: DeserializeOwned>(text: &str) -> Result<T, Damaged> {
    let reached = Cell::new(text);
    let value = T::deserialize(Node::root(text, &reached)?);
    value.map_err(|Misfit| Damaged {
        line: line_at(text, reached.get().as_ptr().addr() - text.as_ptr().addr()),
    })
}

/// The text is JSON, but not of the type.
#[derive(Debug, thiserror::Error)]
#[error("JSON of another kind")]
struct Misfit;

impl de::Error for Misfit {
    fn custom<T: fmt::Display>(_: T) -> Self {
        Self
    }
}

/// One value's text, which is empty for a field that its object lacks.
#[derive(Clone, Copy)]
struct Node<'a> {
    text: &'a str,
    depth: u8,
    /// The value that was last looked at.
    reached: &'a Cell<&'a str>,
}

impl<'a> Node<'a> {
    fn root(text: &'a str, reached: &'a Cell<&'a str>) -> Result<Self, Damaged> {
        let root: &RawValue =
            serde_json::from_str(text).map_err(|error| Damaged { line: error.line() })?;
        Ok(Self {
            text: root.get(),
            depth: 0,
            reached,
        })
    }

    fn parse<T: Deserialize<'a>>(self) -> Result<T, Misfit> {
        if self.text.is_empty() || self.depth > MAX_DEPTH {
            return Err(Misfit);
        }
        self.reached.set(self.text);
        serde_json::from_str(self.text).map_err(|_| Misfit)
    }

    fn child(self, text: &'a str) -> Self {
        let depth = self.depth + 1;
        Self {
            text,
            depth,
            ..self
        }
    }

    fn is_null(self) -> bool {
        matches!(self.text, "null" | "")
    }

    /// An array's items. A tuple has a `count`.
    fn items(self, count: Option<usize>) -> Result<Items<'a>, Misfit> {
        let items: Vec<&RawValue> = self.parse()?;
        if count.is_some_and(|count| count != items.len()) {
            return Err(Misfit);
        }
        Ok(Items(
            self,
            items.iter().rev().map(|raw| raw.get()).collect(),
        ))
    }

    /// An object's values, in the order of `names`.
    fn fields(self, names: &[&str]) -> Result<Items<'a>, Misfit> {
        let Members(members) = self.parse()?;
        let value = |name: &&str| {
            let member = members.iter().find(|member| member.0 == *name);
            member.map_or("", |member| member.1)
        };
        Ok(Items(self, names.iter().rev().map(value).collect()))
    }

    /// Which of `names` this is: a bare name, or an object with one member.
    fn variant(self, names: &[&str]) -> Result<Variant<'a>, Misfit> {
        let (name, content) = match self.parse() {
            Ok(Members(mut members)) if members.len() == 1 => members.swap_remove(0),
            _ => (self.parse()?, ""),
        };
        let index = names.iter().position(|known| *known == name);
        Ok(Variant(index.ok_or(Misfit)? as u64, self.child(content)))
    }
}

/// An object's names, each with the text of its value.
struct Members<'a>(Vec<(String, &'a str)>);

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: de::Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some((name, value)) = map.next_entry::<String, &RawValue>()? {
            self.0.push((name, value.get()));
        }
        Ok(self)
    }
}

/// A parent, and the texts of its children still to be read, last first.
struct Items<'a>(Node<'a>, Vec<&'a str>);

impl<'a> Items<'a> {
    #[inline(never)]
    fn next(&mut self) -> Option<Node<'a>> {
        Some(self.0.child(self.1.pop()?))
    }
}

impl<'a> SeqAccess<'a> for Items<'a> {
    type Error = Misfit;

    /// A missing field is `None` to an `Option`. To any other it is the end of the list, on which
    /// a derived type takes the field's default, if it has one, and reads on.
    fn next_element_seed<T: DeserializeSeed<'a>>(
        &mut self,
        seed: T,
    ) -> Result<Option<T::Value>, Misfit> {
        let Some(node) = self.next() else {
            return Ok(None);
        };
        match seed.deserialize(node) {
            Ok(value) => Ok(Some(value)),
            Err(Misfit) if node.text.is_empty() => Ok(None),
            Err(Misfit) => Err(Misfit),
        }
    }
}

/// A variant's index, and its content.
struct Variant<'a>(u64, Node<'a>);

impl<'a> EnumAccess<'a> for Variant<'a> {
    type Error = Misfit;
    type Variant = Node<'a>;

    fn variant_seed<T: DeserializeSeed<'a>>(self, seed: T) -> Result<(T::Value, Node<'a>), Misfit> {
        Ok((seed.deserialize(U64Deserializer::new(self.0))?, self.1))
    }
}

impl<'a> VariantAccess<'a> for Node<'a> {
    type Error = Misfit;

    fn unit_variant(self) -> Result<(), Misfit> {
        self.is_null().then_some(()).ok_or(Misfit)
    }

    fn newtype_variant_seed<T: DeserializeSeed<'a>>(self, seed: T) -> Result<T::Value, Misfit> {
        seed.deserialize(self)
    }

    fn tuple_variant<V: Visitor<'a>>(self, count: usize, visitor: V) -> Result<V::Value, Misfit> {
        visitor.visit_seq(self.items(Some(count))?)
    }

    fn struct_variant<V: Visitor<'a>>(
        self,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Misfit> {
        visitor.visit_seq(self.fields(names)?)
    }
}

/// Methods of the deserializer, each with its further arguments and its body.
macro_rules! methods {
    ($node:ident, $visitor:ident; $($($method:ident $arguments:tt)+ => $body:expr;)*) => {
        $($(methods!(@one $node, $visitor, $method $arguments $body);)+)*
    };
    (@one $node:ident, $visitor:ident, $method:ident ($($argument:tt)*) $body:expr) => {
        fn $method<V: Visitor<'a>>(self, $($argument)* $visitor: V) -> Result<V::Value, Misfit> {
            let $node = self;
            $body
        }
    };
}

impl<'a> de::Deserializer<'a> for Node<'a> {
    type Error = Misfit;

    methods! { node, visitor;
        deserialize_bool() => visitor.visit_bool(node.parse()?);
        deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64()
            => visitor.visit_u64(node.parse()?);
        deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64()
            => visitor.visit_i64(node.parse()?);
        deserialize_f32() deserialize_f64() => visitor.visit_f64(node.parse()?);
        deserialize_char() deserialize_str() deserialize_string()
            => visitor.visit_string(node.parse()?);
        deserialize_option() => match node.is_null() {
            true => visitor.visit_none(),
            false => visitor.visit_some(node),
        };
        deserialize_unit() deserialize_unit_struct(_: &str,)
            => node.parse().and_then(|()| visitor.visit_unit());
        deserialize_newtype_struct(_: &str,) => visitor.visit_newtype_struct(node);
        deserialize_seq() => visitor.visit_seq(node.items(None)?);
        deserialize_tuple(count: usize,) deserialize_tuple_struct(_: &str, count: usize,)
            => node.tuple_variant(count, visitor);
        deserialize_struct(_: &str, names: &'static [&'static str],)
            => node.struct_variant(names, visitor);
        deserialize_enum(_: &str, names: &[&str],) => visitor.visit_enum(node.variant(names)?);
    }

    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Misfit> {
        let mut reader = serde_json::Deserializer::from_str(self.text);
        reader.deserialize_any(visitor).map_err(|_| Misfit)
    }

    serde::forward_to_deserialize_any! {
        <W: Visitor<'a>> bytes byte_buf map identifier ignored_any
    }
}
