//! Checks an interface against six rules drawn from WCAG 2.2.

mod backdrop;
mod finding;
mod keyboard;
mod nodes;
mod scene;
mod text;

use egui::epaint::ClippedShape;
use egui::{Color32, Event, Pos2, TextureId};
use egui_kittest::Harness;

use crate::{Error, Runner, Tree};
use backdrop::Backdrop;
pub use finding::{AuditFinding, AuditRule};
use scene::Scene;

/// A running interface that can be looked at and given input.
trait Subject {
    fn ctx(&self) -> &egui::Context;
    /// The accessibility tree of the latest frame.
    fn scene(&self) -> Scene;
    /// What the latest frame painted.
    fn shapes(&self) -> &[ClippedShape];
    /// The colour of a texture at `uv`, if the texture is at hand.
    fn texel(&self, texture: TextureId, uv: Pos2) -> Option<Color32>;
    fn frame(&mut self, events: Vec<Event>) -> Result<(), Error>;
}

/// Applies every rule but the keyboard's, and leaves the subject as it is.
fn look(subject: &impl Subject, scene: &Scene) -> Vec<AuditFinding> {
    let mut findings = Vec::new();
    nodes::check(scene, &mut findings);
    let texels = |texture, uv| subject.texel(texture, uv);
    let backdrop = Backdrop::new(subject.ctx(), subject.shapes(), &texels);
    let base = subject.ctx().global_style().visuals.panel_fill.to_opaque();
    text::check(scene, &backdrop, base, &mut findings);
    findings.sort_by_key(AuditFinding::rule);
    findings
}

impl Runner {
    /// Audits the story as it stands, once it has settled.
    ///
    /// The keyboard rule presses Tab through the story, so focus is elsewhere afterwards.
    ///
    /// ```
    /// let mut runner = aloud::Runner::new(&aloud::builtin_stories(), "keypad")?;
    /// assert_eq!(runner.audit()?, []);
    /// # Ok::<(), aloud::Error>(())
    /// ```
    ///
    /// # Errors
    /// The story panicked or never settles.
    pub fn audit(&mut self) -> Result<Vec<AuditFinding>, Error> {
        self.settle()?;
        self.audit_now()
    }

    /// As [`Runner::audit`], for a story that may never settle.
    #[cfg(feature = "workbench")]
    pub(crate) fn audit_in_motion(&mut self) -> Result<Vec<AuditFinding>, Error> {
        self.is_moving_after_fades()?;
        self.audit_now()
    }

    fn audit_now(&mut self) -> Result<Vec<AuditFinding>, Error> {
        let mut findings = self.audit_frame();
        findings.extend(self.audit_keyboard(&mut |_| Ok(()))?);
        findings.sort_by_key(AuditFinding::rule);
        Ok(findings)
    }

    /// Applies to the latest frame every rule that needs no input.
    pub(crate) fn audit_frame(&self) -> Vec<AuditFinding> {
        look(self, &self.scene())
    }

    /// Presses Tab through the story, calling `at_stop` wherever focus first arrives.
    pub(crate) fn audit_keyboard(
        &mut self,
        at_stop: keyboard::AtStop<'_, Self>,
    ) -> Result<Vec<AuditFinding>, Error> {
        let scene = self.scene();
        keyboard::check(self, &scene, at_stop)
    }
}

impl Subject for Runner {
    fn ctx(&self) -> &egui::Context {
        self.context()
    }

    fn scene(&self) -> Scene {
        Scene::new(self.context(), &self.tree())
    }

    fn shapes(&self) -> &[ClippedShape] {
        Runner::shapes(self)
    }

    fn texel(&self, texture: TextureId, uv: Pos2) -> Option<Color32> {
        self.renderer().texel(texture, uv)
    }

    fn frame(&mut self, events: Vec<Event>) -> Result<(), Error> {
        Runner::frame(self, events);
        self.stopped()
    }
}

/// Audits any egui interface in an `egui_kittest` harness, as it stands.
///
/// The keyboard rule presses Tab through the interface, so focus is elsewhere afterwards. Text
/// over an image is left out of the contrast rule, since a harness does not show its textures.
///
/// ```
/// use aloud::{AuditRule, egui};
///
/// let mut harness = egui_kittest::Harness::builder()
///     .with_context_setup(aloud::install_fonts)
///     .build_ui(|ui| {
///         let _ = ui.small_button("Go");
///     });
/// let findings = aloud::audit_harness(&mut harness);
/// assert_eq!(findings[0].rule(), AuditRule::TargetSize);
/// assert_eq!(findings[0].element(), "Button \"Go\"");
/// ```
pub fn audit_harness<State>(harness: &mut Harness<'_, State>) -> Vec<AuditFinding> {
    Tree::watch(&harness.ctx, false);
    harness.step();
    let scene = harness.scene();
    let mut findings = look(harness, &scene);
    // A harness cannot fail to run a frame.
    findings.extend(keyboard::check(harness, &scene, &mut |_| Ok(())).unwrap_or_default());
    findings.sort_by_key(AuditFinding::rule);
    findings
}

impl<State> Subject for Harness<'_, State> {
    fn ctx(&self) -> &egui::Context {
        &self.ctx
    }

    fn scene(&self) -> Scene {
        Scene::new(&self.ctx, &Tree::latest(&self.ctx))
    }

    fn shapes(&self) -> &[ClippedShape] {
        &self.output().shapes
    }

    fn texel(&self, _: TextureId, _: Pos2) -> Option<Color32> {
        None
    }

    fn frame(&mut self, events: Vec<Event>) -> Result<(), Error> {
        self.input_mut().events.extend(events);
        self.step();
        Ok(())
    }
}
