//! What `view!` expands to, and the reactive parts that views use most.
//!
//! Leptos makes a type for every element, closure and value, and compiles its machinery for each.
//! Here they are boxed first, so that the machinery is in the download once.

mod attribute;
mod child;
mod effect;
mod erased;
mod keyed;
mod memo;
mod template;
#[cfg(all(test, target_arch = "wasm32"))]
mod tests;

pub use child::{CollectView, IntoAny, list};
pub use effect::Effect;
pub use keyed::For;
pub use memo::Memo;
pub use template::Markup;

/// A closure to be boxed. Unlike `dyn FnMut`, it brings no second copy for being called once.
trait Run<A, R> {
    fn run(&mut self, argument: A) -> R;
}

impl<A, R, F: FnMut(A) -> R> Run<A, R> for F {
    fn run(&mut self, argument: A) -> R {
        self(argument)
    }
}
