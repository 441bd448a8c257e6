//! Announcements for an Orca that has no handler for live regions, such as Debian 12's Orca 43.
//!
//! It would speak a notification that starts showing, but AccessKit never sends that event. It
//! does speak a new description of the focused node, so the words go there. A newer Orca would
//! speak both that and the live region, so this is done only while an old one is running.

use std::time::Duration;

/// How long the words stay on a node that has no description to get back.
const LIFETIME: Duration = Duration::from_secs(2);

/// Words that stand in for a node's description.
#[derive(Debug)]
struct Loan {
    node: egui::Id,
    words: String,
    own: Option<String>,
    since: Duration,
    /// Whether Orca has had a frame in which to see focus leave.
    is_left: bool,
}

#[derive(Debug, Default)]
pub(super) struct FocusDescription {
    loan: Option<Loan>,
}

impl FocusDescription {
    pub fn show(&mut self, ctx: &egui::Context, news: &[String], now: Duration) {
        if news.is_empty() && self.loan.is_none() {
            return;
        }
        let focused = focused_node(ctx).unwrap_or_else(egui::accesskit_root_id);
        if !news.is_empty() && ctx.has_accesskit_node(focused) {
            let mut words = news.join(" ");
            if self.loan.as_ref().is_some_and(|loan| loan.words == words) {
                // Only a change is an event.
                words.push(' ');
            }
            self.loan = Some(Loan {
                node: focused,
                words,
                own: description(ctx, focused),
                since: now,
                is_left: false,
            });
        }
        let has_focus = ctx.input(|input| input.focused);
        self.loan = self.loan.take().and_then(|mut loan| {
            // Orca would speak a description that came back while its node had focus.
            let is_over = loan.is_left
                || !ctx.has_accesskit_node(loan.node)
                || description(ctx, loan.node) != loan.own
                || (loan.own.is_none() && now.saturating_sub(loan.since) >= LIFETIME);
            if is_over {
                return None;
            }
            if loan.node != focused || !has_focus {
                loan.is_left = true;
                ctx.request_repaint();
            }
            ctx.accesskit_node_builder(loan.node, |node| node.set_description(&*loan.words));
            Some(loan)
        });
    }
}

/// The node that Orca takes to be focused: in a keypad, say, the current key.
fn focused_node(ctx: &egui::Context) -> Option<egui::Id> {
    let focused = ctx.memory(|memory| memory.focused())?;
    ctx.viewport(|viewport| {
        let nodes = &viewport.this_pass.accesskit_state.as_ref()?.nodes;
        let inner = nodes.get(&focused)?.active_descendant();
        let inner = inner.and_then(|inner| nodes.keys().find(|id| id.accesskit_id() == inner));
        Some(inner.copied().unwrap_or(focused))
    })
}

fn description(ctx: &egui::Context, id: egui::Id) -> Option<String> {
    ctx.accesskit_node_builder(id, |node| node.description().map(str::to_owned))?
}
