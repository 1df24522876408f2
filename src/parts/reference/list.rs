//! The register list of one module or of many: a row for each value, to search and to download.

use std::sync::{Arc, OnceLock};

use leptos::prelude::*;
use mx110_catalog::Evidence;
use mx110_master::{
    export,
    project::{Module, channel_key},
    registers::{self, Group, READ, Row, WRITE},
};
use mx110_session::{project::title, world::File};
use mx110_words::{Tone, Words, files::dialect, registers as words};

use crate::{
    browser::files::download,
    i18n::{decimal, language, t, tr},
    ui::{Check, badge, button, gradually, keyed, notice, paragraph, unique_id},
};

/// One module's rows. Each is put into words when it is first shown or searched.
struct Sheet {
    module: Module,
    title: String,
    rows: Vec<(Row, OnceLock<Texts>)>,
}

struct Texts {
    name: String,
    description: String,
    key: String,
    unit: String,
    /// All that a search looks at, in lower case.
    searched: String,
}

impl Sheet {
    fn new(module: Module) -> Self {
        let rows = registers::rows(&module).into_iter();
        Self {
            rows: rows.map(|row| (row, OnceLock::new())).collect(),
            title: tr(&title(&module)),
            module,
        }
    }

    /// The rows that have every word of `query`. Without one, the settings come only on request.
    fn found(&self, query: &str, settings: bool) -> Vec<(&Row, &Texts)> {
        let query = query.to_lowercase();
        let wanted: Vec<&str> = query.split_whitespace().collect();
        let rows = self.rows.iter();
        rows.filter(|(row, _)| settings || !wanted.is_empty() || row.group != Group::Setting)
            .map(|(row, texts)| (row, texts.get_or_init(|| self.texts(row))))
            .filter(|(_, texts)| wanted.iter().all(|word| has(&texts.searched, word)))
            .collect()
    }

    fn texts(&self, row: &Row) -> Texts {
        let (module, model) = (&self.module, self.module.model.model());
        let name = words::given_name(module, row).unwrap_or_default();
        let description = tr(&words::description(model, row));
        let key = (row.channel).map_or(row.param.name.to_owned(), |it| channel_key(model, it));
        let unit = words::unit(module, row).map_or_else(String::new, |unit| tr(&unit));
        let searched = format!(
            "{} {} {} {} {name} {description} {key} {unit} {} {} {register} 0x{register:04X}",
            module.label,
            model.name,
            model.label,
            module.address().unwrap_or_default(),
            row.param.name,
            row.data.name(),
            register = row.register,
        );
        Texts {
            name: name.to_owned(),
            searched: searched.to_lowercase(),
            description,
            key,
            unit,
        }
    }
}

/// A number must stand by itself, so that "input 3" does not find register 300.
fn has(text: &str, word: &str) -> bool {
    match word.bytes().all(|byte| byte.is_ascii_digit()) {
        true => text.split([' ', ':', ',']).any(|it| it == word),
        false => text.contains(word),
    }
}

/// The list of `modules`. With `titled`, each has its name above its rows.
pub fn register_list(modules: Memo<Vec<Module>>, titled: bool) -> impl IntoView {
    let (query, settings) = (RwSignal::new(String::new()), RwSignal::new(false));
    let save = move || {
        let rows = words::table(&modules.read(), &Words::new(language()));
        let bytes = export::to_bytes(dialect(language()), rows);
        download(File::new("registers.csv", bytes));
    };
    // Counting the changes gives `keyed` something to tell one list from the next by.
    let edition = Memo::new(move |last: Option<&usize>| {
        modules.track();
        last.map_or(0, |last| last + 1)
    });
    let results = keyed(
        move || edition.get(),
        move |_| {
            let sheets: Arc<[Sheet]> = modules.get().into_iter().map(Sheet::new).collect();
            keyed(
                move || (query.get(), settings.get()),
                move |(query, settings)| results(sheets.clone(), query, settings, titled),
            )
        },
    );
    let id = unique_id();
    view! {
        <div class="row register-tools">
            <div class="field">
                <label for=id.clone()>{t!("registers-search")}</label>
                <input
                    id=id
                    type="search"
                    autocomplete="off"
                    placeholder=t!("registers-search-hint")
                    on:input=move |event| query.set(event_target_value(&event))
                />
            </div>
            <Check label=t!("registers-settings") checked=settings on_change=move |on| settings.set(on) />
            {button(t!("registers-download")).class("push").control("registers-download").on_press(save)}
        </div>
        {paragraph(t!("registers-help"), "muted")}
        {results}
    }
}

