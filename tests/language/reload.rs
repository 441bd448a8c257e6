//! A translator at work: the folder reloads on save, and the panel shows what is wrong.

use std::path::Path;
use std::time::{Duration, Instant};

use aloud::{Runner, builtin_stories};

use crate::folder;

fn open(folder: &Path, tag: &str) -> Runner {
    let mut runner = Runner::for_workbench(&builtin_stories()).unwrap();
    runner.click("workbench.tab.translations").unwrap();
    runner.click("workbench.translations.open").unwrap();
    runner.wait(100).unwrap();
    runner.press("Ctrl+A").unwrap();
    runner.frame(vec![aloud::egui::Event::Paste(
        folder.display().to_string(),
    )]);
    runner.press("Enter").unwrap();
    runner
        .steps(&format!("{{ set_locale = \"{tag}\" }}"))
        .unwrap();
    runner
}

fn shows(runner: &Runner, text: &str) -> bool {
    runner.tree().nodes().any(|node| node.name().contains(text))
}

/// Draws only the frames that are asked for, so this also shows that a save wakes the window.
#[track_caller]
fn until(runner: &mut Runner, text: &str) {
    let deadline = Instant::now() + Duration::from_secs(30);
    while !shows(runner, text) {
        assert!(Instant::now() < deadline, "`{text}` never showed");
        std::thread::sleep(Duration::from_millis(20));
        if runner.context().has_requested_repaint() {
            runner.frame(Vec::new());
        }
    }
}

#[test]
fn a_save_shows_at_once_and_a_broken_one_keeps_the_last_good_text() {
    let folder = folder(&[
        ("it/a.ftl", "translations-open = Apri 1"),
        ("it/b.ftl", "translations-copy = Copia 1"),
    ]);
    let save =
        |name: &str, text: &str| std::fs::write(folder.path().join("it").join(name), text).unwrap();
    let mut runner = open(folder.path(), "it");
    until(&mut runner, "Apri 1");
    assert!(shows(&runner, "it: 2 of "));

    save("a.ftl", "translations-open = Apri 2");
    until(&mut runner, "Apri 2");

    save("a.ftl", "\ntranslations-open = Apri { 3");
    save("b.ftl", "translations-copy = Copia { $x }");
    until(&mut runner, "Error: it/b.ftl:1. unknown variable `$x`");
    assert!(shows(&runner, "Not loaded: it/a.ftl:2. expected `}`") && shows(&runner, "Apri 2"));

    save("a.ftl", "translations-open = { translations-open }");
    until(&mut runner, "refers to itself");
    assert!(shows(&runner, "Apri 2"));

    std::fs::remove_file(folder.path().join("it/a.ftl")).unwrap();
    until(&mut runner, "Open locales folder");
    assert!(!shows(&runner, "Not loaded"));
}

#[test]
fn the_panel_lists_what_a_language_lacks() {
    let folder = folder(&[("en/app.ftl", "# Said first.\napp-hello = Hello there")]);
    let mut runner = open(folder.path(), "pl");
    until(&mut runner, "Brak: app-hello. Hello there");
    runner.steps(r#"{ set_locale = "en" }"#).unwrap();
    until(&mut runner, "Nothing is missing");
}
