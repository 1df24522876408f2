//! Files as editors save them.

use mx110_catalog::text::{TextError, decode_toml};

const CLEAN: &str = "a = \"Бак\"\nb = 1\n";

#[test]
fn every_encoding_gives_the_same_text() {
    let windows = CLEAN.replace('\n', "\r\n");
    let marked = format!("\u{feff}{windows}");
    let mut files = vec![
        marked.clone().into_bytes(),
        b"a = \"\xC1\xE0\xEA\"\r\nb = 1\r\n".to_vec(),
    ];
    for text in [&windows, &marked] {
        files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    for file in files {
        assert_eq!(decode_toml(&file).as_deref(), Ok(CLEAN), "{file:?}");
    }
}

#[test]
fn oversized_binary_and_deep_files_are_refused() {
    assert_eq!(
        decode_toml(&vec![b' '; 1_000_001]),
        Err(TextError::TooLarge)
    );
    assert_eq!(decode_toml(b"\x89PNG\0\0\0\0"), Err(TextError::NotText));
    for deep in ["[".repeat(17), "a.".repeat(17), "{a=".repeat(17)] {
        let file = format!("# fine\nx = {deep}");
        assert_eq!(
            decode_toml(file.as_bytes()),
            Err(TextError::TooDeep { line: 2 })
        );
    }
}

#[test]
fn brackets_and_dots_in_text_are_not_nesting() {
    let noise = "[.".repeat(40);
    let file = format!(
        "# {noise}\na = \"\\\"{noise}\"\nb = '''\n{noise}'''\nc = [{}]",
        "1.5, ".repeat(40)
    );
    assert_eq!(decode_toml(file.as_bytes()), Ok(file));
}
