//! A problem being edited, and the edits that rearrange it.

use crate::{
    Problem,
    face::Face,
    geometry::{Geometry, Shape},
    layer::{Layer, LayerKind},
    problem::{Bore, MAX_LAYERS, MAX_PROBES},
    tables::{Material, Pipe},
    transient::Timeline,
    units::{Quantity, System},
};

/// Stays with a layer as it moves, so that its card and its handle can too. It is not part of the document.
pub type LayerId = u32;

#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub problem: Problem,
    /// What the last edit changed beyond what was asked, in sentences.
    pub remarks: Vec<String>,
    ids: Vec<LayerId>,
    /// The sizes that the other shapes had, for coming back to them.
    sizes: Sizes,
    /// Likewise, what each face was before it stopped being a fluid, or a face at all.
    pub(super) shelf: [Option<Face>; 2],
    /// And the run over time, with the layers that it was for.
    pub(super) shelved_run: Option<(Timeline, Vec<LayerId>)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Sizes {
    area: Option<f64>,
    radius: Option<f64>,
    length: Option<f64>,
}

impl Draft {
    pub fn new(problem: Problem) -> Self {
        Self {
            ids: (0..).take(problem.layers.len()).collect(),
            problem,
            remarks: Vec::new(),
            sizes: Sizes::default(),
            shelf: [None, None],
            shelved_run: None,
        }
    }

    pub fn ids(&self) -> &[LayerId] {
        &self.ids
    }

    pub fn index_of(&self, id: LayerId) -> Option<usize> {
        self.ids.iter().position(|&other| other == id)
    }

    /// The SI value if SI is shown, and otherwise the US one: defaults are round in both.
    pub(super) fn round_default(&self, quantity: Quantity, si: f64, us: f64) -> f64 {
        let units = self.problem.display.units;
        units.unit(quantity).to_si(if units.system == System::Si { si } else { us })
    }

    /// Returns whether there was room.
    pub fn insert_layer(&mut self, index: usize, layer: Layer) -> bool {
        let has_room = self.ids.len() < MAX_LAYERS;
        if has_room {
            let id = self.ids.iter().max().map_or(0, |highest| highest + 1);
            self.ids.insert(index, id);
            self.problem.layers.insert(index, layer);
        } else {
            self.remarks
                .push(format!("No layer was added: {MAX_LAYERS} is the most that a problem can have."));
        }
        has_room
    }

    pub fn duplicate_layer(&mut self, index: usize) {
        self.insert_layer(index + 1, self.problem.layers[index].clone());
    }

    pub fn remove_layer(&mut self, index: usize) {
        self.ids.remove(index);
        self.problem.layers.remove(index);
    }

    pub fn move_layer(&mut self, from: usize, to: usize) {
        let (id, layer) = (self.ids.remove(from), self.problem.layers.remove(from));
        self.ids.insert(to, id);
        self.problem.layers.insert(to, layer);
    }

    pub fn add_probe(&mut self, depth: f64) {
        if self.problem.probes.len() == MAX_PROBES {
            self.remarks
                .push(format!("No probe was added: {MAX_PROBES} is the most that a problem can have."));
        } else if !self.problem.probes.contains(&depth) {
            self.problem.probes.push(depth);
        }
    }

    /// Keeps the stack. [`Self::mend`] then sees to whatever does not fit the new shape.
    pub fn set_shape(&mut self, shape: Shape) {
        // The opening example's title follows its shape. Any other is the user's own.
        let opening_title = |shape: Shape| format!("Insulated brick {}", shape.name().to_ascii_lowercase());
        if self.problem.title == opening_title(self.problem.geometry.shape()) {
            self.problem.title = opening_title(shape);
        }
        match self.problem.geometry {
            Geometry::Plane { area } => self.sizes.area = Some(area),
            curved => {
                self.sizes.radius = Some(curved.inner_radius());
                self.sizes.length = curved.length().or(self.sizes.length);
            }
        }
        let inner_radius = self.sizes.radius.unwrap_or(self.default_radius());
        self.problem.geometry = match shape {
            Shape::Plane => Geometry::Plane {
                area: self.sizes.area.unwrap_or(self.round_default(Quantity::Area, 1.0, 1.0)),
            },
            Shape::Cylinder => Geometry::Cylinder {
                inner_radius,
                length: self.sizes.length.unwrap_or(self.round_default(Quantity::Length, 1.0, 1.0)),
            },
            Shape::Sphere => Geometry::Sphere { inner_radius },
        };
    }

    /// Makes a rod or ball of a pipe or sphere, or gives it a bore again.
    pub fn set_solid(&mut self, solid: bool) {
        if solid == self.problem.geometry.is_solid() {
            return;
        }
        self.set_inner_radius(if solid { 0.0 } else { self.default_radius() });
    }

    /// Takes the bore of a standard pipe, and makes its wall the first layer.
    pub fn set_pipe(&mut self, pipe: &Pipe) {
        let Some(metal) = Material::find(pipe.material()) else { return };
        let first = self.problem.layers.first();
        let first_metal = first
            .and_then(|layer| layer.table_row().or(Material::called(&layer.name)))
            .filter(|row| row.k > 10.0);
        let keeps_material = first_metal.is_some_and(|row| (row.id == "copper") == pipe.is_copper);
        if first_metal.is_none()
            && !self.insert_layer(0, Layer::new("", LayerKind::solid(pipe.wall_thickness, metal.k)))
        {
            return;
        }
        if !keeps_material {
            self.set_material(0, metal);
        }
        if let LayerKind::Solid { thickness, .. } = &mut self.problem.layers[0].kind {
            *thickness = pipe.wall_thickness;
        }
        self.set_inner_radius(pipe.inner_radius());
        self.problem.display.bore = Bore::Diameter;
        let wall = self.problem.display.units.show_entry(Quantity::Thickness, pipe.wall_thickness);
        self.remarks.push(format!("The first layer is now the pipe’s wall, {wall} thick."));
    }

    fn default_radius(&self) -> f64 {
        self.round_default(Quantity::Thickness, 50.0, 2.0)
    }

    fn set_inner_radius(&mut self, radius: f64) {
        if let Geometry::Cylinder { inner_radius, .. } | Geometry::Sphere { inner_radius } =
            &mut self.problem.geometry
        {
            *inner_radius = radius;
        }
    }
}
