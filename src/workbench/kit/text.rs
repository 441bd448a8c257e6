//! Headings, notes, badges and code.

use std::sync::Arc;

use egui::{
    Align, Color32, FontFamily, FontId, Frame, Galley, Label, Layout, Margin, Rect, Response,
    RichText, Role, Sense, Stroke, StrokeKind, TextStyle, Ui, Visuals, WidgetInfo, pos2,
    text::LayoutJob, vec2,
};

use super::{describe, is_rtl};

/// What a piece of text means, which gives it its colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Weak,
    Accent,
    Good,
    Warning,
    Bad,
}

impl Tone {
    /// A colour that can be read on every background in the window.
    pub fn color(self, visuals: &Visuals) -> Color32 {
        match self {
            Self::Plain => visuals.text_color(),
            Self::Weak => visuals.weak_text_color(),
            Self::Accent => visuals.hyperlink_color,
            Self::Good if visuals.dark_mode => Color32::from_rgb(0x7d, 0xdc, 0x9e),
            Self::Good => Color32::from_rgb(0x14, 0x6c, 0x37),
            Self::Warning => visuals.warn_fg_color,
            Self::Bad => visuals.error_fg_color,
        }
    }
}

/// The bold face at `size` points.
pub fn bold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("bold".into()))
}

/// The title of a part of a panel.
pub fn heading(ui: &mut Ui, text: &str) -> Response {
    let response = ui.add(Label::new(RichText::new(text).font(bold(12.5))).wrap());
    describe(&response, |node| {
        node.set_role(Role::Heading);
        node.set_level(2);
        node.set_label(text);
        node.clear_value();
    });
    response
}

/// Small, quiet text that wraps.
pub fn note(ui: &mut Ui, text: &str) -> Response {
    ui.add(Label::new(RichText::new(text).size(12.0).weak()).wrap())
}

/// One line, cut short with an ellipsis and a tooltip if need be: for rows of a fixed height.
pub fn line(ui: &mut Ui, text: impl Into<RichText>, tone: Tone) -> Response {
    let text = text.into().color(tone.color(ui.visuals()));
    ui.add(Label::new(text).truncate())
}

/// What a panel shows when it has nothing else.
pub fn empty(ui: &mut Ui, text: &str) {
    ui.add_space(24.0);
    ui.with_layout(Layout::top_down(Align::Center), |ui| {
        ui.add(Label::new(RichText::new(text).weak()).wrap());
    });
}

/// Source text or a diagnostic in a box, left to right in every locale.
pub fn code(ui: &mut Ui, text: &str) -> Response {
    Frame::new()
        .fill(ui.visuals().code_bg_color)
        .stroke(ui.visuals().widgets.noninteractive.bg_stroke)
        .corner_radius(6)
        .inner_margin(Margin::symmetric(8, 6))
        .show(ui, |ui| {
            ui.set_width(ui.available_width());
            let text = RichText::new(text).font(FontId::monospace(11.0));
            ui.vertical(|ui| ui.add(Label::new(text).wrap())).inner
        })
        .inner
}

/// A word or two in an outlined pill, 17 points high.
pub fn badge(ui: &mut Ui, text: &str, tone: Tone) -> Response {
    let color = tone.color(ui.visuals());
    let font = TextStyle::Small.resolve(ui.style());
    let text_galley = galley(ui, text, font, ui.max_rect().width() - 12.0);
    let size = text_galley.size() + vec2(12.0, 4.0);
    let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, text));
    let outline = Stroke::new(1.0, color.gamma_multiply(0.55));
    ui.painter()
        .rect_stroke(rect, 8, outline, StrokeKind::Inside);
    paint_text(ui, rect.shrink2(vec2(6.0, 0.0)), text_galley, color);
    response
}

/// Lays `text` out for [`paint_text`], wrapped at `width`.
pub fn galley(ui: &Ui, text: &str, font: FontId, width: f32) -> Arc<Galley> {
    let mut job = LayoutJob::simple(text.to_owned(), font, Color32::PLACEHOLDER, width.max(16.0));
    job.halign = if is_rtl(ui) { Align::Max } else { Align::Min };
    ui.painter().layout_job(job)
}

/// Paints a [`galley`] at the start edge of `rect`, centred in its height.
pub fn paint_text(ui: &Ui, rect: Rect, galley: Arc<Galley>, color: Color32) {
    let x = if is_rtl(ui) {
        rect.right()
    } else {
        rect.left()
    };
    let top = rect.center().y - galley.size().y / 2.0;
    ui.painter().galley(pos2(x, top), galley, color);
}

/// Text that a [`wrapped_row`](super::wrapped_row) moves to the next line as one block.
pub fn words(ui: &mut Ui, text: &str, font: FontId, tone: Tone) -> Response {
    let text_galley = galley(ui, text, font, ui.max_rect().width() - 1.0);
    let (rect, response) = ui.allocate_exact_size(text_galley.size(), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, text));
    paint_text(ui, rect, text_galley, tone.color(ui.visuals()));
    response
}
