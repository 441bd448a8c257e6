//! Measures the parts of a number control and places them.

use std::sync::Arc;

use egui::{Align, Color32, FontId, Galley, Pos2, Rect, TextStyle, Ui, Vec2, pos2, vec2};

use super::options::{NumberControlLayout, NumberControlOptions, SliderOrientation};
use super::view::NumberControlPart::{self, Decrement, Increment, NumberDisplay, Slider, Title};
use super::wording::Wording;
use crate::Locale;

/// The least size of anything that is clicked (WCAG 2.2, 2.5.8).
const MIN_TARGET: f32 = 24.0;
/// A track gives way down to this length when room is short.
const MIN_TRACK: f32 = 48.0;
/// A title wraps down to this width.
const MIN_TITLE: f32 = 40.0;
const GAP: Vec2 = vec2(6.0, 4.0);
/// Between a tick and its label.
pub(super) const LABEL_GAP: f32 = 2.0;

/// Something for each part, indexed by `NumberControlPart as usize`.
pub(super) type PerPart<T> = [T; 5];

/// Where everything goes in one frame.
pub(super) struct Placed {
    pub rect: Rect,
    /// `None` for a hidden part. The slider's is the band that the thumb moves in.
    parts: PerPart<Option<Rect>>,
    pub title: Arc<Galley>,
    /// The value as it was before this frame's input.
    pub display: Arc<Galley>,
    pub tick_labels: Vec<Arc<Galley>>,
    pub readout_font: FontId,
    pub rtl: bool,
    /// Whether the arrow buttons point up and down.
    pub upright_buttons: bool,
    pub axis: Axis,
}

impl Placed {
    pub fn part(&self, part: NumberControlPart) -> Option<Rect> {
        self.parts[part as usize]
    }
}

/// Maps values to points on the track and back.
pub(super) struct Axis {
    pub band: Rect,
    pub vertical: bool,
    from: Pos2,
    to: Pos2,
    min: f64,
    max: f64,
    thumb: Vec2,
}

impl Axis {
    fn new(band: Rect, options: &NumberControlOptions, rtl: bool) -> Self {
        let vertical = options.slider.orientation == SliderOrientation::Vertical;
        let thumb = vec2(options.slider.thumb.length, options.slider.thumb.thickness);
        let length = if vertical {
            band.height()
        } else {
            band.width()
        };
        let direction = match (vertical, rtl) {
            (true, _) => Vec2::UP,
            (false, true) => Vec2::LEFT,
            (false, false) => Vec2::RIGHT,
        };
        let reach = direction * (length - thumb.x).max(1.0) / 2.0;
        Self {
            band,
            vertical,
            from: band.center() - reach,
            to: band.center() + reach,
            min: options.min,
            max: options.max,
            thumb: if vertical { thumb.yx() } else { thumb },
        }
    }

    pub fn point(&self, value: f64) -> Pos2 {
        let fraction = (value - self.min) / (self.max - self.min);
        self.from + (self.to - self.from) * fraction as f32
    }

    pub fn value(&self, point: Pos2) -> f64 {
        let track = self.to - self.from;
        let fraction = (point - self.from).dot(track) / track.length_sq();
        self.min + (self.max - self.min) * f64::from(fraction)
    }

    pub fn thumb(&self, value: f64) -> Rect {
        Rect::from_center_size(self.point(value), self.thumb)
    }
}

