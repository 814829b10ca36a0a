use crate::{
    conductivity::{Conductivity, MAX_COEFFICIENTS, MAX_POINTS},
    editing::Draft,
    face::HeatInput,
    geometry::Shape,
    import::OwnMaterial,
    layer::{Drive, Generation, Layer, LayerKind, MAX_PARTS, Part},
    tables::{Category, Material},
    units::{Quantity, format},
};

/// The R-value of an unventilated air space of 25 to 300 mm with heat flowing sideways (ISO 6946), m²·K/W.
pub const AIR_SPACE: f64 = 0.18;
/// A current starts out in Nichrome, Ω·m.
const NICHROME_RESISTIVITY: f64 = 1.1e-6;

/// The layers that are not a row of the table of materials.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Special {
    Own,
    AirSpace,
    Rated,
    Contact,
    SideBySide,
    Gap,
    Heater,
}

/// How k depends on temperature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Curve {
    Constant,
    BuiltIn,
    Linear,
    Polynomial,
    Table,
}

/// How a layer's generation is stated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heating {
    None,
    PerVolume,
    Total,
    Current,
    Voltage,
}

impl Curve {
    pub fn of(layer: &Layer) -> Option<Self> {
        let LayerKind::Solid { k, .. } = &layer.kind else { return None };
        Some(match k {
            Conductivity::Constant(_) => Self::Constant,
            Conductivity::Linear { .. } => Self::Linear,
            Conductivity::Polynomial(_) => Self::Polynomial,
            Conductivity::Table(points) if layer.table_row().and_then(Material::curve) == Some(points) => {
                Self::BuiltIn
            }
            Conductivity::Table(_) => Self::Table,
        })
    }
}

impl Heating {
    pub fn of(layer: &Layer) -> Option<Self> {
        let LayerKind::Solid { generation, .. } = layer.kind else { return None };
        Some(match generation {
            None => Self::None,
            Some(Generation::PerVolume(_)) => Self::PerVolume,
            Some(Generation::Total(_)) => Self::Total,
            Some(Generation::Electric { drive: Drive::Current(_), .. }) => Self::Current,
            Some(Generation::Electric { drive: Drive::Voltage(_), .. }) => Self::Voltage,
        })
    }
}

impl Draft {
    /// Adds a layer on the outside for [`Self::set_material`] or [`Self::set_special`] to fill, and returns its index.
    pub fn append_blank(&mut self) -> Option<usize> {
        let index = self.problem.layers.len();
        self.insert_layer(index, Layer::new("", LayerKind::Contact { resistance: 0.0 })).then_some(index)
    }

    /// The layer keeps its thickness and its generation, and follows the new material's curve if it followed the old one's.
    pub fn set_material(&mut self, index: usize, material: &Material) {
        let (millimetres, inches) = match material.category {
            Category::Insulation | Category::Ground => (50.0, 2.0),
            Category::Masonry | Category::Ceramic => (100.0, 4.0),
            Category::Metal | Category::Alloy | Category::Glass | Category::Plastic | Category::Nuclear => {
                (5.0, 0.25)
            }
            Category::Electronics => (1.0, 0.04),
            _ => (15.0, 0.5),
        };
        let thickness = self.kept_thickness(index, millimetres, inches);
        let layer = &mut self.problem.layers[index];
        let curve = material.curve().filter(|_| Curve::of(layer) == Some(Curve::BuiltIn));
        let k =
            curve.map_or(Conductivity::Constant(material.k), |points| Conductivity::Table(points.to_vec()));
        let generation = if let LayerKind::Solid { generation, .. } = layer.kind { generation } else { None };
        *layer = Layer {
            name: material.name.into(),
            material: Some(material.id.into()),
            kind: LayerKind::Solid { thickness, k, generation },
            density: material.density,
            specific_heat: material.specific_heat,
        };
    }

    /// The layer takes the material's numbers, so a link to it needs nothing that is kept in this browser.
    pub fn set_own_material(&mut self, index: usize, material: &OwnMaterial) {
        let thickness = self.kept_thickness(index, 25.0, 1.0);
        let layer = &mut self.problem.layers[index];
        let generation = if let LayerKind::Solid { generation, .. } = layer.kind { generation } else { None };
        let kind = LayerKind::Solid { thickness, k: Conductivity::Constant(material.k), generation };
        *layer = Layer {
            density: material.density,
            specific_heat: material.specific_heat,
            ..Layer::new(&material.name, kind)
        };
    }

