//! A keypad with an accumulator, a key and a validator of its own.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::{
    Accumulator, Aloud, Elements, Error, KeypadKey, KeypadKeysOptions, KeypadLayout, KeypadModel,
    KeypadOptions, KeypadRefusal, Locale, Phrase, Story, StoryInfo,
};

const ID: &str = "keypad-duration";
const COLON: &str = ":";
const USAGE: &str = r#"struct MinutesAndSeconds;

impl Accumulator for MinutesAndSeconds {
    type Value = u32;
    fn propose(&self, entry: &str, key: &str) -> Result<String, KeypadRefusal> { … }
    fn value(&self, entry: &str) -> Option<u32> { … }
}

let mut options = KeypadOptions::default();
options.rows = Some(KeypadLayout::load("duration.toml")?);
let mut model = KeypadModel::with_accumulator(options, MinutesAndSeconds)?
    .with_validator(seconds_below_sixty);"#;

/// Builds entries such as `12:30`, whose value is in seconds.
struct MinutesAndSeconds;

impl Accumulator for MinutesAndSeconds {
    type Value = u32;

    fn propose(&self, entry: &str, key: &str) -> Result<String, KeypadRefusal> {
        let has_colon = entry.contains(COLON);
        match key {
            KeypadKey::BACKSPACE => Ok(entry[..entry.len() - 1].to_owned()),
            COLON if has_colon => Err(KeypadRefusal::custom("keypad-duration-refused-colon")),
            COLON if entry.is_empty() => Ok("0:".to_owned()),
            COLON => Ok(format!("{entry}:")),
            _ if key.parse::<u8>().is_err() => Err(KeypadRefusal::unknown_key(key)),
            _ if entry == "0" => Ok(key.to_owned()),
            _ if !has_colon && entry.len() == 3 => {
                Err(KeypadRefusal::custom("keypad-duration-refused-minutes"))
            }
            _ => Ok(format!("{entry}{key}")),
        }
    }

    fn value(&self, entry: &str) -> Option<u32> {
        let (minutes, seconds) = parts(entry);
        Some(minutes * 60 + seconds.unwrap_or(0))
    }

    fn display(&self, entry: &str, locale: &Locale) -> Phrase {
        let Some((minutes, seconds)) = entry.split_once(COLON) else {
            return locale.entry(entry).into();
        };
        let (minutes, seconds) = (locale.entry(minutes), locale.entry(seconds));
        let arguments = [("minutes", minutes.into()), ("seconds", seconds.into())];
        locale.format("keypad-duration-shown", &arguments)
    }

    fn describe(&self, entry: &str, locale: &Locale) -> Phrase {
        let count = |id, name, count: u32| locale.format(id, &[(name, i64::from(count).into())]);
        let (minutes, seconds) = parts(entry);
        let minutes = count("keypad-duration-minutes", "minutes", minutes);
        match seconds.map(|seconds| count("keypad-duration-seconds", "seconds", seconds)) {
            Some(seconds) if entry.starts_with('0') => seconds,
            Some(seconds) => {
                let arguments = [("minutes", minutes.into()), ("seconds", seconds.into())];
                locale.format("keypad-duration-both", &arguments)
            }
            None if entry.ends_with(COLON) => locale.format(
                "keypad-duration-awaiting-seconds",
                &[("minutes", minutes.into())],
            ),
            None => minutes,
        }
    }

    fn read(&self, text: &str, _locale: &Locale) -> Result<String, KeypadRefusal> {
        let plain = |character| match Locale::digit_value(character) {
            Some(digit) => Ok(digit.to_string()),
            None if character == ':' => Ok(COLON.to_owned()),
            None => Err(KeypadRefusal::custom("keypad-duration-refused-paste")),
        };
        if text.trim().is_empty() {
            return Err(KeypadRefusal::custom("keypad-duration-refused-paste"));
        }
        text.trim().chars().map(plain).collect()
    }
}

/// The minutes, and the seconds once they have a digit.
fn parts(entry: &str) -> (u32, Option<u32>) {
    let (minutes, seconds) = entry.split_once(COLON).unwrap_or((entry, ""));
    (minutes.parse().unwrap_or(0), seconds.parse().ok())
}

fn seconds_below_sixty(entry: &str) -> Result<(), KeypadRefusal> {
    let digits = entry
        .split_once(COLON)
        .map_or(0, |(_, seconds)| seconds.len());
    if digits > 2 || parts(entry).1 >= Some(60) {
        return Err(KeypadRefusal::custom("keypad-duration-refused-seconds"));
    }
    Ok(())
}

/// Settings of the duration keypad.
#[derive(Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Options {
    /// The look of the keys.
    keys: KeypadKeysOptions,
}

impl Options {
    fn keypad(&self) -> Result<KeypadOptions, Error> {
        Ok(KeypadOptions {
            name: "keypad-duration-name".to_owned(),
            rows: Some(KeypadLayout::from_toml(include_str!("duration.toml"))?),
            keys: self.keys.clone(),
            ..KeypadOptions::default()
        })
    }
}

pub(super) struct DurationStory(KeypadModel<MinutesAndSeconds>);

impl Story for DurationStory {
    type Options = Options;

    fn info() -> StoryInfo {
        let compact = json!({ "keys": { "width": 56, "height": 32, "gap": 4, "font_size": 16 } });
        super::keypad_info(ID)
            .with_key(":", "keypad-help-colon")
            .with_preset("compact", compact)
            .with_usage(USAGE)
    }

    fn new(options: &Options, _seed: u64) -> Result<Self, Error> {
        let model = KeypadModel::with_accumulator(options.keypad()?, MinutesAndSeconds)?;
        Ok(Self(model.with_validator(seconds_below_sixty)))
    }

    fn set_options(&mut self, options: &Options, _seed: u64) -> Result<(), Error> {
        self.0.set_options(options.keypad()?)
    }

    fn ui(&mut self, ui: &mut egui::Ui, aloud: &mut Aloud) {
        super::show_centred(ui, ID, &mut self.0, aloud);
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        self.0.elements(ID, elements);
    }
}