/// Takes room in `ui` for the control. `replaced` holds the sizes of the app's own parts.
pub(super) fn place(
    ui: &mut Ui,
    options: &NumberControlOptions,
    has_ticks: bool,
    wording: &mut Wording,
    replaced: PerPart<Option<Vec2>>,
    rtl: bool,
) -> Placed {
    let body = TextStyle::Body.resolve(ui.style());
    let sized = |size: Option<f32>| FontId::new(size.unwrap_or(body.size), body.family.clone());
    let title_font = sized(options.title.font_size);
    let readout_font = sized(options.number_display.readout.font_size);
    let tick_font = sized(Some((body.size * 0.85).round()));
    let vertical = options.slider.orientation == SliderOrientation::Vertical;
    let own_slider = replaced[Slider as usize].is_none();

    let labels = wording.tick_labels.iter().filter(|_| own_slider);
    let tick_labels: Vec<_> = labels.map(|label| line(ui, label, &tick_font)).collect();
    let ticks = if has_ticks && own_slider {
        tick_room(options, &tick_labels, vertical)
    } else {
        0.0
    };
    let mut title = line(ui, &wording.title, &title_font);
    let display = line(ui, &wording.display, &readout_font);
    let readout = readout_size(ui, options, wording, &display, &readout_font);
    let mut sizes = natural_sizes(options, title.size(), readout, vertical);
    for (size, replacement) in sizes.iter_mut().zip(replaced) {
        *size = replacement.or(*size);
    }

    let mut plan = Plan {
        rows: rows(options.layout, vertical),
        sizes,
        ticks,
        vertical,
        centred: vertical || options.layout == NumberControlLayout::Stacked,
    };
    let own_title = replaced[Title as usize].is_none();
    let width = plan.fit(ui.available_width(), own_title, own_slider && !vertical);
    if let Some(size) = &mut plan.sizes[Title as usize]
        && own_title
        && size.x < title.size().x
    {
        let mut job = egui::text::LayoutJob::clone(&title.job);
        job.wrap.max_width = size.x;
        job.halign = match (plan.centred, rtl) {
            (true, _) => Align::Center,
            (false, true) => Align::Max,
            (false, false) => Align::Min,
        };
        title = ui.painter().layout_job(job);
        size.y = title.size().y;
        if plan.centred {
            size.x = title.size().x;
        }
    }
    let (parts, height) = plan.arrange(width);

    let (_, room) = ui.allocate_space(vec2(width, height));
    let rect = ui
        .layout()
        .align_size_within_rect(vec2(width, height), room);
    let parts = parts.map(|part| {
        let part = part?;
        let x = if rtl { width - part.max.x } else { part.min.x };
        Some(Rect::from_min_size(
            rect.min + vec2(x, part.min.y),
            part.size(),
        ))
    });
    Placed {
        rect,
        axis: Axis::new(parts[Slider as usize].unwrap_or(rect), options, rtl),
        parts,
        title,
        display,
        tick_labels,
        readout_font,
        rtl,
        upright_buttons: plan.rows.contains(&[Increment].as_slice()),
    }
}

pub(super) fn line(ui: &Ui, text: &str, font: &FontId) -> Arc<Galley> {
    let painter = ui.painter();
    painter.layout_no_wrap(text.to_owned(), font.clone(), Color32::PLACEHOLDER)
}

fn rows(layout: NumberControlLayout, vertical: bool) -> &'static [&'static [NumberControlPart]] {
    use NumberControlLayout::{ButtonsBySlider, ButtonsByValue, Row, Stacked};
    match (layout, vertical) {
        (ButtonsBySlider, false) => &[&[Title, NumberDisplay], &[Decrement, Slider, Increment]],
        (ButtonsByValue, false) => &[&[Title, Decrement, NumberDisplay, Increment], &[Slider]],
        (Row, false) => &[&[Title, Decrement, Slider, Increment, NumberDisplay]],
        (Stacked, _) | (ButtonsByValue, true) => {
            &[&[Title], &[Decrement, NumberDisplay, Increment], &[Slider]]
        }
        (ButtonsBySlider | Row, true) => &[
            &[Title],
            &[NumberDisplay],
            &[Increment],
            &[Slider],
            &[Decrement],
        ],
    }
}

fn natural_sizes(
    options: &NumberControlOptions,
    title: Vec2,
    readout: Vec2,
    vertical: bool,
) -> PerPart<Option<Vec2>> {
    let (slider, buttons) = (&options.slider, &options.arrow_buttons);
    let band = vec2(
        slider.track.length + slider.thumb.length,
        MIN_TARGET
            .max(slider.thumb.thickness)
            .max(slider.track.thickness),
    );
    let title = vec2(title.x.ceil().max(options.title.min_width), title.y);
    let mut sizes = [buttons.visible.then_some(Vec2::splat(buttons.size)); 5];
    sizes[Title as usize] = options.title.visible.then_some(title);
    sizes[NumberDisplay as usize] = options.number_display.visible.then_some(readout);
    sizes[Slider as usize] = Some(if vertical { band.yx() } else { band });
    sizes
}

/// How far ticks and their labels reach from the side of the slider's band.
fn tick_room(options: &NumberControlOptions, labels: &[Arc<Galley>], vertical: bool) -> f32 {
    let slider = &options.slider;
    let across = |label: &Arc<Galley>| label.size()[usize::from(!vertical)] + LABEL_GAP;
    let labels = labels.iter().map(across).fold(0.0, f32::max);
    let major = slider.major_ticks.length + labels;
    major.max(slider.minor_ticks.length).ceil()
}

fn readout_size(
    ui: &Ui,
    options: &NumberControlOptions,
    wording: &mut Wording,
    display: &Galley,
    font: &FontId,
) -> Vec2 {
    let first = line(ui, wording.samples.first().map_or("", String::as_str), font).size();
    let widest = match wording.measured {
        Some((width, widest)) if width == first.x => widest,
        _ => {
            let width = |sample: &String| {
                line(ui, &with_widest_digit(ui, sample, font), font)
                    .size()
                    .x
            };
            let widths = wording.samples.iter().map(width);
            let widest = widths.fold(first.x, f32::max);
            wording.measured = Some((first.x, widest));
            widest
        }
    };
    // A custom format can give a wider text than any sample. Growing is better than clipping.
    let widest = widest.max(display.size().x);
    let readout = &options.number_display.readout;
    let size = vec2(widest + 2.0 * readout.padding, first.y + 6.0).ceil();
    size.max(vec2(readout.min_width.max(MIN_TARGET), MIN_TARGET + 2.0))
}

