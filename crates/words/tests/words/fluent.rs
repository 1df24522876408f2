//! Every compiled message, against what Fluent's own library makes of its source.

use std::{fs, path::Path};

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};
use mx110_words::{Language, Phrase, Words};

fn source(language: Language) -> String {
    let locales = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../locales");
    let files = fs::read_dir(locales.join(language.tag())).unwrap();
    let text = files.map(|file| fs::read_to_string(file.unwrap().path()).unwrap() + "\n");
    text.collect()
}

fn name(text: &str) -> &str {
    let end = text.find(|c: char| !c.is_ascii_alphanumeric() && !"-_".contains(c));
    &text[..end.unwrap_or(text.len())]
}

#[test]
fn every_message_reads_as_fluent_renders_it() {
    for language in Language::ALL {
        let source: &'static str = source(language).leak();
        let mut fluent = FluentBundle::new(vec![language.tag().parse().unwrap()]);
        fluent.set_use_isolating(false);
        let resource = FluentResource::try_new(source.to_owned()).unwrap();
        fluent.add_resource(resource).unwrap();

        let mut variables: Vec<&str> = source.split("{ $").skip(1).map(name).collect();
        variables.sort_unstable();
        variables.dedup();
        let words = Words::new(language);
        for line in source.lines().filter(|line| !name(line).is_empty()) {
            let pattern = fluent.get_message(name(line)).unwrap().value().unwrap();
            let counts = match line.contains("->") {
                true => -2..125,
                false => 7..8,
            };
            for count in counts {
                let (mut phrase, mut args) = (Phrase::new(name(line)), FluentArgs::new());
                for variable in &variables {
                    // Counts differ from one another, so that a wrong variable shows.
                    let value = count + variable.len() as i64 - "count".len() as i64;
                    phrase = phrase.with(variable, value);
                    args.set(*variable, value);
                }
                let theirs = fluent.format_pattern(pattern, Some(&args), &mut Vec::new());
                assert_eq!(words.text(&phrase), theirs, "{line}");
            }
        }
    }
}
