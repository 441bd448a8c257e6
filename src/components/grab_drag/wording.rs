//! What an object says, and what its accessibility node holds.

use std::time::Duration;

use egui::accesskit::{Action, CustomAction, Node, Role};

use super::{DragAxis, GrabDragEvent, GrabDragModel, MoveDirection, ReleaseCause};
use crate::{
    Aloud, InputKind, Locale, Number, Phrase, Priority, QueueKind, SpeechOutput, SpokenResponse,
    Utterance,
};

const READER_DELAY: Duration = Duration::from_millis(350);

/// An app's own words for a position.
pub(super) type PositionPhrase<'a> = Box<dyn Fn(f64, f64, &Locale) -> Option<Phrase> + 'a>;

/// The words for one object.
pub(super) struct Wording<'a> {
    pub(super) element: &'a str,
    pub(super) model: &'a GrabDragModel,
    pub(super) own_position: Option<&'a PositionPhrase<'a>>,
}

impl Wording<'_> {
    /// Voice only: a screen reader reads the same from the node.
    pub(super) fn say_focus(&self, aloud: &mut Aloud) {
        let response = SpokenResponse::new()
            .with_name(self.name(aloud.locale()))
            .with_object(self.position(aloud.locale()))
            .with_hint(self.help(aloud));
        let utterance = Utterance::response(self.id("focus"), response).with_source(self.element);
        aloud.speech_mut().add(QueueKind::Voice, utterance);
    }

    pub(super) fn say_events(&self, aloud: &mut Aloud, events: &[GrabDragEvent]) {
        let locale = aloud.locale().clone();
        let (mut edges, mut moved) = (Vec::new(), false);
        for event in events {
            match *event {
                GrabDragEvent::Grabbed { input } => self.say_grabbed(aloud, input),
                GrabDragEvent::Moved { .. } => moved = true,
                GrabDragEvent::Bumped { edge, .. } => edges.push(edge),
                GrabDragEvent::Released { cause, input } => {
                    (edges, moved) = (Vec::new(), false);
                    self.say_released(aloud, cause, input);
                }
            }
        }
        if let Some(bump) = bump(&edges, &locale) {
            say_once_settled(aloud, self.urgent("bump", bump));
        }
        // After the bump, which would drop it from the queue.
        if moved {
            self.say_position(aloud);
        }
    }

    pub(super) fn describe(&self, node: &mut Node, aloud: &Aloud) {
        let locale = aloud.locale();
        let help = ("help", self.help(aloud).into());
        node.set_label(&*self.name(locale));
        if !self.model.is_grabbed() {
            let position = self.position(locale);
            let description = if position.is_empty() {
                self.help(aloud)
            } else {
                locale.format(
                    "grab-drag-idle-description",
                    &[("position", position.into()), help],
                )
            };
            node.set_role(Role::Button);
            node.set_description(&*description);
            return;
        }
        // The position is left out here: Orca reads a changed description, on top of the queue.
        node.set_role(Role::Application);
        node.set_role_description(&*locale.text("grab-drag-role"));
        node.set_description(&*locale.format("grab-drag-grabbed-description", &[help]));
        for action in [Action::Increment, Action::Decrement, Action::CustomAction] {
            node.add_action(action);
        }
        for (id, direction) in (0..).zip(MoveDirection::ALL) {
            if self.model.options().axis.allows(direction) {
                let name =
                    locale.format("grab-drag-move", &[("direction", side(direction).into())]);
                let description = name.to_string();
                node.push_custom_action(CustomAction { id, description });
            }
        }
    }

    /// A screen reader is not told, since it reads the new role.
    fn say_grabbed(&self, aloud: &mut Aloud, input: InputKind) {
        let grabbed = self.urgent("state", aloud.locale().text("grab-drag-grabbed"));
        aloud.speech_mut().add(QueueKind::Voice, grabbed);
        if input == InputKind::Keyboard && !self.model.has_learned_drag() {
            let hint = SpokenResponse::new().with_hint(self.help(aloud));
            let hint = Utterance::response(self.id("hint"), hint).with_source(self.element);
            aloud
                .speech_mut()
                .add(QueueKind::Voice, hint.with_priority(Priority::LOW));
        }
    }

    fn say_released(&self, aloud: &mut Aloud, cause: ReleaseCause, input: Option<InputKind>) {
        if cause == ReleaseCause::Reset {
            for kind in ["position", "hint", "bump"] {
                aloud.speech_mut().cancel(&self.id(kind));
            }
            return;
        }
        aloud.say(self.urgent("state", aloud.locale().text("grab-drag-released")));
        // A pointer lets go before its moves have settled, so their position was never spoken.
        let by_pointer = matches!(input, Some(InputKind::Pointer | InputKind::Touch));
        if by_pointer && cause == ReleaseCause::LetGo {
            aloud.speech_mut().cancel(&self.id("bump"));
            self.say_position(aloud);
        }
    }

    fn say_position(&self, aloud: &mut Aloud) {
        if self.model.options().speech.moves {
            let position = self.position(aloud.locale());
            let position = Utterance::new(self.id("position"), position);
            say_once_settled(aloud, position.with_source(self.element));
        }
    }

    /// Said at once, and not cut off by a move or by the next widget that gains focus.
    fn urgent(&self, kind: &str, text: Phrase) -> Utterance {
        Utterance::new(self.id(kind), text)
            .with_source(self.element)
            .with_stable_delay(Duration::ZERO)
            .with_priority(Priority::MEDIUM)
    }

    fn id(&self, kind: &str) -> String {
        format!("{}.{kind}", self.element)
    }

    fn name(&self, locale: &Locale) -> Phrase {
        let name = locale.label(&self.model.options().name);
        if self.model.is_grabbed() {
            return name;
        }
        locale.format("grab-drag-grab", &[("name", name.into())])
    }

    fn help(&self, aloud: &Aloud) -> Phrase {
        let (locale, options) = (aloud.locale(), self.model.options());
        if aloud.last_input() == InputKind::Touch {
            return locale.label(&options.speech.touch_help);
        }
        if !self.model.is_grabbed() {
            return locale.label(&options.speech.keyboard_help);
        }
        locale.text(match options.axis {
            DragAxis::Both => "grab-drag-help-move",
            DragAxis::Horizontal => "grab-drag-help-move-horizontal",
            DragAxis::Vertical => "grab-drag-help-move-vertical",
        })
    }

    /// Where the object is, along the axes on which it moves. Empty if all wording is turned off.
    fn position(&self, locale: &Locale) -> Phrase {
        let (x, y) = (self.model.x(), self.model.y());
        if let Some(phrase) = self.own_position.and_then(|phrase| phrase(x, y, locale)) {
            return phrase;
        }
        let options = self.model.options();
        let region = |axis: usize| {
            let (min, max) = options.bounds.along(axis);
            let regions = [&options.speech.x_regions, &options.speech.y_regions][axis];
            let phrase = regions.phrase([x, y][axis], min, max, locale);
            phrase.filter(|_| options.axis.frees(axis))
        };
        let place = match (region(0), region(1)) {
            (Some(x), Some(y)) => {
                Some(locale.format("grab-drag-place", &[("x", x.into()), ("y", y.into())]))
            }
            (x, y) => x.or(y),
        };
        if !options.speech.coordinates {
            return place.unwrap_or_default();
        }
        let (x, y) = (("x", self.rounded(x).into()), ("y", self.rounded(y).into()));
        let coordinates = match options.axis {
            DragAxis::Both => locale.format("grab-drag-coordinates", &[x, y]),
            DragAxis::Horizontal => locale.format("grab-drag-coordinate-x", &[x]),
            DragAxis::Vertical => locale.format("grab-drag-coordinate-y", &[y]),
        };
        let Some(place) = place else {
            return coordinates;
        };
        let arguments = [("coordinates", coordinates.into()), ("place", place.into())];
        locale.format("grab-drag-position", &arguments)
    }

    /// A coordinate with as many places as the steps and the snap have.
    fn rounded(&self, value: f64) -> Number {
        let options = self.model.options();
        let lengths = [
            options.keyboard.step,
            options.keyboard.shift_step,
            options.snap,
        ];
        let is_whole = |scaled: f64| (scaled - scaled.round()).abs() < 1e-7;
        let scale = [1.0, 1e1, 1e2, 1e3, 1e4, 1e5]
            .into_iter()
            .find(|scale| lengths.iter().all(|length| is_whole(length * scale)))
            .unwrap_or(1e6);
        Number::from((value * scale).round() / scale + 0.0)
    }
}

