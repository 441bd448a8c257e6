//! What the keys are called, and what the keypad says.

use std::time::Duration;

use super::{Accumulator, KeypadEvent, KeypadKey, KeypadModel};
use crate::{Aloud, Locale, Phrase, Priority, QueueKind, SpokenResponse, Utterance};

/// What a key shows. `None` for the built-in Backspace, which is drawn.
pub(super) fn key_label(key: &KeypadKey, locale: &Locale) -> Option<Phrase> {
    if let Some(label) = key.label() {
        return Some(locale.label(label));
    }
    Some(match key.id() {
        KeypadKey::BACKSPACE => return None,
        KeypadKey::POINT => locale.decimal_separator().to_string().into(),
        KeypadKey::SIGN => locale.text("keypad-label-sign"),
        KeypadKey::CLEAR => locale.text("keypad-label-clear"),
        KeypadKey::X => locale.text("keypad-label-x"),
        KeypadKey::X_SQUARED => locale.text("keypad-label-x-squared"),
        id if id.bytes().all(|byte| byte.is_ascii_digit()) => locale.entry(id).into(),
        id => id.into(),
    })
}

pub(super) fn key_name(key: &KeypadKey, locale: &Locale) -> Phrase {
    if let Some(name) = key.name() {
        return locale.label(name);
    }
    locale.text(match key.id() {
        KeypadKey::POINT => "keypad-key-point",
        KeypadKey::SIGN => "keypad-key-sign",
        KeypadKey::BACKSPACE => "keypad-key-backspace",
        KeypadKey::CLEAR => "keypad-key-clear",
        KeypadKey::X => "keypad-key-x",
        KeypadKey::X_SQUARED => "keypad-key-x-squared",
        _ => return key_label(key, locale).unwrap_or_default(),
    })
}

pub(super) fn description(fact: Phrase, hint: Phrase, locale: &Locale) -> Phrase {
    locale.format(
        "keypad-description",
        &[("fact", fact.into()), ("hint", hint.into())],
    )
}

/// The entry, and how to use the keypad.
pub(super) fn greeting<A: Accumulator>(model: &KeypadModel<A>, locale: &Locale) -> Phrase {
    let entry = locale.format(
        "keypad-display",
        &[("entry", model.describe(locale).into())],
    );
    description(entry, locale.label(&model.options().speech.hint), locale)
}

/// Something to be said at once, as the answer to a key.
pub(super) fn prompt(element: &str, kind: &str, text: Phrase) -> Utterance {
    Utterance::new(format!("{element}.{kind}"), text)
        .with_source(element)
        .with_stable_delay(Duration::ZERO)
}

/// Voice only: a screen reader reads the same from the node.
pub(super) fn say_focus(aloud: &mut Aloud, element: &str, response: SpokenResponse) {
    let utterance = Utterance::response(format!("{element}.focus"), response).with_source(element);
    aloud.speech_mut().add(QueueKind::Voice, utterance);
}

/// Voice only: a screen reader follows the active descendant.
pub(super) fn say_key(aloud: &mut Aloud, element: &str, key: &KeypadKey) {
    let utterance = prompt(element, "key", key_name(key, aloud.locale()));
    aloud.speech_mut().add(QueueKind::Voice, utterance);
}

pub(super) fn say_event<A: Accumulator>(
    aloud: &mut Aloud,
    element: &str,
    model: &KeypadModel<A>,
    event: &KeypadEvent,
) {
    let locale = aloud.locale();
    let with_entry = |id| locale.format(id, &[("entry", model.describe(locale).into())]);
    let echo = match event {
        KeypadEvent::Refused { refusal } => {
            // Both outrank the echo of the next key, which would otherwise cut them off.
            let utterance = if refusal.changes_meaning() {
                prompt(element, "warning", refusal.phrase(locale)).with_priority(Priority::HIGH)
            } else {
                prompt(element, "refusal", refusal.phrase(locale)).with_priority(Priority::MEDIUM)
            };
            return aloud.say(utterance);
        }
        _ if !model.options().speech.echo => return,
        KeypadEvent::Pressed { key, text } if key == KeypadKey::BACKSPACE && !text.is_empty() => {
            with_entry("keypad-deleted")
        }
        KeypadEvent::Pressed { .. } => model.describe(locale),
        KeypadEvent::Pasted { .. } => with_entry("keypad-pasted"),
        KeypadEvent::Cleared => locale.text("keypad-cleared"),
        KeypadEvent::Submitted => with_entry("keypad-display"),
    };
    aloud.say(prompt(element, "entry", echo));
}
