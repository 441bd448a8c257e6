//! Getting and setting the state of a stage.

use egui::Context;
use egui::accesskit::Action;
use serde_json::{Map, Value};

use super::erased::{AnyStory, guarded};
use super::{Setup, Stage};
use crate::{Elements, Error, Locale, StateScope, StoryState, Tree};

/// Enough for a pop-up to be measured and shown, for focus to reach it, and for that to be seen.
const RESTORE_FRAMES: u8 = 5;

/// A state that is held in place, in silence, while focus finds its way back.
///
/// Without it a grabbed object would let go in the first frame, before it has focus again.
pub(super) struct Restoring {
    elements: Value,
    focus: Option<String>,
    frames_left: u8,
}

impl Stage {
    pub(crate) fn state(
        &mut self,
        ctx: &Context,
        locale: &Locale,
        scope: StateScope,
    ) -> Result<StoryState, Error> {
        let mut state = StoryState::new(self.info().id());
        state.seed = Some(self.setup.seed);
        state.options = Some(self.setup.options.clone());
        state.elements = match scope {
            StateScope::Whole => self.saved_fields(locale)?,
            StateScope::Initial => self.initial_fields(locale)?,
            StateScope::Changed => {
                changes(&self.initial_fields(locale)?, self.saved_fields(locale)?)
            }
        };
        if scope != StateScope::Initial {
            let tree = self.tree(ctx);
            state.focus = tree
                .focused()
                .and_then(|node| tree.target_of(node))
                .map(str::to_owned);
        }
        Ok(state)
    }

    /// Applies all of `state`, silently, or on an error none of it.
    pub(crate) fn set_state(&mut self, state: &StoryState, locale: &Locale) -> Result<(), Error> {
        self.try_state(state, locale)
            .map_err(|error| state.blame(error))
    }

    /// Starts the story again with the same options, silently. This also clears a failure.
    #[cfg(feature = "workbench")]
    pub(crate) fn reset(&mut self, locale: &Locale) -> Result<(), Error> {
        let story = self.fresh(&self.setup)?;
        self.adopt(story, self.setup.clone(), None, locale)
    }

    /// Whether a restore still needs frames. Input sent before it ends is undone.
    pub(crate) fn is_restoring(&self) -> bool {
        self.restoring.is_some()
    }

    /// The writable fields of a story that has just started.
    pub(crate) fn initial_fields(&self, locale: &Locale) -> Result<Map<String, Value>, Error> {
        save(&mut *self.fresh(&self.setup)?, locale)
    }

    pub(super) fn continue_restore(&mut self, ctx: &Context, tree: &Tree, locale: &Locale) {
        let Some(mut restoring) = self.restoring.take() else {
            return;
        };
        if let Ok(story) = &mut self.story
            && let Err(error) = write(&mut **story, &restoring.elements, locale)
        {
            self.story = Err(error);
        }
        if let Some(node) = restoring
            .focus
            .as_ref()
            .and_then(|target| tree.find(target).ok())
            && tree.focused().is_none_or(|focused| focused.id != node.id)
            && restoring.frames_left > 1
        {
            Tree::inject(ctx, [node.request(Action::Focus, None)]);
        }
        restoring.frames_left -= 1;
        self.restoring = Some(restoring).filter(|restoring| restoring.frames_left > 0);
        ctx.request_repaint();
    }

    fn try_state(&mut self, state: &StoryState, locale: &Locale) -> Result<(), Error> {
        if state.story != self.info().id() {
            let message = format!(
                "is `{}`, but the story here is `{}`",
                state.story,
                self.info().id()
            );
            return Err(Error::field("story", message));
        }
        let setup = Setup {
            theme: self.setup.theme,
            seed: state.seed.unwrap_or(self.setup.seed),
            options: state
                .options
                .clone()
                .unwrap_or_else(|| self.setup.options.clone()),
        };
        let mut story = self.fresh(&setup).map_err(|error| error.under("options"))?;
        // What the state leaves out stays as it is, unless it belongs to other options.
        let same_start = setup.seed == self.setup.seed && setup.options == self.setup.options;
        let mut elements = match same_start && self.story.is_ok() {
            true => self.saved_fields(locale)?,
            false => Map::new(),
        };
        for (id, given) in &state.elements {
            match (elements.get_mut(id), given) {
                (Some(Value::Object(fields)), Value::Object(given)) => fields.extend(given.clone()),
                _ => drop(elements.insert(id.clone(), given.clone())),
            }
        }
        write(&mut *story, &elements.into(), locale).map_err(|error| error.under("elements"))?;
        self.adopt(story, setup, state.focus.clone(), locale)
    }

    fn adopt(
        &mut self,
        mut story: Box<dyn AnyStory>,
        setup: Setup,
        focus: Option<String>,
        locale: &Locale,
    ) -> Result<(), Error> {
        let elements = save(&mut *story, locale)?.into();
        self.restoring = Some(Restoring {
            elements,
            focus,
            frames_left: RESTORE_FRAMES,
        });
        self.story = Ok(story);
        self.setup = setup;
        Ok(())
    }

    fn fresh(&self, setup: &Setup) -> Result<Box<dyn AnyStory>, Error> {
        self.entry.start(&setup.layers(self.info()), setup.seed)?
    }

    fn saved_fields(&mut self, locale: &Locale) -> Result<Map<String, Value>, Error> {
        save(
            &mut **self.story.as_mut().map_err(|error| error.clone())?,
            locale,
        )
    }
}

/// The fields of `after` that differ from `before`; both are `{element id: {field: value}}`.
pub(super) fn changes(
    before: &Map<String, Value>,
    mut after: Map<String, Value>,
) -> Map<String, Value> {
    after.retain(|id, fields| {
        let Value::Object(fields) = fields else {
            return false;
        };
        fields.retain(|name, value| before.get(id).and_then(|old| old.get(name)) != Some(value));
        !fields.is_empty()
    });
    after
}

fn save(story: &mut dyn AnyStory, locale: &Locale) -> Result<Map<String, Value>, Error> {
    match guarded(|| Elements::save(locale, |elements| story.list(elements)))?? {
        Value::Object(elements) => Ok(elements),
        _ => Ok(Map::new()),
    }
}

fn write(story: &mut dyn AnyStory, saved: &Value, locale: &Locale) -> Result<(), Error> {
    guarded(|| Elements::restore(locale, saved, |elements| story.list(elements)))?
}
