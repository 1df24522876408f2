//! Numbering locals alike in every function, so that like code is the same bytes.

use std::cmp::Reverse;

use wasm_encoder::ValType;
use wasmparser::Operator::{self, GlobalGet, I32Const, I32Sub, LocalGet, LocalSet, LocalTee};

/// The number of the frame pointer, unless a function has more parameters.
const FRAME: usize = 9;

/// A function's locals in their new order, with unused ones between them.
pub struct Layout {
    /// What to declare after the parameters.
    pub declared: Vec<ValType>,
    /// The new number for each old one.
    pub numbers: Vec<u32>,
}

impl Layout {
    /// Puts the most used first, around the frame pointer. Those that are not `i32` come after it.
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
        let own = |old: &usize| *old >= parameters && uses[*old] > 0;
        let mut olds: Vec<usize> = (0..count)
            .filter(|old| Some(*old) != frame)
            .filter(own)
            .collect();
        olds.sort_by_key(|&old| (locals[old - parameters], Reverse(uses[old])));
        let at = FRAME.saturating_sub(parameters);
        let narrow = olds.partition_point(|old| locals[old - parameters] == ValType::I32);
        let (before, after) = olds.split_at(narrow.min(at));
        let mut places: Vec<Option<usize>> = before.iter().copied().map(Some).collect();
        if frame.is_some() || !after.is_empty() {
            places.resize(at, None);
            places.push(frame.filter(own));
            places.extend(after.iter().copied().map(Some));
        }

        let (mut declared, mut numbers) = (Vec::new(), Vec::from_iter(0..count as u32));
        for (new, old) in (parameters as u32..).zip(places) {
            declared.push(old.map_or(ValType::I32, |old| locals[old - parameters]));
            old.inspect(|&old| numbers[old] = new);
        }
        Self { declared, numbers }
    }
}
