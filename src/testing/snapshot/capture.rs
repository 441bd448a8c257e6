//! Plays one case, and takes its pictures, texts and audits.

use std::panic::{AssertUnwindSafe, catch_unwind};

use egui::Rect;

use super::compare::MaskedArea;
use super::mask::{Covered, SnapshotMask};
use super::outline::{Outline, identify};
use super::plan::{Case, Kind};
use crate::{AuditFinding, Error, Picture, Runner, Stories, TreeNode};

/// One state of a story.
pub(super) struct Capture {
    pub picture: Picture,
    pub outline: Outline,
    pub masks: Vec<MaskedArea>,
    pub findings: Vec<AuditFinding>,
}

/// Gives `deliver` each of the case's states in order, until the story fails.
pub(super) fn play(
    stories: &Stories,
    case: Case<'_>,
    masks: &[SnapshotMask],
    deliver: &mut dyn FnMut(Capture),
) -> Result<(), Error> {
    let mut camera = Camera {
        story: case.script.scenario.story(),
        masks,
        may_move: case.script.kind == Kind::Preset,
        in_motion: false,
        heard: 0,
        held: None,
        deliver,
    };
    // The stage catches a story's own panics. This catches egui's, over what the story gave it.
    catch_unwind(AssertUnwindSafe(|| camera.play(stories, case))).unwrap_or_else(|panic| {
        let text = panic
            .downcast_ref::<String>()
            .map(String::as_str)
            .or(panic.downcast_ref::<&str>().copied());
        Err(Error::new(format!(
            "drawing the story panicked: {}",
            text.unwrap_or("no message")
        )))
    })
}

struct Camera<'a> {
    story: &'a str,
    masks: &'a [SnapshotMask],
    /// A preset may start an animation, and has no steps with which to pause it.
    may_move: bool,
    in_motion: bool,
    /// How many of the runner's phrases are in a text already.
    heard: usize,
    /// The latest state. If it is the last, what follows it is added to its text.
    held: Option<Capture>,
    deliver: &'a mut dyn FnMut(Capture),
}

impl Camera<'_> {
    fn play(&mut self, stories: &Stories, case: Case<'_>) -> Result<(), Error> {
        let scenario = case
            .script
            .scenario
            .clone()
            .with_locale(case.locale)
            .with_theme(case.theme);
        let mut runner = Runner::for_scenario(stories, &scenario)?;
        // Expectations hold in one language only, and the text baseline checks more than they do.
        let played = runner.run_steps(
            scenario.steps.clone(),
            scenario.key_repeat,
            &mut |runner, _| self.shoot(runner),
        );
        let played = played
            .map_err(|error| scenario.locate(error))
            .and_then(|()| {
                if self.in_motion {
                    Ok(())
                } else {
                    runner.finish()
                }
            });
        let Some(mut last) = self.held.take() else {
            return played;
        };
        if played.is_ok() {
            self.conclude(&mut runner, &mut last, case.script.kind == Kind::Initial)?;
        }
        (self.deliver)(last);
        played
    }

    fn shoot(&mut self, runner: &mut Runner) -> Result<(), Error> {
        if let Some(earlier) = self.held.take() {
            (self.deliver)(earlier);
        }
        self.in_motion = self.may_move && runner.is_moving_after_fades()?;
        let picture = if self.in_motion {
            runner.last_picture()?
        } else {
            runner.picture()?
        };
        let mut outline = Outline::new(&runner.tree(), |node| self.is_masked(node));
        self.add_speech(runner, &mut outline, "Speech");
        self.held = Some(Capture {
            picture,
            outline,
            masks: self.masked_areas(runner),
            findings: runner.audit_frame(),
        });
        Ok(())
    }

    /// Adds the speech that was still to come, then goes through the story with Tab.
    fn conclude(
        &mut self,
        runner: &mut Runner,
        last: &mut Capture,
        list_stops: bool,
    ) -> Result<(), Error> {
        let outline = &mut last.outline;
        self.add_speech(runner, outline, "Speech afterwards");
        if list_stops {
            outline.heading("Tab order");
        }
        let findings = runner.audit_keyboard(&mut |runner| {
            if list_stops {
                runner.finish()?;
                let tree = runner.tree();
                if let Some(stop) = tree.focused() {
                    let masked = tree.ancestry(stop).any(|node| self.is_masked(node));
                    outline.line(1, &identify(stop, masked));
                    outline.speech(
                        2,
                        if masked {
                            &[]
                        } else {
                            &runner.spoken()[self.heard..]
                        },
                    );
                }
                self.heard = runner.spoken().len();
            }
            Ok(())
        })?;
        last.findings.extend(findings);
        Ok(())
    }

    fn add_speech(&mut self, runner: &Runner, outline: &mut Outline, title: &str) {
        let records = &runner.spoken()[self.heard..];
        if !records.is_empty() {
            outline.heading(title);
            outline.speech(1, records);
            self.heard += records.len();
        }
    }

    fn is_masked(&self, node: &TreeNode) -> bool {
        self.masks
            .iter()
            .any(|mask| matches!(&mask.0, Covered::Element(id) if node.element() == Some(id)))
    }

    fn masked_areas(&self, runner: &Runner) -> Vec<MaskedArea> {
        let (tree, corner) = (runner.tree(), runner.picture_rect().min.to_vec2());
        let elements = tree
            .nodes()
            .filter(|node| self.is_masked(node))
            .filter_map(TreeNode::rect);
        // Letters and outlines reach a little outside their widget.
        let elements = elements
            .map(|rect| rect.translate(-corner).expand(2.0) * runner.context().pixels_per_point());
        let rects = self.masks.iter().filter_map(|mask| match &mask.0 {
            Covered::Rect { story, rect } if story == self.story => Some(*rect),
            _ => None,
        });
        let pixels = |rect: Rect| {
            [0, 1].map(|axis| rect.min[axis].floor() as usize..rect.max[axis].ceil() as usize)
        };
        elements.chain(rects).map(pixels).collect()
    }
}
