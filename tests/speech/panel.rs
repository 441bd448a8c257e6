//! The log panel, in the whole workbench.

use std::sync::{Arc, Mutex};

use aloud::QueueKind::{ScreenReader, Voice};
use aloud::egui::accesskit::Role;
use aloud::egui::{Event, OutputCommand};
use aloud::{LogEvent, Priority, Runner, SpokenResponse, Utterance, builtin_stories};

use crate::{at_once, ms};

/// A workbench that has finished speaking, with an empty log.
fn workbench() -> Runner {
    let mut runner = Runner::for_workbench(&builtin_stories()).unwrap();
    runner.finish().unwrap();
    runner.aloud().speech_mut().log_mut().clear();
    runner.clear_said();
    runner
}

/// A workbench whose log has a replaced, an outranked, a spoken and a sent entry.
fn busy_workbench() -> Runner {
    let mut runner = workbench();
    let speech = runner.aloud().speech_mut();
    speech.add(
        Voice,
        Utterance::new("size", "Size 1").with_source("slider"),
    );
    speech.add(
        Voice,
        Utterance::new("size", "Size 2").with_source("slider"),
    );
    let alarm = SpokenResponse::new()
        .with_name("Alarm")
        .with_context("Too hot");
    let alarm = Utterance::response("alarm", alarm).with_source("oven");
    speech.say(alarm.with_priority(Priority::HIGH));
    runner.finish().unwrap();
    runner.clear_said();
    runner
}

/// The names of the nodes with `role` inside `target`.
fn names(runner: &mut Runner, target: &str, role: Role) -> Vec<String> {
    runner.frame(Vec::new());
    let tree = runner.tree();
    let mut nodes = tree
        .nodes()
        .skip_while(|node| node.element() != Some(target));
    let depth = nodes.next().map_or(usize::MAX, |node| node.depth());
    let inside = nodes.take_while(|node| node.depth() > depth);
    inside
        .filter(|node| node.role() == role)
        .map(|node| node.name().to_owned())
        .collect()
}

fn rows(runner: &mut Runner) -> Vec<String> {
    names(runner, "log.entries", Role::ListBoxOption)
}

fn click_row(runner: &mut Runner, text: &str) {
    let row = rows(runner).into_iter().find(|row| row.starts_with(text));
    runner.click(&row.unwrap()).unwrap();
}

fn texts(runner: &mut Runner) -> Vec<String> {
    let rows = rows(runner);
    rows.iter()
        .map(|row| row.split(':').next().unwrap().to_owned())
        .collect()
}

fn clipboard(runner: &Runner) -> Arc<Mutex<String>> {
    let clipboard = Arc::new(Mutex::new(String::new()));
    let kept = clipboard.clone();
    let watch = move |ui: &mut aloud::egui::Ui| {
        for command in ui.output(|output| output.commands.clone()) {
            if let OutputCommand::CopyText(text) = command {
                *kept.lock().unwrap() = text;
            }
        }
    };
    runner.context().on_end_pass("clipboard", Arc::new(watch));
    clipboard
}

#[test]
fn each_row_gives_its_words_fate_queue_source_and_time() {
    let rows = rows(&mut busy_workbench());
    let before_time = rows.iter().map(|row| row.split_once(", at 0:0").unwrap().0);
    assert_eq!(
        before_time.collect::<Vec<_>>(),
        [
            "Size 1: Replaced, Voice, from slider",
            "Size 2: Outranked, Voice, from slider",
            "Alarm, Too hot: Captioned, Voice, from oven",
            "Too hot: Sent, Screen reader, from oven",
        ]
    );
}

#[test]
fn the_details_say_why_and_where_the_message_is() {
    let mut runner = workbench();
    let text = runner.aloud().locale().text("queues-warning-text");
    runner
        .aloud()
        .speech_mut()
        .add(Voice, Utterance::new("tank", text));
    runner
        .aloud()
        .speech_mut()
        .add(Voice, at_once("other", "Other"));
    let row = rows(&mut runner).remove(0);
    runner.click(&row).unwrap();
    let details = names(&mut runner, "workbench.panel", Role::Label).join("\n");
    for expected in [
        "It gave way to other,",
        "Message queues-warning-text, in",
        "en/queues.ftl:",
    ] {
        assert!(details.contains(expected), "{expected:?} in {details}");
    }
}

#[test]
fn filters_and_search_follow_entries_as_they_change() {
    let mut runner = busy_workbench();
    runner.click("log.filter").unwrap();
    runner.click("log.show-spoken").unwrap();
    runner
        .aloud()
        .speech_mut()
        .add(ScreenReader, Utterance::new("later", "Later"));
    assert_eq!(texts(&mut runner), ["Size 1", "Size 2", "Later"]);
    runner.finish().unwrap();
    assert_eq!(texts(&mut runner), ["Size 1", "Size 2"]);
    runner.click("log.show-spoken").unwrap();
    runner.click("log.show-voice").unwrap();
    assert_eq!(texts(&mut runner), ["Too hot", "Later"]);
    runner.click("log.filter").unwrap();
    runner.focus("log.search").unwrap();
    runner.type_text("OVEN").unwrap();
    assert_eq!(texts(&mut runner), ["Alarm, Too hot", "Too hot"]);
}

