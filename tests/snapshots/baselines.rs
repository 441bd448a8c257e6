//! Comparing with baselines, and updating them.

use std::fs;

use aloud::{AuditRule, SnapshotMask, Snapshots, egui};

use crate::stories::{bell, bell_with, contents, failed, plain, recorded, retouch, story};

const INITIAL: &str = "bell.initial.en.light";
const INITIAL_PNG: &str = "bell.initial.en.light.png";

#[test]
fn a_missing_baseline_fails_and_a_check_writes_nothing() {
    let dir = tempfile::tempdir().unwrap();
    let folder = dir.path().join("snapshots");
    let outcome = plain(&folder).run(&bell()).unwrap();
    assert_eq!(failed(&outcome).len(), 3);
    assert!(
        outcome
            .to_string()
            .contains("bell.ring-rung.en.light.txt: the baseline is missing")
    );
    assert!(!folder.exists());
}

#[test]
fn one_changed_pixel_fails() {
    let dir = recorded(&bell());
    assert!(plain(&dir).run(&bell()).unwrap().passed());
    retouch(&dir.path().join(INITIAL_PNG), &[(7, 3)], 1);
    let before = contents(&dir);
    let outcome = plain(&dir).run(&bell()).unwrap();
    assert_eq!(failed(&outcome), [INITIAL]);
    assert!(
        outcome
            .to_string()
            .contains("1 pixel changed, by up to 1 of 255, the first at 7, 3"),
        "{outcome}"
    );
    assert_eq!(contents(&dir), before);
}

#[test]
fn one_changed_spoken_word_fails() {
    let dir = recorded(&bell());
    let outcome = plain(&dir)
        .run(&bell_with("Front door", "The bell rings once"))
        .unwrap();
    assert_eq!(failed(&outcome), ["bell.ring-rung.en.light"]);
    let shown = outcome.to_string();
    assert!(
        shown.contains("-  voice: The bell rings twice")
            && shown.contains("+  voice: The bell rings once"),
        "{shown}"
    );
    assert!(!shown.contains(".png"), "{shown}");
}

#[test]
fn a_changed_size_fails_whatever_the_tolerance() {
    let dir = recorded(&story!("box", |ui, _| _ = ui.allocate_space(egui::vec2(50.0, 50.0))));
    let taller = story!("box", |ui, _| _ = ui.allocate_space(egui::vec2(50.0, 51.0)));
    let outcome = plain(&dir)
        .with_tolerance(255)
        .with_max_pixels(usize::MAX)
        .run(&taller)
        .unwrap();
    assert!(
        outcome
            .to_string()
            .contains("the size changed from 82×82 to 82×83"),
        "{outcome}"
    );
}

#[test]
fn tolerance_and_max_pixels_hold_to_the_unit() {
    let dir = recorded(&bell());
    retouch(&dir.path().join(INITIAL_PNG), &[(1, 1), (2, 1)], 5);
    let passes = |snapshots: Snapshots| snapshots.run(&bell()).unwrap().passed();
    assert!(!passes(plain(&dir).with_tolerance(4)) && passes(plain(&dir).with_tolerance(5)));
    assert!(!passes(plain(&dir).with_max_pixels(1)) && passes(plain(&dir).with_max_pixels(2)));
}

#[test]
fn a_masked_rectangle_may_change_and_nothing_else() {
    let dir = recorded(&bell());
    let masked = plain(&dir).with_mask("bell@2,3,4,5".parse().unwrap());
    retouch(&dir.path().join(INITIAL_PNG), &[(2, 3), (5, 7)], 90);
    assert!(masked.run(&bell()).unwrap().passed());
    retouch(&dir.path().join(INITIAL_PNG), &[(6, 7)], 90);
    assert_eq!(failed(&masked.run(&bell()).unwrap()), [INITIAL]);
    for wrong in ["", "1,2,3,4", "bell@1,2,3", "bell@1,2,0,4", "bell@-1,2,3,4"] {
        assert!(wrong.parse::<SnapshotMask>().is_err(), "{wrong}");
    }
}

#[test]
fn a_masked_element_may_change_its_look_and_its_words() {
    let dir = tempfile::tempdir().unwrap();
    let masked = plain(&dir).with_mask(SnapshotMask::element("bell.title"));
    masked
        .clone()
        .with_update(true)
        .run(&bell_with("12:45", "Ding"))
        .unwrap();
    let outcome = masked.run(&bell_with("12:54", "Ding")).unwrap();
    assert!(outcome.passed(), "{outcome}");
    assert!(!masked.run(&bell_with("12:54", "Dong")).unwrap().passed());
}

