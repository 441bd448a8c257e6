//! The steps of a scenario, read from and written as inline tables.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use super::chord::Chord;
use crate::Error;
use crate::schema::read;
use crate::testing::toml_text::inline_toml;

/// The longest single wait or hold: ten minutes.
const MAX_WAIT_MS: u64 = 600_000;
/// Characters in a step's text.
const MAX_TEXT: usize = 32_767;
/// The farthest that a pointer may be sent, in points.
const MAX_DISTANCE: f32 = 100_000.0;
const MAX_PICTURE_NAME: usize = 64;

const NAMES: [&str; 18] = [
    "focus",
    "blur",
    "click",
    "press",
    "key_down",
    "key_up",
    "type",
    "paste",
    "drag",
    "action",
    "wait_ms",
    "set_locale",
    "set_options",
    "screenshot",
    "expect_said",
    "expect_silence",
    "expect_focus",
    "expect_value",
];

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Step {
    Focus(String),
    Blur,
    /// A click, or with `by` a drag.
    Pointer(Gesture),
    Press(Chord),
    KeyDown(Chord),
    KeyUp(Chord),
    Type(String),
    Paste(String),
    Action(AssistiveAction),
    Wait(u64),
    SetLocale(String),
    SetOptions(Map<String, Value>),
    Screenshot(String),
    ExpectSaid(String),
    /// Waits this many milliseconds first.
    ExpectSilence(u64),
    ExpectFocus(String),
    /// With no target, the story's root element.
    ExpectValue {
        target: Option<String>,
        fields: Map<String, Value>,
    },
}

#[derive(Clone, Debug, Default, Deserialize, PartialEq, Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Gesture {
    pub(crate) target: String,
    /// Where the pointer goes down, from the target's centre.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) at: Option<[f32; 2]>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) by: Option<[f32; 2]>,
    /// How long it stays down before it lifts.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) hold_ms: Option<u64>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) touch: bool,
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct AssistiveAction {
    pub(crate) target: String,
    pub(crate) name: ActionName,
    #[serde(default, skip_serializing_if = "Value::is_null")]
    pub(crate) value: Value,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum ActionName {
    Click,
    Increment,
    Decrement,
    Focus,
    SetValue,
}

impl Step {
    pub(crate) fn read(step: &Value) -> Result<Self, Error> {
        let mut entries = step.as_object().into_iter().flatten();
        match (entries.next(), entries.next()) {
            (Some((name, value)), None) => {
                Self::named(name, value).map_err(|error| error.under(name))
            }
            (Some(_), Some((second, _))) => Err(Error::field(
                second,
                "a step does one thing; give this a `{ }` of its own",
            )),
            (None, _) => Err(Error::new(
                "must be a table such as `{ press = \"Enter\" }`",
            )),
        }
    }

    fn named(name: &str, value: &Value) -> Result<Self, Error> {
        Ok(match name {
            "focus" => Self::Focus(text(value)?),
            "blur" => yes(value).map(|()| Self::Blur)?,
            "click" | "drag" => Self::Pointer(gesture(value, name == "drag")?),
            "press" => Self::Press(text(value)?.parse()?),
            "key_down" => Self::KeyDown(text(value)?.parse()?),
            "key_up" => Self::KeyUp(text(value)?.parse()?),
            "type" => Self::Type(text(value)?),
            "paste" => Self::Paste(text(value)?),
            "action" => Self::Action(action(value)?),
            "wait_ms" => Self::Wait(wait(read(value)?)?),
            "set_locale" => Self::SetLocale(text(value)?),
            "set_options" => Self::SetOptions(read(value)?),
            "screenshot" => Self::Screenshot(picture_name(text(value)?)?),
            "expect_said" => match text(value)? {
                words if words.trim().is_empty() => {
                    return Err(Error::new("is empty, so it checks nothing"));
                }
                words => Self::ExpectSaid(words),
            },
            "expect_silence" if value.is_number() => Self::ExpectSilence(wait(read(value)?)?),
            "expect_silence" => yes(value).map(|()| Self::ExpectSilence(0))?,
            "expect_focus" => Self::ExpectFocus(text(value)?),
            "expect_value" => expected_value(value)?,
            _ => return Err(Error::unknown("step", name, NAMES)),
        })
    }

    /// The step's key and value, as [`Step::read`] takes them.
    pub(crate) fn written(&self) -> (&'static str, Value) {
        match self {
            Self::Focus(target) => ("focus", json!(target)),
            Self::Blur => ("blur", json!(true)),
            Self::Pointer(gesture) => {
                let plain = Gesture {
                    target: gesture.target.clone(),
                    ..Gesture::default()
                };
                let name = if gesture.by.is_some() {
                    "drag"
                } else {
                    "click"
                };
                (
                    name,
                    if *gesture == plain {
                        json!(gesture.target)
                    } else {
                        json!(gesture)
                    },
                )
            }
            Self::Press(chord) => ("press", json!(chord.to_string())),
            Self::KeyDown(chord) => ("key_down", json!(chord.to_string())),
            Self::KeyUp(chord) => ("key_up", json!(chord.to_string())),
            Self::Type(text) => ("type", json!(text)),
            Self::Paste(text) => ("paste", json!(text)),
            Self::Action(action) => ("action", json!(action)),
            Self::Wait(ms) => ("wait_ms", json!(ms)),
            Self::SetLocale(tag) => ("set_locale", json!(tag)),
            Self::SetOptions(options) => ("set_options", json!(options)),
            Self::Screenshot(name) => ("screenshot", json!(name)),
            Self::ExpectSaid(words) => ("expect_said", json!(words)),
            Self::ExpectSilence(0) => ("expect_silence", json!(true)),
            Self::ExpectSilence(ms) => ("expect_silence", json!(ms)),
            Self::ExpectFocus(target) => ("expect_focus", json!(target)),
            Self::ExpectValue { target, fields } => {
                let target = target
                    .iter()
                    .map(|target| ("target".to_owned(), json!(target)));
                // TOML has no null, and leaving the field out would drop its check.
                let fields = fields.iter().map(|(name, value)| match value {
                    Value::Null => (name.clone(), json!("null")),
                    value => (name.clone(), value.clone()),
                });
                ("expect_value", target.chain(fields).collect())
            }
        }
    }

    /// About how much virtual time the step takes.
    pub(super) fn duration_ms(&self) -> u64 {
        match self {
            Self::Wait(ms) | Self::ExpectSilence(ms) => *ms,
            Self::Pointer(gesture) => gesture.hold_ms.unwrap_or(0),
            Self::Type(text) => 32 * text.chars().count() as u64,
            _ => 0,
        }
    }
}

impl std::fmt::Display for Step {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (name, value) = self.written();
        write!(f, "{name} = {}", inline_toml(&value))
    }
}

