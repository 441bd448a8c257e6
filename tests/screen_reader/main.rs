//! The real window, heard through the real Orca on a private desktop.
#![cfg(all(target_os = "linux", feature = "workbench"))]
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod desktop;
#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use desktop::{Desktop, Listener};

fn count(said: &[String], words: &str) -> usize {
    said.iter().filter(|said| said.contains(words)).count()
}

#[test]
#[ignore = "needs Xvfb, D-Bus, Speech Dispatcher and Orca"]
fn orca_speaks_the_number_controls_name_role_and_only_its_new_value() {
    let desktop = Desktop::start();
    let (_app, mut orca) = desktop.with_orca(desktop.app("number-control"), None);
    orca.until("Frequency horizontal slider 50");
    desktop.display.press("Home");
    orca.until("Minimum");
    desktop.display.press("Right");
    assert_eq!(orca.until("5"), ["5"]);
    desktop.display.press("Right");
    assert_eq!(orca.until("10"), ["10"]);
}

#[test]
#[ignore = "needs Xvfb, D-Bus, Speech Dispatcher and Orca"]
fn orca_speaks_a_sliders_unit() {
    let desktop = Desktop::start();
    let (_app, mut orca) = desktop.with_orca(desktop.app("number-control-gallery"), None);
    orca.until("slider");
    orca.skip_until_quiet();
    desktop.display.press("Right");
    orca.until("hertz");
}

#[test]
#[ignore = "needs Xvfb, D-Bus, Speech Dispatcher and Orca"]
fn orca_speaks_the_keypads_name_role_and_entry() {
    let desktop = Desktop::start();
    let (_app, mut orca) = desktop.with_orca(desktop.app("keypad"), None);
    orca.until("Keypad panel");
    orca.until("7 push button");
    orca.until("Entry: Empty");
    desktop.display.press("4");
    assert_eq!(orca.until("4"), ["4"]);
    desktop.display.press("2");
    assert_eq!(orca.until("42"), ["42"]);
    desktop.display.press("Right");
    orca.until("push button");
}

#[test]
#[ignore = "needs Xvfb, D-Bus, Speech Dispatcher and Orca"]
fn orca_speaks_a_refused_commit_once() {
    let desktop = Desktop::start();
    let (_app, mut orca) = desktop.with_orca(desktop.app("keypad-popup"), None);
    orca.until("Press Enter to edit");
    desktop.display.press("Return");
    orca.until("dialog");
    desktop.display.type_text("999");
    orca.until("999");
    desktop.display.press("Return");
    orca.until("Out of range");
    desktop.display.press("BackSpace");
    assert_eq!(
        orca.until("Deleted").len(),
        1,
        "no echo of the error, and no move of focus"
    );
}

#[test]
#[ignore = "needs Xvfb, D-Bus, Speech Dispatcher and Orca"]
fn orca_speaks_a_grab_each_push_against_an_edge_and_the_release() {
    let desktop = Desktop::start();
    let (_app, mut orca) = desktop.with_orca(desktop.app("grab-drag"), None);
    orca.until("Grab Ball push button");
    desktop.display.press("space");
    let mut said = orca.until("Movable");
    desktop.display.press("Up");
    said.extend(orca.until("y 130"));
    assert!(said.contains(&"Ball".to_owned()), "{said:?}");
    assert_eq!(count(&said, "Grabbed"), 0, "the new role says it");
    desktop.display.press(&["Up"; 13].join(" "));
    desktop.display.press("Left");
    orca.until("x 170, y 0");
    for _ in 0..2 {
        orca.skip_until_quiet();
        desktop.display.press("Up");
        orca.until("At the top edge");
    }
    desktop.display.press("space");
    orca.until("Released");
}

#[test]
#[ignore = "needs Xvfb, D-Bus, Speech Dispatcher and Orca"]
fn a_window_that_has_finished_speaking_sleeps() {
    let desktop = Desktop::start();
    let (app, mut orca) = desktop.with_orca(desktop.app("number-control"), None);
    orca.until("slider");
    desktop.display.press("End");
    orca.until("Maximum");
    let wake_ups = || {
        let status = fs::read_to_string(format!("/proc/{}/status", app.pid())).unwrap();
        status
            .lines()
            .filter(|line| line.contains("ctxt_switches"))
            .collect::<String>()
    };
    support::wait_for(
        "three seconds in which the window's thread never runs",
        || {
            let before = wake_ups();
            std::thread::sleep(Duration::from_secs(3));
            (wake_ups() == before).then_some(())
        },
    );
}