#[test]
fn a_damaged_baseline_is_named_and_an_update_mends_it() {
    let dir = recorded(&bell());
    let whole = contents(&dir);
    let png = &whole[INITIAL_PNG];
    let mut flipped = png.clone();
    flipped[png.len() / 2] ^= 1;
    let lfs = b"version https://git-lfs.github.com/spec/v1\n";
    for (file, bytes, cause) in [
        (INITIAL_PNG, &png[..png.len() / 2], "not a whole PNG"),
        (INITIAL_PNG, &png[..png.len() - 6], "not a whole PNG"),
        (INITIAL_PNG, &flipped[..], "not a whole PNG"),
        (INITIAL_PNG, &[][..], "not a whole PNG"),
        (INITIAL_PNG, &lfs[..], "git lfs pull"),
        ("bell.initial.en.light.txt", &b"Tree \xff"[..], "not UTF-8"),
    ] {
        fs::write(dir.path().join(file), bytes).unwrap();
        let outcome = plain(&dir).run(&bell()).unwrap();
        assert_eq!(failed(&outcome), [INITIAL]);
        let shown = outcome.to_string();
        assert!(
            shown.contains("damaged baseline") && shown.contains(file) && shown.contains(cause),
            "{shown}"
        );
        assert!(plain(&dir).with_update(true).run(&bell()).unwrap().passed());
        assert_eq!(contents(&dir), whole);
    }
}

#[test]
fn a_baseline_that_claims_a_huge_size_is_refused_unread() {
    let dir = recorded(&bell());
    let mut bytes = Vec::new();
    let mut writer = png::Encoder::new(&mut bytes, 60_000, 60_000)
        .write_header()
        .unwrap();
    writer.write_chunk(png::chunk::IDAT, &[0; 8]).unwrap();
    drop(writer);
    fs::write(dir.path().join(INITIAL_PNG), bytes).unwrap();
    assert!(
        plain(&dir)
            .run(&bell())
            .unwrap()
            .to_string()
            .contains("60000×60000 pixels is past the limit")
    );
}

#[test]
fn baselines_that_other_tools_rewrote_still_match_and_are_left_alone() {
    let dir = recorded(&bell());
    let text = dir.path().join("bell.initial.en.light.txt");
    fs::write(
        &text,
        format!(
            "\u{feff}{}",
            fs::read_to_string(&text).unwrap().replace('\n', "\r\n")
        ),
    )
    .unwrap();
    let png = dir.path().join(INITIAL_PNG);
    image::open(&png).unwrap().into_rgb8().save(&png).unwrap();
    let before = contents(&dir);
    assert!(plain(&dir).run(&bell()).unwrap().passed());
    plain(&dir).with_update(true).run(&bell()).unwrap();
    assert_eq!(contents(&dir), before);
}

#[test]
fn a_baseline_may_be_stored_in_grays() {
    let stories = story!("grays", |ui, _| {
        let (rect, _) = ui.allocate_exact_size(egui::vec2(30.0, 30.0), egui::Sense::hover());
        ui.painter()
            .circle_filled(rect.center(), 12.0, egui::Color32::BLACK);
    });
    let dir = recorded(&stories);
    let png = dir.path().join("grays.initial.en.light.png");
    image::open(&png).unwrap().into_luma8().save(&png).unwrap();
    assert!(plain(&dir).run(&stories).unwrap().passed());
}

#[test]
fn stale_files_are_reported_and_an_update_removes_only_its_own() {
    let dir = recorded(&story!(bell(), "old", |ui, _| _ = ui.label("Gone soon")));
    for foreign in [
        "logo.png",
        "notes.txt",
        "README.md",
        "older.initial.en.light.png",
    ] {
        fs::write(dir.path().join(foreign), "mine").unwrap();
    }
    let stale = |snapshots: Snapshots| -> Vec<String> {
        let outcome = snapshots.run(&bell()).unwrap();
        assert!(outcome.passed(), "{outcome}");
        outcome
            .stale()
            .map(|path| path.file_name().unwrap().to_string_lossy().into())
            .collect()
    };
    let foreign = ["logo.png", "notes.txt", "older.initial.en.light.png"];
    let old = ["old.initial.en.light.png", "old.initial.en.light.txt"];
    assert_eq!(
        stale(plain(&dir)),
        [foreign[0], foreign[1], old[0], old[1], foreign[2]]
    );

    stale(plain(&dir).with_story("bell").with_update(true));
    assert!(
        dir.path().join(old[0]).exists(),
        "a filtered update leaves other stories alone"
    );

    assert_eq!(stale(plain(&dir).with_update(true)), foreign);
    let left = contents(&dir);
    assert!(!left.contains_key(old[0]) && !left.contains_key(old[1]));
    assert_eq!(left.values().filter(|bytes| *bytes == b"mine").count(), 4);
    assert!(!String::from_utf8_lossy(&left["manifest.toml"]).contains("old."));
}

