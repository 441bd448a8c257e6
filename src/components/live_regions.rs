//! Puts the screen reader's queue into the accessibility tree.

mod old_orca;

use std::collections::VecDeque;
use std::time::Duration;

use egui::accesskit::{Live, Role};

use crate::speech::{Announcement, Speech};
use old_orca::FocusDescription;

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
    old_orca: FocusDescription,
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
        self.old_orca.show(ui.ctx(), &news, now);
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
