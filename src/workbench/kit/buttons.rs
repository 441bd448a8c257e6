//! Buttons, check boxes and disclosures.

use egui::{
    Color32, FontId, Rect, Response, Role, Sense, Stroke, StrokeKind, TextStyle, Ui, Vec2, Widget,
    WidgetInfo, vec2,
};

use super::{Icon, TARGET, Tone, bold, describe, from_start, galley, paint_text};

const PADDING: f32 = 8.0;
const GAP: f32 = 6.0;

/// A button with text, an icon or both.
#[must_use]
pub struct Button<'a> {
    name: &'a str,
    icon: Option<Icon>,
    icon_tone: Option<Tone>,
    shows_text: bool,
    primary: bool,
    pressed: Option<bool>,
}

impl<'a> Button<'a> {
    /// An outlined button that shows `name`.
    pub fn new(name: &'a str) -> Self {
        Self {
            name,
            icon: None,
            icon_tone: None,
            shows_text: true,
            primary: false,
            pressed: None,
        }
    }

    /// A flat button, [`TARGET`] points square, whose `name` is its tooltip.
    pub fn icon(icon: Icon, name: &'a str) -> Self {
        Self {
            shows_text: false,
            ..Self::new(name).with_icon(icon)
        }
    }

    /// Shows an icon before the text.
    pub fn with_icon(mut self, icon: Icon) -> Self {
        self.icon = Some(icon);
        self
    }

    /// Colours the icon.
    pub fn with_icon_tone(mut self, tone: Tone) -> Self {
        self.icon_tone = Some(tone);
        self
    }

    /// Fills the button with the accent colour, as the main action of a dialog.
    pub fn primary(mut self) -> Self {
        self.primary = true;
        self
    }

    /// Makes it a toggle button, filled while it is on.
    pub fn pressed(mut self, pressed: bool) -> Self {
        self.pressed = Some(pressed);
        self
    }

    /// How wide the button is when its text is on one line.
    pub fn width(&self, ui: &Ui) -> f32 {
        if !self.shows_text {
            return TARGET;
        }
        let text = galley(ui, self.name, font(ui), f32::INFINITY);
        self.text_offset() + text.size().x + PADDING
    }

    fn text_offset(&self) -> f32 {
        self.icon.map_or(PADDING, |_| GAP + Icon::SIZE + 4.0)
    }

    /// Paints the background, and returns the colour for what goes on it.
    fn paint_frame(&self, ui: &Ui, response: &Response) -> Color32 {
        let look = ui.style().interact(response);
        let selection = ui.visuals().selection;
        let (fill, outline, ink) = if self.primary || self.pressed == Some(true) {
            (selection.bg_fill, Stroke::NONE, selection.stroke.color)
        } else if self.shows_text {
            (look.weak_bg_fill, look.bg_stroke, look.text_color())
        } else if response.hovered() || response.has_focus() {
            (look.weak_bg_fill, Stroke::NONE, look.text_color())
        } else {
            (Color32::TRANSPARENT, Stroke::NONE, look.text_color())
        };
        let radius = look.corner_radius;
        ui.painter()
            .rect(response.rect, radius, fill, outline, StrokeKind::Inside);
        ink
    }
}

impl Widget for Button<'_> {
    fn ui(self, ui: &mut Ui) -> Response {
        let offset = self.text_offset();
        let room = ui.max_rect().width() - offset - PADDING + 1.0;
        let text = self
            .shows_text
            .then(|| galley(ui, self.name, font(ui), room));
        let size = text
            .as_ref()
            .map_or(Vec2::ZERO, |text| text.size() + vec2(offset + PADDING, 8.0));
        let (rect, response) =
            ui.allocate_exact_size(size.max(Vec2::splat(TARGET)), Sense::click());
        response.widget_info(|| match self.pressed {
            Some(on) => WidgetInfo::selected(Role::Button, ui.is_enabled(), on, self.name),
            None => WidgetInfo::labeled(Role::Button, ui.is_enabled(), self.name),
        });
        let ink = self.paint_frame(ui, &response);
        if let Some(icon) = self.icon {
            let place = match text {
                Some(_) => from_start(ui, rect, GAP, Icon::SIZE),
                None => rect,
            };
            icon.paint(
                ui,
                place,
                self.icon_tone.map_or(ink, |tone| tone.color(ui.visuals())),
            );
        }
        match text {
            Some(text) => {
                paint_text(ui, from_start(ui, rect, offset, text.size().x), text, ink);
                response
            }
            None => response.on_hover_text(self.name),
        }
    }
}

/// An outlined button with text.
pub fn button(ui: &mut Ui, name: &str) -> Response {
    ui.add(Button::new(name))
}

/// A flat button, [`TARGET`] points square, whose `name` is its tooltip.
pub fn icon_button(ui: &mut Ui, icon: Icon, name: &str) -> Response {
    ui.add(Button::icon(icon, name))
}

/// A check box with its label after it.
pub fn checkbox(ui: &mut Ui, checked: &mut bool, name: &str) -> Response {
    let (mark, response) = marked_text(ui, checked, name, font(ui));
    response.widget_info(|| WidgetInfo::selected(Role::CheckBox, ui.is_enabled(), *checked, name));
    let (painter, visuals) = (ui.painter(), ui.visuals());
    if *checked {
        painter.rect_filled(mark, 4, visuals.selection.bg_fill);
        Icon::Check.paint(ui, mark, visuals.selection.stroke.color);
    } else {
        let outline = ui.style().interact(&response).bg_stroke;
        painter.rect(
            mark,
            4,
            visuals.extreme_bg_color,
            outline,
            StrokeKind::Inside,
        );
    }
    response
}

/// A bold title that opens and closes what follows it.
pub fn disclosure(ui: &mut Ui, open: &mut bool, name: &str) -> Response {
    let (mark, response) = marked_text(ui, open, name, bold(12.0));
    response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), name));
    describe(&response, |node| node.set_expanded(*open));
    let icon = if *open {
        Icon::Expanded
    } else {
        Icon::Collapsed
    };
    icon.paint(ui, mark, ui.style().interact(&response).text_color());
    response
}

fn font(ui: &Ui) -> FontId {
    TextStyle::Button.resolve(ui.style())
}

/// Clickable text that flips `state`, with a square before it for the caller to paint.
fn marked_text(ui: &mut Ui, state: &mut bool, name: &str, font: FontId) -> (Rect, Response) {
    let offset = Icon::SIZE + GAP;
    let text = galley(ui, name, font, ui.max_rect().width() - offset - 2.0);
    let size = (text.size() + vec2(offset + 2.0, 4.0)).max(Vec2::splat(TARGET));
    let (rect, mut response) = ui.allocate_exact_size(size, Sense::click());
    if response.clicked() {
        *state = !*state;
        response.mark_changed();
    }
    let ink = ui.style().interact(&response).text_color();
    paint_text(ui, from_start(ui, rect, offset, text.size().x), text, ink);
    let centre = from_start(ui, rect, 0.0, Icon::SIZE).center();
    (
        Rect::from_center_size(centre, Vec2::splat(Icon::SIZE)),
        response,
    )
}
