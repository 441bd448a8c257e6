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

use std::collections::HashMap;
use std::sync::Arc;

use egui::layers::ShapeIdx;
use egui::{Context, FullOutput, Galley, LayerId, Shape, Ui};

/// Installs the plugin, unless `ctx` has it already.
pub(crate) fn install_bidi(ctx: &Context) {
    ctx.plugin_or_default::<Bidi>();
}

#[derive(Default)]
struct Bidi {
    /// The last pass's galleys, by the address of the original. egui reuses a galley for as long
    /// as its text and the font atlas stay the same, and keeping it alive keeps its address unique.
    reordered: HashMap<usize, Swap>,
}

struct Swap {
    _original: Arc<Galley>,
    replacement: Arc<Galley>,
}

fn address(galley: &Arc<Galley>) -> usize {
    Arc::as_ptr(galley).addr()
}

impl egui::Plugin for Bidi {
    fn debug_name(&self) -> &'static str {
        "aloud::bidi"
    }

    // Later than this, new glyphs would miss this frame's upload of the font atlas.
    fn on_end_pass(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx();
        let mut layers: Vec<LayerId> = ctx.memory(|memory| memory.layer_ids().collect());
        for layer in [LayerId::background(), LayerId::debug()] {
            if !layers.contains(&layer) {
                layers.push(layer);
            }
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
        let mut earlier = std::mem::take(&mut self.reordered);
        if galleys.is_empty() {
            return;
        }
        for galley in galleys {
            let key = address(&galley);
            self.reordered.entry(key).or_insert_with(|| {
                earlier.remove(&key).unwrap_or_else(|| Swap {
                    replacement: ctx.fonts_mut(|fonts| layout::reorder(fonts, &galley)),
                    _original: galley,
                })
            });
        }
        ctx.graphics_mut(|graphics| {
            for (layer, index) in places {
                graphics
                    .entry(layer)
                    .mutate_shape(index, |clipped| self.swap(&mut clipped.shape));
            }
        });
    }

    fn output_hook(&mut self, _: &Context, output: &mut FullOutput) {
        if let Some(update) = &mut output.platform_output.accesskit_update
            && !self.reordered.is_empty()
        {
            text_runs::restore_logical_order(update);
        }
    }
}

impl Bidi {
    fn swap(&self, shape: &mut Shape) {
        match shape {
            Shape::Text(text) => {
                if let Some(swap) = self.reordered.get(&address(&text.galley)) {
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
