//! The lint, as a function and as a command.

use std::process::Command;

use aloud::{Languages, LintOptions};

use crate::folder;

const ENGLISH: &str =
    "hello = Hello, { $name }\nfiles = { $n ->\n [one] one file\n *[other] { $n } files\n}\n";
const FILES: &str = "files = Archivos: { $n }\n";

/// Each finding as `file:line:column rule`.
fn lint(files: &[(&str, impl AsRef<[u8]>)]) -> Vec<String> {
    let folder = folder(files);
    let findings = Languages::builtin()
        .lint_dir(folder.path(), &LintOptions::default())
        .unwrap();
    let brief = |finding: &aloud::LintFinding| {
        let path = std::path::Path::new(finding.path())
            .strip_prefix(folder.path())
            .unwrap();
        let path = path.to_string_lossy().replace('\\', "/");
        format!(
            "{path}:{}:{} {}",
            finding.line(),
            finding.column(),
            finding.rule()
        )
    };
    findings.iter().map(brief).collect()
}

/// Lints `marked`, in which `‸` stands before each fault, as it would be saved on any system.
#[track_caller]
fn finds(tag: &str, english: &str, marked: &str, rules: &[&str]) {
    let path = format!("{tag}/a.ftl");
    let places = marked.match_indices('‸').map(|(at, _)| {
        let before = marked[..at].replace('‸', "");
        (
            before.matches('\n').count() + 1,
            before.rsplit('\n').next().unwrap().chars().count() + 1,
        )
    });
    let expected: Vec<String> = places
        .zip(rules)
        .map(|((line, column), rule)| format!("{path}:{line}:{column} {rule}"))
        .collect();
    assert_eq!(expected.len(), rules.len());
    let text = marked.replace('‸', "");
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let utf16 = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.into_bytes(), windows.into_bytes(), utf16] {
        assert_eq!(
            lint(&[("en/a.ftl", english.as_bytes()), (&path, &bytes)]),
            expected,
            "{marked}"
        );
    }
}

#[test]
fn each_fault_is_found_at_its_true_place() {
    for (marked, rule) in [
        ("hello = ¡Olé, { $name‸\n", "syntax"),
        ("hello = ñ { $name } ‸}\n", "syntax"),
        ("hello = { $name }\n  .spoken = é { $name ‸! }\n", "syntax"),
        ("hello = { $name }\n#‸ñ\n", "syntax"),
        ("hello = é { $name ‸->\n [a] b\n}\n", "syntax"),
        ("hello = { $name }\n‸helo = é\n", "unknown-message"),
        ("hello = { $name }\n  .‸spokn = é\n", "unknown-message"),
        ("hello = { $name }\n‸hello = { $name }\n", "duplicate"),
        ("hello = ¡Añó 𝔸! { ‸$nombre }\n", "unknown-variable"),
        ("‸hello = Hola\n", "unused-variable"),
        ("hello = é { $name } { ‸-marca }\n", "unknown-term"),
        ("hello = é { $name } { ‸otro }\n", "unknown-reference"),
        ("hello = é { ‸UPPER($name) }\n", "unknown-function"),
        (
            "hello = é { NUMBER($name, ‸minimumFractionDigit: 1) }\n",
            "argument",
        ),
        ("hello = é { $name } { ‸hello }\n", "cycle"),
        ("hello = é { $name } ‸漢字\n", "no-glyph"),
        ("hello = { $name } { \"\\u00e9‸\\u6f22\" }\n", "no-glyph"),
    ] {
        let marked = marked.replace('𝔸', "😀");
        finds(
            "es",
            ENGLISH,
            &format!("# Ñandú\n{FILES}\n{marked}"),
            &[rule],
        );
    }
    finds(
        "es",
        ENGLISH,
        &format!("hello = {{ ‸$x }}\n{FILES}"),
        &["unknown-variable"],
    );
}