/// A screen reader cannot be interrupted, so quick keys would pile up in it.
fn say_once_settled(aloud: &mut Aloud, utterance: Utterance) {
    let delayed = utterance.clone().with_stable_delay(READER_DELAY);
    match aloud.speech().output() {
        SpeechOutput::Both => {
            aloud.speech_mut().add(QueueKind::Voice, utterance);
            aloud.speech_mut().add(QueueKind::ScreenReader, delayed);
        }
        SpeechOutput::ScreenReader => aloud.say(delayed),
        _ => aloud.say(utterance),
    }
}

fn side(direction: MoveDirection) -> &'static str {
    match direction {
        MoveDirection::Left => "left",
        MoveDirection::Right => "right",
        MoveDirection::Up => "up",
        MoveDirection::Down => "down",
    }
}

/// One edge, or the corner where the last two meet.
fn bump(edges: &[MoveDirection], locale: &Locale) -> Option<Phrase> {
    let last = |sides: [MoveDirection; 2]| edges.iter().rfind(|edge| sides.contains(edge)).copied();
    let across = last([MoveDirection::Left, MoveDirection::Right]);
    let upright = last([MoveDirection::Up, MoveDirection::Down]);
    Some(match (upright, across) {
        (Some(y), Some(x)) => {
            let corner = format!("{}-{}", side(y), side(x));
            locale.format("grab-drag-corner", &[("corner", corner.into())])
        }
        _ => locale.format(
            "grab-drag-edge",
            &[("edge", side(upright.or(across)?).into())],
        ),
    })
}
