//! What holds for any input. The seeds are fixed, so a failure repeats.

use aloud::{
    KeypadEvent, KeypadFieldEvent, KeypadFieldModel, KeypadFieldOptions, KeypadModel,
    KeypadOptions, KeypadValidator, Locale, NamedKeypadLayout,
};
use fastrand::Rng;

use super::{field, start};

const KEYS: [&str; 13] = [
    "0",
    "1",
    "2",
    "3",
    "4",
    "5",
    "6",
    "7",
    "8",
    "9",
    ".",
    "sign",
    "backspace",
];
const LAYOUTS: [NamedKeypadLayout; 4] = [
    NamedKeypadLayout::PositiveInteger,
    NamedKeypadLayout::SignedInteger,
    NamedKeypadLayout::PositiveDecimal,
    NamedKeypadLayout::SignedDecimal,
];

fn options(random: &mut Rng, most_digits: u32) -> KeypadOptions {
    let mut options = KeypadOptions::default();
    options.layout = random.choice(LAYOUTS).unwrap();
    options.accumulator.max_digits = random.u32(1..=most_digits);
    options.accumulator.max_decimal_places = random.u32(0..=3);
    options
}

fn range(random: &mut Rng) -> (f64, f64) {
    let scale = random.choice([1.0, 10.0, 100.0]).unwrap();
    let min = random.i32(-150..150);
    let width = random.choice([0, 3, 40, 400]).unwrap();
    (f64::from(min) / scale, f64::from(min + width) / scale)
}

#[test]
fn no_input_keeps_an_entry_that_the_validators_refuse() {
    let locale = Locale::default();
    for seed in 0..400 {
        let random = &mut Rng::with_seed(seed);
        let (mut options, (min, max)) = (options(random, 15), range(random));
        options.validators.push(KeypadValidator::range(min, max));
        let limits = options.accumulator.clone();
        let mut model = KeypadModel::new(options).unwrap().with_validator(|entry| {
            (!entry.contains("11"))
                .then_some(())
                .ok_or(aloud::KeypadRefusal::custom("no"))
        });
        for _ in 0..60 {
            let before = model.text().to_owned();
            model.set_clear_on_next_key(random.u8(..15) == 0);
            let event = match random.u8(..10) {
                0 => model.paste(
                    &format!("{}", f64::from(random.i32(-9999..9999)) / 8.0),
                    &locale,
                ),
                1 => model.type_character(random.char('\0'..'\u{700}'), &locale),
                _ => model.press(random.choice(KEYS).unwrap()),
            };
            let text = model.text();
            if matches!(event, KeypadEvent::Refused { .. }) {
                assert_eq!(text, before, "seed {seed}");
            }
            let digits = text.bytes().filter(u8::is_ascii_digit).count() as u32;
            let places = text.split_once('.').map_or(0, |(_, places)| places.len()) as u32;
            assert!(
                digits <= limits.max_digits && places <= limits.max_decimal_places,
                "{text}"
            );
            assert!(!text.contains("11"), "{text}");
            assert!(
                model.value().unwrap_or(0.0).abs() <= min.abs().max(max.abs()),
                "{text}"
            );
            assert_eq!(
                model.is_complete(),
                model.value().is_some_and(|v| (min..=max).contains(&v))
            );
            model.clone().set_text(text).unwrap();
        }
    }
}

/// Whether digits, a point or a minus can bring the entry into range, found by trying them all.
fn can_be_mended(
    model: &KeypadModel,
    min: f64,
    max: f64,
    known: &mut std::collections::HashMap<String, bool>,
) -> bool {
    if let Some(answer) = known.get(model.text()) {
        return *answer;
    }
    let mut answer = model
        .value()
        .is_some_and(|value| (min..=max).contains(&value));
    for key in &KEYS[..12] {
        let mut next = model.clone();
        next.press(key);
        let is_undo = *key == "sign" && model.text().starts_with('-');
        if next.text() != model.text() && !is_undo {
            answer |= can_be_mended(&next, min, max, known);
        }
    }
    known.insert(model.text().to_owned(), answer);
    answer
}

#[test]
fn a_range_accepts_exactly_the_entries_that_can_be_mended() {
    for seed in 0..40 {
        let random = &mut Rng::with_seed(seed);
        let (mut options, (min, max)) =
            (options(random, if seed < 4 { 3 } else { 2 }), range(random));
        let mut known = std::collections::HashMap::new();
        can_be_mended(
            &KeypadModel::new(options.clone()).unwrap(),
            min,
            max,
            &mut known,
        );
        options.validators.push(KeypadValidator::range(min, max));
        let mut ranged = KeypadModel::new(options).unwrap();
        for (entry, mendable) in known.into_iter().filter(|(entry, _)| !entry.is_empty()) {
            let accepted = ranged.set_text(&entry).is_ok();
            assert_eq!(
                accepted, mendable,
                "seed {seed}: {entry:?} in {min} to {max}"
            );
        }
    }
}

