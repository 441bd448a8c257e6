//! What a widget reports of itself: its bounds to AccessKit, and its events to the host.

use egui::{Rect, accesskit};
use serde::Serialize;
use serde_json::Value;

use crate::{Aloud, InputKind};

pub(crate) fn set_bounds(node: &mut accesskit::Node, rect: Rect) {
    let [x0, y0, x1, y1] = [rect.min.x, rect.min.y, rect.max.x, rect.max.y].map(f64::from);
    node.set_bounds(accesskit::Rect { x0, y0, x1, y1 });
}

/// Reports an event that serialises with its name under `event`.
pub(crate) fn emit(
    aloud: &mut Aloud,
    element: &str,
    event: &impl Serialize,
    input: Option<InputKind>,
) {
    let Ok(Value::Object(mut details)) = serde_json::to_value(event) else {
        return;
    };
    if let Some(input) = input {
        details.insert("input".to_owned(), serde_json::json!(input));
    }
    if let Some(Value::String(name)) = details.shift_remove("event") {
        aloud.emit(element, &name, || details.into());
    }
}
