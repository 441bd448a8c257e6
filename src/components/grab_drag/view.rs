//! The grab-and-drag widget.

use egui::{CursorIcon, InnerResponse, Rect, Response, Sense, Stroke, Ui, UiBuilder, Vec2, vec2};

use super::input::{Mapping, Reader};
use super::wording::{PositionPhrase, Wording};
use super::{GrabDragEvent, GrabDragModel, GrabState, cues};
use crate::components::focus::Focus;
use crate::components::report::{emit, set_bounds};
use crate::{Aloud, Locale, Phrase, paint_focus_ring};

/// The longest side of the space that is taken when no area is given, in points.
const LONGEST_SIDE: f64 = 10_000.0;

/// Makes whatever an app draws movable, by keyboard, pointer, touch and assistive action.
///
/// | Input | Does |
/// |---|---|
/// | Space, Enter, an assistive click | Grabs or releases |
/// | Arrows, or WASD by position | Move a grabbed object; two keys move it diagonally |
/// | The same with Shift | Move it by the fine step |
/// | Escape | Releases |
/// | Tab | Releases and moves on |
///
/// ```
/// use aloud::{Aloud, GrabDrag, GrabDragModel, GrabDragOptions, Locale, Speech, egui};
///
/// let mut aloud = Aloud::new(Locale::default(), Speech::captions());
/// let mut options = GrabDragOptions::default();
/// options.name = "magnet".to_owned();
/// let mut magnet = GrabDragModel::new(options)?;
///
/// egui::__run_test_ui(|ui| {
///     let shown = GrabDrag::new("magnet", &mut magnet, &mut aloud)
///         .with_size(egui::vec2(80.0, 30.0))
///         .show(ui, |ui, _state| {
///             ui.painter().rect_filled(ui.max_rect(), 4, egui::Color32::RED);
///         });
///     for event in shown.inner {
///         println!("{event:?}");
///     }
/// });
/// # Ok::<(), aloud::Error>(())
/// ```
#[must_use = "add it to a `Ui`, or call `show`"]
pub struct GrabDrag<'a> {
    element: &'a str,
    model: &'a mut GrabDragModel,
    aloud: &'a mut Aloud,
    area: Option<Rect>,
    size: Vec2,
    position_phrase: Option<PositionPhrase<'a>>,
}

impl<'a> GrabDrag<'a> {
    /// An object for this frame. `element_id` names it in scenarios, saved state and the log.
    pub fn new(element_id: &'a str, model: &'a mut GrabDragModel, aloud: &'a mut Aloud) -> Self {
        Self {
            element: element_id,
            model,
            aloud,
            area: None,
            size: Vec2::splat(48.0),
            position_phrase: None,
        }
    }

    /// Maps the model's bounds onto `area`, in which the object's centre then moves. The widget
    /// takes no space, so several objects can share an area.
    ///
    /// Without it, the widget takes space for its bounds, at one point to the unit.
    pub fn with_area(mut self, area: Rect) -> Self {
        self.area = area.is_finite().then_some(area);
        self
    }

    /// Sets the object's size in points, 48 by 48 by default.
    pub fn with_size(mut self, size: Vec2) -> Self {
        if size.is_finite() {
            self.size = size.max(Vec2::ZERO);
        }
        self
    }

    /// Gives words of your own for the position at x and y. Where `phrase` returns `None`, the
    /// coordinates and regions are used.
    pub fn with_position_phrase(
        mut self,
        phrase: impl Fn(f64, f64, &Locale) -> Option<Phrase> + 'a,
    ) -> Self {
        self.position_phrase = Some(Box::new(phrase));
        self
    }