#[test]
fn sound_fluent_has_no_findings() {
    let english = "# $gender is also passed.\nhello = { $name } { -brand }\n-brand = Lab\nslits = { $n ->\n [none] 0\n [one] 1\n *[two] 2\n}";
    let spanish = r#"
-brand = Lab
    .gender = masculine
hello = { $gender ->
    [female] { greeting }
   *[other] { -brand(case: "dative") } { -brand.gender ->
       *[masculine] a
    }
  }
    .spoken = 漢 { $name }
greeting = Hola { $name }
slits = { $n ->
    [none] 0
    [one] 1
   *[two] 2
}"#;
    finds("es", english, spanish, &[]);
}

#[test]
fn plural_categories_are_those_of_the_language() {
    let plural = |variants: &str| format!("hello = {{ $name }}\nfiles = {{ {variants}\n}}");
    finds(
        "pl",
        ENGLISH,
        &plural("‸$n ->\n [one] a\n [few] b\n *[other] c"),
        &["missing-plural"],
    );
    finds(
        "pl",
        ENGLISH,
        &plural("$n ->\n [one] a\n [few] b\n *[many] c"),
        &[],
    );
    finds(
        "de",
        ENGLISH,
        &plural("$n ->\n [one] a\n [‸few] b\n *[other] c"),
        &["unknown-plural"],
    );
    finds(
        "de",
        ENGLISH,
        &plural("‸$n ->\n [‸eins] a\n *[other] c"),
        &["missing-plural", "unknown-plural"],
    );
    finds("es", ENGLISH, &plural("$n ->\n [1] a\n *[other] c"), &[]);
    finds(
        "fr",
        ENGLISH,
        &plural("‸$n ->\n [1] a\n *[other] c"),
        &["missing-plural"],
    );
    finds(
        "ar",
        ENGLISH,
        &plural("‸$n ->\n [0] a\n [one] b\n [few] c\n [many] d\n *[other] e"),
        &["missing-plural"],
    );
}

#[test]
fn a_count_passed_wrongly_to_a_term_is_reported() {
    let term = "hello = { $name }\n-file = { $n ->\n [one] archivo\n *[other] archivos\n}\n";
    for (call, rule) in [
        ("‸-file", "argument"),
        ("‸-file($n)", "argument"),
        ("-file(‸n: \"2\")", "argument"),
        ("-file(‸count: 2)", "argument"),
        ("-file(n: ‸$n)", "syntax"),
    ] {
        finds(
            "es",
            ENGLISH,
            &format!("{term}files = {{ $n }} {{ {call} }}"),
            &[rule],
        );
    }
    finds(
        "es",
        ENGLISH,
        &format!("{term}files = {{ $n }} {{ -file(n: 2) }}"),
        &[],
    );
}

#[test]
fn missing_and_misspelt_forms_are_reported() {
    let english = include_str!("../../locales/en/agreement.ftl");
    let (spanish, polish) = (
        include_str!("../../locales/es/agreement.ftl"),
        include_str!("../../locales/pl/agreement.ftl"),
    );
    let without = |text: &str, id: &str, line: &str| {
        text.replacen(line, "", 1).replace(id, &format!("‸{id}"))
    };
    finds(
        "pl",
        english,
        &without(polish, "agreement-noun-dog", "    .few = psy\n"),
        &["missing-form"],
    );
    finds(
        "es",
        english,
        &without(spanish, "agreement-noun-house", "    .other = casas\n"),
        &["missing-form"],
    );
    finds(
        "es",
        english,
        &without(spanish, "agreement-noun-house", "    .gender = feminine\n"),
        &["missing-form"],
    );
    finds(
        "es",
        english,
        &without(spanish, "agreement-colour-green", "    .other = verdes\n"),
        &["missing-form"],
    );
    finds(
        "es",
        english,
        &without(
            spanish,
            "agreement-colour-yellow",
            "    .feminine-other = amarillas\n",
        ),
        &["missing-form"],
    );
    finds(
        "es",
        english,
        &spanish.replace(".other = verdes", ".other = verdes\n .‸femenine = x"),
        &["unknown-form"],
    );
    finds(
        "es",
        english,
        &spanish.replacen(".gender = feminine", ".‸gender = femenine", 1),
        &["unknown-form"],
    );
}

