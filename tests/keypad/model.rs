//! The rules of the accumulators and validators.

use aloud::{
    Accumulator, KeypadEvent, KeypadFieldModel, KeypadModel, KeypadOptions, KeypadRefusal,
    KeypadValidator, Locale, TermAccumulator, options_from_toml,
};

const DECIMALS: &str = "accumulator.max_decimal_places = 3";

fn keypad(options: &str) -> KeypadModel {
    KeypadModel::new(options_from_toml(options).unwrap()).unwrap()
}

fn terms() -> KeypadModel<TermAccumulator> {
    let options = options_from_toml("layout = 'term'\naccumulator.max_digits = 2").unwrap();
    KeypadModel::with_accumulator(options, TermAccumulator::default()).unwrap()
}

/// Types `text`, with `<` for Backspace, and returns the reasons for what was refused.
fn type_in<A: Accumulator>(model: &mut KeypadModel<A>, tag: &str, text: &str) -> Vec<String> {
    let locale = Locale::new(tag).unwrap();
    let english = Locale::default();
    let refusal = |character| {
        let event = match character {
            '<' => model.press("backspace"),
            _ => model.type_character(character, &locale),
        };
        match event {
            KeypadEvent::Refused { refusal, .. } => Some(refusal.phrase(&english).to_string()),
            _ => None,
        }
    };
    text.chars().filter_map(refusal).collect()
}

#[test]
fn there_is_no_value_until_a_digit_and_never_negative_zero() {
    for (keys, text, value) in [
        ("", "", None),
        ("-", "-", None),
        (".", ".", None),
        ("-.", "-.", None),
        ("5.", "5.", Some(5.0)),
        (".5", ".5", Some(0.5)),
        ("-0", "-0", Some(0.0_f64)),
        ("007", "7", Some(7.0)),
        ("0-5", "-5", Some(-5.0)),
        ("5--", "5", Some(5.0)),
        ("-5<<", "", None),
    ] {
        let mut model = keypad(DECIMALS);
        assert_eq!(type_in(&mut model, "en", keys), [""; 0], "{keys}");
        assert_eq!(model.text(), text);
        assert_eq!(
            model.value().map(f64::to_bits),
            value.map(f64::to_bits),
            "{keys}"
        );
    }
}

#[test]
fn a_refused_key_leaves_the_entry_and_says_why() {
    let two_digits = "accumulator = { max_digits = 2, max_decimal_places = 1 }";
    for (options, keys, text, reason) in [
        (two_digits, "123", "12", "At most 2 digits."),
        (two_digits, "12.", "12", "At most 2 digits."),
        (two_digits, ".12", ".1", "At most 1 decimal place."),
        (DECIMALS, "1..", "1.", "There is already a decimal point."),
        ("", "1.", "1", "Whole numbers only."),
        ("", "1,", "1", "Comma ignored. Whole numbers only."),
        ("", "<", "", "Nothing to delete."),
        ("", "1e", "1", "This keypad has no “e” key."),
        (
            "layout = 'positive-integer'",
            "1-",
            "1",
            "No negative numbers.",
        ),
        (
            DECIMALS,
            "1,",
            "1",
            "Comma ignored. Use a point for decimals.",
        ),
        (
            DECIMALS,
            "1\u{a0}",
            "1",
            "Space ignored. Use a point for decimals.",
        ),
        (
            DECIMALS,
            "1'",
            "1",
            "Separator ignored. Use a point for decimals.",
        ),
    ] {
        let mut model = keypad(options);
        assert_eq!(type_in(&mut model, "en", keys), [reason], "{keys}");
        assert_eq!(model.text(), text);
    }
}

#[test]
fn a_keystroke_is_read_by_the_locale() {
    for (tag, keys) in [
        ("de", "-1,5"),
        ("de", "-1.5"),
        ("ar-EG", "−١٫٥"),
        ("en", "-१.５"),
    ] {
        let mut model = keypad(DECIMALS);
        assert_eq!(type_in(&mut model, tag, keys), [""; 0], "{keys}");
        assert_eq!(model.text(), "-1.5");
    }
}

#[test]
fn pasted_text_is_read_whole_or_refused_whole() {
    let long = "1".repeat(1_000_000);
    for (tag, pasted, entry) in [
        ("de", "1.234", Some("1234")),
        ("en", "1.234", Some("1.234")),
        ("en", " 1,234.5\r\n", Some("1234.5")),
        ("fr", "−1\u{202f}234,5", Some("-1234.5")),
        ("ar-EG", "١٢٫٥", Some("12.5")),
        ("en", "123,45", None),
        ("de", "1.5", None),
        ("en", "1.2345", None),
        ("en", "12 apples", None),
        ("en", "", None),
        ("en", "1234567890123456", None),
        ("en", &long, None),
    ] {
        let (mut model, locale) = (keypad(DECIMALS), Locale::new(tag).unwrap());
        model.press("9");
        let event = model.paste(pasted, &locale);
        assert_eq!(model.text(), entry.unwrap_or("9"), "{tag}: {event:?}");
        let reason = model.refusal().map(|refusal| refusal.phrase(&locale));
        assert_eq!(
            reason.is_some_and(|reason| !reason.is_empty()),
            entry.is_none()
        );
    }
}

