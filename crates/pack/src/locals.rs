//! Numbering locals alike in every function, so that like code is the same bytes.

use std::cmp::Reverse;

use wasm_encoder::ValType;
use wasmparser::Operator::{self, GlobalGet, I32Const, I32Sub, LocalGet, LocalSet, LocalTee};

/// The number of the frame pointer, unless a function has more parameters.
const FRAME: usize = 10;
/// The first number of the locals that are not `i32`.
const WIDE: usize = 64;

/// A function's locals in their new order, with unused ones between them.
pub struct Layout {
    /// What to declare after the parameters.
    pub declared: Vec<ValType>,
    /// The new number for each old one.
    pub numbers: Vec<u32>,
}

impl Layout {
    /// Puts the frame pointer first and then the most used.
    pub fn new(parameters: usize, locals: &[ValType], code: &[Operator]) -> Self {
        let count = parameters + locals.len();
        let mut uses = vec![0_u32; count];
        for operator in code {
            if let LocalGet { local_index } | LocalSet { local_index } | LocalTee { local_index } =
                operator
            {
                uses[*local_index as usize] += 1;
            }
        }
        let frame = match code {
            [
                GlobalGet { .. },
                I32Const { .. },
                I32Sub,
                LocalTee { local_index },
                ..,
            ] => Some(*local_index as usize),
            _ => None,
        };
        let lowest = |old: usize| match locals[old - parameters] {
            _ if Some(old) == frame => FRAME,
            ValType::I32 => FRAME + 1,
            _ => WIDE,
        };
        let mut olds: Vec<usize> = (parameters..count).filter(|&old| uses[old] > 0).collect();
        olds.sort_by_key(|&old| (lowest(old), locals[old - parameters], Reverse(uses[old])));

        let (mut declared, mut numbers) = (Vec::new(), Vec::from_iter(0..count as u32));
        for old in olds {
            let new = lowest(old).max(parameters + declared.len());
            declared.resize(new - parameters, ValType::I32);
            declared.push(locals[old - parameters]);
            numbers[old] = new as u32;
        }
        Self { declared, numbers }
    }
}
