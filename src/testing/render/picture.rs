//! A finished picture, and its PNG form.

use std::io::Cursor;

use crate::Error;

/// The longest side of a picture, in pixels.
const MAX_SIDE: i64 = 16_384;

/// The most pixels in a picture: 4096 × 4096, which is more than a 5K screen.
const MAX_PIXELS: i64 = 1 << 24;

/// Refuses an empty size or one past the limits, before any memory is taken for it.
pub(crate) fn checked_size(width: i64, height: i64) -> Result<(usize, usize), Error> {
    if width < 1 || height < 1 {
        return Err(Error::new(format!(
            "a picture of {width}×{height} pixels is empty"
        )));
    }
    if width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS {
        return Err(Error::new(format!(
            "a picture of {width}×{height} pixels is past the limit of {MAX_SIDE} a side \
             and {MAX_PIXELS} in all"
        )));
    }
    Ok((width as usize, height as usize))
}

/// What a story looks like, as 8-bit sRGB pixels. Two pictures are equal if every pixel is.
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    width: u32,
    height: u32,
    rgba: Vec<u8>,
}

impl Picture {
    /// `rgba` must hold four bytes for each pixel.
    pub(crate) fn from_rgba(width: u32, height: u32, rgba: Vec<u8>) -> Self {
        debug_assert_eq!(rgba.len(), width as usize * height as usize * 4);
        Self {
            width,
            height,
            rgba,
        }
    }

    /// Reads a PNG file of any colour type.
    pub(crate) fn from_png(bytes: &[u8]) -> Result<Self, Error> {
        let damaged =
            |cause: png::DecodingError| Error::new(format!("not a whole PNG picture: {cause}"));
        let mut decoder = png::Decoder::new(Cursor::new(bytes));
        decoder.set_transformations(png::Transformations::ALPHA | png::Transformations::STRIP_16);
        let (width, height) = decoder.read_header_info().map_err(damaged)?.size();
        let (columns, rows) = checked_size(width.into(), height.into())?;
        let mut reader = decoder.read_info().map_err(damaged)?;
        let mut rgba = vec![0; columns * rows * 4];
        let frame = reader.next_frame(&mut rgba).map_err(damaged)?;
        reader.finish().map_err(damaged)?;
        if frame.color_type == png::ColorType::GrayscaleAlpha {
            let pairs = rgba[..columns * rows * 2].as_chunks::<2>().0.iter();
            rgba = pairs
                .flat_map(|&[gray, alpha]| [gray, gray, gray, alpha])
                .collect();
        }
        Ok(Self::from_rgba(width, height, rgba))
    }

    /// The width in pixels.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The height in pixels.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// Red, green, blue and alpha for each pixel, row by row from the top left.
    pub fn rgba(&self) -> &[u8] {
        &self.rgba
    }

    pub(super) fn into_rgba(self) -> Vec<u8> {
        self.rgba
    }

    /// The picture as a PNG file. Equal pictures give equal bytes.
    ///
    /// # Errors
    /// If the encoder refuses the picture.
    pub fn to_png(&self) -> Result<Vec<u8>, Error> {
        let failed =
            |cause: png::EncodingError| Error::new(format!("cannot encode a PNG: {cause}"));
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.width, self.height);
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_compression(png::Compression::Balanced);
        // Flat colours and repeated glyphs compress best unfiltered, which also reads fastest.
        encoder.set_filter(png::Filter::NoFilter);
        let mut writer = encoder.write_header().map_err(failed)?;
        writer.write_image_data(&self.rgba).map_err(failed)?;
        writer.finish().map_err(failed)?;
        Ok(bytes)
    }
}

impl std::fmt::Debug for Picture {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Picture({}×{})", self.width, self.height)
    }
}
