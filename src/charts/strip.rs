//! A strip chart: lines against axes of their own, and on/off lanes, over one stretch of time.
//!
//! A pane has an axis on each side. Further axes get further panes, which share the height.

use leptos::prelude::*;

use super::{Axis, Series, Tick, line_path, paths, percent, text};

type Points = Vec<(f64, Option<f64>)>;

/// All that a [`StripChart`] shows.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Strip {
    /// The time axis, with its ends.
    pub time: Axis,
    /// The times that are written along it.
    pub marks: Vec<Tick>,
    /// Its width.
    pub pixels: f64,
    /// Each vertical axis, with its lines.
    pub scales: Vec<(Axis, Vec<Series>)>,
    /// Signals that are on above zero.
    pub lanes: Vec<Series>,
}

/// It fills its parent, a column of flexible boxes.
#[component]
pub fn StripChart(
    /// What a pane shows and what a lane shows, in words, for those who cannot see them.
    labels: [String; 2],
    /// The data.
    #[prop(into)]
    strip: Signal<Strip>,
) -> impl IntoView {
    move || strip.with(|strip| draw(strip, &labels))
}

/// An axis that has been fitted to its lines.
struct Side<'a> {
    axis: Axis,
    ticks: Vec<Tick>,
    lines: &'a [Series],
}

impl Side<'_> {
    /// An axis with one line has that line's colour.
    fn class(&self) -> String {
        match self.lines {
            [only] => format!("side-of pen{}", only.pen),
            _ => "side-of".into(),
        }
    }
}

fn draw(strip: &Strip, [lines, lanes]: &[String; 2]) -> impl IntoView + use<> {
    let most = if strip.scales.len() > 2 { 3.0 } else { 6.0 };
    let mut sides = Vec::new();
    for (axis, lines) in &strip.scales {
        let points = lines.iter().flat_map(|line| &line.points);
        let shown = points.filter(|point| (0.0..=1.0).contains(&strip.time.share(point.0)));
        let axis = axis.fitted(&mut shown.filter_map(|point| point.1), true);
        let ticks = Some(axis.ticks(most)).filter(|ticks| ticks.len() > 1);
        let ticks = ticks.unwrap_or_else(|| axis.ticks(7.0));
        sides.push(Side { axis, ticks, lines });
    }
    // The same margins keep all the times one above another.
    let [left, right] = [0, 1].map(|side| {
        let ticks = sides.iter().skip(side).step_by(2).flat_map(|it| &it.ticks);
        let longest = ticks.map(|tick| tick.label.chars().count()).max();
        format!("{}ch", longest.unwrap_or(0).max(3) + 1)
    });
    let panes = sides.chunks(2).map(|sides| pane(strip, sides, lines));
    let marks = strip.marks.iter();
    let marks = marks.map(|mark| text("below", mark.at, 0.0, mark.label.clone()));
    let lanes = (!strip.lanes.is_empty()).then(|| {
        let names = Vec::from_iter(strip.lanes.iter().map(|lane| &*lane.label));
        view! {
            <div class="lanes" role="img" aria-label=format!("{lanes}: {}", names.join("; "))>
                {strip.lanes.iter().map(|signal| lane(strip, signal)).collect_view()}
            </div>
        }
    });
    view! {
        <figure class="chart strip-chart" style=("--left", left) style=("--right", right)>
            {panes.collect_view()}
            {lanes}
            <div class="times">
                <svg aria-hidden="true">{marks.collect_view()}</svg>
            </div>
        </figure>
    }
}

fn grid(strip: &Strip) -> impl IntoView + use<> {
    let line = |mark: &Tick| {
        let x = percent(mark.at);
        view! { <line class="grid" x1=x.clone() x2=x y1="0" y2="100%" /> }
    };
    strip.marks.iter().map(line).collect_view()
}

fn pane(strip: &Strip, sides: &[Side], label: &str) -> impl IntoView + use<> {
    let legend = |side: &Side| {
        view! {
            <div class=side.class()>
                <b>{side.axis.title.clone()}</b>
                <div>{side.lines.iter().map(Series::key).collect_view()}</div>
            </div>
        }
    };
    // The grid is the left axis's. The right one has short strokes.
    let levels = |(at, side): (usize, &Side)| {
        let (class, x, from) = [("beside", 0.0, "0"), ("after", 1.0, "99%")][at];
        let level = |tick: &Tick| {
            let y = percent(1.0 - tick.at);
            view! {
                <line class=["grid", "notch"][at] x1=from x2="100%" y1=y.clone() y2=y />
                {text(class, x, 1.0 - tick.at, tick.label.clone())}
            }
        };
        view! { <g class=side.class()>{side.ticks.iter().map(level).collect_view()}</g> }
    };
    let mut lines = Vec::new();
    for side in sides {
        for line in side.lines {
            let path = line_path(&line.points, &strip.time, &side.axis, strip.pixels);
            lines.push((line.class(), path));
        }
    }
    view! {
        <div class="legend">{sides.iter().map(legend).collect_view()}</div>
        <div class="pane">
            <svg role="img" aria-label=label.to_owned()>
                {grid(strip)}
                {sides.iter().enumerate().map(levels).collect_view()}
                {paths(lines)}
            </svg>
        </div>
    }
}

fn lane(strip: &Strip, signal: &Series) -> impl IntoView + use<> {
    let level = Axis::default().between(0.0, 1.0);
    let path = |closed| {
        let points = stairs(&signal.points, closed);
        line_path(&points, &strip.time, &level, strip.pixels)
    };
    let pen = signal.pen;
    let waves = vec![
        (format!("shade pen{pen}"), path(true)),
        (format!("pen wave pen{pen}"), path(false)),
    ];
    view! {
        <span title=signal.label.clone()>{signal.label.clone()}</span>
        <svg>{grid(strip)} {paths(waves)}</svg>
    }
}

/// The corners of the square wave that holds each of `points` until the next. If `closed`, each
/// piece between two gaps begins and ends at zero, so that it can be filled.
pub fn stairs(points: &[(f64, Option<f64>)], closed: bool) -> Points {
    let mut corners = Points::new();
    for piece in points.split(|point| point.1.is_none()) {
        let (Some(first), Some(last)) = (piece.first(), piece.last()) else {
            continue;
        };
        let mut level = if closed { Some(0.0) } else { first.1 };
        corners.push((first.0, level));
        for &(time, next) in piece {
            if next != level {
                corners.extend([(time, level), (time, next)]);
                level = next;
            }
        }
        corners.push((last.0, level));
        corners.extend(closed.then_some((last.0, Some(0.0))));
        corners.push((last.0, None));
    }
    corners
}