#[test]
fn a_missing_message_is_placed_at_its_english_and_a_region_inherits() {
    let files = [
        ("en/a.ftl", ENGLISH),
        ("it/a.ftl", "hello = { $name }"),
        ("it-CH/a.ftl", FILES),
        ("en-GB/a.ftl", FILES),
    ];
    assert_eq!(lint(&files), ["en/a.ftl:2:1 missing-message"]);
}

#[test]
fn without_its_own_english_a_folder_is_checked_against_the_built_in() {
    let findings = lint(&[("it/a.ftl", "numeral-unexpected = { $letter }\n")]);
    assert!(findings.contains(&"it/a.ftl:1:24 unknown-variable".to_owned()));
    assert!(
        findings
            .iter()
            .filter(|found| *found == "it/a.ftl:1:1 missing-message")
            .count()
            > 50
    );
}

#[test]
fn a_file_in_a_legacy_encoding_is_one_finding() {
    let files = [
        ("en/a.ftl", ENGLISH.as_bytes()),
        ("es/a.ftl", b"hello = x\nfiles = caf\xe9"),
    ];
    assert_eq!(lint(&files), ["es/a.ftl:2:12 unreadable"]);
}

#[test]
fn forbidden_text_comes_from_the_folders_own_settings() {
    let settings =
        "forbidden = ['...']\nallow = ['missing-message']\nforbidden_in.es = ['HAZ CLIC']";
    let files = [
        ("lint.toml", settings),
        ("en/a.ftl", "a = haz clic...\nb = b"),
        ("es-MX/a.ftl", "a = ¡Sí, Haz clic!"),
    ];
    assert_eq!(
        lint(&files),
        [
            "en/a.ftl:1:13 forbidden-text",
            "es-MX/a.ftl:1:10 forbidden-text"
        ]
    );
    let folder = folder(&[("lint.toml", "allow = ['no-glif']"), ("en/a.ftl", "a = b")]);
    let error = Languages::builtin()
        .lint_dir(folder.path(), &LintOptions::default())
        .unwrap_err();
    assert!(
        error
            .to_string()
            .contains("lint.toml: allow: unknown rule `no-glif`; did you mean `no-glyph`?"),
        "{error}"
    );
}

#[test]
fn the_command_fails_on_errors_and_with_strict_on_warnings() {
    let folder = folder(&[
        ("l/en/a.ftl", ENGLISH),
        ("l/es/a.ftl", FILES),
        ("empty/readme", ""),
    ]);
    let run = |args: &[&str]| {
        let output = Command::new(env!("CARGO_BIN_EXE_aloud"))
            .current_dir(folder.path())
            .arg("lint")
            .args(args)
            .output()
            .unwrap();
        (
            output.status.code().unwrap(),
            String::from_utf8(output.stdout)
                .unwrap()
                .replace("l\\en\\", "l/en/"),
        )
    };
    let (status, text) = run(&["l"]);
    assert_eq!(status, 0);
    assert!(
        text.starts_with("l/en/a.ftl:1:1: warning[missing-message]: `hello` is missing from es"),
        "{text}"
    );
    assert_eq!(run(&["l", "--strict"]).0, 1);
    assert_eq!(run(&["--locales", "l", "--strict"]).0, 1);
    let (status, text) = run(&["l", "--json", "--forbid", "archivos"]);
    let report: serde_json::Value = serde_json::from_str(&text).unwrap();
    assert_eq!(
        (status, &report["errors"], &report["findings"][1]["column"]),
        (1, &1.into(), &9.into())
    );
    assert_eq!([run(&["absent"]).0, run(&["empty"]).0], [2, 2]);
}
