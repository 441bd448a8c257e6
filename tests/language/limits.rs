//! Hostile and damaged Fluent is refused, and never overflows the stack or panics.

use aloud::{Languages, LintOptions};

use crate::{folder, with};

fn refusal(text: &str) -> String {
    Languages::builtin()
        .with_messages("it", "a.ftl", text)
        .unwrap_err()
        .to_string()
}

#[test]
fn deep_nesting_is_refused_however_it_is_hidden() {
    for text in [
        format!("a = {}", "{".repeat(30_000)),
        format!("a = {{ {}", "F(".repeat(15_000)),
        format!("a = {{\n{}", "F(\n".repeat(10_000)),
        format!("a = {{ {}", "F(\")}\", ".repeat(3_000)),
        format!("a = {}", "{ $n ->\n *[x] \" ".repeat(1_500)),
        format!("a = x\n .b = \" {}", "{".repeat(30_000)),
    ] {
        let why = refusal(&text);
        assert!(why.contains("nested deeper than the limit of 16"), "{why}");
    }
    assert!(refusal(&format!("a = {{ !\nb = \" {}", "{".repeat(30_000))).starts_with("a.ftl:1:7:"));
    assert!(refusal(&format!("a = {}", "{".repeat(1_000_000))).contains("limit of 32 KiB"));
    assert!(refusal(&"# a\n".repeat(600_000)).contains("limit of 2 MiB"));
}

fn chain(links: usize, uses: usize, last: &str) -> String {
    let link = |n: usize| format!("m{n} = {}\n", format!("{{ m{} }}", n + 1).repeat(uses));
    (0..links).map(link).collect::<String>() + &format!("m{links} = {last}")
}

#[test]
fn runaway_expansion_is_refused_before_it_is_formatted() {
    assert!(refusal(&chain(20, 10, "ha")).contains("a.ftl:1:1: `m0` expands past the limit"));
    assert!(refusal(&chain(1, 10, &"a".repeat(30_000))).contains("limit of 64 KiB"));
    assert!(refusal(&chain(20_000, 1, "end")).contains("nests references past the limit of 32"));
    assert!(
        refusal("a = { b }\nb = { -c }\n-c = { a }")
            .contains("a.ftl:1:7: `a` refers to itself: a → b → -c → a")
    );
    assert_eq!(
        with(&[("it", &chain(30, 1, "end"))])
            .locale("it")
            .unwrap()
            .text("m0"),
        "end"
    );
}

#[test]
fn a_cycle_that_only_formatting_meets_falls_back_to_english() {
    let languages = with(&[
        ("en", "word = dog"),
        (
            "it",
            "word = cane\n .other = { FORM($w, 2) }\ns = { FORM($w, 2) }",
        ),
        ("en", "s = safe"),
    ]);
    let italian = languages.locale("it").unwrap();
    assert_eq!(
        italian.format("s", &[("w", italian.text("word").into())]),
        "safe"
    );
}

#[test]
fn an_escape_cut_short_by_a_wide_letter_is_an_error() {
    assert!(refusal("a = { \"\\u00é\" }").contains("a.ftl:1:8: `\\u` needs 4 hexadecimal digits"));
}

#[test]
fn damaged_files_never_panic_and_findings_stay_inside_them() {
    let seed = [
        include_str!("../../locales/es/agreement.ftl"),
        include_str!("../../locales/ar/language.ftl"),
    ]
    .concat();
    let bits = [
        "{", "}", "(", ")", "\"", "\\u", "\\", "\n", "\r", " ", "\t", ".", "*", "[", "]", "->",
        "é", "#", "-", "$", "=", "a = ",
    ];
    let mut random = fastrand::Rng::with_seed(8);
    let base = Languages::builtin();
    let folder = folder(&[("en/a.ftl", "a = b"), ("es/a.ftl", "")]);
    let mut refused = 0;
    for round in 0..1_500 {
        let mut text = seed.clone();
        for _ in 0..random.usize(1..4) {
            let at = text.floor_char_boundary(random.usize(..text.len()));
            let end = text.floor_char_boundary(at + random.usize(..3));
            text.replace_range(at..end.max(at), bits[random.usize(..bits.len())]);
        }
        match base.clone().with_messages("it", "a.ftl", &text) {
            Ok(_) if text.contains('\r') => {}
            Ok(_) => assert!(
                fluent_syntax::parser::parse(text.as_str()).is_ok(),
                "accepted {text}"
            ),
            Err(error) => refused += usize::from(error.line().is_some()),
        }
        if round % 15 == 0 {
            std::fs::write(folder.path().join("es/a.ftl"), &text).unwrap();
            for finding in base
                .lint_dir(folder.path(), &LintOptions::default())
                .unwrap()
            {
                assert!(
                    finding.line() <= text.split(['\n', '\r']).count(),
                    "{}",
                    finding.report()
                );
                assert!(finding.report().contains(finding.message()));
            }
        }
    }
    assert!(refused > 500, "only {refused} were refused");
}
