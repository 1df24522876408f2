//! Links, which people bookmark and send.

use mx110_page::state::{Place, Route, Screen, Source, Tab};
use wasm_bindgen_test::wasm_bindgen_test;

#[wasm_bindgen_test]
fn a_link_names_the_source_the_module_and_its_line() {
    let link = "#/adapter/module/200:38400-8E1/settings";
    let place = Place {
        address: 200,
        line: "38400-8E1".parse().unwrap(),
    };
    let route = Route {
        source: Some(Source::Adapter),
        screen: Screen::Module(place, Tab::Settings),
    };
    assert_eq!(Route::parse(link), route);
    assert_eq!(route.to_string(), link);
}

#[wasm_bindgen_test]
fn nonsense_leads_home() {
    for link in [
        "",
        "#",
        "#///",
        "#/demo/module/2040",
        "#/demo/module/16:1-8N1",
        "#/%",
        "#/модуль",
    ] {
        assert_eq!(Route::parse(link).screen, Screen::Home, "{link}");
    }
}
