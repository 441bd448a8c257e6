//! The number control as an egui widget.

use egui::{Id, InnerResponse, Response, Sense, Ui, UiBuilder, Vec2, accesskit::Role};

use super::input::Gesture;
use super::layout::{PerPart, Placed, place};
use super::model::{NumberControlEvent, NumberControlModel, NumberInput};
use super::wording::Wording;
use crate::{Aloud, Phrase};

/// A part of a number control, which an app can replace with [`NumberControl::with_part`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NumberControlPart {
    /// The title.
    Title,
    /// The value in its readout.
    NumberDisplay,
    /// The track, thumb and ticks.
    Slider,
    /// The button that lowers the value.
    Decrement,
    /// The button that raises the value.
    Increment,
}

impl NumberControlPart {
    const ALL: PerPart<Self> = [
        Self::Title,
        Self::NumberDisplay,
        Self::Slider,
        Self::Decrement,
        Self::Increment,
    ];
}

type ShowPart<'a> = Box<dyn FnOnce(&mut Ui, &NumberControlModel) -> Option<NumberInput> + 'a>;
type Describe<'a> = Box<dyn FnOnce(f64, &crate::Locale) -> Phrase + 'a>;

/// A title, a readout, a slider and two arrow buttons, as one tab stop that speaks.
///
/// | Key | Does |
/// |---|---|
/// | Arrows | Move by `slider.step`. Left and Right swap where the slider is mirrored. |
/// | Shift and an arrow | Move by `slider.shift_step` |
/// | Page Up, Page Down | Move by `slider.page_step` |
/// | Home, End | Go to the ends of the enabled range |
/// | A digit, or Enter | Open the readout for typing. Enter or leaving commits; Escape cancels. |
///
/// ```
/// use aloud::{Aloud, Locale, NumberControl, NumberControlModel, NumberControlOptions};
/// use aloud::{NumberUnit, Speech, egui};
///
/// let mut options = NumberControlOptions::default();
/// options.title.text = "Frequency".into();
/// options.number_display.unit = Some(NumberUnit::Hertz);
/// let mut frequency = NumberControlModel::new(options)?;
/// let mut aloud = Aloud::new(Locale::default(), Speech::captions());
///
/// egui::__run_test_ui(|ui| {
///     let control = NumberControl::new("frequency", &mut frequency, &mut aloud);
///     if ui.add(control).changed() {
///         println!("now {}", frequency.value());
///     }
/// });
/// assert_eq!(&*frequency.value_text(aloud.locale()), "50 hertz");
/// # Ok::<(), aloud::Error>(())
/// ```
#[must_use = "add it to a Ui, or call `show`"]
pub struct NumberControl<'a> {
    element_id: &'a str,
    model: &'a mut NumberControlModel,
    aloud: &'a mut Aloud,
    parts: PerPart<Option<(Vec2, ShowPart<'a>)>>,
    context: Option<Describe<'a>>,
}

impl<'a> NumberControl<'a> {
    /// A view of `model` for this frame. Its elements are `element_id` and, after a dot,
    /// `slider`, `readout`, `decrement` and `increment`.
    pub fn new(
        element_id: &'a str,
        model: &'a mut NumberControlModel,
        aloud: &'a mut Aloud,
    ) -> Self {
        Self {
            element_id,
            model,
            aloud,
            parts: Default::default(),
            context: None,
        }
    }

    /// Shows the app's own widget in place of one part, in a space of `size` points.
    ///
    /// An input that `show` returns is applied and spoken like any other. The control keeps its
    /// keys and its accessibility node, even when the slider is the part replaced.
    pub fn with_part(
        mut self,
        part: NumberControlPart,
        size: Vec2,
        show: impl FnOnce(&mut Ui, &NumberControlModel) -> Option<NumberInput> + 'a,
    ) -> Self {
        self.parts[part as usize] = Some((size.max(Vec2::ZERO), Box::new(show)));
        self
    }

    /// Says what else a change did, such as "Waves closer together", after the new value.
    /// `describe` is given that value, and is called only in a frame that changes it.
    pub fn with_context(
        mut self,
        describe: impl FnOnce(f64, &crate::Locale) -> Phrase + 'a,
    ) -> Self {
        self.context = Some(Box::new(describe));
        self
    }