#[test]
fn no_input_commits_a_value_outside_the_range() {
    let mut commits = 0;
    for seed in 0..300 {
        let random = &mut Rng::with_seed(seed);
        let mut options = KeypadFieldOptions::default();
        (options.min, options.max) = range(random);
        (options.value, options.decimal_places) = (options.min, random.u8(..3));
        let mut field = KeypadFieldModel::new(options.clone()).unwrap();
        for _ in 0..100 {
            match random.u8(..12) {
                0 | 1 => drop(field.open()),
                2 => drop(field.cancel()),
                3 | 4 => {
                    commits += u32::from(matches!(
                        field.commit(),
                        Some(KeypadFieldEvent::Committed { .. })
                    ))
                }
                5 => {
                    (options.min, options.max) = range(random);
                    field.set_options(options.clone()).unwrap();
                }
                _ => drop(field.press(random.choice(KEYS).unwrap())),
            }
            assert!(
                (options.min..=options.max).contains(&field.value()),
                "seed {seed}"
            );
        }
    }
    assert!(commits > 100, "only {commits} commits were tried");
}

#[test]
fn pointer_touch_keys_and_assistive_actions_agree() {
    for seed in 0..4 {
        let random = &mut Rng::with_seed(seed);
        let setup = "options.accumulator = { max_digits = 5, max_decimal_places = 2 }";
        let mut runners = [(); 4].map(|()| start("keypad", setup));
        runners[0].focus("keypad").unwrap();
        let mut model =
            KeypadModel::new(aloud::options_from_toml(&setup["options.".len()..]).unwrap())
                .unwrap();
        for _ in 0..15 {
            let key = random.choice(KEYS).unwrap();
            let target = format!("keypad.key.{}", key.replace('.', "point"));
            let steps = [
                match key {
                    "backspace" => "{ press = 'Backspace' }".to_owned(),
                    _ => format!("{{ type = '{}' }}", key.replace("sign", "-")),
                },
                format!("{{ click = '{target}' }}"),
                format!("{{ click = {{ target = '{target}', touch = true }} }}"),
                format!("{{ action = {{ target = '{target}', name = 'click' }} }}"),
            ];
            model.press(key);
            for (runner, step) in runners.iter_mut().zip(steps) {
                runner.steps(&step).unwrap();
                assert_eq!(
                    field(runner, "keypad", "text"),
                    model.text(),
                    "seed {seed}: {step}"
                );
            }
        }
        let said =
            runners.map(|mut runner| super::heard(&mut runner, aloud::QueueKind::ScreenReader));
        assert!(
            said.iter().all(|words| words.last() == said[0].last()),
            "{said:?}"
        );
    }
}

#[test]
fn every_story_restores_to_the_same_values_picture_and_later_speech() {
    let presses = [
        "Enter",
        "Space",
        "Escape",
        "Backspace",
        "Delete",
        "ArrowDown",
        "ArrowRight",
    ];
    for story in ["keypad", "keypad-term", "keypad-duration", "keypad-popup"] {
        for seed in 0..4 {
            let mut random = Rng::with_seed(seed);
            let mut step = || match random.bool() {
                true => format!("{{ press = '{}' }}", random.choice(presses).unwrap()),
                false => format!(
                    "{{ type = '{}' }}",
                    random
                        .choice(['0', '5', '9', '-', '.', ',', 'x', ':'])
                        .unwrap()
                ),
            };
            let (mut first, mut second) = (start(story, ""), start(story, ""));
            first.focus(story).unwrap();
            first.steps(&[(); 15].map(|()| step()).join(", ")).unwrap();
            first.finish().unwrap();
            second
                .set_state(&first.state(aloud::StateScope::Whole).unwrap())
                .unwrap();
            let later = [(); 8].map(|()| step()).join(", ");
            let is_open = field(&mut first, story, "open") == true;
            let [first, second] = [first, second].map(|mut runner| {
                if !is_open {
                    runner.focus(story).unwrap();
                }
                runner.finish().unwrap();
                runner.clear_said();
                let picture = runner.picture().unwrap();
                runner.steps(&later).unwrap();
                runner.finish().unwrap();
                (picture, runner.values().unwrap(), runner.said())
            });
            assert!(
                first.0 == second.0,
                "{story}, seed {seed}: the pictures differ"
            );
            assert_eq!(
                (first.1, first.2),
                (second.1, second.2),
                "{story}, seed {seed}"
            );
        }
    }
}