    /// Shows the object and returns this frame's events, in order. The response is marked as changed
    /// when the object moved.
    ///
    /// `content` draws the object in its `Ui`'s `max_rect`. It should not be interactive itself.
    pub fn show(
        self,
        ui: &mut Ui,
        content: impl FnOnce(&mut Ui, GrabState),
    ) -> InnerResponse<Vec<GrabDragEvent>> {
        let id = ui.make_persistent_id(self.element);
        let mapping = self.mapping(ui);
        let (model, aloud) = (self.model, self.aloud);
        let rect_of = |model: &GrabDragModel| {
            Rect::from_center_size(mapping.to_screen(model.position()), self.size)
        };
        let mut ui = ui.new_child(UiBuilder::new().id_salt(id).max_rect(rect_of(model)));
        if !model.is_enabled() {
            ui.disable();
        }
        let hit = aloud.hit_rect(&ui, rect_of(model), &model.options().hit_areas);
        let mut response = ui.interact(hit, id, Sense::click_and_drag());

        let mut focus = Focus::read(&ui, id);
        let reader = Reader {
            ui: &ui,
            response: &response,
            mapping: &mapping,
            model,
            focus: &mut focus,
            aloud,
            events: Vec::new(),
        };
        let events = reader.read();
        let rect = rect_of(model);
        response.rect = rect;
        for event in &events {
            emit(aloud, self.element, event, None);
            if matches!(event, GrabDragEvent::Moved { .. }) {
                response.mark_changed();
            }
        }

        let wording = Wording {
            element: self.element,
            model,
            own_position: self.position_phrase.as_ref(),
        };
        wording.say_events(aloud, &events);
        if focus.is_new() {
            wording.say_focus(aloud);
        }
        if ui.ctx().has_accesskit_node(id) {
            // Worded apart, since an app's phrase may use the context, which the builder locks.
            let mut node = ui
                .ctx()
                .accesskit_node_builder(id, |node| node.clone())
                .unwrap_or_default();
            wording.describe(&mut node, aloud);
            set_bounds(&mut node, rect);
            ui.ctx().accesskit_node_builder(id, |slot| *slot = node);
        }
        aloud.tag_voiced(ui.ctx(), id, self.element);

        let inside = UiBuilder::new().max_rect(rect).accessibility_parent(id);
        let mut inside = ui.new_child(inside);
        inside.style_mut().interaction.selectable_labels = false;
        content(&mut inside, model.state());
        paint_state(&ui, &response, model, aloud, focus.is_held());
        focus.finish(&ui, model.is_grabbed());
        InnerResponse::new(events, response)
    }

    fn mapping(&self, ui: &mut Ui) -> Mapping {
        let bounds = self.model.options().bounds.clone();
        let area = self.area.unwrap_or_else(|| {
            let sides = [0, 1].map(|axis| bounds.along(axis));
            let sides = Vec2::from(sides.map(|(min, max)| (max - min).min(LONGEST_SIDE) as f32));
            ui.allocate_space(sides + self.size)
                .1
                .shrink2(self.size / 2.0)
        });
        Mapping { bounds, area }
    }
}

impl egui::Widget for GrabDrag<'_> {
    /// Shows the object as a ball in the accent colour.
    fn ui(self, ui: &mut Ui) -> Response {
        self.show(ui, paint_ball).response
    }
}

fn paint_state(ui: &Ui, response: &Response, model: &GrabDragModel, aloud: &Aloud, focused: bool) {
    if model.pointer_offset.is_some() {
        ui.ctx().set_cursor_icon(CursorIcon::Grabbing);
    } else if response.hovered() {
        ui.ctx().set_cursor_icon(CursorIcon::Grab);
    }
    if !focused {
        return;
    }
    if model.is_grabbed() {
        cues::paint_grabbed_ring(ui, response.rect);
    } else {
        paint_focus_ring(ui, response.rect.expand(2.0));
    }
    if !model.by_pointer && model.pointer_offset.is_none() {
        cues::paint_cue(ui, response.id, response.rect, model, aloud.locale());
    }
}

/// A ball with a grip, which lifts when grabbed.
fn paint_ball(ui: &mut Ui, state: GrabState) {
    let (painter, selection) = (ui.painter(), ui.visuals().selection);
    let (centre, radius) = (
        ui.max_rect().center(),
        ui.max_rect().size().min_elem() / 2.0,
    );
    let radius = radius
        * if state == GrabState::Grabbed {
            0.96
        } else {
            0.9
        };
    let lift = if state == GrabState::Grabbed {
        3.0
    } else {
        1.5
    };
    painter.circle_filled(
        centre + vec2(0.0, lift),
        radius,
        egui::Color32::from_black_alpha(50),
    );
    painter.circle(centre, radius, selection.bg_fill, Stroke::NONE);
    for column in [-0.5, 0.5] {
        for row in [-1.0, 0.0, 1.0] {
            let dot = centre + vec2(column, row) * radius * 0.36;
            painter.circle_filled(dot, radius * 0.09, selection.stroke.color);
        }
    }
}