#[test]
fn what_is_waiting_is_counted_until_it_leaves() {
    let mut runner = workbench();
    runner
        .aloud()
        .say(Utterance::new("slow", "Slow").with_stable_delay(ms(1_000)));
    runner.wait(500).unwrap();
    assert_eq!(
        runner.tree().find("log.waiting").unwrap().name(),
        "Waiting: 2"
    );
    runner.finish().unwrap();
    assert_eq!(
        runner.tree().find("log.waiting").unwrap().name(),
        "Nothing is waiting"
    );
}

#[test]
fn enter_says_an_entry_again_though_it_was_never_heard() {
    let mut runner = busy_workbench();
    click_row(&mut runner, "Size 1");
    runner.press("ArrowDown").unwrap();
    runner.press("Enter").unwrap();
    runner.finish().unwrap();
    assert_eq!(runner.said(), ["Size 2"]);
}

#[test]
fn the_log_never_announces_itself() {
    let mut runner = busy_workbench();
    let entries = runner.aloud().speech().log().numbers();
    click_row(&mut runner, "Size 1");
    for key in ["ArrowDown", "End", "Home", "Tab", "Tab"] {
        runner.press(key).unwrap();
    }
    runner.finish().unwrap();
    assert_eq!(runner.aloud().speech().log().numbers(), entries);
    assert!(
        runner
            .tree()
            .nodes()
            .all(|node| node.accesskit().live().is_none())
    );
}

#[test]
fn copy_takes_one_entry_or_all_that_are_shown() {
    let mut runner = busy_workbench();
    let clipboard = clipboard(&runner);
    runner.click("log.copy-all").unwrap();
    let table = clipboard.lock().unwrap().clone();
    let third = table.lines().nth(2).unwrap().split_once('\t').unwrap().1;
    assert_eq!(
        third,
        "Voice\toven\tname, context\tCaptioned\tAlarm, Too hot"
    );
    click_row(&mut runner, "Size 2");
    runner.frame(vec![Event::Copy]);
    assert_eq!(*clipboard.lock().unwrap(), "Size 2");
}

#[test]
fn export_writes_a_json_line_for_each_entry() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("log.jsonl");
    let mut runner = busy_workbench();
    runner.click("log.export").unwrap();
    runner.wait(100).unwrap();
    runner.type_text(path.to_str().unwrap()).unwrap();
    runner.press("Enter").unwrap();
    runner.finish().unwrap();
    let text = std::fs::read_to_string(path).unwrap();
    let lines: Vec<serde_json::Value> = text.lines().map(|line| line.parse().unwrap()).collect();
    let events: Vec<_> = lines
        .iter()
        .map(|line| line["event"].as_str().unwrap())
        .collect();
    assert_eq!(events, ["replaced", "dropped", "ended", "ended"]);
    assert!(lines[1]["by"] == "alarm" && lines[2]["queued_at_ms"].is_u64());
}

#[test]
fn pause_holds_the_voice_and_clear_empties_the_log() {
    let mut runner = workbench();
    runner
        .aloud()
        .speech_mut()
        .add(Voice, at_once("a", "Several words to say"));
    runner.click("log.pause").unwrap();
    runner.wait(10_000).unwrap();
    let latest = |runner: &mut Runner| {
        runner
            .aloud()
            .speech()
            .log()
            .iter()
            .next()
            .unwrap()
            .latest()
            .event()
    };
    assert!(runner.is_idle());
    assert_eq!(latest(&mut runner), LogEvent::Started);
    runner.click("log.pause").unwrap();
    runner.finish().unwrap();
    assert_eq!(latest(&mut runner), LogEvent::Ended);
    runner.click("log.clear").unwrap();
    assert!(rows(&mut runner).is_empty());
}

#[test]
fn a_full_log_draws_only_the_rows_in_view_and_reaches_both_ends() {
    let mut runner = workbench();
    for n in 0..100_010 {
        runner
            .aloud()
            .speech_mut()
            .add(Voice, at_once("n", &n.to_string()));
    }
    runner.finish().unwrap();
    assert_eq!(runner.aloud().speech().log().len(), 100_000);
    let shown = rows(&mut runner);
    assert!(
        shown.len() < 20 && shown[shown.len() - 1].starts_with("100009:"),
        "{shown:?}"
    );
    runner.click(&shown[shown.len() - 2]).unwrap();
    runner.press("Home").unwrap();
    assert_eq!(texts(&mut runner)[0], "10");
}

#[test]
fn an_idle_window_asks_for_no_repaint() {
    let mut runner = busy_workbench();
    click_row(&mut runner, "Size 1");
    runner.wait(2_000).unwrap();
    assert!(runner.is_idle());
    runner.aloud().say(Utterance::new("a", "Wake up"));
    runner.frame(Vec::new());
    assert!(!runner.is_idle());
    runner.finish().unwrap();
    runner.wait(100).unwrap();
    assert!(runner.is_idle());
}

#[test]
fn awkward_words_can_be_highlighted_in_every_locale_and_width() {
    let text = format!(
        "a\0b\r\n<&> مرحبا 12 {} e\u{301}nd {}",
        "ż".repeat(90),
        "word ".repeat(30)
    );
    for (locale, width) in [("ar", 780.0), ("en-XL", 200.0), ("de", 1024.0)] {
        let mut runner = Runner::for_workbench_sized(&builtin_stories(), [width, 400.0]).unwrap();
        runner
            .steps(&format!("{{ set_locale = '{locale}' }}"))
            .unwrap();
        runner
            .aloud()
            .speech_mut()
            .add(Voice, at_once("a", &text).with_rate(10.0));
        runner.finish().unwrap();
        assert!(rows(&mut runner).last().unwrap().contains("word word"));
    }
}
