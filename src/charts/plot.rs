//! A plot of lines, told apart by dash as well as by colour.

use std::fmt::Write;

use leptos::{html, prelude::*};

use super::{Axis, BOX, Tick, across, paths, percent, text};

/// How many different pens there are.
const PENS: usize = 8;

/// One line.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Series {
    /// Its name in the legend. With an empty one it is left out of the legend.
    pub label: String,
    /// Which colour and dash it has. There are eight, and then they repeat; 0 is solid.
    pub pen: usize,
    /// Whether it is thin and grey instead, as a background to the others.
    pub faint: bool,
    /// Its points, by rising x. A point without a y leaves a gap.
    pub points: Vec<(f64, Option<f64>)>,
}

impl Series {
    /// A line drawn with `pen`.
    pub fn new(label: String, pen: usize, points: Vec<(f64, Option<f64>)>) -> Self {
        Self {
            label,
            pen,
            faint: false,
            points,
        }
    }

    /// A sample of its line, and its name.
    pub(super) fn key(&self) -> impl IntoView + use<> {
        view! {
            <span class="key" title=self.label.clone()>
                <svg aria-hidden="true">
                    <path class=self.class() d="M0 4H28" />
                </svg>
                <span>{self.label.clone()}</span>
            </span>
        }
    }

    pub(super) fn class(&self) -> String {
        match self.faint {
            true => "pen faint".into(),
            false => format!("pen pen{}", self.pen % PENS),
        }
    }
}

/// All that a [`LinePlot`] shows.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plot {
    /// The horizontal axis.
    pub x: Axis,
    /// The vertical axis.
    pub y: Axis,
    /// The lines; later ones lie on top.
    pub series: Vec<Series>,
}

/// Lines over a grid. It fills its parent's width; the CSS variable `--chart-height` sets its height.
#[component]
pub fn LinePlot(
    /// What it shows, in words, for those who cannot see it.
    #[prop(into)]
    label: Signal<String>,
    /// The data.
    #[prop(into)]
    plot: Signal<Plot>,
) -> impl IntoView {
    let figure = NodeRef::<html::Figure>::new();
    let content = move || {
        let width = figure.get().map_or(0, |figure| figure.client_width());
        let pixels = if width > 0 { width } else { 480 };
        plot.with(|plot| draw(plot, label.get(), pixels.into()))
    };
    view! {
        <figure class="chart" node_ref=figure>
            {content}
        </figure>
    }
}

fn draw(plot: &Plot, label: String, pixels: f64) -> impl IntoView + use<> {
    let points = || plot.series.iter().flat_map(|series| &series.points);
    let x = plot.x.fitted(&mut points().map(|point| point.0), false);
    let shown = points().filter(|point| (0.0..=1.0).contains(&x.share(point.0)));
    let y = plot.y.fitted(&mut shown.filter_map(|point| point.1), true);

    let ticks = y.ticks(6.0);
    let longest = ticks.iter().map(|tick| tick.label.chars().count()).max();
    let margin = format!("{}ch", longest.unwrap_or(0).max(4) + 1);
    let level = |Tick { at, label }| {
        let y = percent(1.0 - at);
        view! {
            <line class="grid" x1="0" x2="100%" y1=y.clone() y2=y />
            {text("beside", 0.0, 1.0 - at, label)}
        }
    };
    let line = |series: &Series| (series.class(), line_path(&series.points, &x, &y, pixels));
    let named = plot.series.iter().filter(|series| !series.label.is_empty());
    view! {
        <figcaption>
            <span>{y.title.clone()}</span>
            {named.map(Series::key).collect_view()}
        </figcaption>
        <div class="chart-frame" style:padding-left=margin>
            <svg role="img" aria-label=label>
                {across(x.ticks((pixels / 75.0).clamp(3.0, 12.0)))}
                {ticks.into_iter().map(level).collect_view()}
                {paths(plot.series.iter().map(line).collect())}
            </svg>
        </div>
        <small>{x.title.clone()}</small>
    }
}

/// The SVG path through `points`, with no more than each pixel column's first, lowest, highest
/// and last, so that no spike is lost.
pub fn line_path(points: &[(f64, Option<f64>)], x: &Axis, y: &Axis, pixels: f64) -> String {
    let mut path = String::new();
    let place = |&(across, up): &(f64, Option<f64>)| {
        let (across, up) = (x.share(across), y.share(up?));
        (across.is_finite() && up.is_finite()).then(|| (across, (1.0 - up).clamp(-9.0, 9.0)))
    };
    let mut places = points.iter().map(place).peekable();
    let mut drawing = false;
    while let Some(next) = places.next() {
        let Some((across, first)) = next else {
            drawing = false;
            continue;
        };
        let column = (across * pixels).floor();
        let same =
            |place: &Option<(f64, f64)>| place.is_some_and(|p| (p.0 * pixels).floor() == column);
        let (mut low, mut high, mut last) = (first, first, first);
        while let Some(Some((_, down))) = places.next_if(same) {
            (low, high, last) = (low.min(down), high.max(down), down);
        }
        let mut heights = [first, low, high, last]
            .map(|down| (down * BOX).round() as i32)
            .to_vec();
        heights.dedup();
        let (left, top) = ((across * BOX).round() as i32, heights[0]);
        // With `h0`, a lone point between two gaps shows as a dot.
        _ = match drawing {
            true => write!(path, "L{left} {top}"),
            false => write!(path, "M{left} {top}h0"),
        };
        for height in &heights[1..] {
            _ = write!(path, "V{height}");
        }
        drawing = true;
    }
    path
}
