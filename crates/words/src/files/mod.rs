//! Files for people, in their language: project files with comments, and CSV with headings.

mod live;
mod project;
mod rounds;
mod traffic;
mod trend;

use std::time::Duration;

use mx110_master::export::{Cell, Dialect};

use crate::{Language, Phrase, Words};
pub use live::{LiveColumns, live_name};
pub use project::{backup_text, project_text};
pub use rounds::{absence, round_headings, round_row};
pub use traffic::{traffic_headings, traffic_row, traffic_row_saying};
pub use trend::{TrendColumn, named_trend_table, trend_table};

/// The CSV that Excel opens for a reader of `language`.
pub const fn dialect(language: Language) -> Dialect {
    match language {
        Language::English => Dialect::English,
        Language::Russian | Language::Ukrainian => Dialect::Russian,
    }
}

fn seconds(time: Duration) -> Cell {
    Cell::Number(format!("{:.3}", time.as_secs_f64()))
}

fn text(words: &Words, phrase: &Phrase) -> Cell {
    Cell::Text(words.text(phrase))
}
