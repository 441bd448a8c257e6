//! The three themes, and the focus ring that every focused widget gets.

use std::{fmt, str::FromStr};

use egui::{
    Color32, Context, CornerRadius, FontId, Id, Margin, Painter, Rect, Shadow, Stroke, StrokeKind,
    Style, TextStyle, Ui, Visuals, style::WidgetVisuals, vec2,
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::Error;

/// A complete egui style whose text has a contrast of at least 4.5:1, whose control outlines have
/// at least 3:1, and whose controls are at least 24 points high.
///
/// The components take their colours from [`egui::Visuals`] alone, so an app may keep its own
/// style instead.
///
/// ```
/// let context = aloud::egui::Context::default();
/// let theme: aloud::Theme = "high-contrast".parse()?;
/// theme.apply(&context);
/// assert!(context.global_style().visuals.dark_mode);
/// # Ok::<(), aloud::Error>(())
/// ```
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Theme {
    /// Dark text on white.
    #[default]
    Light,
    /// Light text on dark grey.
    Dark,
    /// White and yellow on black, with thick outlines.
    HighContrast,
}

impl Theme {
    /// Every theme, in the order that menus and reports use.
    pub const ALL: &'static [Self] = &[Self::Light, Self::Dark, Self::HighContrast];

    /// The name used in scenarios and on the command line.
    pub fn id(self) -> &'static str {
        match self {
            Self::Light => "light",
            Self::Dark => "dark",
            Self::HighContrast => "high-contrast",
        }
    }

    /// Replaces the context's style, and from then on paints a focus ring round any focused widget
    /// that does not call [`paint_focus_ring`] itself.
    pub fn apply(self, context: &Context) {
        let style = self.palette().style();
        let base = egui::Theme::from_dark_mode(style.visuals.dark_mode);
        context.set_style_of(base, style);
        context.set_theme(base);
        context.add_plugin(FocusRing);
    }

    fn palette(self) -> &'static Palette {
        match self {
            Self::Light => &LIGHT,
            Self::Dark => &DARK,
            Self::HighContrast => &HIGH_CONTRAST,
        }
    }
}

impl fmt::Display for Theme {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.id())
    }
}

impl FromStr for Theme {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let themes = || Self::ALL.iter().copied();
        themes().find(|theme| theme.id() == name).ok_or_else(|| {
            Error::new(format!("unknown theme `{name}`")).with_nearest(name, themes().map(Self::id))
        })
    }
}

/// Paints the focus ring just outside `rect`, in place of the one that a [`Theme`] would paint
/// round the whole focused widget.
pub fn paint_focus_ring(ui: &Ui, rect: Rect) {
    mark_focus_painted(ui.ctx());
    let clip = ui.clip_rect().expand(RING_REACH);
    let mut painter = ui.painter().clone();
    painter.set_clip_rect(clip);
    paint_ring(&painter, rect, ui.visuals());
}

/// The focus ring's line. egui has no focus colour, but its text cursor stands out in any style.
pub(crate) fn focus_stroke(visuals: &Visuals) -> Stroke {
    visuals.text_cursor.stroke
}

/// Tells the theme that the focused widget shows its focus in its own way during this pass.
pub(crate) fn mark_focus_painted(context: &Context) {
    let pass = context.cumulative_pass_nr();
    context.data_mut(|data| data.insert_temp(painted_key(), pass));
}

/// The space between a widget and its ring, which sets the ring apart from an accent fill.
const RING_GAP: f32 = 1.0;
/// How far the thickest ring reaches beyond its widget.
const RING_REACH: f32 = 4.0;

fn painted_key() -> Id {
    Id::unique("aloud.focus-painted")
}

fn paint_ring(painter: &Painter, rect: Rect, visuals: &Visuals) {
    let radius = visuals.widgets.active.corner_radius + RING_GAP as u8;
    let stroke = focus_stroke(visuals);
    painter.rect_stroke(rect.expand(RING_GAP), radius, stroke, StrokeKind::Outside);
}

/// egui shows focus only as the pressed look, which is too faint to find.
struct FocusRing;

