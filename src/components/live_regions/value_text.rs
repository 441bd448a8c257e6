//! The unit and region of a slider's value, which AccessKit does not pass on to Orca.
//!
//! On Linux only the number arrives, so Orca would say "3" for "3 hertz, low".

pub(super) const ID: &str = "aloud.value-text";

#[derive(Debug, Default)]
pub(super) struct ValueText {
    /// The focused widget and its value text, in the last frame.
    last: Option<(egui::Id, String)>,
}

pub(super) enum Change {
    None,
    /// What is waiting to be said no longer holds.
    Stale,
    New(String),
}

impl ValueText {
    /// Follows the focused widget, if its value is a number whose text says more than that.
    pub fn follow(&mut self, ctx: &egui::Context) -> Change {
        let focused = ctx.memory(|memory| memory.focused());
        let current = focused
            .filter(|id| ctx.has_accesskit_node(*id))
            .and_then(|id| {
                ctx.accesskit_node_builder(id, |node| {
                    node.numeric_value()?;
                    let text = node.value().filter(|text| says_more_than_a_number(text))?;
                    // A screen reader reads a text field's own text.
                    let is_slider = node.role() == egui::accesskit::Role::Slider;
                    is_slider.then(|| (id, text.to_owned()))
                })?
            });
        if current == self.last {
            return Change::None;
        }
        self.last = current;
        match &self.last {
            Some((_, text)) => Change::New(text.clone()),
            None => Change::Stale,
        }
    }
}

fn says_more_than_a_number(text: &str) -> bool {
    text.contains(|c: char| !(c.is_numeric() || c.is_whitespace() || ".,'’٫٬-−+".contains(c)))
}
