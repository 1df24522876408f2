//! CSV in each dialect.

use mx110_master::export::{Cell, Dialect, to_bytes};

fn written(dialect: Dialect, row: &[Cell]) -> String {
    String::from_utf8(to_bytes(dialect, [row.to_vec()])).unwrap()
}

#[test]
fn each_dialect_has_its_own_marks() {
    let row = [
        Cell::Text("Бак; 1, \"a\"".into()),
        Cell::Number("-18.75".into()),
        Cell::Empty,
        Cell::Number("NaN".into()),
    ];
    let text = "\"Бак; 1, \"\"a\"\"\"";
    assert_eq!(written(Dialect::Plain, &row), format!("{text},-18.75,,\n"));
    assert_eq!(
        written(Dialect::English, &row),
        format!("\u{feff}{text},-18.75,,\r\n")
    );
    assert_eq!(
        written(Dialect::Russian, &row),
        format!("\u{feff}{text};-18,75;;\r\n")
    );
}

#[test]
fn text_never_becomes_a_formula() {
    let mut row = ["=1+1", "@10", "\t-2", "a\x1b\n=b"]
        .map(|text| Cell::Text(text.into()))
        .to_vec();
    row.push(Cell::Number("-1+1".into()));
    assert_eq!(written(Dialect::Plain, &row), "'=1+1,'@10,' -2,a  =b,\n");
}

#[test]
fn the_csv_crate_reads_back_every_short_field_of_a_long_file() {
    let pieces = ["", "a", ",", ";", "\"", " ", "я"];
    let fields = pieces
        .map(|first| pieces.map(|second| format!("{first}{second}")))
        .concat();
    let mut rows: Vec<Vec<String>> = fields.iter().map(|one| vec![one.clone()]).collect();
    for one in &fields {
        rows.extend(fields.iter().map(|other| vec![one.clone(), other.clone()]));
    }
    for (dialect, delimiter) in [
        (Dialect::Plain, b','),
        (Dialect::English, b','),
        (Dialect::Russian, b';'),
    ] {
        let cells = |row: &Vec<String>| row.iter().cloned().map(Cell::Text).collect();
        let file = to_bytes(dialect, rows.iter().map(cells));
        let mut reader = ::csv::ReaderBuilder::new();
        reader
            .delimiter(delimiter)
            .has_headers(false)
            .flexible(true);
        let read: Result<Vec<Vec<String>>, _> =
            reader.from_reader(&file[..]).deserialize().collect();
        assert_eq!(read.unwrap(), rows);
    }
}
