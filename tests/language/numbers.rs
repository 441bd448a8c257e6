//! Writing and reading numbers.

use aloud::{Locale, Number, NumberError};

use crate::{SHIPPED, locale};

const OTHERS: [&str; 14] = [
    "ar-EG",
    "en-IN",
    "de-CH",
    "de-AT",
    "es-MX",
    "pt-PT",
    "fa",
    "bn",
    "mr",
    "my",
    "sv",
    "he",
    "zh-u-nu-hanidec",
    "th-u-nu-thai",
];

fn read(tag: &str, text: &str) -> Result<String, NumberError> {
    locale(tag)
        .parse_number(text)
        .map(|number| number.to_string())
}

#[test]
fn every_locale_reads_back_what_it_wrote() {
    let mut random = fastrand::Rng::with_seed(5);
    for tag in SHIPPED
        .into_iter()
        .chain(OTHERS)
        .chain(["en-XA", "en-XL", "ar-XB"])
    {
        let locale = locale(tag);
        for _ in 0..500 {
            let (whole, places) = (random.usize(1..20), random.usize(0..7));
            let sign = if random.bool() { "-" } else { "" };
            let mut digits = |count| (0..count).map(|_| random.digit(10)).collect::<String>();
            let number: Number = format!("{sign}{}.{}", digits(whole), digits(places))
                .parse()
                .unwrap();
            for text in [locale.number(&number), locale.entry(&number.to_string())] {
                assert_eq!(
                    locale.parse_number(&text),
                    Ok(number.clone()),
                    "{text} in {tag}"
                );
            }
        }
    }
}

#[test]
fn numbers_follow_the_tag_where_messages_fall_back() {
    let number = Number::fixed(-1_234_567.5, 1);
    for (tag, text) in [
        ("en-IN", "−12,34,567.5"),
        ("ar-EG", "−١٬٢٣٤٬٥٦٧٫٥"),
        ("ar", "−1,234,567.5"),
        ("pt-BR", "−1.234.567,5"),
        ("fr", "−1\u{202f}234\u{202f}567,5"),
        ("fa", "−۱٬۲۳۴٬۵۶۷٫۵"),
        ("ar-EG-u-nu-latn", "−1,234,567.5"),
    ] {
        assert_eq!(locale(tag).number(&number), text, "{tag}");
    }
    assert_eq!(locale("ar-EG").entry("-0."), "−٠٫");
    assert_eq!(locale("de").entry("1234.50"), "1234,50");
}

#[test]
fn typed_numbers_are_read_in_any_digits_with_either_minus() {
    for (tag, text, number) in [
        ("de", "1.234", "1234"),
        ("de", "1,234", "1.234"),
        ("en", " −5 ", "-5"),
        ("en", "+.5", "0.5"),
        ("en", "5.", "5"),
        ("en", "-0", "0"),
        ("en", "007", "7"),
        ("en", "１２３.５", "123.5"),
        ("en", "٣٫٥", "3.5"),
        ("en", "1\u{a0}234.5", "1234.5"),
        ("fr", "1 234,5", "1234.5"),
        ("fr", "1\u{a0}234", "1234"),
        ("pl", "12\u{202f}345", "12345"),
        ("de-CH", "1'234.5", "1234.5"),
        ("de-CH", "1’234.5", "1234.5"),
        ("ar-EG", "\u{61c}-٣٫٥", "-3.5"),
        ("ar-EG", "3.5", "3.5"),
        ("ar", "٣٫٥", "3.5"),
        ("hi", "१,२३,४५६", "123456"),
    ] {
        assert_eq!(read(tag, text).as_deref(), Ok(number), "{text:?} in {tag}");
    }
}

#[test]
fn an_ambiguous_number_is_refused_and_never_guessed() {
    for (tag, text) in [
        ("en", "123,45"),
        ("en", "0,123"),
        ("en", "1.234,5"),
        ("en", "1.2.3"),
        ("en", "1234,567"),
        ("en", "1 234,567"),
        ("en", "1 2"),
        ("en", ",123"),
        ("en-IN", "1,234,567"),
        ("de", "2.5"),
        ("de", "0.123"),
        ("de", "1,234.5"),
        ("fr", "1.234"),
        ("pl", "1.5"),
    ] {
        assert_eq!(
            read(tag, text),
            Err(NumberError::Ambiguous),
            "{text:?} in {tag}"
        );
    }
    let why = NumberError::Ambiguous.phrase(&locale("de"));
    assert!(why.contains("Komma") && why.contains("2,5"), "{why}");
}

#[test]
fn what_is_not_a_number_says_why() {
    for text in ["", " ", "-", "−."] {
        assert_eq!(read("en", text), Err(NumberError::Empty), "{text:?}");
    }
    for (text, culprit) in [
        ("1e5", "“e”"),
        ("NaN", "“N”"),
        ("2²", "“²”"),
        ("--1", "“-”"),
        ("½", "“½”"),
    ] {
        let why = read("en", text).unwrap_err().to_string();
        assert!(why.contains(culprit), "{text}: {why}");
    }
    assert_eq!(read("en", &"9".repeat(1_001)), Err(NumberError::TooLong));
    assert_eq!(
        read("en", &"9".repeat(1_000_000)),
        Err(NumberError::TooLong)
    );
}

#[test]
fn random_text_is_read_or_refused_without_a_panic() {
    let alphabet: Vec<char> = "0019.,,  -−+'٣٫٬\u{a0}\u{200f}e".chars().collect();
    let mut random = fastrand::Rng::with_seed(6);
    let mut read = 0;
    for _ in 0..20_000 {
        let locale = locale(["en", "de", "fr", "ar-EG"][random.usize(..4)]);
        let text: String = (0..random.usize(..8))
            .map(|_| alphabet[random.usize(..alphabet.len())])
            .collect();
        if let Ok(number) = locale.parse_number(&text) {
            read += 1;
            let significant = |text: &str| -> Vec<u8> {
                text.chars()
                    .filter_map(Locale::digit_value)
                    .skip_while(|digit| *digit == 0)
                    .collect()
            };
            assert_eq!(
                significant(&number.to_string()),
                significant(&text),
                "{text:?}"
            );
        }
    }
    assert!(read > 500, "only {read} were numbers");
}

#[test]
fn floats_keep_their_shortest_digits_and_lose_their_negative_zero() {
    for (number, text) in [
        (Number::fixed(1.005, 2), "1.01"),
        (Number::fixed(-2.5, 0), "-3"),
        (Number::fixed(-0.004, 2), "0.00"),
        (Number::fixed(3.0, 2), "3.00"),
        (Number::fixed(0.1 + 0.2, 1), "0.3"),
        (Number::fixed(999.99, 1), "1000.0"),
        (Number::from(-0.0), "0"),
        (Number::from(100.0), "100"),
        (Number::from(1e21), "1000000000000000000000"),
        (Number::from(0.1_f32), "0.1"),
        (Number::from(i64::MIN), "-9223372036854775808"),
    ] {
        assert_eq!(number.to_string(), text);
    }
    for value in [f64::MAX, f64::MIN_POSITIVE, 5e-324, f64::NEG_INFINITY] {
        assert_eq!(Number::from(value).to_f64(), value);
    }
    assert_eq!(locale("en").number(&f64::NEG_INFINITY.into()), "−∞");
    assert!(Number::fixed(f64::NAN, 2).to_f64().is_nan());
}