#[test]
#[ignore = "needs Xvfb, D-Bus, Speech Dispatcher and Orca"]
fn a_screen_reader_that_starts_late_finds_the_tree() {
    let desktop = Desktop::start();
    let _app = desktop.open("number-control");
    assert_eq!(desktop.accessible_apps(), 0);
    desktop.turn_accessibility_on();
    desktop.wait_for_tree();
    let mut orca = desktop.orca(None);
    orca.until("Frequency horizontal slider");
    desktop.display.press("End");
    orca.until("Maximum");
}

/// From the first control of the `queues` story to its Warning button.
const TO_WARNING: &str = "Tab Tab Tab Tab Tab Tab Tab Tab Tab";

#[test]
#[ignore = "needs Xvfb, D-Bus and AT-SPI"]
fn live_regions_reach_the_bus_with_their_politeness_also_when_repeated() {
    let desktop = Desktop::start();
    desktop.turn_accessibility_on();
    let mut bus = desktop.announcements();
    let _app = desktop.open("queues");
    desktop.wait_for_tree();
    desktop.display.press(TO_WARNING);
    for _ in 0..2 {
        desktop.display.press("space");
        assert_eq!(bus.until("tank"), ["assertive The tank is overflowing!"]);
    }
    desktop.display.press("Tab Tab space");
    assert_eq!(bus.until("Try"), ["polite Try sending the value twice."]);
}

/// Sends the same warning twice: each must be heard exactly once, and the
/// warning's button must get its own description back.
fn hears_each_announcement_once(desktop: &Desktop, orca: &mut Listener) {
    orca.until("Both queues");
    desktop.display.press(TO_WARNING);
    orca.until("Priority 5");
    for _ in 0..2 {
        desktop.display.press("space");
        assert_eq!(orca.until("overflowing").len(), 1);
    }
    desktop.display.press("Tab");
    assert_eq!(orca.until("Cancel Warning").len(), 1);
    desktop.display.press("shift+Tab");
    assert_eq!(count(&orca.until("Priority 5"), "overflowing"), 0);
}

#[test]
#[ignore = "needs Xvfb, D-Bus, Speech Dispatcher and Orca"]
fn orca_hears_the_same_words_twice() {
    let desktop = Desktop::start();
    let (_app, mut orca) = desktop.with_orca(desktop.app("queues"), None);
    hears_each_announcement_once(&desktop, &mut orca);
}

/// Makes Orca speak live regions, as later versions do.
const LISTENER: &str = r#"
def _with_announcements(script, listeners_of=Script.getListeners):
    listeners = listeners_of(script)
    listeners["object:announcement"] = lambda event: script.presentMessage(event.any_data)
    return listeners
Script.getListeners = _with_announcements
"#;

#[test]
#[ignore = "needs Xvfb, D-Bus, Speech Dispatcher and Orca"]
fn an_orca_that_speaks_live_regions_hears_nothing_double() {
    let desktop = Desktop::start();
    let prefix = desktop.home().join("newer");
    let packages = prefix.join("lib/python3/dist-packages");
    fs::create_dir_all(&packages).unwrap();
    fs::create_dir_all(prefix.join("bin")).unwrap();
    fs::copy("/usr/bin/orca", prefix.join("bin/orca")).unwrap();
    let installed = Path::new("/usr/lib/python3/dist-packages/orca");
    assert!(
        Command::new("cp")
            .arg("-r")
            .arg(installed)
            .arg(&packages)
            .status()
            .unwrap()
            .success()
    );
    let script = packages.join("orca/scripts/default.py");
    let source = fs::read_to_string(&script).unwrap();
    if !source.contains("object:announcement") {
        fs::write(script, source + LISTENER).unwrap();
    }

    let path = format!(
        "{}/bin:{}",
        prefix.display(),
        std::env::var("PATH").unwrap()
    );
    let app = desktop.app("queues").env("PATH", path);
    let (_app, mut orca) = desktop.with_orca(app, Some(&packages));
    hears_each_announcement_once(&desktop, &mut orca);
}
