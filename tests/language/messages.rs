//! Tags, fallback, plurals, spoken forms and pseudo-locales.

use aloud::{Languages, Locale, MessageArg, Number, Phrase};

use crate::{folder, locale, with};

const METRES: &str = "metres = { $n ->\n  [one] { $n } metre\n *[other] { $n } metres\n}";

fn count(locale: &Locale, id: &str, number: &str) -> Phrase {
    locale.format(id, &[("n", number.parse::<Number>().unwrap().into())])
}

#[test]
fn tags_are_read_as_systems_and_people_write_them() {
    for (given, tag) in [
        ("es_MX.UTF-8", "es-MX"),
        ("ES-mx", "es-MX"),
        ("de_DE@euro", "de-DE"),
        ("C", "en"),
        ("C.UTF-8", "en"),
        ("POSIX", "en"),
        ("EN-xa", "en-XA"),
    ] {
        assert_eq!(locale(given).tag(), tag);
    }
    for given in ["", "spanish!", "e", "../en"] {
        let error = Locale::new(given).unwrap_err();
        assert!(error.message().contains("not a language tag"), "{error}");
    }
    assert!(locale("ar-EG").is_rtl() && locale("he").is_rtl() && locale("ar-XB").is_rtl());
    assert!(!locale("pl").is_rtl());
}

#[test]
fn each_message_comes_from_the_nearest_language_that_has_it() {
    let languages = with(&[
        ("en", "a = car\nb = house\nc = dog"),
        ("es", "a = coche\n\nb = casa"),
        ("es_MX", "a = carro"),
    ]);
    let mexico = languages.locale("es-MX").unwrap();
    let found = |id| {
        let phrase = mexico.text(id);
        let origin = phrase.origin().unwrap();
        let language = phrase.language().unwrap();
        format!(
            "{phrase} {language} {} {}:{}",
            phrase.is_fallback(),
            origin.file(),
            origin.line()
        )
    };
    assert_eq!(found("a"), "carro es-MX false es_MX/app.ftl:1");
    assert_eq!(found("b"), "casa es-MX false es/app.ftl:3");
    assert_eq!(found("c"), "dog en true en/app.ftl:3");
    assert_eq!(languages.locale("es-AR").unwrap().text("a"), "coche");
    assert!(!languages.locale("en-GB").unwrap().text("c").is_fallback());
}

#[test]
fn another_country_serves_but_another_script_does_not() {
    let languages = with(&[
        ("en", "a = hello"),
        ("pt-BR", "a = olá"),
        ("zh", "a = 你好"),
    ]);
    let text = |tag| languages.locale(tag).unwrap().text("a");
    assert_eq!(text("pt-PT"), "olá");
    assert_eq!(text("zh-CN"), "你好");
    assert_eq!(text("zh-TW"), "hello");
}

#[test]
fn an_app_overrides_built_in_messages_without_touching_other_users() {
    let changed = with(&[("es", "numeral-too-long = Uf")])
        .locale("es")
        .unwrap();
    assert_eq!(changed.text("numeral-too-long"), "Uf");
    assert_ne!(locale("es").text("numeral-too-long"), "Uf");
    assert_ne!(changed, locale("es"));
    assert_eq!(locale("ES"), locale("es"));
}

#[test]
fn languages_are_named_in_themselves() {
    let languages = with(&[("es-MX", "a = b"), ("it", "a = b")]);
    let names: Vec<String> = languages
        .tags()
        .iter()
        .map(|tag| languages.native_name(tag))
        .collect();
    let expected = [
        "English",
        "العربية",
        "Deutsch",
        "Español",
        "Español (es-MX)",
        "Français",
        "it",
        "Polski",
    ];
    assert_eq!(names, expected);
}

#[test]
fn plurals_follow_the_digits_shown() {
    let polish = "metres = { $n ->\n [one] metr\n [few] metry\n [many] metrów\n *[other] metra\n}";
    let languages = with(&[("en", METRES), ("pl", polish)]);
    let [en, pl, fr] = ["en", "pl", "fr"].map(|tag| languages.locale(tag).unwrap());
    assert_eq!(count(&en, "metres", "1"), "1 metre");
    assert_eq!(count(&en, "metres", "-1"), "−1 metre");
    assert_eq!(count(&en, "metres", "1.0"), "1.0 metres");
    for (number, word) in [
        ("1", "metr"),
        ("22", "metry"),
        ("12", "metrów"),
        ("2.0", "metra"),
    ] {
        assert_eq!(count(&pl, "metres", number), word);
    }
    // French counts 1.5 as singular, but the stand-in is English.
    assert_eq!(count(&fr, "metres", "1.5"), "1,5 metres");
}