impl egui::Plugin for FocusRing {
    fn debug_name(&self) -> &'static str {
        "aloud focus ring"
    }

    fn on_end_pass(&mut self, ui: &mut Ui) {
        let context = ui.ctx();
        let painted = context.data(|data| data.get_temp::<u64>(painted_key()));
        if painted == Some(context.cumulative_pass_nr()) {
            return;
        }
        let Some(focused) = context.memory(egui::Memory::focused) else {
            return;
        };
        let widget = context.viewport(|viewport| viewport.this_pass.widgets.get(focused).copied());
        if let Some(widget) = widget.filter(|widget| widget.interact_rect.is_positive()) {
            let clip = widget.interact_rect.expand(RING_REACH);
            let painter = Painter::new(context.clone(), widget.layer_id, clip);
            paint_ring(&painter, widget.rect, ui.visuals());
        }
    }
}

struct Palette {
    dark: bool,
    /// Behind stories and panels.
    surface: Color32,
    /// Behind toolbars, stripes and code.
    tint: Color32,
    /// Behind typed text.
    field: Color32,
    popup: Color32,
    control: Color32,
    control_hovered: Color32,
    control_pressed: Color32,
    /// Slider rails, scroll handles and the inside of check boxes.
    rail: Color32,
    divider: Color32,
    outline: Color32,
    outline_width: f32,
    text: Color32,
    strong_text: Color32,
    weak_text: Color32,
    accent: Color32,
    on_accent: Color32,
    focus: Stroke,
    warning: Color32,
    error: Color32,
}

const fn rgb(hex: u32) -> Color32 {
    let [_, red, green, blue] = hex.to_be_bytes();
    Color32::from_rgb(red, green, blue)
}

const LIGHT: Palette = Palette {
    dark: false,
    surface: rgb(0xffffff),
    tint: rgb(0xf2f4f8),
    field: rgb(0xffffff),
    popup: rgb(0xffffff),
    control: rgb(0xf5f7fa),
    control_hovered: rgb(0xe6ebf3),
    control_pressed: rgb(0xdbe5f7),
    rail: rgb(0xd9dee7),
    divider: rgb(0xd9dee7),
    outline: rgb(0x818b9b),
    outline_width: 1.0,
    text: rgb(0x1d2430),
    strong_text: rgb(0x0b1019),
    weak_text: rgb(0x515c6d),
    accent: rgb(0x1f5ad1),
    on_accent: rgb(0xffffff),
    focus: Stroke {
        width: 2.0,
        color: rgb(0x1247b0),
    },
    warning: rgb(0x874f00),
    error: rgb(0xb3261e),
};

const DARK: Palette = Palette {
    dark: true,
    surface: rgb(0x1c2027),
    tint: rgb(0x14171c),
    field: rgb(0x101318),
    popup: rgb(0x242932),
    control: rgb(0x2a303a),
    control_hovered: rgb(0x353d4a),
    control_pressed: rgb(0x303f5a),
    rail: rgb(0x414a59),
    divider: rgb(0x353c48),
    outline: rgb(0x758093),
    outline_width: 1.0,
    text: rgb(0xe3e7ee),
    strong_text: rgb(0xffffff),
    weak_text: rgb(0xabb5c4),
    accent: rgb(0x86b3ff),
    on_accent: rgb(0x0a1730),
    focus: Stroke {
        width: 2.0,
        color: rgb(0xb4d0ff),
    },
    warning: rgb(0xf2c063),
    error: rgb(0xff9c93),
};

const HIGH_CONTRAST: Palette = Palette {
    dark: true,
    surface: rgb(0x000000),
    tint: rgb(0x000000),
    field: rgb(0x000000),
    popup: rgb(0x000000),
    control: rgb(0x000000),
    control_hovered: rgb(0x2b2b2b),
    control_pressed: rgb(0x00333a),
    rail: rgb(0x666666),
    divider: rgb(0xffffff),
    outline: rgb(0xffffff),
    outline_width: 2.0,
    text: rgb(0xffffff),
    strong_text: rgb(0xffffff),
    weak_text: rgb(0xe6e6e6),
    accent: rgb(0xffe600),
    on_accent: rgb(0x000000),
    focus: Stroke {
        width: 3.0,
        color: rgb(0x2ff3ff),
    },
    warning: rgb(0xffc14d),
    error: rgb(0xffa3a3),
};

