//! The announcer whose words the live regions show.

use std::collections::VecDeque;

use super::{Announcement, Announcer};

/// The name that the log gives this announcer.
pub(super) const ENGINE: &str = "accesskit";

/// Bounds the memory of an app that never shows the live regions.
const CAPACITY: usize = 64;

/// Holds announcements until the next frame. A screen reader reports nothing back, so each is
/// over as soon as it is given.
#[derive(Debug, Default)]
pub(super) struct Outbox(VecDeque<Announcement>);

impl Outbox {
    pub fn take(&mut self) -> Option<Announcement> {
        self.0.pop_front()
    }
}

impl Announcer for Outbox {
    fn say(&mut self, announcement: &Announcement) {
        if self.0.len() == CAPACITY {
            self.0.pop_front();
        }
        self.0.push_back(announcement.clone());
    }
}