#[test]
fn a_stand_in_is_said_in_english_with_numbers_that_an_english_voice_can_read() {
    let languages = with(&[
        ("en", METRES),
        ("en", "bare = { $n }\nboth = { $a }, { $b }"),
    ]);
    let italian = languages.locale("it").unwrap();
    let length = count(&italian, "metres", "2.5");
    assert_eq!(
        (length.as_str(), length.spoken(), length.language()),
        ("2,5 metres", "2.5 metres", Some("en"))
    );
    // With no English word in it, nothing has fallen back.
    let bare = count(&italian, "bare", "2.5");
    assert_eq!(
        (bare.spoken(), bare.language(), bare.is_fallback()),
        ("2,5", Some("it"), false)
    );
    let both = italian.format("both", &[("a", length.into()), ("b", "x".into())]);
    assert_eq!(
        (both.spoken(), both.language(), both.is_fallback()),
        ("2.5 metres, x", Some("en"), true)
    );
}

#[test]
fn spoken_forms_pass_through_references_and_arguments() {
    let text = "square = x²\n  .spoken = equis al cuadrado\nterm = { $n } { square }\nouter = Es { $inner }.";
    let spanish = with(&[("es", text)]).locale("es").unwrap();
    let phrase = spanish.format("outer", &[("inner", count(&spanish, "term", "-3").into())]);
    assert_eq!(phrase, "Es −3 x².");
    assert_eq!(phrase.spoken(), "Es menos 3 equis al cuadrado.");
}

#[test]
fn numbers_are_said_as_shown_unless_a_voice_would_misread_them() {
    for (tag, number, spoken) in [
        ("en", "-12345.5", "−12,345.5"),
        ("de", "-12345.5", "−12.345,5"),
        ("es", "-12345.5", "menos 12.345,5"),
        ("fr", "-12345.5", "moins 12345,5"),
        ("pl", "12345", "12345"),
        ("ar", "-2.5", "سالب 2.5"),
        ("ar-EG", "38", "٣٨"),
        ("ar-EG", "1238.5", "1238.5"),
        ("en-IN", "1234567", "1234567"),
    ] {
        let locale = with(&[(tag, "bare = { $n }")]).locale(tag).unwrap();
        assert_eq!(
            locale.number_phrase(&number.parse().unwrap()).spoken(),
            spoken,
            "{tag}"
        );
        assert_eq!(count(&locale, "bare", number).spoken(), spoken, "{tag}");
    }
    assert_eq!(locale("es").entry_phrase("-").spoken(), "menos");
}

#[test]
fn number_options_round_pad_and_rank() {
    let text = r#"
a = { NUMBER($n, minimumFractionDigits: 2) }
b = { NUMBER($n, maximumFractionDigits: 1, useGrouping: "false") }
c = { NUMBER($n, type: "ordinal") ->
    [one] st
    [two] nd
   *[other] th
}"#;
    let english = with(&[("en", text)]).locale("en").unwrap();
    assert_eq!(count(&english, "a", "1234.5"), "1,234.50");
    assert_eq!(count(&english, "b", "-1234.56"), "−1234.6");
    assert_eq!(count(&english, "b", "-0.01"), "0");
    assert_eq!(
        ["21", "22", "11"].map(|n| count(&english, "c", n)),
        ["st", "nd", "th"]
    );
}

#[test]
fn pseudo_locales_change_words_but_not_numbers_or_arguments() {
    let text = "-app = Lab\n  .kind = place\nmove = { -app.kind ->\n [place] Move { $name } by { $n }\n *[other] no\n}";
    let languages = with(&[("en", text)]);
    let args = [("name", MessageArg::from("Rex")), ("n", (-1234.5).into())];
    let phrase = |tag| languages.locale(tag).unwrap().format("move", &args);
    assert_eq!(phrase("en-XA"), "Ṁöṽé Rex ƀý −1,234.5");
    assert_eq!(phrase("en-XL"), "Move Move Rex by by −1,234.5");
    assert_eq!(
        phrase("ar-XB"),
        "\u{202e}Move\u{202c} Rex \u{202e}by\u{202c} −1,234.5"
    );
    assert_eq!(phrase("ar-XB").spoken(), "Move Rex by −1,234.5");
    assert_eq!(phrase("ar-XB").language(), Some("en"));
}

#[test]
fn mistakes_show_in_the_text() {
    let english = with(&[("en", "a = { $x } { b } { -c } { D() }\n-secret = s")])
        .locale("en")
        .unwrap();
    assert_eq!(english.text("a"), "{$x} {b} {-c} {D()}");
    assert_eq!(english.text("no-such-id"), "no-such-id");
    assert_eq!(english.label("a < b. c"), "a < b. c");
    assert_eq!(english.label("-secret"), "-secret");
}

