//! CSV for spreadsheets and for scripts.

use std::io::{self, Write};

use csv::{Terminator, WriterBuilder};
use serde::{Deserialize, Serialize};

/// Whose CSV it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Dialect {
    /// For scripts: commas, decimal points, LF.
    Plain,
    /// For Excel where the decimal mark is a point: the same with a byte-order mark and CRLF.
    English,
    /// For Excel where it is a comma, as in Russian and Ukrainian: semicolons between cells.
    Russian,
}

/// One cell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cell {
    /// Text from anywhere. A spreadsheet will not run it as a formula.
    Text(String),
    /// A number written with a decimal point. Anything else, such as NaN, leaves the cell empty.
    Number(String),
    /// Nothing.
    Empty,
}

/// Writes rows as they come.
pub struct Csv<W: Write> {
    out: W,
    dialect: Dialect,
}

impl<W: Write> Csv<W> {
    /// Starts a file in `out`.
    pub fn new(mut out: W, dialect: Dialect) -> io::Result<Self> {
        if dialect != Dialect::Plain {
            // Without the mark, Excel reads the file in the system's code page.
            out.write_all("\u{feff}".as_bytes())?;
        }
        Ok(Self { out, dialect })
    }

    /// Writes one row and flushes it, so that a reader on a pipe sees it at once.
    pub fn row(&mut self, cells: impl IntoIterator<Item = Cell>) -> io::Result<()> {
        let (delimiter, end) = match self.dialect {
            Dialect::Plain => (b',', Terminator::Any(b'\n')),
            Dialect::English => (b',', Terminator::CRLF),
            Dialect::Russian => (b';', Terminator::CRLF),
        };
        // Through memory, since `csv` would hide the kind of an error, such as a closed pipe.
        let mut line = (WriterBuilder::new().delimiter(delimiter))
            .terminator(end)
            .buffer_capacity(256)
            .from_writer(Vec::new());
        line.write_record(cells.into_iter().map(|cell| cell.field(self.dialect)))?;
        line.flush()?;
        self.out.write_all(line.get_ref())?;
        self.out.flush()
    }
}

/// A file as it grows in memory. Unlike a `Vec`, it never takes much more room than it fills.
#[derive(Default)]
pub struct Blocks(Vec<Vec<u8>>);

impl Blocks {
    const SIZE: usize = 4096;

    /// The whole file.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.0.concat()
    }
}

impl Write for Blocks {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut block = (self.0.pop_if(|last| last.len() < Self::SIZE))
            .unwrap_or_else(|| Vec::with_capacity(Self::SIZE));
        let taken = bytes.len().min(Self::SIZE - block.len());
        block.extend(&bytes[..taken]);
        self.0.push(block);
        Ok(taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// A whole file in memory, for a download.
pub fn to_bytes(dialect: Dialect, rows: impl IntoIterator<Item = Vec<Cell>>) -> Vec<u8> {
    let mut file = Blocks::default();
    Csv::new(&mut file, dialect)
        .and_then(|mut csv| rows.into_iter().try_for_each(|row| csv.row(row)))
        .expect("writing to memory cannot fail");
    file.to_bytes()
}

impl Cell {
    fn field(self, dialect: Dialect) -> String {
        match self {
            Self::Text(text) => {
                let text = text.replace(char::is_control, " ");
                // The full-width signs count as well, in East Asian versions of Excel.
                match text
                    .trim_start()
                    .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
                {
                    true => format!("'{text}"),
                    false => text,
                }
            }
            Self::Number(number) if number.parse().is_ok_and(f64::is_finite) => match dialect {
                Dialect::Russian => number.replace('.', ","),
                Dialect::Plain | Dialect::English => number,
            },
            Self::Number(_) | Self::Empty => String::new(),
        }
    }
}
