//! The reasons for which an answer needs care.

use super::fault::Fault;
use crate::physics::{
    basics::{Interval, Side},
    design::{Design, Edge, Place},
    laws::correlation::{Correlation, Validity},
};

/// An answer uses data or a formula outside its range, or it is likely to surprise.
#[derive(Clone, Debug, PartialEq)]
pub struct Caution {
    pub place: Place,
    pub kind: CautionKind,
    /// How far an answer moves in the trial that the kind describes.
    pub shift: Option<Shift>,
    /// The design with the cause removed, if the user may want to take it.
    pub mend: Option<Box<Design>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum CautionKind {
    /// The layer reaches a temperature beyond its table of k.
    BeyondTableOfK {
        reached: f64,
        table: Interval,
    },
    AboveServiceTemperature {
        reached: f64,
        limit: f64,
    },
    ChangesPhase {
        change: PhaseChange,
        reached: f64,
    },
    HotterThanAnySolid {
        reached: f64,
        slip: SuspectInput,
    },
    /// The layer has a constant k, but the curve of its material gives another answer.
    KVaries {
        measured_at: f64,
        reached: Interval,
    },
    /// The same, where only the curves of several layers together change the answer.
    SeveralKsVary,
    /// The k of a material is used far from all its data. `tried` is the k of the trial.
    KFarFromItsData {
        measured_at: f64,
        used_at: f64,
        tried: f64,
    },
    /// A gas is treated as a solid. The trial puts it between surfaces of this emissivity.
    RadiationCrossesGas {
        emissivity: f64,
    },
    /// With its convection, the air in a gap acts as if it had this k.
    AirMovesInGap {
        k: f64,
    },
    /// An air space is far from the temperature or the drop of the standard. It really has this R″.
    AirSpaceBeyondStandard {
        r_value: f64,
    },
    /// A rated layer stands for an air space, but a space of its thickness has another R″.
    /// A space that is too thick for the standard has none.
    RatingDoesNotSuitSpace {
        r_value: Option<f64>,
    },
    /// The layer has neither a μ nor an sd, so vapour cannot be followed.
    NoVapourResistance,
    /// The air or the wall reaches a temperature for which the saturation pressure is not known.
    BeyondMoistAir {
        reached: f64,
    },
    /// The wall has no steady state with the temperatures of the month that has this index.
    MonthHasNoAnswer {
        month: usize,
    },
    BelowCriticalRadius {
        outer_radius: f64,
        critical_radius: f64,
        effect: ThickerLayer,
    },
    /// The face has an emissivity, and also a standard h that already includes radiation.
    RadiationCountedTwice,
    /// No correlation covers the flow. `tried` is the h of the trial.
    OutsideCorrelation {
        correlation: Correlation,
        validity: Validity,
        tried: f64,
    },
    /// A flow in a tube is outside its correlation, but within that of Gnielinski.
    GnielinskiFitsBetter {
        correlation: Correlation,
        validity: Validity,
    },
    /// The flow needs this length to develop. With its inlet, the tube has this mean h.
    ShortTube {
        entry_length: f64,
        h: f64,
    },
    /// The fluid gives `along` on its way. If it stayed at its inlet temperature, it would give `at_inlet`.
    FluidChangesAlongTube {
        outlet: f64,
        at_inlet: f64,
        along: f64,
    },
    /// The heat is given, so only the temperatures change along the tube. The trial has the fluid at `mean`.
    TubeWarmsOrCools {
        outlet: f64,
        mean: f64,
    },
    /// The fluid cannot be followed further than this distance from the inlet.
    NoOutlet {
        after: f64,
        cause: Fault,
    },
    /// Heat crosses a face of the layer on an area that is `ratio` times smaller than the layer.
    HeatMustSpread {
        ratio: f64,
        resistance: f64,
    },
    /// The body is too close to the far surface for the formula of its shape factor.
    CloseToFarSurface {
        better_factor: f64,
    },
    /// The Biot number of a heat store is too high for it to have one temperature.
    StoreNotUniform {
        biot: f64,
        limit: f64,
    },
    /// A vertical pipe is only this many diameters long.
    StubbyPipe {
        diameters: f64,
        limit: f64,
    },
    WaterNearItsDensest {
        tried: f64,
    },
    WaterFreezes {
        surface: f64,
    },
    WaterBoils {
        surface: f64,
    },
    ThickFin {
        biot: f64,
        limit: f64,
    },
    /// The neglected edges of a straight fin are this share of its sides and edges together.
    FinEdges {
        share: f64,
    },
    ProbeInVacuum {
        probe: usize,
    },
    /// One strip of a side-by-side wall has no answer when it is solved alone.
    NoSecondBound(Fault),
    /// A material passes its service temperature, but only in a strip of a side-by-side wall.
    TooHotInAStrip {
        reached: f64,
        limit: f64,
    },
    /// One bound on the resistance of a side-by-side wall is `ratio` times the other.
    BoundsFarApart {
        ratio: f64,
        limit: f64,
    },
    /// A held face meets a held edge that has another temperature. The heat rate through each is infinite.
    JumpAtCorner {
        side: Side,
        edge: Edge,
    },
    /// These are the estimated errors of a section, as shares. One of them is above its tolerance.
    SectionNotAccurate {
        heat_rates: f64,
        temperatures: f64,
    },
    /// A section takes each k and h that depends on a temperature from the answer in one dimension.
    SectionIsLinearised,
    /// The error of a run is this share of its temperature span, which is above the tolerance.
    RunNotAccurate {
        error: f64,
        tolerance: f64,
    },
}

/// An answer as it is, and as it would be with a better model.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shift {
    pub answer: Answer,
    /// The time within a run. The steady state has none.
    pub time: Option<f64>,
    pub from: f64,
    pub to: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// The heat rate, where it is the same through both faces.
    HeatRate,
    HeatRateAt(Side),
    /// The temperature of the interface with this index.
    Interface(usize),
    Probe(usize),
    HottestPoint,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PhaseChange {
    Freezing,
    Melting,
    Boiling,
    Condensing,
}

/// The input that is most likely to be in the wrong unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SuspectInput {
    Temperature,
    /// A resistance in K/W was typed as a contact resistance.
    Contact,
    Resistance,
    Thickness,
    Film,
    Heat,
}

/// What more insulation does below the critical radius. If the heat is given, only temperatures can change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ThickerLayer {
    LosesMoreHeat,
    GainsMoreHeat,
    Cools,
    Warms,
}

impl CautionKind {
    pub fn at(self, place: Place) -> Caution {
        Caution { place, kind: self, shift: None, mend: None }
    }
}
