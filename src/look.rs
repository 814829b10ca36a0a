//! The colour and the texture of each layer and face. They are the same wherever the page shows it.

use std::fmt;

use heatstack_core::{
    fields::names,
    physics::{
        basics::Side,
        design::{Design, HeatInput, Layer, LayerKind, Place},
        laws::tables::{Category, Material},
    },
};

/// A colour, written as `0xrrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rgb(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Light,
    Dark,
    /// A light theme with darker lines and text, because a projector makes pale ones hard to see.
    Projector,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Texture {
    Plain,
    Fibres,
    Cells,
    Bricks,
    Speckles,
    Hatching,
    Grain,
    Glints,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    colour: Rgb,
    pub texture: Texture,
}

impl Rgb {
    /// Its red, green and blue, in that order.
    pub fn channels(self) -> [u8; 3] {
        let [_, channels @ ..] = self.0.to_be_bytes();
        channels
    }

    fn from_channels([red, green, blue]: [u8; 3]) -> Self {
        Self(u32::from_be_bytes([0, red, green, blue]))
    }

    /// Mixes in another colour. A `share` of 0 gives this colour, and a `share` of 1 gives the other.
    pub fn towards(self, other: Self, share: f64) -> Self {
        let (from, to) = (self.channels(), other.channels());
        let mix = |n: usize| (f64::from(from[n]) * (1.0 - share) + f64::from(to[n]) * share).round() as u8;
        Self::from_channels(std::array::from_fn(mix))
    }
}

impl fmt::Display for Rgb {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "#{:06x}", self.0)
    }
}

/// A canvas cannot read CSS, so these methods repeat the colours of `style/base.css`.
impl Theme {
    fn light_or_dark(self, light: u32, dark: u32) -> Rgb {
        Rgb(if self == Self::Dark { dark } else { light })
    }

    pub fn paper(self) -> Rgb {
        self.light_or_dark(0xffffff, 0x1b212b)
    }

    pub fn ink(self) -> Rgb {
        self.light_or_dark(0x1b2330, 0xeef1f6)
    }

    pub fn muted(self) -> Rgb {
        if self == Self::Projector { Rgb(0x232b38) } else { self.light_or_dark(0x586374, 0xa5b0c0) }
    }

    pub fn hot(self) -> Rgb {
        self.light_or_dark(0xcc2f26, 0xff8579)
    }

    pub fn cold(self) -> Rgb {
        self.light_or_dark(0x1d62c4, 0x7db4ff)
    }

    pub fn probe(self) -> Rgb {
        self.light_or_dark(0x6b35b8, 0xcfaaff)
    }

    /// The warmer face is red, and the other face is blue.
    pub fn of_face(self, design: &Design, side: Side) -> Rgb {
        if warmer_side(design) == side { self.hot() } else { self.cold() }
    }

    /// The colour that fills a layer, or the film on a face.
    pub fn fill_of(self, design: &Design, place: Place) -> Rgb {
        match place {
            Place::Layer(index) => {
                design.layers.get(index).map_or(self.paper(), |layer| Look::of(layer, index).fill(self))
            }
            Place::Face(side) => self.of_face(design, side).towards(self.paper(), 0.72),
            Place::Geometry
            | Place::Probes
            | Place::Timeline
            | Place::Totals
            | Place::Section
            | Place::Moisture => self.paper(),
        }
    }
}

/// A face with no driving temperature counts as the warmer one, unless heat is taken out through it.
fn warmer_side(design: &Design) -> Side {
    let warmth = |side: Side| {
        let face = &design.faces[side];
        let is_cooled = face.input().is_some_and(HeatInput::is_cooling);
        face.driving_temperature().unwrap_or(if is_cooled { f64::MIN } else { f64::MAX })
    };
    if warmth(Side::Inside) >= warmth(Side::Outside) { Side::Inside } else { Side::Outside }
}

const fn look(colour: u32, texture: Texture) -> Look {
    Look { colour: Rgb(colour), texture }
}

const FIBRE: Look = look(0xf7df8c, Texture::Fibres);
const FOAM: Look = look(0xbfe6cd, Texture::Cells);
const POWDER: Look = look(0xe6dfd0, Texture::Speckles);
const BRICK: Look = look(0xe2a992, Texture::Bricks);
const STONE: Look = look(0xcbc9c2, Texture::Speckles);
const BOARD: Look = look(0xeee5d6, Texture::Plain);
const WOOD: Look = look(0xe4c08f, Texture::Grain);
const GLASS: Look = look(0xb9e2e8, Texture::Glints);
const AIR: Look = look(0xdcecf3, Texture::Plain);
const METAL: Look = look(0xbcc5d2, Texture::Hatching);
const PLASTIC: Look = look(0xcdc3ea, Texture::Plain);