fn text(value: &Value) -> Result<String, Error> {
    let Some(text) = value.as_str() else {
        return Err(Error::new("must be text in quotes"));
    };
    if text.chars().count() > MAX_TEXT {
        return Err(Error::new(format!(
            "is longer than the limit of {MAX_TEXT} characters"
        )));
    }
    Ok(text.to_owned())
}

fn yes(value: &Value) -> Result<(), Error> {
    if *value == true {
        Ok(())
    } else {
        Err(Error::new("must be `true`"))
    }
}

fn wait(ms: u64) -> Result<u64, Error> {
    if ms > MAX_WAIT_MS {
        return Err(Error::new(format!(
            "is longer than the limit of {MAX_WAIT_MS} ms"
        )));
    }
    Ok(ms)
}

fn gesture(value: &Value, is_drag: bool) -> Result<Gesture, Error> {
    let gesture = match value {
        Value::Object(_) => read(value)?,
        _ => Gesture {
            target: text(value)?,
            ..Gesture::default()
        },
    };
    match (is_drag, gesture.by) {
        (true, None) => return Err(Error::new("needs a `target` and `by = [dx, dy]`")),
        (false, Some(_)) => return Err(Error::field("by", "belongs to `drag`, not `click`")),
        _ => {}
    }
    for (name, offset) in [("at", gesture.at), ("by", gesture.by)] {
        if offset
            .into_iter()
            .flatten()
            .any(|points| points.abs() > MAX_DISTANCE)
        {
            return Err(Error::field(
                name,
                format!("is farther than the limit of {MAX_DISTANCE} points"),
            ));
        }
    }
    wait(gesture.hold_ms.unwrap_or(0)).map_err(|error| error.under("hold_ms"))?;
    Ok(gesture)
}

fn action(value: &Value) -> Result<AssistiveAction, Error> {
    let action: AssistiveAction = read(value)?;
    match (action.name, &action.value) {
        (ActionName::SetValue, Value::Number(_) | Value::String(_)) => Ok(action),
        (ActionName::SetValue, _) => {
            Err(Error::field("value", "`set_value` needs a number or text"))
        }
        (_, Value::Null) => Ok(action),
        _ => Err(Error::field("value", "only `set_value` takes a value")),
    }
}

/// The name becomes part of a file name.
fn picture_name(name: String) -> Result<String, Error> {
    let is_plain = |character: char| character.is_ascii_alphanumeric() || "-_ ".contains(character);
    if name.is_empty() || name.len() > MAX_PICTURE_NAME || !name.chars().all(is_plain) {
        let message = format!(
            "a picture's name has 1 to {MAX_PICTURE_NAME} ASCII letters, digits, spaces, `-` or `_`"
        );
        return Err(Error::new(message));
    }
    Ok(name)
}

fn expected_value(value: &Value) -> Result<Step, Error> {
    let mut fields = match value {
        Value::Object(fields) => fields.clone(),
        value => Map::from_iter([("value".to_owned(), value.clone())]),
    };
    let target = fields.shift_remove("target");
    let target = target.map(|target| text(&target).map_err(|error| error.under("target")));
    if fields.is_empty() {
        return Err(Error::new("names no field, so it checks nothing"));
    }
    Ok(Step::ExpectValue {
        target: target.transpose()?,
        fields,
    })
}