impl Palette {
    fn style(&self) -> Style {
        let mut style = Style {
            visuals: self.visuals(),
            text_styles: [
                (TextStyle::Small, FontId::proportional(11.0)),
                (TextStyle::Body, FontId::proportional(13.0)),
                (TextStyle::Button, FontId::proportional(13.0)),
                (TextStyle::Heading, FontId::proportional(18.0)),
                (TextStyle::Monospace, FontId::monospace(12.0)),
            ]
            .into(),
            ..Style::default()
        };
        // Selectable labels would take clicks meant for the row or key that holds them.
        style.interaction.selectable_labels = false;
        let spacing = &mut style.spacing;
        spacing.item_spacing = vec2(8.0, 6.0);
        spacing.button_padding = vec2(8.0, 4.0);
        spacing.interact_size = vec2(40.0, 24.0);
        spacing.icon_width = 16.0;
        spacing.icon_width_inner = 9.0;
        spacing.icon_spacing = 6.0;
        spacing.slider_rail_height = 6.0;
        spacing.window_margin = Margin::same(12);
        spacing.menu_margin = Margin::same(6);
        spacing.tooltip_width = 360.0;
        // egui hides scroll bars until the pointer comes, and with them that there is more to see.
        spacing.scroll.dormant_handle_opacity = 0.5;
        spacing.scroll.floating_width = 3.0;
        style
    }

    fn visuals(&self) -> Visuals {
        let mut visuals = if self.dark {
            Visuals::dark()
        } else {
            Visuals::light()
        };
        let control = |fill, outline, text| WidgetVisuals {
            bg_fill: self.rail,
            weak_bg_fill: fill,
            bg_stroke: Stroke::new(self.outline_width, outline),
            corner_radius: CornerRadius::same(5),
            fg_stroke: Stroke::new(1.5, text),
            expansion: 0.0,
        };
        let widgets = &mut visuals.widgets;
        widgets.noninteractive = WidgetVisuals {
            bg_fill: self.surface,
            bg_stroke: Stroke::new(1.0, self.divider),
            fg_stroke: Stroke::new(1.0, self.text),
            ..control(self.surface, self.divider, self.text)
        };
        widgets.inactive = control(self.control, self.outline, self.text);
        widgets.hovered = control(self.control_hovered, self.accent, self.strong_text);
        widgets.active = control(self.control_pressed, self.accent, self.strong_text);
        widgets.open = control(self.control_hovered, self.outline, self.strong_text);

        visuals.selection.bg_fill = self.accent;
        visuals.selection.stroke = Stroke::new(1.0, self.on_accent);
        visuals.weak_text_color = Some(self.weak_text);
        visuals.hyperlink_color = self.accent;
        visuals.warn_fg_color = self.warning;
        visuals.error_fg_color = self.error;
        visuals.panel_fill = self.surface;
        visuals.faint_bg_color = self.tint;
        visuals.code_bg_color = self.tint;
        visuals.extreme_bg_color = self.field;
        visuals.window_fill = self.popup;
        visuals.window_stroke = Stroke::new(self.outline_width, self.outline);
        visuals.window_corner_radius = CornerRadius::same(8);
        visuals.menu_corner_radius = CornerRadius::same(8);
        visuals.popup_shadow = Shadow {
            offset: [0, 4],
            blur: 12,
            spread: 0,
            color: Color32::from_black_alpha(if self.dark { 110 } else { 36 }),
        };
        visuals.window_shadow = visuals.popup_shadow;
        visuals.slider_trailing_fill = true;
        visuals.text_cursor.stroke = self.focus;
        // A blinking cursor would repaint an idle window for ever, and make pictures depend on time.
        visuals.text_cursor.blink = false;
        visuals
    }
}
