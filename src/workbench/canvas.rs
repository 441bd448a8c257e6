//! The middle of the window: the story, with its title, its note and any problem.

use egui::{
    Frame, Label, LayerId, Margin, Order, Pos2, Rect, RichText, Role, ScrollArea, Shape, Stroke,
    StrokeKind, Ui, UiBuilder, Vec2, epaint::RectShape, vec2,
};

use super::{
    bench::Bench,
    commands::Command,
    focus::{self, Region},
    kit::{self, Button, Icon, Tone},
};

/// The most room between a story and the edge of its sheet.
const SHEET_MARGIN: f32 = 20.0;
/// How much smaller than its sheet a story may become before the sheet follows.
const SLACK: f32 = 64.0;
/// A canvas lower than this, as at a high zoom, leaves the story's note to the Docs panel.
const ROOM_FOR_NOTE: f32 = 320.0;
/// The room at each side of the canvas's bands.
pub(super) const SIDE: i8 = 14;

/// Draws the title with `toolbar` at its end, `toolbar_width` wide, and the note beneath.
pub(super) fn header(
    ui: &mut Ui,
    bench: &Bench,
    toolbar_width: f32,
    toolbar: impl FnOnce(&mut Ui),
) {
    let (info, locale) = (bench.stage.info(), bench.locale());
    let has_room = ui.available_height() >= ROOM_FOR_NOTE;
    band(ui, ui.visuals().panel_fill, SIDE, |ui| {
        let title = info.title(locale);
        let start = |ui: &mut Ui, (): &mut ()| {
            ui.add_space(2.0);
            let response =
                ui.add(Label::new(RichText::new(title.as_str()).font(kit::bold(16.0))).wrap());
            kit::describe(&response, |node| {
                node.set_role(Role::Heading);
                node.set_level(1);
                node.set_label(title.as_str());
                node.clear_value();
            });
        };
        kit::ends(ui, toolbar_width, &mut (), start, |ui, ()| toolbar(ui));
        let note = info.note(locale);
        if has_room && !note.is_empty() {
            kit::tag(&kit::note(ui, &note), "workbench.note");
        }
    });
}

/// A strip across `ui` with `side` points of room at each side, and a line beneath.
pub(super) fn band<R>(
    ui: &mut Ui,
    fill: egui::Color32,
    side: i8,
    add: impl FnOnce(&mut Ui) -> R,
) -> R {
    let shown = Frame::new()
        .fill(fill)
        .inner_margin(Margin::symmetric(side, 8))
        .show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.spacing_mut().item_spacing.y = 4.0;
            kit::column(ui, add)
        });
    let rect = shown.response.rect;
    let line = ui.visuals().widgets.noninteractive.bg_stroke;
    ui.painter()
        .hline(rect.x_range(), rect.bottom() - 0.5, line);
    shown.inner
}

/// Shows the latest problem until it is dismissed.
pub(super) fn alert(ui: &mut Ui, bench: &mut Bench) {
    let Some(alert) = &bench.alert else { return };
    let color = alert.tone.color(ui.visuals());
    let mut is_dismissed = false;
    band(
        ui,
        ui.visuals().panel_fill.lerp_to_gamma(color, 0.07),
        SIDE,
        |ui| {
            let start = |ui: &mut Ui, _: &mut bool| {
                let mut place = kit::from_start(ui, ui.max_rect(), 0.0, Icon::SIZE);
                place.set_height(kit::TARGET);
                Icon::Warning.paint(ui, place, color);
                kit::indented(ui, 24.0, |ui| {
                    ui.add_space(4.0);
                    let text = RichText::new(alert.text.as_str()).color(color);
                    kit::tag(&ui.add(Label::new(text).wrap()), "workbench.alert");
                });
            };
            let end = |ui: &mut Ui, is_dismissed: &mut bool| {
                let button = kit::icon_button(ui, Icon::Close, &bench.text("workbench-dismiss"));
                // A screen reader reads the problem when it reaches the one control beside it.
                kit::describe(&button, |node| {
                    node.set_description(format!("{}\n{}", alert.text, alert.details))
                });
                kit::tag(&button, "workbench.dismiss");
                *is_dismissed = button.clicked();
            };
            kit::ends(ui, kit::TARGET, &mut is_dismissed, start, end);
            if alert.tone == Tone::Bad {
                let area = ScrollArea::vertical().id_salt("alert").max_height(96.0);
                area.show(ui, |ui| {
                    kit::tag(&kit::code(ui, &alert.details), "workbench.alert.details")
                });
            }
        },
    );
    if is_dismissed {
        (bench.alert, bench.notice) = (None, None);
    }
}

/// Draws the story on a sheet in the rest of `ui`, which scrolls if it is too small.
pub(super) fn story(
    ui: &mut Ui,
    sheet: &mut Sheet,
    bench: &mut Bench,
    commands: &mut Vec<Command>,
) {
    let room = ui.available_rect_before_wrap();
    let builder = UiBuilder::new()
        .scope_id(Region::Canvas.core())
        .max_rect(room)
        .layout(egui::Layout::default())
        .accessibility_role(Role::Region)
        .accessibility_label(bench.text("workbench-canvas"));
    let mut ui = ui.new_child(builder);
    ui.shrink_clip_rect(room);
    ui.reset_style();
    kit::tag_area(&ui, Region::Canvas.core(), "workbench.canvas", room);
    if bench.stage.failure().is_some() {
        // It draws nothing, but its tree and any restore must still move on.
        bench
            .stage
            .ui(&mut ui.new_child(UiBuilder::new()), &mut bench.aloud);
        return failure(&mut ui, bench, commands);
    }
    let area = ScrollArea::both()
        .id_salt(bench.stage.info().id())
        .auto_shrink(false)
        .min_scrolled_height(0.0);
    area.show(&mut ui, |ui| {
        sheet.show(ui, bench, room.size());
        focus::keep_in_view(ui);
    });
}

