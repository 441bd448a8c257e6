//! Our volume, rate and pitch on an engine's own scales.

pub(super) fn volume(volume: f32, min: f32, max: f32) -> f32 {
    (min + volume * (max - min)).clamp(min, max)
}

/// A scale that runs below zero is taken as logarithmic, from a third to three times the normal
/// speed, which is about what Speech Dispatcher's synthesisers span. Any other is a multiple.
pub(super) fn rate(rate: f32, min: f32, normal: f32, max: f32) -> f32 {
    if min < 0.0 {
        around(rate.log(3.0), min, normal, max)
    } else {
        (normal * rate).clamp(min, max)
    }
}

pub(super) fn pitch(pitch: f32, min: f32, normal: f32, max: f32) -> f32 {
    around(pitch - 1.0, min, normal, max)
}

/// Takes −1, 0 and 1 to `min`, `normal` and `max`.
fn around(part: f32, min: f32, normal: f32, max: f32) -> f32 {
    let reach = if part < 0.0 {
        normal - min
    } else {
        max - normal
    };
    (normal + part * reach).clamp(min, max)
}