    /// Shows the control, and returns what the user did to it in this frame.
    pub fn show(self, ui: &mut Ui) -> InnerResponse<Vec<NumberControlEvent>> {
        let Self {
            element_id,
            model,
            aloud,
            parts,
            context,
        } = self;
        let id = ui.make_persistent_id(element_id);
        let mut wording = model.take_wording(aloud.locale());
        let sizes = parts.each_ref().map(|part| part.as_ref().map(|p| p.0));
        let has_ticks = !(model.scale.major_ticks.is_empty() && model.scale.minor_ticks.is_empty());
        let rtl = aloud.locale().is_rtl();
        let placed = place(ui, &model.options, has_ticks, &mut wording, sizes, rtl);

        let group = UiBuilder::new().scope_id(id).max_rect(placed.rect);
        let ui = &mut ui.new_child(group.accessibility_role(Role::Group));
        ui.expand_to_include_rect(placed.rect);
        if !model.options.enabled {
            ui.disable();
        }
        let mut pass = Pass {
            element_id,
            id,
            start: model.value,
            model,
            aloud,
            wording,
            placed,
            replaced: sizes.map(|size| size.is_some()),
            gesture: Gesture::load(ui, id),
            events: Vec::new(),
            typing: None,
        };

        let controls = pass.read_input(ui);
        pass.show_replacements(ui, parts);
        pass.paint_readout_frame(ui, &controls);
        let editor = pass.edit(ui);
        pass.model.refresh(&mut pass.wording);
        pass.paint(ui, &controls, editor.is_some());
        pass.describe(ui, &controls, editor.as_ref());
        let gained_focus = pass.remember_focus(ui);
        pass.speak(gained_focus, context);

        let mut response = controls.slider.with_new_rect(pass.placed.rect);
        if pass.model.value != pass.start {
            response.mark_changed();
        }
        pass.model.wording = Some(pass.wording);
        InnerResponse::new(pass.events, response)
    }
}

impl egui::Widget for NumberControl<'_> {
    fn ui(self, ui: &mut Ui) -> Response {
        self.show(ui).response
    }
}

/// What happened in the readout that is worth saying.
pub(super) enum Typing {
    Opened,
    Edited,
    Committed,
    /// Committed, at the nearest end.
    OutOfRange,
    Refused(Phrase),
    Cancelled,
}

/// egui's responses for the built-in parts.
pub(super) struct Controls {
    pub slider: Response,
    pub readout: Option<Response>,
    pub decrement: Option<Response>,
    pub increment: Option<Response>,
}

/// One frame of one control. Reading input, painting and describing each have a file.
pub(super) struct Pass<'a> {
    pub element_id: &'a str,
    pub id: Id,
    pub model: &'a mut NumberControlModel,
    pub aloud: &'a mut Aloud,
    pub wording: Wording,
    pub placed: Placed,
    pub gesture: Gesture,
    pub events: Vec<NumberControlEvent>,
    pub typing: Option<Typing>,
    /// The value before this frame's input.
    pub start: f64,
    replaced: PerPart<bool>,
}

impl Pass<'_> {
    pub fn slider_id(&self) -> Id {
        self.id.with("slider")
    }

    pub fn editor_id(&self) -> Id {
        self.id.with("editor")
    }

    /// Where a part goes, unless it is hidden or the app draws it.
    pub fn own(&self, part: NumberControlPart) -> Option<egui::Rect> {
        let rect = self.placed.part(part)?;
        (!self.replaced[part as usize]).then_some(rect)
    }

    /// Applies an input, after any typed text, so that the text cannot overwrite it later.
    pub fn apply(&mut self, input: NumberInput) {
        self.leave_readout();
        self.events.extend(self.model.apply(input));
    }

    fn show_replacements(&mut self, ui: &mut Ui, parts: PerPart<Option<(Vec2, ShowPart<'_>)>>) {
        for (part, replacement) in NumberControlPart::ALL.into_iter().zip(parts) {
            let (Some((_, show)), Some(rect)) = (replacement, self.placed.part(part)) else {
                continue;
            };
            let layout = egui::Layout::centered_and_justified(egui::Direction::TopDown);
            let space = UiBuilder::new().id_salt(part as usize).max_rect(rect);
            let ui = &mut ui.new_child(space.layout(layout).sense(Sense::hover()));
            if let Some(input) = show(ui, self.model).filter(|_| ui.is_enabled()) {
                self.apply(input);
                ui.ctx().request_repaint();
            }
        }
    }
}
