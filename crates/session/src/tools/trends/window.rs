//! The stretch of time that a trend shows, and how zooming and panning change it.

use serde::{Deserialize, Serialize};

/// The shortest and the longest stretch, in seconds.
const SPANS: (f64, f64) = (1.0, 26.0 * 3600.0);

/// A stretch of time, in seconds since 1970.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Window {
    /// Its length.
    pub span: f64,
    /// Its end; `None` follows the latest value.
    pub end: Option<f64>,
}

impl Default for Window {
    fn default() -> Self {
        Self {
            span: 60.0,
            end: None,
        }
    }
}

impl Window {
    /// Its start and end, for data from `first` to `last`. It reaches no further than the data.
    pub fn ends(self, (first, last): (f64, f64)) -> (f64, f64) {
        let end = self
            .end
            .map_or(last, |end| end.min(last))
            .max(first + SPANS.0);
        ((end - self.span).max(first), end)
    }

    /// Made `factor` times as long, around the point at `share` of its length. Without a point
    /// it keeps its middle, or goes on following the latest value.
    #[must_use]
    pub fn zoomed(self, factor: f64, share: Option<f64>, data: (f64, f64)) -> Self {
        let (start, end) = self.ends(data);
        let span = ((end - start) * factor).clamp(SPANS.0, SPANS.1);
        let span = if factor > 1.0 {
            span.max(self.span)
        } else {
            span
        };
        let Some(share) = share.or(self.end.map(|_| 0.5)) else {
            return Self { span, end: None };
        };
        let end = end - (end - start - span) * (1.0 - share);
        Self::within(span, end, data)
    }

    /// Moved later by `share` of its length.
    #[must_use]
    pub fn panned(self, share: f64, data: (f64, f64)) -> Self {
        Self::within(self.span, self.ends(data).1 + self.span * share, data)
    }

    /// All the data.
    pub fn whole((first, last): (f64, f64)) -> Self {
        let span = (last - first).clamp(SPANS.0, SPANS.1);
        Self { span, end: None }
    }

    fn within(span: f64, end: f64, (first, last): (f64, f64)) -> Self {
        let end = Some(end.max(first + span)).filter(|end| *end < last);
        Self { span, end }
    }
}