/// `text` with each digit replaced by the widest of its set, since a font may vary their widths.
fn with_widest_digit(ui: &Ui, text: &str, font: &FontId) -> String {
    let zero_of = |c: char| Some(u32::from(c) - u32::from(Locale::digit_value(c)?));
    let Some(zero) = text.chars().find_map(zero_of) else {
        return text.to_owned();
    };
    let digits = (zero..zero + 10).filter_map(char::from_u32);
    let widths: Vec<_> =
        ui.fonts_mut(|fonts| digits.map(|c| (c, fonts.glyph_width(font, c))).collect());
    let widen = |c: char| match widths.iter().find(|(digit, _)| *digit == c) {
        // A digit that is as wide as any stays, so that the text is one already laid out.
        Some(own) => {
            widths
                .iter()
                .fold(own, |a, b| if b.1 > a.1 { b } else { a })
                .0
        }
        None => c,
    };
    text.chars().map(widen).collect()
}

/// Rows of parts with their sizes, laid out left to right from the origin.
struct Plan {
    rows: &'static [&'static [NumberControlPart]],
    sizes: PerPart<Option<Vec2>>,
    /// The room for ticks: below a horizontal slider, and after a vertical one.
    ticks: f32,
    vertical: bool,
    centred: bool,
}

impl Plan {
    fn shown(&self, row: &[NumberControlPart]) -> impl Iterator<Item = (NumberControlPart, Vec2)> {
        let sized = |&part| Some((part, self.sizes[part as usize]?));
        row.iter().filter_map(sized)
    }

    fn row_width(&self, row: &[NumberControlPart]) -> f32 {
        let parts: f32 = self.shown(row).map(|(_, size)| size.x + GAP.x).sum();
        // Room on both sides keeps a vertical track under the middle of the title.
        let beside = self.vertical && row.contains(&Slider);
        (parts - GAP.x).max(0.0) + if beside { 2.0 * self.ticks } else { 0.0 }
    }

    fn width(&self) -> f32 {
        let widths = self.rows.iter().map(|row| self.row_width(row));
        widths.fold(0.0, f32::max)
    }

    /// Shortens the track and then the title to fit `available`, and returns the control's width.
    fn fit(&mut self, available: f32, title_wraps: bool, track_gives: bool) -> f32 {
        for (part, gives, least) in [
            (Slider, track_gives, 2.0 * MIN_TRACK),
            (Title, title_wraps, MIN_TITLE),
            (Slider, track_gives, MIN_TRACK),
        ] {
            let excess = self.width_of_row_with(part) - available.floor();
            if let Some(size) = &mut self.sizes[part as usize]
                && gives
                && excess > 0.0
            {
                size.x = (size.x - excess).max(least.min(size.x));
            }
        }
        let width = self.width();
        let spare = width - self.width_of_row_with(Slider);
        if let Some(size) = &mut self.sizes[Slider as usize]
            && track_gives
        {
            size.x += spare;
        }
        width
    }

    fn width_of_row_with(&self, part: NumberControlPart) -> f32 {
        let row = self.rows.iter().find(|row| row.contains(&part));
        row.map_or(0.0, |row| self.row_width(row))
    }

    fn arrange(&self, width: f32) -> (PerPart<Option<Rect>>, f32) {
        let mut rects = [None; 5];
        let mut top = 0.0;
        for row in self.rows {
            let Some(height) = self.shown(row).map(|(_, size)| size.y).reduce(f32::max) else {
                continue;
            };
            let spare = width - self.row_width(row);
            // Spare room goes after the title, so that the value lines up with the far end.
            let (mut x, after_title) = match self.shown(row).next() {
                _ if self.centred => ((spare / 2.0).round(), 0.0),
                Some((Title, _)) => (0.0, spare),
                _ => (spare, 0.0),
            };
            let mut bottom: f32 = top + height;
            for (part, size) in self.shown(row) {
                let y = top + ((height - size.y) / 2.0).round();
                match part {
                    Slider if self.vertical => x += self.ticks,
                    Slider => bottom = bottom.max(y + size.y + self.ticks),
                    _ => {}
                }
                rects[part as usize] = Some(Rect::from_min_size(pos2(x, y), size));
                x += size.x + GAP.x + if part == Title { after_title } else { 0.0 };
            }
            top = bottom.ceil() + GAP.y;
        }
        (rects, top - GAP.y)
    }
}