    pub fn set_special(&mut self, index: usize, special: Special) {
        let thickness = self.kept_thickness(index, 25.0, 1.0);
        let part = |id: &str, name: &str, fraction: f64| {
            Some(Part { name: name.into(), fraction, k: Material::find(id)?.k })
        };
        let (name, kind) = match special {
            Special::Own => (
                "Own material",
                LayerKind::solid(thickness, self.round_default(Quantity::Conductivity, 1.0, 0.5)),
            ),
            Special::AirSpace => ("Air space", LayerKind::Rated { thickness, resistance: AIR_SPACE }),
            Special::Rated => (
                "Rated product",
                LayerKind::Rated { thickness, resistance: self.round_default(Quantity::RValue, 1.0, 5.0) },
            ),
            Special::Contact => (
                "Contact",
                LayerKind::Contact { resistance: self.round_default(Quantity::RValue, 2e-4, 1e-3) },
            ),
            Special::Heater => (
                "Heater",
                LayerKind::Heater(HeatInput::Flux(self.round_default(Quantity::HeatFlux, 100.0, 30.0))),
            ),
            Special::Gap => ("Radiating gap", LayerKind::Gap { thickness, emissivities: [0.9; 2], k: 0.0 }),
            Special::SideBySide => {
                let parts = [part("softwood", "Studs", 0.15), part("glass-fibre", "Glass fibre", 0.85)];
                let thickness = self.kept_thickness(index, 90.0, 3.5);
                (
                    "Stud frame",
                    LayerKind::SideBySide { thickness, parts: parts.into_iter().flatten().collect() },
                )
            }
        };
        self.problem.layers[index] = Layer::new(name, kind);
    }

    fn kept_thickness(&self, index: usize, millimetres: f64, inches: f64) -> f64 {
        let thickness = self.problem.layers[index].thickness();
        if thickness > 0.0 { thickness } else { self.round_default(Quantity::Thickness, millimetres, inches) }
    }

    /// Changes the form of k, and keeps the curve as nearly as the new form allows: a constant k gets no made-up slope.
    pub fn set_curve(&mut self, index: usize, curve: Curve) {
        let [low, high] =
            self.problem.solve().map_or([0.0, 100.0], |solution| solution.temperature_range(index));
        let zero = self.problem.display.units.scale.unit().to_si(0.0);
        let layer = &mut self.problem.layers[index];
        let (material, was) = (layer.table_row(), Curve::of(layer));
        let LayerKind::Solid { k, .. } = &mut layer.kind else { return };
        // Two round temperatures that enclose the range in use, and the straight line through k at them.
        let [cold, hot] = [((low / 50.0).floor() * 50.0).max(-273.0), (high / 50.0).floor() * 50.0 + 50.0];
        let at = |temperature: f64| format::round(k.at(temperature).clamp(1e-9, 1e9), 4);
        let slope = (at(hot) - at(cold)) / (hot - cold);
        // Books write k₀(1 + βT), from the zero of their own scale.
        let reference = Some(zero).filter(|zero| at(cold) + slope * (zero - cold) > 0.0).unwrap_or(cold);
        let k0 = format::round(at(cold) + slope * (reference - cold), 4).max(1e-9);
        *k = match (curve, &*k) {
            _ if was == Some(curve) => return,
            (Curve::Constant, _) => {
                Conductivity::Constant(material.map_or(at(low.midpoint(high)), |row| row.k))
            }
            (Curve::BuiltIn, _) => Conductivity::Table(
                material.and_then(Material::curve).map_or(vec![[cold, at(cold)]], <[_]>::to_vec),
            ),
            (Curve::Linear, _) => Conductivity::Linear { k0, beta: format::round(slope / k0, 3), reference },
            (Curve::Polynomial, _) => Conductivity::Polynomial(vec![
                format::round(at(cold) - slope * cold, 4),
                format::round(slope, 4),
                0.0,
            ]),
            (Curve::Table, _) => Conductivity::Table(vec![[cold, at(cold)], [hot, at(hot)]]),
        };
    }