#[test]
fn a_format_1_manifest_is_read_and_written_the_same() {
    let fixture = include_str!("fixtures/manifest-format-1.toml");
    assert_eq!(
        fs::read_to_string(recorded(&bell()).path().join("manifest.toml")).unwrap(),
        fixture
    );

    let dir = tempfile::tempdir().unwrap();
    fs::write(dir.path().join("manifest.toml"), fixture).unwrap();
    fs::write(dir.path().join(INITIAL_PNG), "stale").unwrap();
    plain(&dir)
        .with_update(true)
        .run(&story!("other", |ui, _| _ = ui.label("Other")))
        .unwrap();
    assert!(!dir.path().join(INITIAL_PNG).exists());
}

#[test]
fn a_bad_manifest_is_named_and_nothing_changes() {
    let dir = recorded(&bell());
    for (text, cause) in [
        (
            "format = 2\nsnapshots = []",
            "manifest.toml:1:1: format: this version reads format 1, not 2",
        ),
        (
            "format = 1\nsnapshots = [3]",
            "manifest.toml:2:14: snapshots[0]",
        ),
        ("<<<<<<< HEAD", "manifest.toml:1:"),
        ("name = \"someone else's\"", "it has no `format`"),
    ] {
        fs::write(dir.path().join("manifest.toml"), text).unwrap();
        let before = contents(&dir);
        let error = plain(&dir)
            .with_update(true)
            .run(&bell_with("New", "Words"))
            .unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
        assert_eq!(contents(&dir), before);
    }
}

#[test]
fn a_finding_fails_even_an_update_unless_its_rule_is_allowed() {
    let stories = story!("faint", |ui, _| _ =
        ui.colored_label(egui::Color32::LIGHT_GRAY, "Whisper"));
    let dir = tempfile::tempdir().unwrap();
    let outcome = plain(&dir).with_update(true).run(&stories).unwrap();
    let rules: Vec<_> = outcome.results()[0]
        .findings()
        .map(|finding| finding.rule())
        .collect();
    assert!(!outcome.passed() && rules == [AuditRule::Contrast]);
    assert!(
        !plain(&dir)
            .with_allowed(AuditRule::Name)
            .run(&stories)
            .unwrap()
            .passed()
    );
    assert!(
        plain(&dir)
            .with_allowed(AuditRule::Contrast)
            .run(&stories)
            .unwrap()
            .passed()
    );
}

#[test]
fn the_one_call_check_panics_with_the_failures() {
    let dir = tempfile::tempdir().unwrap();
    Snapshots::new(&dir).with_update(true).assert(&bell());
    aloud::assert_snapshots(&bell(), &dir);
    let changed = std::panic::AssertUnwindSafe(|| {
        aloud::assert_snapshots(&bell_with("Front door", "Buzz"), &dir)
    });
    let message = *std::panic::catch_unwind(changed)
        .unwrap_err()
        .downcast::<String>()
        .unwrap();
    assert!(
        message.contains("+  voice: Buzz") && message.contains("UPDATE_SNAPSHOTS=1"),
        "{message}"
    );
}

#[test]
fn a_manifest_cannot_make_an_update_remove_files_outside_its_folder() {
    let outer = tempfile::tempdir().unwrap();
    let dir = outer.path().join("snapshots");
    fs::create_dir(&dir).unwrap();
    fs::write(outer.path().join("logo.png"), "mine").unwrap();
    fs::write(
        dir.join("manifest.toml"),
        "format = 1\nsnapshots = [\"../logo\"]",
    )
    .unwrap();
    assert!(plain(&dir).with_update(true).run(&bell()).unwrap().passed());
    assert!(outer.path().join("logo.png").exists());
}

#[test]
fn an_update_that_would_overfill_the_manifest_is_refused_before_it_starts() {
    let steps: String = (0..1_000)
        .map(|index| format!("{{ screenshot = \"{index:060}\" }},"))
        .collect();
    let stories =
        bell().with_scenario("many.toml", &format!("story = \"bell\"\nsteps = [{steps}]"));
    let dir = tempfile::tempdir().unwrap();
    let error = Snapshots::new(&dir)
        .with_all(true)
        .with_update(true)
        .run(&stories)
        .unwrap_err();
    assert!(
        error.to_string().contains("past the limit of 1 MiB"),
        "{error}"
    );
    assert!(contents(&dir).is_empty());
}
