//! Writing JSON with little code: a string cannot fail to grow, so no step checks for an error.

use std::fmt::{Display, Write};

use serde::{Serialize, Serializer, ser};

/// `value` as `serde_json` writes it, except that no number has an exponent or an idle `.0`.
///
/// # Panics
///
/// If the type's own `Serialize` fails, which no derived one does.
pub fn to_string<T: Serialize + ?Sized>(value: &T) -> String {
    let mut writer = Writer::default();
    let Ok(()) = value.serialize(&mut writer);
    writer.text
}

#[derive(Debug, thiserror::Error)]
enum Never {}

impl ser::Error for Never {
    fn custom<T: Display>(cause: T) -> Self {
        panic!("a value refused to be written: {cause}")
    }
}

type Done = Result<(), Never>;

#[derive(Default)]
struct Writer {
    text: String,
    /// What closes each list or object that is open.
    open: Vec<&'static str>,
}

impl Writer {
    /// Begins a value, after a comma unless it is the first in its place.
    #[inline(never)]
    fn put(&mut self, value: &dyn Display) -> Done {
        if !matches!(self.text.bytes().last(), None | Some(b'[' | b'{' | b':')) {
            self.text.push(',');
        }
        _ = write!(self.text, "{value}");
        Ok(())
    }

    #[inline(never)]
    fn quote(&mut self, text: &str) -> Done {
        self.put(&'"')?;
        for character in text.chars() {
            match "\"\\\n\r\t\u{8}\u{c}".find(character) {
                Some(at) => self.text.extend(['\\', b"\"\\nrtbf"[at].into()]),
                None if character < ' ' => _ = write!(self.text, "\\u{:04x}", character as u8),
                None => self.text.push(character),
            }
        }
        self.text.push('"');
        Ok(())
    }

    #[inline(never)]
    fn name(&mut self, name: &str) {
        let Ok(()) = self.quote(name);
        self.text.push(':');
    }

    #[inline(never)]
    fn begin(&mut self, opening: char, closing: &'static str) -> Result<&mut Self, Never> {
        self.put(&opening)?;
        self.open.push(closing);
        Ok(self)
    }

    /// Begins the object whose one member is a variant's content.
    #[inline(never)]
    fn variant(&mut self, name: &str) -> &mut Self {
        let Ok(()) = self.put(&'{');
        self.name(name);
        self
    }

    #[inline(never)]
    fn close(&mut self) -> Done {
        self.text += self.open.pop().unwrap_or_default();
        Ok(())
    }

    fn float(&mut self, finite: bool, value: &dyn Display) -> Done {
        self.put(if finite { value } else { &"null" })
    }
}

/// Methods of the serializer, each with its arguments, its result and its body.
macro_rules! methods {
    ($writer:ident -> $result:ty; $($($method:ident $arguments:tt)+ => $body:expr;)*) => {
        $($(methods!(@one $writer, $result, $method $arguments $body);)+)*
    };
    (@one $writer:ident, $result:ty, $method:ident ($($argument:tt)*) $body:expr) => {
        fn $method(self, $($argument)*) -> Result<$result, Never> {
            let $writer = self;
            $body
        }
    };
}

impl Serializer for &mut Writer {
    type Ok = ();
    type Error = Never;
    type SerializeSeq = Self;
    type SerializeTuple = Self;
    type SerializeTupleStruct = Self;
    type SerializeTupleVariant = Self;
    type SerializeMap = Self;
    type SerializeStruct = Self;
    type SerializeStructVariant = Self;

    methods! { writer -> ();
        serialize_bool(it: bool) serialize_u8(it: u8) serialize_u16(it: u16) serialize_u32(it: u32)
        serialize_u64(it: u64) serialize_i8(it: i8) serialize_i16(it: i16) serialize_i32(it: i32)
        serialize_i64(it: i64) => writer.put(&it);
        serialize_f32(it: f32) serialize_f64(it: f64) => writer.float(it.is_finite(), &it);
        serialize_char(it: char) => writer.quote(it.encode_utf8(&mut [0; 4]));
        serialize_str(it: &str) serialize_unit_variant(_: &str, _: u32, it: &str) => writer.quote(it);
        serialize_bytes(it: &[u8]) => writer.collect_seq(it);
        serialize_none() serialize_unit() serialize_unit_struct(_: &str) => writer.put(&"null");
    }

    methods! { writer -> Self;
        serialize_seq(_: Option<usize>) serialize_tuple(_: usize)
        serialize_tuple_struct(_: &str, _: usize) => writer.begin('[', "]");
        serialize_map(_: Option<usize>) serialize_struct(_: &str, _: usize) => writer.begin('{', "}");
        serialize_tuple_variant(_: &str, _: u32, name: &str, _: usize)
            => writer.variant(name).begin('[', "]}");
        serialize_struct_variant(_: &str, _: u32, name: &str, _: usize)
            => writer.variant(name).begin('{', "}}");
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Done {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &str, value: &T) -> Done {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T>(self, _: &str, _: u32, name: &str, value: &T) -> Done
    where
        T: Serialize + ?Sized,
    {
        value.serialize(self.variant(name))?;
        self.text.push('}');
        Ok(())
    }
}

/// The traits through which the items of a list or the members of an object come.
macro_rules! compounds {
    ($($kind:ident::$method:ident($($name:ident)?)),*) => {$(
        impl ser::$kind for &mut Writer {
            type Ok = ();
            type Error = Never;

            fn $method<T: Serialize + ?Sized>(&mut self, $($name: &'static str,)? value: &T) -> Done {
                $(self.name($name);)?
                value.serialize(&mut **self)
            }

            fn end(self) -> Done {
                self.close()
            }
        }
    )*};
}

compounds! {
    SerializeSeq::serialize_element(), SerializeTuple::serialize_element(),
    SerializeTupleStruct::serialize_field(), SerializeTupleVariant::serialize_field(),
    SerializeStruct::serialize_field(name), SerializeStructVariant::serialize_field(name)
}

/// Keys must be text.
impl ser::SerializeMap for &mut Writer {
    type Ok = ();
    type Error = Never;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Done {
        key.serialize(&mut **self)?;
        self.text.push(':');
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Done {
        value.serialize(&mut **self)
    }

    fn end(self) -> Done {
        self.close()
    }
}
