//! `mx110-pack WASM BINDINGS` rewrites the page's program and its JavaScript in place, so that
//! Brotli finds more repeats in them.
//!
//! Only numbers, names and hints change: every function keeps its instructions.

mod locals;
mod order;
mod rewrite;

use std::{env, error::Error, fs};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let paths: Vec<String> = env::args().skip(1).collect();
    let [wasm, bindings] = &paths[..] else {
        return Err("use: mx110-pack WASM BINDINGS".into());
    };
    let mut script = fs::read_to_string(bindings)?;
    fs::write(wasm, pack(&fs::read(wasm)?, &mut script)?)?;
    Ok(fs::write(bindings, script)?)
}

/// The packed program. `script` is changed to give it its imports by their new names.
fn pack(wasm: &[u8], script: &mut String) -> Result<Vec<u8>> {
    // Functions are compared as they will be written, so their locals are renumbered first.
    let plain = rewrite::rewrite(wasm, &|bodies| (0..bodies.len()).collect(), None)?;
    let packed = rewrite::rewrite(&plain, &order::by_likeness, Some(script))?;
    wasmparser::validate(&packed)?;
    Ok(packed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_use_of_a_function_local_or_import_follows_it() {
        let before = r#"(module
            (type (func (param i32) (result i32))) (type (func))
            (import "js" "__wbg_log_1f" (func (type 1))) (import "js" "other" (func (type 1)))
            (table 2 funcref) (memory 1) (global (mut i32) (i32.const 64)) (export "last" (func $c)) (start $b)
            (elem (i32.const 0) $b $c)
            (func $a (type 0) (local $rare i32) (local $often i32)
                (local.set $rare (i32.div_u (local.get 0) (i32.const 123456789)))
                (i32.mul (local.tee $often (i32.load (local.get 0))) (local.get $often)))
            (func $b (type 1) (local $frame i32)
                (global.set 0 (local.tee $frame (i32.sub (global.get 0) (i32.const 16))))
                (call 0) (drop (call $c (i32.const 1))))
            (func $c (type 0) (i32.div_u (local.get 0) (i32.const 123456789))))"#;
        // `$c` divides as `$a` does, so it moves up.
        let after = r#"(module
            (type (func (param i32) (result i32))) (type (func))
            (import "js" "i0" (func (type 1))) (import "js" "other" (func (type 1)))
            (table 2 funcref) (memory 1) (global (mut i32) (i32.const 64)) (export "last" (func 3)) (start 4)
            (elem (i32.const 0) 4 3)
            (func (type 0) (local i32 i32)
                (local.set 2 (i32.div_u (local.get 0) (i32.const 123456789)))
                (i32.mul (local.tee 1 (i32.load align=1 (local.get 0))) (local.get 1)))
            (func (type 0) (i32.div_u (local.get 0) (i32.const 123456789)))
            (func (type 1) (local i32 i32 i32 i32 i32 i32 i32 i32 i32 i32)
                (global.set 0 (local.tee 9 (i32.sub (global.get 0) (i32.const 16))))
                (call 0) (drop (call 3 (i32.const 1)))))"#;
        let mut script = "{ __wbg_log_1f: function() {} }".to_owned();
        let packed = pack(&wat::parse_str(before).unwrap(), &mut script).unwrap();
        assert_eq!(packed, wat::parse_str(after).unwrap());
        assert_eq!(script, "{ i0: function() {} }");
    }

    #[test]
    fn what_is_not_a_program_is_refused() {
        assert!(pack(b"\0asm\x01\0\0\0\x0a\x09", &mut String::new()).is_err());
    }
}
