//! What every speaking widget borrows.

use std::time::{Duration, Instant};

use egui::{Color32, Context, Event, Id, IdSet, Rect, Shape, Stroke, StrokeKind, Ui};
use serde_json::Value;

use super::live_regions::LiveRegions;
use super::text::install_bidi;
use crate::{HitAreas, InputKind, Locale, Speech, Utterance};

const POINTER_AREA: Color32 = Color32::from_rgb(0x1E, 0x88, 0xE5);
const TOUCH_AREA: Color32 = Color32::from_rgb(0xE5, 0x39, 0x35);

/// The language, the speech and the clock of one egui context.
///
/// Call [`Aloud::tick`] before each frame's widgets and [`Aloud::announce`] after them.
///
/// ```
/// use aloud::{Aloud, Locale, Speech, Utterance, egui};
///
/// let mut aloud = Aloud::new(Locale::new("es")?, Speech::captions());
/// egui::__run_test_ui(|ui| {
///     aloud.tick(ui.ctx());
///     if ui.button("Saludar").clicked() {
///         aloud.say(Utterance::new("greeting", "Hola"));
///     }
///     aloud.announce(ui);
/// });
/// # Ok::<(), aloud::Error>(())
/// ```
pub struct Aloud {
    locale: Locale,
    speech: Speech,
    live_regions: LiveRegions,
    clock: Clock,
    last_input: InputKind,
    shows_hit_areas: bool,
    is_installed: bool,
    /// Present only while a story is drawn, so that an app collects nothing.
    pub(crate) trace: Option<Trace>,
}

/// What widgets reported during one frame.
#[derive(Default)]
pub(crate) struct Trace {
    pub(crate) voiced: IdSet,
    /// Element id, event name and details.
    pub(crate) events: Vec<(String, String, Value)>,
}

/// egui's time, carried on by the wall clock while a hidden window runs no frames.
#[derive(Default)]
struct Clock {
    now: Duration,
    last_frame: Option<(Duration, Instant)>,
}

impl Aloud {
    /// Speaks through `speech`, in `locale`.
    pub fn new(locale: Locale, mut speech: Speech) -> Self {
        speech.set_locale(&locale);
        Self {
            locale,
            speech,
            live_regions: LiveRegions::default(),
            clock: Clock::default(),
            last_input: InputKind::default(),
            shows_hit_areas: false,
            is_installed: false,
            trace: None,
        }
    }

    /// The locale of labels, numbers and speech.
    pub fn locale(&self) -> &Locale {
        &self.locale
    }

    /// Switches labels, numbers, speech and voice at once. Speech in the old locale is cancelled.
    pub fn set_locale(&mut self, locale: Locale) {
        if locale.tag() != self.locale.tag() {
            self.speech.cancel_all();
        }
        self.speech.set_locale(&locale);
        self.locale = locale;
    }

    /// The queues, the engine and the log.
    pub fn speech(&self) -> &Speech {
        &self.speech
    }

    /// The queues, the engine and the log, to change them.
    pub fn speech_mut(&mut self) -> &mut Speech {
        &mut self.speech
    }

    /// Queues `utterance` for the voice, the screen reader or both, as the user chose.
    pub fn say(&mut self, utterance: Utterance) {
        self.speech.say(utterance);
    }

    /// The time of the last [`Aloud::tick`], on egui's clock.
    pub fn now(&self) -> Duration {
        self.clock.now
    }

    /// What the person used last.
    pub fn last_input(&self) -> InputKind {
        self.last_input
    }

    /// Advances speech, and asks for the next frame that it needs.
    ///
    /// With eframe, call it in `App::logic`, so that speech goes on while the window is hidden.
    pub fn tick(&mut self, ctx: &Context) {
        if !std::mem::replace(&mut self.is_installed, true) {
            install_bidi(ctx);
            let ctx = ctx.clone();
            self.speech.set_waker(move || ctx.request_repaint());
        }
        ctx.input(|input| {
            self.clock
                .advance(input.time, input.viewport().visible() == Some(false));
            if let Some(kind) = input_kind(&input.raw.events, input.any_touches()) {
                self.last_input = kind;
            }
        });
        self.speech.tick(self.clock.now);
        self.schedule(ctx);
    }

