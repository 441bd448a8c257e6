//! The words of a number control, formatted once and kept until something changes them.

use super::model::NumberControlModel;
use super::scale::{exact, nearest};
use crate::{Locale, Number, Phrase};

/// Marks the number in a format that is plain text.
const PLACEHOLDER: &str = "{value}";

#[derive(Clone)]
pub(super) struct Wording {
    locale: Locale,
    /// The value that `display` and `value_text` were made for.
    value: f64,
    pub display: Phrase,
    pub value_text: Phrase,
    pub title: Phrase,
    pub hint: Phrase,
    pub decrease: Phrase,
    pub increase: Phrase,
    /// One for each major tick, or none at all.
    pub tick_labels: Vec<Phrase>,
    /// The longest displayed text of each shape that the range can give.
    pub samples: Vec<String>,
    /// The width of the first sample, which changes with the font, and the widest of them all.
    pub measured: Option<(f32, f32)>,
}

impl NumberControlModel {
    /// The value as it is shown, such as "2.5 Hz".
    pub fn display(&self, locale: &Locale) -> Phrase {
        match self.current_wording(locale) {
            Some(wording) => wording.display.clone(),
            None => self.display_for(self.value, locale),
        }
    }

    /// The value as it is spoken, with its unit in full and its region: "2.5 hertz, low".
    pub fn value_text(&self, locale: &Locale) -> Phrase {
        if let Some(wording) = self.current_wording(locale) {
            return wording.value_text.clone();
        }
        let options = &self.options;
        let value = self.spoken_for(self.value, locale);
        let regions = &options.speech.regions;
        match regions.phrase(self.value, options.min, options.max, locale) {
            Some(region) => locale.format(
                "number-control-value-in-region",
                &[("value", value.into()), ("region", region.into())],
            ),
            None => value,
        }
    }

    /// Takes the words out of the model for one frame, formatting only those that are stale.
    pub(super) fn take_wording(&mut self, locale: &Locale) -> Wording {
        match self.wording.take() {
            Some(mut wording) if wording.locale == *locale => {
                self.refresh(&mut wording);
                wording
            }
            _ => self.new_wording(locale),
        }
    }

    /// Brings `wording` up to date with the value.
    pub(super) fn refresh(&self, wording: &mut Wording) {
        if wording.value != self.value {
            wording.value = self.value;
            wording.display = self.display(&wording.locale);
            wording.value_text = self.value_text(&wording.locale);
        }
    }

    /// A message about the enabled range, which it takes as `$min` and `$max`.
    pub(super) fn range_phrase(&self, id: &str, locale: &Locale) -> Phrase {
        let min = self.number_for(self.scale.low);
        let max = self.spoken_for(self.scale.high, locale);
        locale.format(id, &[("min", min.into()), ("max", max.into())])
    }

    fn current_wording(&self, locale: &Locale) -> Option<&Wording> {
        let wording = self.wording.as_ref()?;
        (wording.value == self.value && wording.locale == *locale).then_some(wording)
    }

    fn new_wording(&self, locale: &Locale) -> Wording {
        let title = match self.options.title.text.trim() {
            "" => locale.text("number-control-title"),
            _ => locale.label(&self.options.title.text),
        };
        let hint = match &self.options.speech.hint {
            Some(hint) => locale.label(hint),
            None if self.can_type() => locale.text("number-control-hint-typing"),
            None => locale.text("number-control-hint"),
        };
        let about_title = |id| locale.format(id, &[("title", (&title).into())]);
        Wording {
            locale: locale.clone(),
            value: self.value,
            display: self.display(locale),
            value_text: self.value_text(locale),
            decrease: about_title("number-control-decrease"),
            increase: about_title("number-control-increase"),
            title,
            hint,
            tick_labels: self.tick_labels(locale),
            samples: self.samples(locale),
            measured: None,
        }
    }

    fn display_for(&self, value: f64, locale: &Locale) -> Phrase {
        if let Some(format) = &self.format {
            return format(value, locale);
        }
        let display = &self.options.number_display;
        let number = self.number_for(value);
        match (&display.format, display.unit) {
            (Some(format), _) => fill(format, number, locale),
            (None, Some(unit)) => fill(&format!("{}-symbol", unit.message_id()), number, locale),
            (None, None) => fill("number-control-value", number, locale),
        }
    }

    fn spoken_for(&self, value: f64, locale: &Locale) -> Phrase {
        let display = &self.options.number_display;
        let custom = self.format.is_some() || display.format.is_some();
        match (&self.options.speech.format, display.unit) {
            (Some(format), _) => fill(format, self.number_for(value), locale),
            (None, Some(unit)) if !custom => {
                fill(unit.message_id(), self.number_for(value), locale)
            }
            (None, _) => self.display_for(value, locale),
        }
    }

    fn tick_labels(&self, locale: &Locale) -> Vec<Phrase> {
        let major = &self.options.slider.major_ticks;
        if !major.labelled {
            return Vec::new();
        }
        let label = |&value: &f64| match major.named.iter().find(|tick| tick.value == value) {
            Some(tick) => locale.label(&tick.text),
            None => locale.number(&nearest(exact(value)).into()).into(),
        };
        self.scale.major_ticks.iter().map(label).collect()
    }

    /// Texts that differ in more than their digits: by sign, grouping, plural or custom format.
    fn samples(&self, locale: &Locale) -> Vec<String> {
        const SPREAD: u8 = 16;
        let (min, max) = (self.options.min, self.options.max);
        let spread = (1..SPREAD).map(|i| min + (max - min) * f64::from(i) / f64::from(SPREAD));
        let plurals = [0.0, 1.0, 2.0, 3.0, 5.0, 11.0].into_iter();
        let plurals = plurals.flat_map(|count| [count, -count]);
        let last_digits = (1..=5).flat_map(|i| [min + f64::from(i), max - f64::from(i)]);
        let mut values = vec![max, min];
        if self.format.is_some() || self.options.number_display.format.is_some() {
            let on_grid = |value| nearest(self.scale.snap(exact(value)));
            values.extend(spread.chain(plurals).chain(last_digits).map(on_grid));
            values.extend(&self.scale.allowed);
        }

        let shape = |text: &str| text.replace(|c| Locale::digit_value(c).is_some(), "");
        let mut samples: Vec<String> = Vec::new();
        for value in values.into_iter().filter(|v| (min..=max).contains(v)) {
            let text = self.display_for(value, locale).to_string();
            match samples.iter_mut().find(|s| shape(s) == shape(&text)) {
                Some(sample) if sample.len() < text.len() => *sample = text,
                Some(_) => {}
                None => samples.push(text),
            }
        }
        samples
    }
}

/// Puts `number` into a message or into plain text. Text without a place for it follows it, so
/// that the number is never lost.
fn fill(format: &str, number: Number, locale: &Locale) -> Phrase {
    if locale.has(format) {
        return locale.format(format, &[("value", number.into())]);
    }
    let (before, after) = match format.split_once(PLACEHOLDER) {
        Some((before, after)) => (before, after.to_owned()),
        None if format.is_empty() => ("", String::new()),
        None => ("", format!(" {format}")),
    };
    let arguments = [
        ("before", before.into()),
        ("value", number.into()),
        ("after", after.into()),
    ];
    locale.format("number-control-pattern", &arguments)
}
