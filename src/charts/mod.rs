//! Line plots and timing diagrams, drawn from plain data. Their look is in `style/charts.css`.
//!
//! Positions are shares of the frame, so a chart fits any width and its text keeps its size.

mod axis;
mod plot;
mod strip;
mod timing;

use leptos::prelude::*;

pub use axis::{Axis, Scale, Tick, clock};
pub use plot::{LinePlot, Plot, Series, line_path};
pub use strip::{Strip, StripChart, stairs};
pub use timing::{Diagram, Lane, TimingDiagram, lane_path};

/// The width and height of the box that paths are drawn in, before it is stretched to the frame.
const BOX: f64 = 1000.0;

fn percent(share: f64) -> String {
    format!("{:.2}%", share * 100.0)
}

fn text(class: &'static str, x: f64, y: f64, text: String) -> impl IntoView {
    view! {
        <text class=class x=percent(x) y=percent(y)>
            {text}
        </text>
    }
}

/// The grid lines and labels of a horizontal axis.
fn across(ticks: Vec<Tick>) -> impl IntoView {
    let tick = |Tick { at, label }| {
        let x = percent(at);
        view! {
            <line class="grid" x1=x.clone() x2=x y1="0" y2="100%" />
            {text("below", at, 1.0, label)}
        }
    };
    ticks.into_iter().map(tick).collect_view()
}

/// Paths with their classes, stretched over the frame and cut off at its edges.
fn paths(paths: Vec<(String, String)>) -> impl IntoView {
    let path = |(class, d)| view! { <path class=class d=d /> };
    view! {
        <svg viewBox="0 -8 1000 1016" y="-0.8%" height="101.6%" preserveAspectRatio="none" aria-hidden="true">
            {paths.into_iter().map(path).collect_view()}
        </svg>
    }
}
