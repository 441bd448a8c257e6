//! Puts the screen reader's queue into the accessibility tree.

mod focus_description;
mod orca;
mod value_text;

use std::collections::VecDeque;
use std::time::Duration;

use egui::accesskit::{Live, Role};

use crate::speech::{Announcement, QueueKind, Speech, SpeechOutput, Utterance};
use focus_description::FocusDescription;
use orca::{Orca, OrcaWatch};
use value_text::{Change, ValueText};

/// A screen reader fetches a region's text some time after it hears of it.
const LIFETIME: Duration = Duration::from_secs(5);
const MAX_REGIONS: usize = 16;

#[derive(Debug)]
struct Region {
    serial: u64,
    shown_at: Duration,
    words: Announcement,
}

/// The recent announcements, each a live node of its own.
///
/// A new node is an event even when its text is that of the last, so the same words twice are
/// heard twice. Old nodes leave with some later frame, and never ask for one.
#[derive(Debug, Default)]
pub(crate) struct LiveRegions {
    regions: VecDeque<Region>,
    shown: u64,
    orca: OrcaWatch,
    focus_description: FocusDescription,
    value_text: ValueText,
}

impl LiveRegions {
    /// Call once a frame, after all other widgets. Takes no space.
    pub(crate) fn show(&mut self, ui: &mut egui::Ui, speech: &mut Speech) {
        let now = speech.now();
        self.regions
            .retain(|region| now.saturating_sub(region.shown_at) < LIFETIME);
        let mut news = Vec::new();
        while let Some(words) = speech.take_announcement() {
            if self.regions.len() == MAX_REGIONS {
                self.regions.pop_front();
            }
            self.shown += 1;
            news.push(words.spoken());
            self.regions.push_back(Region {
                serial: self.shown,
                shown_at: now,
                words,
            });
        }
        for region in &self.regions {
            region.describe(ui.ctx());
        }
        if !news.is_empty() && self.orca.look(ui.ctx(), now) != Orca::Old {
            news.clear();
        }
        self.focus_description.show(ui.ctx(), &news, now);
        self.complete_value(ui.ctx(), speech);
    }

    fn complete_value(&mut self, ctx: &egui::Context, speech: &mut Speech) {
        match self.value_text.follow(ctx) {
            Change::None => {}
            Change::Stale => speech.cancel(value_text::ID),
            Change::New(text) => {
                let is_wanted = speech.output() != SpeechOutput::Voice;
                if is_wanted && self.orca.look(ctx, speech.now()) != Orca::Absent {
                    // Ahead of the context, as in a response.
                    let utterance = Utterance::new(value_text::ID, text);
                    speech.add_to_front(QueueKind::ScreenReader, utterance);
                }
            }
        }
    }
}

impl Region {
    fn describe(&self, ctx: &egui::Context) {
        let (live, kind) = if self.words.is_assertive() {
            (Live::Assertive, "assertive")
        } else {
            (Live::Polite, "polite")
        };
        let id = egui::Id::unique(("aloud.live", self.serial));
        ctx.accesskit_node_builder(id, |node| {
            // Not `Alert`, which some screen readers speak on top of the live event.
            node.set_role(Role::Label);
            node.set_value(self.words.spoken());
            node.set_language(self.words.language());
            node.set_live(live);
            node.set_live_atomic();
            node.set_author_id(format!("aloud.live.{kind}.{}", self.serial));
        });
    }
}