#[test]
fn neither_pasting_nor_setting_gets_past_the_layout() {
    let mut model = keypad(&format!("layout = 'positive-integer'\n{DECIMALS}"));
    for text in ["-5", "1.5"] {
        model.paste(text, &Locale::default());
        assert!(model.set_text(text).is_err());
        assert_eq!(model.text(), "");
    }
    for malformed in ["007", "1-", "--1", "1e3", "١"] {
        assert!(keypad("").set_text(malformed).is_err(), "{malformed}");
    }
}

#[test]
fn clear_on_next_key_lasts_for_one_key() {
    for (keys, text) in [("78", "78"), ("<", ""), ("-", "-")] {
        let mut model = keypad("");
        model.set_text("42").unwrap();
        model.set_clear_on_next_key(true);
        assert_eq!(type_in(&mut model, "en", keys), [""; 0]);
        assert_eq!((model.text(), model.clears_on_next_key()), (text, false));
    }
}

#[test]
fn a_range_refuses_only_what_more_keys_cannot_mend() {
    for (min, max, keys, text, complete) in [
        (10, 99, "1", "1", false),
        (10, 99, "15", "15", true),
        (10, 99, "150", "15", true),
        (10, 99, "1.", "1", false),
        (10, 99, "-", "", false),
        (10, 50, "6", "", false),
        (-50, -10, "25", "25", false),
        (-50, -10, "25-", "-25", true),
        (0, 100, "5-", "5", true),
    ] {
        let range = format!("validators = [{{ range = {{ min = {min}, max = {max} }} }}]");
        let mut model = keypad(&format!("{range}\n{DECIMALS}"));
        type_in(&mut model, "en", keys);
        assert_eq!(
            (model.text(), model.is_complete()),
            (text, complete),
            "{keys}"
        );
    }
}

#[test]
fn the_first_validator_to_refuse_gives_the_reason() {
    let no_seven = |entry: &str| match entry.contains('7') {
        true => Err(KeypadRefusal::custom("No sevens.")),
        false => Ok(()),
    };
    let validators = "validators = [{ range = { min = 0, max = 500 } }, { digits = 2 }]";
    for (keys, reason) in [
        ("997", "Out of range. Enter a number from 0 to 500."),
        ("117", "At most 2 digits."),
        ("17", "No sevens."),
    ] {
        let mut model = keypad(validators).with_validator(no_seven);
        assert_eq!(type_in(&mut model, "en", keys), [reason]);
    }
}

#[test]
fn new_options_keep_an_entry_that_they_allow() {
    let mut model = keypad(DECIMALS);
    model.set_text("-12.5").unwrap();
    let mut options = model.options().clone();
    for (max_digits, text) in [(3, "-12.5"), (2, "")] {
        options.accumulator.max_digits = max_digits;
        model.set_options(options.clone()).unwrap();
        assert_eq!(model.text(), text);
    }
}

#[test]
fn bad_options_are_refused_by_name() {
    type Change = fn(&mut KeypadOptions);
    let changes: [(&str, Change); 9] = [
        ("accumulator.max_digits", |o| o.accumulator.max_digits = 0),
        ("accumulator.max_digits", |o| o.accumulator.max_digits = 16),
        ("accumulator.max_decimal_places", |o| {
            o.accumulator.max_decimal_places = 16
        }),
        ("validators[0].range.min", |o| {
            o.validators = vec![KeypadValidator::range(5.0, 1.0)]
        }),
        ("validators[0].range.min", |o| {
            o.validators = vec![KeypadValidator::range(f64::NAN, 1.0)]
        }),
        ("validators[0].range.max", |o| {
            o.validators = vec![KeypadValidator::range(0.0, f64::INFINITY)]
        }),
        ("validators[0].digits", |o| {
            o.validators = vec![KeypadValidator::Digits(0)]
        }),
        ("keys.width", |o| o.keys.width = f32::NAN),
        ("hit_areas.touch", |o| o.hit_areas.touch = -1.0),
    ];
    for (path, change) in changes {
        let mut options = KeypadOptions::default();
        change(&mut options);
        assert_eq!(KeypadModel::new(options).unwrap_err().path(), path);
    }
}

#[test]
fn a_term_has_a_signed_coefficient_and_a_power() {
    for (keys, text, term) in [
        ("x", "x", Some((1.0, 1))),
        ("-x", "-x", Some((-1.0, 1))),
        ("-", "-", None),
        ("3xx", "3", Some((3.0, 0))),
        ("3x²", "3x^2", Some((3.0, 2))),
        ("3Xx", "3x", Some((3.0, 1))),
        ("X12-", "-12x^2", Some((-12.0, 2))),
        ("12X3", "12x^2", Some((12.0, 2))),
        ("12X<", "12", Some((12.0, 0))),
        ("12X<<", "1", Some((1.0, 0))),
        ("0x", "0x", Some((0.0, 1))),
    ] {
        let mut model = terms();
        type_in(&mut model, "en", keys);
        assert_eq!(model.text(), text);
        assert_eq!(
            model.value().map(|term| (term.coefficient(), term.power())),
            term
        );
    }
}

#[test]
fn a_term_can_be_pasted_as_it_is_shown() {
    for (pasted, text) in [
        ("−12x²", "-12x^2"),
        ("3 x^2", "3x^2"),
        ("-x", "-x"),
        ("x^3", ""),
    ] {
        let mut model = terms();
        model.paste(pasted, &Locale::default());
        assert_eq!(model.text(), text);
    }
}

#[test]
fn models_can_cross_threads() {
    fn is_send_and_sync<T: Send + Sync>() {}
    is_send_and_sync::<(KeypadModel, KeypadModel<TermAccumulator>, KeypadFieldModel)>();
}
