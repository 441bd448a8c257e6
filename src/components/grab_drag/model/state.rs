//! Saving and restoring an object.

use std::sync::atomic::Ordering::Relaxed;

use super::{GrabDragModel, ReleaseCause};
use crate::{Elements, Error};

impl GrabDragModel {
    /// Lists the object's state under `id`, to be read, saved or restored.
    pub fn elements(&mut self, id: &str, elements: &mut Elements<'_>) {
        elements
            .add(
                id,
                "GrabDrag",
                "An object that is grabbed, moved and released.",
            )
            .checked(
                "enabled",
                "Whether it can be grabbed.",
                self.enabled,
                |enabled| {
                    self.enabled = enabled;
                    self.restore_grabbed(enabled && self.is_grabbed())
                },
            )
            .checked(
                "grabbed",
                "Whether it is held.",
                self.is_grabbed(),
                |grabbed| self.restore_grabbed(grabbed),
            )
            .checked("x", "Its centre, growing rightward.", self.x(), |x| {
                self.set_position(x, self.y())
            })
            .checked("y", "Its centre, growing downward.", self.y(), |y| {
                self.set_position(self.x(), y)
            });
        let id = format!("{id}.cues");
        let mut cues = elements.add(
            id,
            "GrabDragCues",
            "What has been learned with the keyboard.",
        );
        cues = cues.field(
            "by_pointer",
            "Whether focus came by pointer, which hides the cues until a key is pressed.",
            &mut self.by_pointer,
        );
        for (name, docs, flag) in [
            (
                "learned_grab",
                "Whether the grab cue has retired.",
                &self.learned.grab,
            ),
            (
                "learned_drag",
                "Whether the drag cue has retired.",
                &self.learned.drag,
            ),
        ] {
            cues = cues.checked(name, docs, flag.load(Relaxed), |learned| {
                flag.store(learned, Relaxed);
                Ok(())
            });
        }
    }

    fn restore_grabbed(&mut self, grabbed: bool) -> Result<(), Error> {
        if grabbed && !self.enabled {
            return Err(Error::new("a disabled object cannot be grabbed"));
        }
        if grabbed {
            self.hold();
        } else {
            self.end(ReleaseCause::Reset, None);
        }
        Ok(())
    }
}