/// The modules appear one by one, so that typing is never held up by a long list.
fn results(sheets: Arc<[Sheet]>, query: String, settings: bool, titled: bool) -> impl IntoView {
    let count = sheets.len();
    let drawn = gradually(Signal::stored(count));
    let matched = RwSignal::new(query.trim().is_empty());
    let draw = move |at: usize| {
        let sheet = &sheets[at];
        let rows = sheet.found(&query, settings);
        (!rows.is_empty() || query.trim().is_empty()).then(|| {
            matched.set(true);
            card(sheet, &rows, titled)
        })
    };
    let none = move || drawn.get() >= count && !matched.get();
    view! {
        <For each=move || 0..drawn.get().min(count) key=|at| *at children=draw />
        <p class="empty" role="status" hidden=move || !none()>
            {t!("registers-no-match")}
        </p>
    }
}

fn card(sheet: &Sheet, rows: &[(&Row, &Texts)], titled: bool) -> impl IntoView + use<> {
    let title = match titled {
        true => sheet.title.clone(),
        false => t!("registers-title"),
    };
    let headings = [
        t!("registers-value"),
        t!("registers-channel"),
        t!("registers-register"),
        t!("registers-type"),
        t!("registers-scale"),
        t!("registers-unit"),
        t!("registers-status"),
        t!("registers-functions"),
    ];
    let unscaled = rows.iter().any(|(row, _)| row.scale.is_none());
    let table = (!rows.is_empty()).then(|| {
        let rows = rows.iter().map(|(row, texts)| line(row, texts));
        view! {
            <div class="scroll" tabindex="0">
                <table class="ruled">
                    <thead>
                        <tr>{headings.map(|text| view! { <th scope="col">{text}</th> })}</tr>
                    </thead>
                    <tbody>{rows.collect_view()}</tbody>
                </table>
            </div>
        }
    });
    view! {
        <section class="card register-list" aria-label=title.clone()>
            <h2>{title.clone()}</h2>
            {notice(Tone::Warning, &words::warnings(&sheet.module))}
            {table}
            {unscaled.then(|| paragraph(t!("registers-scale-help"), "muted"))}
        </section>
    }
}

fn line(row: &Row, texts: &Texts) -> impl IntoView + use<> {
    let (first, second) = match texts.name.is_empty() {
        true => (texts.description.clone(), None),
        false => (texts.name.clone(), Some(texts.description.clone())),
    };
    let small = |text: String| view! { <small>{text}</small> };
    let evidence = match row.param.register_evidence() {
        Some(Evidence::Assumed) => Some(badge(Tone::Warning, t!("reference-assumed")).into_any()),
        Some(Evidence::Driver) => Some(small(t!("reference-from-driver")).into_any()),
        _ => None,
    };
    let data = match row.bit {
        Some(bit) => t!("registers-bit", bit = bit),
        None => row.data.name().to_owned(),
    };
    let scale = match (row.scale, row.offset) {
        (None, _) => format!("÷ 10^[{}]", row.scale_register.unwrap_or_default()),
        (Some(1.0), 0.0) => String::new(),
        (Some(scale), 0.0) => decimal(&format!("× {scale}")),
        (Some(scale), offset) => decimal(&format!("× {scale} + {offset}")),
    };
    let status = row.status.map(|(register, mask)| match mask {
        u16::MAX => register.to_string(),
        _ => format!("{register} & 0x{mask:04X}"),
    });
    let functions = match row.is_writable() {
        true => format!("{READ:02}, {WRITE}"),
        false => format!("{READ:02}"),
    };
    let remark = words::remark(row).map(|remark| tr(&remark));
    let (remark, hint) = if row.overflows {
        (remark, None)
    } else {
        (None, remark)
    };
    view! {
        <tr>
            <th scope="row">
                {first}" "{second.map(small)} {remark.map(|remark| view! { <small class="problem">{remark}</small> })}
            </th>
            <td>{texts.key.clone()}</td>
            <td>
                <b>{row.register}</b>
                " "
                <code>{format!("0x{:04X}", row.register)}</code>
                " "
                {evidence}
            </td>
            <td>{data}</td>
            <td title=hint>{scale}</td>
            <td>{texts.unit.clone()}</td>
            <td>{status}</td>
            <td>{functions}</td>
        </tr>
    }
}
