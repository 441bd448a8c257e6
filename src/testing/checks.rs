//! The `expect_*` steps. Each gives what happened instead, or nothing if it holds.

use serde_json::{Map, Value};

use crate::{Error, Tree, TreeNode};

/// The most phrases that a failure quotes.
const QUOTED: usize = 8;

pub(super) fn said(words: &str, heard: &[String]) -> Option<String> {
    // Nobody can see which kind of space a number's groups have.
    let plain = |text: &str| text.replace(['\u{a0}', '\u{202f}'], " ");
    if heard
        .iter()
        .any(|phrase| plain(phrase).contains(&plain(words)))
    {
        return None;
    }
    Some(match heard {
        [] => format!("expected to hear “{words}”, but nothing was said since the last check"),
        _ => format!("expected to hear “{words}”, but heard {}", quote(heard)),
    })
}

pub(super) fn silence(heard: &[String]) -> Option<String> {
    (!heard.is_empty()).then(|| format!("expected silence, but heard {}", quote(heard)))
}

pub(super) fn focus(target: &str, tree: &Tree) -> Result<Option<String>, Error> {
    let wanted = tree.find(target)?;
    Ok(match tree.focused() {
        Some(node) if tree.ancestry(node).any(|above| above.id == wanted.id) => None,
        Some(node) if node.accesskit().active_descendant() == Some(wanted.id) => None,
        Some(node) => {
            let found = node.element().unwrap_or(node.name());
            Some(format!(
                "expected focus on `{target}`, but it is on `{found}`"
            ))
        }
        None => Some(format!(
            "expected focus on `{target}`, but nothing has focus"
        )),
    })
}

/// Compares `fields` with those of the element `target`, or of its node for a plain widget.
pub(super) fn value(
    target: &str,
    fields: &Map<String, Value>,
    values: &Map<String, Value>,
    tree: &Tree,
) -> Result<Option<String>, Error> {
    let found = fields_of(target, values, tree)?;
    let mut wrong = Vec::new();
    for (name, expected) in fields {
        let actual = (found.get(name))
            .ok_or_else(|| Error::unknown("field", name, found.keys()).under(name))?;
        if !agrees(expected, actual) {
            wrong.push(format!(
                "expected `{target}` to have {name} = {expected}, but it is {actual}"
            ));
        }
    }
    Ok((!wrong.is_empty()).then(|| wrong.join("; ")))
}

fn fields_of(
    target: &str,
    values: &Map<String, Value>,
    tree: &Tree,
) -> Result<Map<String, Value>, Error> {
    let listed = |id: &str| values.get(id).and_then(Value::as_object).cloned();
    let own = listed(target);
    let node = match (tree.find(target), &own) {
        (Ok(node), _) => node,
        (Err(_), Some(own)) => return Ok(own.clone()),
        (Err(error), None) => return Err(error.under("target")),
    };
    // A part, such as a slider, answers for its component too. Nearer fields win.
    let mut fields = node_fields(node);
    let ids: Vec<&str> = tree.ancestry(node).filter_map(TreeNode::element).collect();
    let components = ids.into_iter().rev().filter(|_| node.element().is_some());
    components
        .filter_map(listed)
        .for_each(|component| fields.extend(component));
    Ok(fields)
}

fn node_fields(node: &TreeNode) -> Map<String, Value> {
    let raw = node.accesskit();
    let toggled = raw
        .toggled()
        .map(|toggled| toggled == egui::accesskit::Toggled::True);
    let value = (raw.numeric_value().map(Value::from))
        .or(toggled.map(Value::from))
        .or(node.value().map(Value::from));
    let name = ("name".to_owned(), Value::from(node.name()));
    value
        .map(|value| ("value".to_owned(), value))
        .into_iter()
        .chain([name])
        .collect()
}

fn agrees(expected: &Value, actual: &Value) -> bool {
    match (expected, actual) {
        // TOML has no null.
        (Value::String(word), Value::Null) => word == "null",
        (Value::Number(a), Value::Number(b)) => {
            let (a, b) = (
                a.as_f64().unwrap_or_default(),
                b.as_f64().unwrap_or_default(),
            );
            // egui reports an `f32` value widened, so 0.1 comes back with a tail.
            a == b || f64::from(a as f32) == b && b.fract() != 0.0
        }
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| agrees(a, b))
        }
        (Value::Object(a), Value::Object(b)) => a
            .iter()
            .all(|(name, a)| b.get(name).is_some_and(|b| agrees(a, b))),
        _ => expected == actual,
    }
}

fn quote(heard: &[String]) -> String {
    let mut phrases: Vec<String> = heard.iter().map(|phrase| format!("“{phrase}”")).collect();
    phrases.dedup();
    let omitted = phrases.len().saturating_sub(QUOTED);
    let lead = if omitted > 0 { "…, " } else { "" };
    format!("{lead}{}", phrases[omitted..].join(", "))
}