    /// Restates the layer's heat in another way. A layer that had none starts with enough to bend its profile.
    pub fn set_heating(&mut self, index: usize, heating: Heating) {
        let geometry = self.problem.geometry;
        let wall_length =
            (geometry.shape() == Shape::Plane).then(|| self.round_default(Quantity::Length, 1.0, 3.0));
        let (radius, thickness) = (self.problem.radius_of(index), self.problem.layers[index].thickness());
        let volume = geometry.volume(radius, thickness);
        let visible = self.visible_power(index) / volume;
        let units = self.problem.display.units;
        let was = Heating::of(&self.problem.layers[index]);
        let LayerKind::Solid { generation, .. } = &mut self.problem.layers[index].kind else { return };
        let rate = generation.and_then(|stated| stated.per_volume(geometry, volume));
        let digits = if rate.is_some() { 4 } else { 1 };
        let rounded = |quantity: Quantity, si: f64| {
            let unit = units.unit(quantity);
            unit.to_si(format::round(unit.express(si.clamp(-1e14, 1e14)), digits))
        };
        let rate = rate.unwrap_or(visible);
        let (resistivity, length) = match *generation {
            Some(Generation::Electric { resistivity, length, .. }) => (resistivity, length),
            _ => (NICHROME_RESISTIVITY, wall_length),
        };
        let path = geometry.length().or(length).unwrap_or(1.0);
        let electric = |drive: Drive| Some(Generation::Electric { drive, resistivity, length });
        *generation = match heating {
            _ if was == Some(heating) => return,
            Heating::None => None,
            Heating::PerVolume => Some(Generation::PerVolume(rounded(Quantity::Generation, rate))),
            Heating::Total => Some(Generation::Total(rounded(Quantity::HeatRate, rate * volume))),
            Heating::Current => electric(Drive::Current(rounded(
                Quantity::Current,
                (rate.abs() / resistivity).sqrt() * volume / path,
            ))),
            Heating::Voltage => {
                electric(Drive::Voltage(rounded(Quantity::Voltage, (rate.abs() * resistivity).sqrt() * path)))
            }
        };
    }

    /// About the W that would warm a layer by 40 K, found by trying one watt.
    fn visible_power(&self, index: usize) -> f64 {
        let mean_with = |power: f64| {
            let mut trial = self.problem.clone();
            if let LayerKind::Solid { generation, .. } = &mut trial.layers[index].kind {
                *generation = Some(Generation::Total(power));
            }
            Some(trial.solve().ok()?.temperature_in(index, trial.layers[index].thickness() / 2.0))
        };
        mean_with(1.0)
            .zip(mean_with(0.0))
            .map(|(warm, cold)| 40.0 / (warm - cold))
            .filter(|power| power.is_normal() && *power > 0.0)
            .unwrap_or(10.0)
    }

    /// Adds a term to a polynomial, a point to a table, or a material to a side-by-side layer.
    pub fn add_item(&mut self, index: usize) {
        match &mut self.problem.layers[index].kind {
            LayerKind::Solid { k: Conductivity::Polynomial(terms), .. } if terms.len() < MAX_COEFFICIENTS => {
                terms.push(0.0)
            }
            LayerKind::Solid { k: Conductivity::Table(points), .. } if points.len() < MAX_POINTS => {
                points.extend(points.last().map(|&[temperature, k]| [temperature + 100.0, k]));
            }
            LayerKind::SideBySide { parts, .. } if parts.len() < MAX_PARTS => {
                let Some(last) = parts.last_mut() else { return };
                last.fraction /= 2.0;
                let half = last.clone();
                parts.push(half);
            }
            _ => self.remarks.push("Nothing was added: this layer has as many as it can take.".into()),
        }
    }

    /// Removes one of those, unless it is the last. A material's share goes to its neighbour.
    pub fn remove_item(&mut self, index: usize, item: usize) {
        match &mut self.problem.layers[index].kind {
            LayerKind::Solid { k: Conductivity::Polynomial(terms), .. } if terms.len() > 1 => {
                _ = terms.remove(item)
            }
            LayerKind::Solid { k: Conductivity::Table(points), .. } if points.len() > 1 => {
                _ = points.remove(item)
            }
            LayerKind::SideBySide { parts, .. } if parts.len() > 1 => {
                let freed = parts.remove(item).fraction;
                let neighbour = &mut parts[item.saturating_sub(1)];
                neighbour.fraction = format::round(neighbour.fraction + freed, 14).min(1.0);
            }
            _ => {}
        }
    }

    pub fn part_mut(&mut self, index: usize, part: usize) -> Option<&mut Part> {
        let LayerKind::SideBySide { parts, .. } = &mut self.problem.layers.get_mut(index)?.kind else {
            return None;
        };
        parts.get_mut(part)
    }
}
