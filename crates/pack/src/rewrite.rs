//! Writing a program again with other numbers for its functions and locals.

use std::convert::Infallible;

use wasm_encoder::reencode::{Error, Reencode, utils};
use wasm_encoder::{
    CodeSection, Function, FunctionSection, ImportSection, Instruction, MemArg, Module,
};
use wasmparser::{
    CodeSectionReader, CustomSectionReader, FunctionBody, FunctionSectionReader,
    ImportSectionReader, Operator, Parser, Payload, TypeRef,
};

use crate::locals::Layout;

type Step<T = ()> = Result<T, Error<Infallible>>;

/// Given the bytes of each function, gives their positions in the new order.
pub type Order = dyn Fn(&[&[u8]]) -> Vec<usize>;

#[derive(Default)]
struct Rewriter<'a> {
    /// How many parameters each type has.
    parameters: Vec<usize>,
    /// How many functions are imported. They keep their numbers.
    imported: usize,
    /// The type and the code of each other function.
    types: Vec<u32>,
    bodies: Vec<FunctionBody<'a>>,
    /// Their old positions in the new order, and the new position for each old one.
    order: Vec<usize>,
    positions: Vec<usize>,
    script: Option<&'a mut String>,
}

/// `wasm` with its functions in `order`. The imports that `script` defines get short names in both.
pub fn rewrite(wasm: &[u8], order: &Order, script: Option<&mut String>) -> crate::Result<Vec<u8>> {
    wasmparser::validate(wasm)?;
    let mut rewriter = Rewriter {
        script,
        ..Rewriter::default()
    };
    for payload in Parser::new(0).parse_all(wasm) {
        rewriter.survey(payload?)?;
    }
    let bytes: Vec<&[u8]> = rewriter.bodies.iter().map(FunctionBody::as_bytes).collect();
    rewriter.order = order(&bytes);
    rewriter.positions = (0..bytes.len()).collect();
    for (new, &old) in rewriter.order.iter().enumerate() {
        rewriter.positions[old] = new;
    }
    let mut module = Module::new();
    rewriter.parse_core_module(&mut module, Parser::new(0), wasm)?;
    Ok(module.finish())
}

impl<'a> Rewriter<'a> {
    fn survey(&mut self, payload: Payload<'a>) -> wasmparser::Result<()> {
        match payload {
            Payload::TypeSection(types) => {
                for signature in types.into_iter_err_on_gc_types() {
                    self.parameters.push(signature?.params().len());
                }
            }
            Payload::ImportSection(imports) => {
                for import in imports.into_imports() {
                    self.imported += usize::from(matches!(import?.ty, TypeRef::Func(_)));
                }
            }
            Payload::FunctionSection(types) => {
                self.types = types.into_iter().collect::<Result<_, _>>()?;
            }
            Payload::CodeSectionEntry(body) => self.bodies.push(body),
            _ => {}
        }
        Ok(())
    }

    fn function(&mut self, old: usize) -> Step<Function> {
        let (body, mut locals) = (self.bodies[old].clone(), Vec::new());
        for group in body.get_locals_reader()? {
            let (count, kind) = group?;
            locals.extend(std::iter::repeat_n(self.val_type(kind)?, count as usize));
        }
        let code: Vec<Operator> =
            (body.get_operators_reader()?.into_iter()).collect::<Result<_, _>>()?;
        let layout = Layout::new(self.parameters[self.types[old] as usize], &locals, &code);
        let mut function = Function::new_with_locals_types(layout.declared);
        for operator in code {
            let mut instruction = self.instruction(operator)?;
            if let Instruction::LocalGet(number)
            | Instruction::LocalSet(number)
            | Instruction::LocalTee(number) = &mut instruction
            {
                *number = layout.numbers[*number as usize];
            }
            function.instruction(&instruction);
        }
        Ok(function)
    }
}

impl Reencode for Rewriter<'_> {
    type Error = Infallible;

    fn function_index(&mut self, old: u32) -> Step<u32> {
        let own = (old as usize).checked_sub(self.imported);
        Ok(own.map_or(old, |own| (self.imported + self.positions[own]) as u32))
    }

    /// Alignment is only a hint.
    fn mem_arg(&mut self, argument: wasmparser::MemArg) -> Step<MemArg> {
        let argument = utils::mem_arg(self, argument)?;
        Ok(MemArg {
            align: 0,
            ..argument
        })
    }

    fn parse_import_section(&mut self, new: &mut ImportSection, old: ImportSectionReader) -> Step {
        for (number, import) in old.into_imports().enumerate() {
            let import = import?;
            let (mut name, key) = (import.name.to_owned(), format!(" {}: ", import.name));
            if let Some(script) = self
                .script
                .as_mut()
                .filter(|it| it.matches(&key).count() == 1)
            {
                name = format!("i{number}");
                **script = script.replace(&key, &format!(" {name}: "));
            }
            new.import(import.module, &name, self.entity_type(import.ty)?);
        }
        Ok(())
    }

    fn parse_function_section(
        &mut self,
        new: &mut FunctionSection,
        _: FunctionSectionReader,
    ) -> Step {
        (self.order.iter()).for_each(|&old| _ = new.function(self.types[old]));
        Ok(())
    }

    fn parse_code_section(&mut self, new: &mut CodeSection, _: CodeSectionReader) -> Step {
        for old in self.order.clone() {
            new.function(&self.function(old)?);
        }
        Ok(())
    }

    /// Names and the like are left out, since they go by the old numbers.
    fn parse_custom_section(&mut self, _: &mut Module, _: CustomSectionReader) -> Step {
        Ok(())
    }
}