/// `fluent-bundle` is the reference for everything that is plain Fluent.
#[test]
fn plain_fluent_formats_as_the_reference_implementation_does() {
    let text = r#"
-brand = { $case ->
   *[nominative] Lab
    [genitive] Lab's
  }
  .gender = neuter
lines =
    First
      indented

    last
escapes = { "{" }{ "\u00e9\"\\" }{ "  " }end
terms = { -brand } and { -brand(case: "genitive") } and { -brand(case: "other") }
by-attribute = { -brand.gender ->
    [neuter] it
   *[other] they
  }
with-attribute = value
    .hint = { $name } and { with-attribute }
inherits = <{ with-attribute.hint }>
exact = { $n ->
    [0] none
    [one] one { $name ->
        [Rex] dog
       *[other] thing
    }
    [1] never
   *[other] { $n } of { { "them" } }
  }
"#;
    let ours = with(&[("en", text)]).locale("en").unwrap();
    let mut theirs = fluent_bundle::FluentBundle::new(vec!["en".parse().unwrap()]);
    theirs.set_use_isolating(false);
    theirs
        .add_resource(fluent_bundle::FluentResource::try_new(text.to_owned()).unwrap())
        .unwrap();
    for id in [
        "lines",
        "escapes",
        "terms",
        "by-attribute",
        "inherits",
        "exact",
    ] {
        for (n, name) in [(0, "Rex"), (1, "Rex"), (1, "Tom"), (7, "Tom")] {
            let mut args = fluent_bundle::FluentArgs::new();
            args.set("n", n);
            args.set("name", name);
            let pattern = theirs.get_message(id).unwrap().value().unwrap();
            let expected = theirs.format_pattern(pattern, Some(&args), &mut Vec::new());
            assert_eq!(
                ours.format(id, &[("n", n.into()), ("name", name.into())]),
                &*expected
            );
        }
    }
}

#[test]
fn files_read_the_same_however_they_were_saved() {
    let text = "# Ñ\ntwo =\n    uno\n    dós\n";
    let utf16: Vec<u8> = format!("\u{feff}{text}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for bytes in [
        format!("\u{feff}{text}").into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        utf16,
    ] {
        let folder = folder(&[
            ("es_mx/App.FTL", bytes),
            ("es_mx/.#lock.ftl", b"{".to_vec()),
        ]);
        let phrase = Languages::builtin()
            .with_dir(folder.path())
            .unwrap()
            .locale("es-MX")
            .unwrap()
            .text("two");
        assert_eq!(
            (phrase.as_str(), phrase.origin().unwrap().line()),
            ("uno\ndós", 2)
        );
    }
}

#[test]
fn a_bad_folder_is_refused_with_its_cause() {
    for (path, content, cause) in [
        (
            "es/a.ftl",
            &b"a = b\nc = { $d\n"[..],
            "a.ftl:2:9: expected `}`",
        ),
        (
            "es/a.ftl",
            b"a = caf\xe9",
            "a.ftl:1:8: byte 0xE9 is not UTF-8",
        ),
        (
            "es/a.ftl",
            b"a =\n\tb",
            "a.ftl:2:1: Fluent is indented with spaces",
        ),
        ("spanish/a.ftl", b"a = b", "`spanish` is not a language tag"),
        (
            "es/a.ftl",
            b"a = { \x1b[31m$b }",
            "a.ftl:1:7: remove the control character U+001B",
        ),
        ("a.ftl", b"a = b", "one folder for each language"),
    ] {
        let error = Languages::builtin()
            .with_dir(folder(&[(path, content)]).path())
            .unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn language_types_cross_threads() {
    fn shared<T: Send + Sync + Clone>() {}
    shared::<(
        Languages,
        Locale,
        Phrase,
        MessageArg,
        Number,
        aloud::Regions,
    )>();
    let german = locale("de");
    assert_eq!(
        std::thread::spawn(move || german.text("language-name"))
            .join()
            .unwrap(),
        "Deutsch"
    );
}

/// Runs itself again in a process of its own, since a process has one environment.
#[test]
#[cfg(target_os = "linux")]
fn the_system_locale_is_the_first_preferred_one_with_messages() {
    if let Ok(expected) = std::env::var("ALOUD_EXPECTED_LOCALE") {
        return assert_eq!(Locale::system().tag(), expected);
    }
    for (language, lang, expected) in [
        ("", "es_MX.UTF-8", "es-MX"),
        ("", "C", "en"),
        ("ca:fr", "ca_ES.UTF-8", "fr"),
        ("", "it_IT.UTF-8", "it-IT"),
        ("", "not a tag", "en"),
    ] {
        let output = std::process::Command::new(std::env::current_exe().unwrap())
            .arg("the_system_locale_is")
            .env_clear()
            .envs([
                ("LANGUAGE", language),
                ("LANG", lang),
                ("ALOUD_EXPECTED_LOCALE", expected),
            ])
            .output()
            .unwrap();
        let report = String::from_utf8_lossy(&output.stdout);
        assert!(report.contains("1 passed"), "{lang}: {report}");
    }
}
