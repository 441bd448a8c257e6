//! Nothing that a release published may go, or change its type.
//!
//! After adding to the API, publish the additions with
//! `cargo run -- api > tests/fixtures/api.json`; the diff must hold no removed line but docs.

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::{Value, json};

use crate::command::Folder;

/// Words for people, which may be reworded.
const PROSE: [&str; 5] = ["description", "docs", "title", "version", "group"];

/// What `now` no longer has of `released`.
fn breaks(path: &str, released: &Value, now: &Value) -> Vec<String> {
    match (released, now) {
        (Value::Object(released), Value::Object(now)) => (released.iter())
            .filter(|(name, value)| !(PROSE.contains(&name.as_str()) && value.is_string()))
            .flat_map(|(name, value)| match now.get(name) {
                Some(now) => breaks(&format!("{path}.{name}"), value, now),
                None => vec![format!("{path}.{name} was removed")],
            })
            .collect(),
        (Value::Array(released), Value::Array(now)) => (released.iter())
            .flat_map(|item| {
                let path = format!("{path}[{}]", item.get("id").unwrap_or(&json!("")));
                let rivals = now.iter().filter(|rival| rival.get("id") == item.get("id"));
                let nearest = rivals
                    .map(|rival| breaks(&path, item, rival))
                    .min_by_key(Vec::len);
                nearest.unwrap_or_else(|| vec![format!("{path} was removed")])
            })
            .collect(),
        _ if released == now => Vec::new(),
        _ => vec![format!("{path} changed from {released} to {now}")],
    }
}

#[test]
fn the_published_api_still_stands() {
    let released: Value = serde_json::from_str(include_str!("../fixtures/api.json")).unwrap();
    assert!(released["stories"].as_array().unwrap().len() >= 3);
    assert_eq!(
        breaks(
            "api",
            &released,
            &Folder::new().aloud("api").exits(0).json()
        ),
        [""; 0]
    );
}

#[test]
fn a_removal_or_a_changed_type_is_a_break_and_an_addition_is_not() {
    let api =
        |options: Value| json!({"stories": [{"id": "a", "options": {"properties": options}}]});
    let released = api(json!({"title": {"type": "string", "description": "Old."}}));
    let against = |now| breaks("", &released, &now);
    assert!(
        against(api(
            json!({"title": {"type": "string", "description": "New."}, "more": {}})
        ))
        .is_empty()
    );
    assert_eq!(
        against(api(json!({}))),
        [r#".stories["a"].options.properties.title was removed"#]
    );
    assert!(against(api(json!({"title": {"type": "number"}})))[0].contains("changed"));
    assert_eq!(
        against(json!({"stories": [{"id": "b"}]})),
        [r#".stories["a"] was removed"#]
    );
}

#[test]
fn published_message_ids_still_exist() {
    let english = aloud::Locale::default();
    let ids: BTreeSet<&str> = include_str!("../fixtures/message-ids.txt")
        .lines()
        .collect();
    assert!(ids.len() > 100);
    assert_eq!(
        ids.into_iter()
            .filter(|id| !english.has(id))
            .collect::<Vec<_>>(),
        [""; 0]
    );
}

#[test]
fn built_in_stories_use_only_what_the_crate_exports() {
    fn visit(folder: &Path, faults: &mut Vec<String>) {
        for path in folder
            .read_dir()
            .unwrap()
            .map(|entry| entry.unwrap().path())
        {
            if path.is_dir() {
                visit(&path, faults);
                continue;
            }
            let text = std::fs::read_to_string(&path).unwrap();
            let private = [
                "components",
                "speech",
                "language",
                "story",
                "testing",
                "files",
                "schema",
                "options",
            ];
            let reached = private
                .into_iter()
                .filter(|module| text.contains(&format!("crate::{module}::")));
            faults
                .extend(reached.map(|module| format!("{} reaches into {module}", path.display())));
        }
    }
    let mut faults = Vec::new();
    visit(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("src/stories"),
        &mut faults,
    );
    assert_eq!(faults, [""; 0]);
}

#[test]
fn models_and_data_can_cross_threads() {
    fn both<T: Send + Sync>() {}
    both::<aloud::Error>();
    both::<aloud::Locale>();
    both::<aloud::Utterance>();
    both::<aloud::Stories>();
    both::<aloud::Scenario>();
    both::<aloud::StoryState>();
    both::<aloud::KeypadModel>();
    both::<aloud::NumberControlModel>();
    both::<aloud::GrabDragModel>();
    fn send<T: Send>() {}
    send::<aloud::Aloud>();
}