    /// Hands what is due to the screen reader. Call it once a frame, after the widgets.
    ///
    /// It takes no space in `ui`.
    pub fn announce(&mut self, ui: &mut Ui) {
        self.live_regions.show(ui, &mut self.speech);
        self.schedule(ui.ctx());
    }

    /// Gives the widget `id` a stable dotted `element` id, by which scenarios find it in any language.
    ///
    /// In a story, the widget is voiced from its accessibility node.
    pub fn tag(&mut self, ctx: &Context, id: Id, element: &str) {
        ctx.accesskit_node_builder(id, |node| node.set_author_id(element));
    }

    /// As [`Aloud::tag`], for a widget that speaks for itself, when it gains focus too.
    pub fn tag_voiced(&mut self, ctx: &Context, id: Id, element: &str) {
        self.tag(ctx, id, element);
        if let Some(trace) = &mut self.trace {
            trace.voiced.insert(id);
        }
    }

    /// Reports a model event for the workbench's Events panel. In an app it does nothing.
    pub fn emit(&mut self, element: &str, event: &str, details: impl FnOnce() -> Value) {
        if let Some(trace) = &mut self.trace {
            trace
                .events
                .push((element.to_owned(), event.to_owned(), details()));
        }
    }

    /// `rect` enlarged by `areas` for the device in use.
    pub fn hit_rect(&self, ui: &Ui, rect: Rect, areas: &HitAreas) -> Rect {
        let (pointer, touch) = (rect.expand(areas.pointer), rect.expand(areas.touch));
        if self.shows_hit_areas {
            paint_hit_areas(ui, pointer, touch);
        }
        // egui tests a press against the areas of the frame before. A mouse is seen before it
        // presses and a finger is not, so the touch area also holds while nothing hovers.
        if self.last_input == InputKind::Touch || !ui.input(|input| input.pointer.has_pointer()) {
            touch
        } else {
            pointer
        }
    }

    /// Whether hit areas are outlined.
    pub fn shows_hit_areas(&self) -> bool {
        self.shows_hit_areas
    }

    /// Outlines each pointer area in solid blue, and each touch area in dashed red.
    pub fn set_shows_hit_areas(&mut self, shown: bool) {
        self.shows_hit_areas = shown;
    }

    fn schedule(&self, ctx: &Context) {
        if let Some(delay) = self.speech.next_tick() {
            ctx.request_repaint_after(delay);
        }
    }
}

impl Clock {
    fn advance(&mut self, egui_seconds: f64, hidden: bool) {
        // Rounded, so that a virtual clock's whole milliseconds survive being a float.
        let time = Duration::from_micros((egui_seconds * 1e6).round() as u64);
        let (_, seen) = match self.last_frame {
            Some(frame) if frame.0 == time => frame,
            _ => *self.last_frame.insert((time, Instant::now())),
        };
        let unseen = if hidden {
            seen.elapsed()
        } else {
            Duration::ZERO
        };
        self.now = self.now.max(time.saturating_add(unseen));
    }
}

fn input_kind(events: &[Event], touching: bool) -> Option<InputKind> {
    // A finger sends pointer events as well as its own.
    if touching
        || events
            .iter()
            .any(|event| matches!(event, Event::Touch { .. }))
    {
        return Some(InputKind::Touch);
    }
    events.iter().rev().find_map(|event| match event {
        Event::Key { pressed: true, .. } | Event::Text(_) | Event::Paste(_) => {
            Some(InputKind::Keyboard)
        }
        Event::PointerButton { pressed: true, .. } => Some(InputKind::Pointer),
        Event::AccessKitActionRequest(_) => Some(InputKind::Assistive),
        _ => None,
    })
}

fn paint_hit_areas(ui: &Ui, pointer: Rect, touch: Rect) {
    // Above the part, which is painted after its area is known.
    let layer = egui::LayerId::new(egui::Order::Tooltip, ui.layer_id().id.with("hit areas"));
    let painter = ui.painter().clone().with_layer_id(layer);
    painter.rect_stroke(
        pointer,
        0.0,
        Stroke::new(1.5, POINTER_AREA),
        StrokeKind::Inside,
    );
    let corners = [
        touch.left_top(),
        touch.right_top(),
        touch.right_bottom(),
        touch.left_bottom(),
        touch.left_top(),
    ];
    painter.extend(Shape::dashed_line(
        &corners,
        Stroke::new(1.5, TOUCH_AREA),
        5.0,
        3.0,
    ));
}
