//! Puts right-to-left text in display order as it is painted.
//!
//! egui shapes each run of one font in a single guessed direction and wraps it from the left, so
//! `25` comes out as `52` inside Arabic and the last words come first. This plugin swaps each such
//! galley for one of the same size in the right order. Widgets, AccessKit and speech all keep the
//! logical text.

mod layout;
mod order;
mod selection;
mod text_runs;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use egui::epaint::{ImageDelta, TextureAtlas};
use egui::layers::ShapeIdx;
use egui::{Context, FullOutput, Galley, LayerId, Shape, TextureId, Ui};

/// Installs the plugin, unless `ctx` has it already.
pub(crate) fn install_bidi(ctx: &Context) {
    ctx.plugin_or_default::<Bidi>();
}

/// Galleys by the address of the original. egui reuses a galley for as long as its text and the
/// font atlas stay the same, and keeping it alive keeps its address unique.
#[derive(Default)]
struct Bidi {
    this_pass: HashMap<usize, Swap>,
    last_pass: HashMap<usize, Swap>,
}

struct Swap {
    _original: Arc<Galley>,
    replacement: Arc<Galley>,
}

fn address<T>(shared: &Arc<T>) -> usize {
    Arc::as_ptr(shared).addr()
}

impl egui::Plugin for Bidi {
    fn debug_name(&self) -> &'static str {
        "aloud::bidi"
    }

    /// Handles the layers that egui can list, in time for this frame's upload of new glyphs.
    fn on_end_pass(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx();
        let mut layers: Vec<LayerId> = ctx.memory(|memory| memory.layer_ids().collect());
        if !layers.contains(&LayerId::background()) {
            layers.push(LayerId::background());
        }
        let mut places = Vec::new();
        let mut galleys = Vec::new();
        ctx.graphics(|graphics| {
            for (layer, list) in layers
                .iter()
                .filter_map(|layer| Some((*layer, graphics.get(*layer)?)))
            {
                for (index, clipped) in list.all_entries().enumerate() {
                    let before = galleys.len();
                    collect(&clipped.shape, &mut galleys);
                    if galleys.len() > before {
                        places.push((layer, ShapeIdx(index)));
                    }
                }
            }
        });
        if galleys.is_empty() {
            return;
        }
        self.prepare(ctx, galleys);
        ctx.graphics_mut(|graphics| {
            for (layer, index) in places {
                graphics
                    .entry(layer)
                    .mutate_shape(index, |clipped| self.swap(&mut clipped.shape));
            }
        });
    }

    /// Handles layers that have a painter but no area, which show only in the output.
    fn output_hook(&mut self, ctx: &Context, output: &mut FullOutput) {
        let mut galleys = Vec::new();
        for clipped in &output.shapes {
            collect(&clipped.shape, &mut galleys);
        }
        if !galleys.is_empty() {
            // A replacement shares the job of its original, even after a layer's transform.
            let done: HashSet<usize> = self
                .this_pass
                .values()
                .map(|swap| address(&swap.replacement.job))
                .collect();
            galleys.retain(|galley| !done.contains(&address(&galley.job)));
            if self.prepare(ctx, galleys) {
                // This frame's new glyphs have been sent already.
                let atlas = ImageDelta::full(
                    ctx.fonts(|fonts| fonts.image()),
                    TextureAtlas::texture_options(),
                );
                output.textures_delta.push(TextureId::default(), atlas);
            }
            output
                .shapes
                .iter_mut()
                .for_each(|clipped| self.swap(&mut clipped.shape));
        }
        if let Some(update) = &mut output.platform_output.accesskit_update
            && !self.this_pass.is_empty()
        {
            text_runs::restore_logical_order(update);
        }
        self.last_pass = std::mem::take(&mut self.this_pass);
    }
}

impl Bidi {
    /// Has a replacement ready for each of `galleys`. Tells whether any had to be laid out.
    fn prepare(&mut self, ctx: &Context, galleys: Vec<Arc<Galley>>) -> bool {
        let mut laid_out = false;
        for galley in galleys {
            let key = address(&galley);
            self.this_pass.entry(key).or_insert_with(|| {
                self.last_pass.remove(&key).unwrap_or_else(|| {
                    laid_out = true;
                    Swap {
                        replacement: ctx.fonts_mut(|fonts| layout::reorder(fonts, &galley)),
                        _original: galley,
                    }
                })
            });
        }
        laid_out
    }

    fn swap(&self, shape: &mut Shape) {
        match shape {
            Shape::Text(text) => {
                if let Some(swap) = self.this_pass.get(&address(&text.galley)) {
                    text.galley = swap.replacement.clone();
                }
            }
            Shape::Vec(shapes) => shapes.iter_mut().for_each(|shape| self.swap(shape)),
            _ => {}
        }
    }
}

#[inline]
fn collect(shape: &Shape, galleys: &mut Vec<Arc<Galley>>) {
    match shape {
        Shape::Text(text) if order::is_needed(text.galley.text()) => {
            galleys.push(text.galley.clone())
        }
        Shape::Vec(shapes) => shapes.iter().for_each(|shape| collect(shape, galleys)),
        _ => {}
    }
}
