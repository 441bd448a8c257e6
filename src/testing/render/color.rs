//! Colour arithmetic on all four channels at once.

use egui::Color32;

/// Red, green, blue and alpha in gamma space, premultiplied.
pub(super) type Pixel = [u8; 4];

const LOW_BYTES: u64 = 0x00FF_00FF_00FF_00FF;
const HALVES: u64 = 0x0080_0080_0080_0080;
const CARRIES: u64 = 0x0100_0100_0100_0100;

/// A pixel spread over four 16-bit lanes, so that one multiplication scales every channel.
///
/// From the lowest lane up: red, blue, green, alpha. The methods are inlined even in debug
/// builds, where most snapshot tests run.
#[derive(Clone, Copy)]
pub(super) struct Wide(u64);

impl Wide {
    pub const TRANSPARENT: Self = Self(0);
    pub const WHITE: Self = Self(LOW_BYTES);

    #[inline(always)]
    pub fn new(pixel: Pixel) -> Self {
        let packed = u32::from_le_bytes(pixel) as u64;
        Self((packed | packed << 24) & LOW_BYTES)
    }

    #[inline(always)]
    pub fn of(color: Color32) -> Self {
        Self::new(color.to_array())
    }

    #[inline(always)]
    pub fn pixel(self) -> Pixel {
        ((self.0 | self.0 >> 24) as u32).to_le_bytes()
    }

    #[inline(always)]
    pub fn is(self, other: Self) -> bool {
        self.0 == other.0
    }

    #[inline(always)]
    pub fn alpha(self) -> u64 {
        self.0 >> 48
    }

    /// Every channel times `factor / 255`, rounded to nearest.
    #[inline(always)]
    fn scale(self, factor: u64) -> Self {
        let product = self.0 * factor + HALVES;
        Self((product + (product >> 8 & LOW_BYTES)) >> 8 & LOW_BYTES)
    }

    /// The colour `weight / 256` of the way to `other`.
    #[inline(always)]
    pub fn mix(self, other: Self, weight: u64) -> Self {
        Self((self.0 * (256 - weight) + other.0 * weight + HALVES) >> 8 & LOW_BYTES)
    }

    /// As [`Self::mix`], towards two colours whose weights add up to 256 at most.
    #[inline(always)]
    pub fn mix_two(self, b: Self, b_weight: u64, c: Self, c_weight: u64) -> Self {
        let own = 256 - b_weight - c_weight;
        Self((self.0 * own + b.0 * b_weight + c.0 * c_weight + HALVES) >> 8 & LOW_BYTES)
    }

    /// This colour multiplied by a texel, channel by channel.
    #[inline(always)]
    pub fn tint(self, texel: Self) -> Self {
        let coverage = texel.alpha();
        if texel.0 == coverage * 0x0001_0001_0001_0001 {
            return self.scale(coverage);
        }
        if self.is(Self::WHITE) {
            return texel;
        }
        let lane = |shift: u32| self.scale(texel.0 >> shift & 0xFF).0 & 0xFF << shift;
        Self(lane(0) | lane(16) | lane(32) | lane(48))
    }

    /// Paints this colour over `pixel`. Additive colours saturate.
    #[inline(always)]
    pub fn paint(self, pixel: &mut Pixel) {
        let sum = self.0 + Self::new(*pixel).scale(255 - self.alpha()).0;
        let carries = sum & CARRIES;
        *pixel = Self((sum | (carries - (carries >> 8))) & LOW_BYTES).pixel();
    }
}
