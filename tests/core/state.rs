//! Getting, setting and storing state.

use aloud::{Runner, StateScope, StoryState};
use serde_json::{Value, json};

use crate::stories::{form, form_with};

fn elements(runner: &mut Runner, scope: StateScope) -> Value {
    runner.state(scope).unwrap().elements().clone().into()
}

#[test]
fn scopes_give_the_whole_the_start_or_the_difference() {
    let mut runner = form();
    runner.click("Add").unwrap();
    let with_presses = |presses| json!({"form": {"subscribed": false, "volume": 0.0, "name": "", "presses": presses}});
    assert_eq!(elements(&mut runner, StateScope::Whole), with_presses(1));
    assert_eq!(elements(&mut runner, StateScope::Initial), with_presses(0));
    assert_eq!(
        elements(&mut runner, StateScope::Changed),
        json!({"form": {"presses": 1}})
    );
}

#[test]
fn a_partial_state_leaves_the_rest_and_says_nothing() {
    let mut runner = form();
    runner
        .steps("{ click = 'Add' }, { focus = 'Subscribe' }")
        .unwrap();
    runner.finish().unwrap();
    runner.clear_said();
    runner
        .set_state(&StoryState::new("form").with_field("form", "subscribed", true))
        .unwrap();
    runner.wait(2000).unwrap();
    assert_eq!(
        elements(&mut runner, StateScope::Changed),
        json!({"form": {"subscribed": true, "presses": 1}})
    );
    assert!(runner.spoken().is_empty(), "{:?}", runner.said());
}

#[test]
fn options_seed_and_focus_come_back() {
    let mut first = form_with("seed = 6\noptions.button.limit = 3").unwrap();
    first.focus("form.add").unwrap();
    let saved = first.state(StateScope::Whole).unwrap().to_json();

    let mut second = form();
    second
        .set_state(&StoryState::parse(&saved).unwrap())
        .unwrap();
    let values = second.values().unwrap();
    assert_eq!(
        (&values["form"]["lucky"], &values["form"]["limit"]),
        (&json!(42), &json!(3))
    );
    assert_eq!(second.tree().focused().unwrap().element(), Some("form.add"));
}

#[test]
fn a_faulty_state_is_named_and_changes_nothing() {
    let cases = [
        (
            json!({"elements": {"form": {"subscribed": true, "nme": "x"}}}),
            "elements.form.nme",
            "did you mean `name`?",
        ),
        (
            json!({"elements": {"form": {"subscribed": true}, "from": {}}}),
            "elements.from",
            "did you mean `form`?",
        ),
        (
            json!({"elements": {"form": {"subscribed": true, "name": 3}}}),
            "elements.form.name",
            "expected a string",
        ),
        (
            json!({"elements": {"form": {"subscribed": true, "presses": 11}}}),
            "elements.form.presses",
            "at most 10",
        ),
        (
            json!({"elements": {"form": {"subscribed": true, "limit": 10}}}),
            "elements.form.limit",
            "read-only",
        ),
        (
            json!({"elements": {"form": true}}),
            "elements.form",
            "must be a group",
        ),
        (
            json!({"options": {"pressed": 1}}),
            "options.pressed",
            "did you mean `presses`?",
        ),
        (
            json!({"story": "keypad"}),
            "story",
            "the story here is `form`",
        ),
        (json!({"format": 2, "later": true}), "format", "newer"),
        (json!({"format": "1"}), "format", "must be 1"),
        (json!({"sead": 1}), "sead", "did you mean `seed`?"),
    ];
    let mut runner = form();
    runner.click("Add").unwrap();
    let before = runner.state(StateScope::Whole).unwrap();
    for (fault, path, cause) in cases {
        let mut file = json!({"format": 1, "story": "form"});
        file.as_object_mut()
            .unwrap()
            .extend(fault.as_object().unwrap().clone());
        let error = StoryState::parse(&file.to_string())
            .and_then(|state| runner.set_state(&state))
            .unwrap_err();
        assert_eq!(error.path(), path, "{error}");
        assert!(error.message().contains(cause), "{error}");
        assert_eq!(runner.state(StateScope::Whole).unwrap(), before);
    }
}

#[test]
fn a_key_given_twice_is_refused_with_its_line() {
    let error =
        StoryState::parse("{\"format\": 1,\n\"story\": \"a\",\n\"story\": \"b\"}").unwrap_err();
    assert_eq!(
        (error.line(), error.message()),
        (Some(3), "the key `story` is given twice")
    );
}

#[cfg(unix)]
#[test]
fn saving_follows_a_link_and_keeps_permissions() {
    use std::os::unix::fs::PermissionsExt as _;

    let folder = crate::command::Folder::new().with("real.json", "old");
    let (real, link) = (
        folder.0.path().join("real.json"),
        folder.0.path().join("link.json"),
    );
    std::fs::set_permissions(&real, std::fs::Permissions::from_mode(0o640)).unwrap();
    std::os::unix::fs::symlink(&real, &link).unwrap();
    let state = form().state(StateScope::Whole).unwrap();
    state.save(&link).unwrap();
    assert_eq!(StoryState::load(&real).unwrap(), state);
    assert!(link.is_symlink());
    assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(folder.0.path().read_dir().unwrap().count(), 2);
}