/// Words that decide the look if they are in the id of a material, or in the name of a layer.
///
/// They are more exact than the category of a material. The first row that matches is used.
const BY_WORD: [(&[&str], Look); 12] = [
    (&["firebrick", "fireclay", "insulating brick"], look(0xeecb9c, Texture::Bricks)),
    (&["brick"], BRICK),
    (&["foam", "styrene", "eps", "xps", "pir"], FOAM),
    (&["powder", "silicate", "magnesia", "perlite", "vermiculite"], POWDER),
    (&["glass-fib", "glass fib", "fiberglass"], look(0xf5d29a, Texture::Fibres)),
    (&["wool", "insulat"], FIBRE),
    (&["cork"], look(0xd8b48a, Texture::Speckles)),
    (&["copper", "bronze", "brass"], look(0xe6a981, Texture::Hatching)),
    (&["steel", "metal"], METAL),
    (&["plaster"], BOARD),
    (&["wood", "timber", "stud"], WOOD),
    (&["air "], AIR),
];

impl Look {
    pub const GROUND: Self = look(0xcdb698, Texture::Speckles);

    pub fn of(layer: &Layer, index: usize) -> Self {
        if layer.is_heater() {
            look(0xffa552, Texture::Plain)
        } else if layer.shaped().is_some() {
            Self::GROUND
        } else if layer.store().is_some() {
            look(0x6cc5b0, Texture::Plain)
        } else if layer.is_membrane() {
            look(0x3fb6a8, Texture::Plain)
        } else if layer.air_space().is_some() {
            AIR
        } else if layer.thickness() == 0.0 {
            // Every resistance without a thickness is a thin line, and needs a strong colour.
            look(0xb79ad6, Texture::Plain)
        } else if matches!(layer.kind, LayerKind::Gap(_)) {
            look(0xd9dcf0, Texture::Plain)
        } else if let Some(material) = layer.table_row() {
            Self::of_material(material)
        } else {
            Self::of_name(&names::layer(layer, index))
        }
    }

    pub fn of_material(material: &Material) -> Self {
        Self::by_word(material.id).unwrap_or_else(|| {
            let base = match material.category {
                Category::Insulation => FIBRE,
                Category::Masonry => STONE,
                Category::Board => BOARD,
                Category::Wood => WOOD,
                Category::Glass => GLASS,
                Category::Gas => AIR,
                Category::Metal | Category::Alloy => METAL,
                Category::Plastic | Category::Other => PLASTIC,
                Category::Ceramic => look(0xead3b3, Texture::Speckles),
                Category::Electronics => look(0xa9d3b5, Texture::Plain),
                Category::Nuclear => look(0xc8d88f, Texture::Speckles),
                Category::Ground => Self::GROUND,
                Category::Biological => look(0xf2bdb2, Texture::Plain),
                Category::Liquid => look(0xadcff2, Texture::Fibres),
            };
            // Each material gets its own shade, so two layers of one category can be told apart.
            Self { colour: base.colour.towards(Self::by_hash(material.id).colour, 0.25), ..base }
        })
    }

    /// The look of a layer that is not linked to a material of the table.
    pub fn of_name(name: &str) -> Self {
        let by_table = || Material::called(name).map(Self::of_material);
        Self::by_word(&name.to_ascii_lowercase()).or_else(by_table).unwrap_or_else(|| Self::by_hash(name))
    }

    fn by_word(text: &str) -> Option<Self> {
        BY_WORD.iter().find(|(words, _)| words.iter().any(|word| text.contains(word))).map(|(_, look)| *look)
    }

    /// A plain colour that is always the same for the same text.
    fn by_hash(text: &str) -> Self {
        const COLOURS: [u32; 7] = [0xcfd8e6, 0xe9d3a8, 0xb9dcc3, 0xd9c2e6, 0xf0c0a8, 0xb2d8e0, 0xd9dfa2];
        let hash = text.bytes().fold(0_usize, |hash, byte| (hash * 31 + usize::from(byte)) % 65_521);
        look(COLOURS[hash % COLOURS.len()], Texture::Plain)
    }

    pub fn fill(self, theme: Theme) -> Rgb {
        if theme != Theme::Dark {
            return self.colour;
        }
        // Pale colours all turn the same brown if they are only darkened. So they are made stronger too.
        let channels = self.colour.channels().map(f64::from);
        let grey = channels.iter().sum::<f64>() / 3.0;
        Rgb::from_channels(channels.map(|channel| (0.4 * grey + 0.7 * (channel - grey)) as u8))
    }
}
