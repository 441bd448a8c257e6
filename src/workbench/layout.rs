//! Where the parts of the window go.

use egui::{Context, Rect, Ui, vec2};

use super::{
    focus::Region,
    kit,
    settings::{PANEL_WIDTHS, Settings},
};

/// The size that the window opens at, in points.
pub(super) const SIZE: egui::Vec2 = vec2(1024.0, 640.0);
const MENU_HEIGHT: f32 = 34.0;
const STATUS_HEIGHT: f32 = 28.0;
const SWITCHER_HEIGHT: f32 = 36.0;
/// Below this width, as at a high zoom, the parts are shown one at a time.
const NARROW: f32 = 800.0;
const LEAST_CANVAS: f32 = 280.0;
/// The list and the panels give way, as far as they can, to leave this much beside a story.
const STORY_MARGIN: f32 = 12.0;

/// What the window is cleared to, which without a GPU is far cheaper than painting it.
pub(super) fn backdrop(visuals: &egui::Visuals) -> egui::Color32 {
    visuals.faint_bg_color
}

pub(super) struct Places {
    pub(super) menus: Rect,
    /// The tabs that choose the part on show, in a narrow window.
    pub(super) switcher: Option<Rect>,
    pub(super) stories: Option<Rect>,
    pub(super) canvas: Rect,
    pub(super) panels: Rect,
    pub(super) status: Rect,
}

impl Places {
    /// Shares out `window`, for a story `story_width` wide, with focus in the part `working`.
    pub(super) fn new(
        context: &Context,
        window: Rect,
        settings: &Settings,
        story_width: f32,
        working: Region,
    ) -> Self {
        let window = window.with_max_y(window.bottom().max(window.top() + 160.0));
        let (menus, rest) = window.split_top_bottom_at_y(window.top() + MENU_HEIGHT);
        let (body, status) = rest.split_top_bottom_at_y(rest.bottom() - STATUS_HEIGHT);
        let width = body.width();
        if width < NARROW {
            let (switcher, body) = body.split_top_bottom_at_y(body.top() + SWITCHER_HEIGHT);
            // The other parts lie off screen, where Tab and screen readers still find them.
            let page = |region: Region| {
                body.translate(vec2(
                    (region as i32 - working as i32) as f32 * 2.0 * width,
                    0.0,
                ))
            };
            return Self {
                menus,
                switcher: Some(switcher),
                stories: Some(page(Region::Stories)),
                canvas: page(Region::Canvas),
                panels: page(Region::Panels),
                status,
            };
        }
        let stories = if settings.story_list {
            let spare = width - story_width - 2.0 * STORY_MARGIN - PANEL_WIDTHS.start();
            (width * 0.166).min(230.0).min(spare).max(150.0).round()
        } else {
            0.0
        };
        let rest = width - stories;
        let roomy = (rest * 0.4)
            .min(480.0)
            .min(rest - story_width - 2.0 * STORY_MARGIN);
        let panels = (settings
            .panel_width
            .unwrap_or(roomy)
            .min(rest - LEAST_CANVAS))
        .max(*PANEL_WIDTHS.start())
        .round();
        Self {
            menus,
            switcher: None,
            stories: settings
                .story_list
                .then(|| kit::from_start(context, body, 0.0, stories)),
            canvas: kit::from_start(context, body, stories, rest - panels),
            panels: kit::from_start(context, body, width - panels, panels),
            status,
        }
    }

    /// Paints the one background that is not the window's own.
    pub(super) fn paint(&self, ui: &Ui) {
        ui.painter()
            .rect_filled(self.panels, 0, ui.visuals().panel_fill);
    }

    /// Paints the lines between the parts.
    pub(super) fn paint_lines(&self, ui: &Ui) {
        let (painter, line) = (ui.painter(), ui.visuals().widgets.noninteractive.bg_stroke);
        for y in [
            self.menus.bottom(),
            self.canvas.top(),
            self.status.top() + 1.0,
        ] {
            painter.hline(self.menus.x_range(), y - 0.5, line);
        }
        for x in [self.canvas.left(), self.canvas.right()] {
            if self.menus.x_range().shrink(1.0).contains(x) {
                painter.vline(x - 0.5, self.canvas.y_range(), line);
            }
        }
    }
}
