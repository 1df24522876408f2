//! Links, which people bookmark and send.

use mx110_page::browser::address::{bridge_secret, fragment, parse};
use mx110_session::{
    location::{Location, Screen, Source, Tab},
    place::Place,
};
use wasm_bindgen_test::wasm_bindgen_test;

#[wasm_bindgen_test]
fn a_link_names_the_source_the_module_and_its_line() {
    let link = "#/adapter/module/200:38400-8E1/settings";
    let place = Place {
        address: 200,
        line: "38400-8E1".parse().unwrap(),
    };
    let route = Location {
        source: Some(Source::Adapter),
        screen: Screen::Module(place, Tab::Settings),
    };
    assert_eq!(parse(link), route);
    assert_eq!(fragment(&route), link);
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
        assert_eq!(parse(link).screen, Screen::Home, "{link}");
    }
}

#[wasm_bindgen_test]
fn the_secret_of_a_bridge_is_no_part_of_a_location() {
    assert_eq!(bridge_secret("#/bridge/00ff"), Some("00ff"));
    assert_eq!(bridge_secret("#/adapter/find"), None);
    assert_eq!(fragment(&parse("#/bridge/00ff")), "#/");
}