/// The plain ground under a story, which fits what the story draws and is centred on the canvas.
#[derive(Default)]
pub(super) struct Sheet {
    /// The story and locale that `extent` belongs to.
    measured: (String, String),
    /// What the story has drawn on, relative to the corner of the room that it is given.
    extent: Option<Rect>,
}

impl Sheet {
    fn show(&mut self, ui: &mut Ui, bench: &mut Bench, room: Vec2) {
        let (id, tag) = (bench.stage.info().id(), bench.locale().tag());
        if (id, tag) != (&self.measured.0, &self.measured.1) {
            *self = Self {
                measured: (id.to_owned(), tag.to_owned()),
                extent: None,
            };
        }
        let size = bench.stage.info().size;
        let extent = self.extent.unwrap_or(Rect::from_min_size(Pos2::ZERO, size));
        // A story that has to scroll anyway still keeps clear of the edges.
        let side = |spare: f32| {
            if spare < 0.0 {
                8.0
            } else {
                (spare / 2.0).floor()
            }
        };
        let spare = vec2(
            side(room.x - extent.width()),
            side(room.y - extent.height()),
        );
        // The top stays put when a story grows, since people aim at what is already there.
        let top = ((room.y - size.y) / 2.0)
            .floor()
            .clamp(spare.y.min(8.0), 2.0 * SHEET_MARGIN + 8.0);
        let corner = ui.max_rect().min + vec2(spare.x - extent.left(), top);
        let ground = ui.painter().add(Shape::Noop);
        let place = UiBuilder::new().max_rect(Rect::from_min_size(corner, size));
        bench.stage.ui(&mut ui.new_child(place), &mut bench.aloud);

        let used = bench.stage.rect();
        if used.is_finite() {
            ui.advance_cursor_after_rect(used);
            self.follow(ui, used.translate(-corner.to_vec2()));
        }
        let margin = (spare.x.min(spare.y).min(top) - 6.0).min(SHEET_MARGIN);
        let visuals = ui.visuals();
        // A sheet with no room for a border runs to the edges instead.
        let shape = if margin < 10.0 {
            Shape::rect_filled(ui.clip_rect(), 0, visuals.panel_fill)
        } else {
            let rect = extent
                .translate(corner.to_vec2())
                .union(used)
                .expand(margin);
            let line = visuals.widgets.noninteractive.bg_stroke;
            RectShape::new(rect, 8, visuals.panel_fill, line, StrokeKind::Inside).into()
        };
        ui.painter().set(ground, shape);
    }

    /// Grows with the story, and shrinks only by a lot, so that changing text does not shake it.
    fn follow(&mut self, ui: &Ui, used: Rect) {
        let used = Rect::from_min_max(used.min.floor(), used.max.ceil());
        let grown = self.extent.map_or(used, |extent| extent.union(used));
        let has_shrunk = (grown.size() - used.size()).max_elem() > SLACK;
        let extent = Some(if has_shrunk { used } else { grown });
        if extent != self.extent && !ui.input(|input| input.pointer.any_down()) {
            self.extent = extent;
            ui.request_repaint();
        }
    }
}

fn failure(ui: &mut Ui, bench: &Bench, commands: &mut Vec<Command>) {
    let details = bench
        .stage
        .failure()
        .map(ToString::to_string)
        .unwrap_or_default();
    Frame::new().inner_margin(SHEET_MARGIN).show(ui, |ui| {
        kit::scroll(ui, "failure", |ui| {
            let headline = bench.text("workbench-story-failed");
            let text = RichText::new(headline.as_str()).font(kit::bold(13.0));
            ui.add(Label::new(text.color(Tone::Bad.color(ui.visuals()))).wrap());
            kit::tag(&kit::code(ui, &details), "workbench.failure");
            let name = bench.text("workbench-story-restart");
            let restart = ui.add(Button::new(&name).with_icon(Icon::Reset));
            kit::describe(&restart, |node| {
                node.set_description(format!("{headline}\n{details}"))
            });
            kit::tag(&restart, "workbench.restart");
            if restart.clicked() {
                commands.push(Command::Reset);
            }
        });
    });
}

/// Outlines the node that a panel points at, above the story and its pop-ups.
pub(super) fn outline(ui: &Ui, rect: Rect, canvas: Rect) {
    let layer = LayerId::new(Order::Tooltip, Region::Canvas.core().with("outline"));
    let painter = ui.layer_painter(layer).with_clip_rect(canvas);
    let color = Tone::Warning.color(ui.visuals());
    let (rect, stroke) = (rect.expand(2.0), Stroke::new(2.0, color));
    painter.rect(
        rect,
        3,
        color.gamma_multiply(0.14),
        stroke,
        StrokeKind::Outside,
    );
}

/// Says what dropping a file will do, while one is held over the window.
pub(super) fn drop_hint(ui: &Ui, bench: &Bench) {
    if ui.input(|input| input.raw.hovered_files.is_empty()) {
        return;
    }
    egui::Area::new(Region::Canvas.core().with("drop"))
        .order(Order::Tooltip)
        .anchor(egui::Align2::CENTER_CENTER, Vec2::ZERO)
        .show(ui, |ui| {
            let accent = Stroke::new(2.0, ui.visuals().selection.bg_fill);
            Frame::popup(ui.style())
                .stroke(accent)
                .inner_margin(28)
                .show(ui, |ui| {
                    ui.set_max_width(360.0);
                    kit::column(ui, |ui| kit::heading(ui, &bench.text("workbench-drop")));
                });
        });
}
