//! The reasons for which a design has no answer.

use crate::physics::{
    design::{Place, layer::Storage},
    laws::{convection::FlowMisfit, shape_factor::ArrangementMisfit, tables::Fluid},
};

/// Why a design has no answer, and where in it the cause lies.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    /// It is `None` if no single part is the cause.
    pub place: Option<Place>,
    pub kind: FaultKind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FaultKind {
    // These parts of the design do not fit together.
    /// The first layer of a solid rod or ball is not made of matter.
    NoCore,
    /// A solid rod or ball has a condition on its inside face.
    ConditionAtCentre,
    FractionsDoNotAddUp {
        sum: f64,
    },
    /// The temperature of the point with this index is not above that of the point before it.
    TableDoesNotRise {
        point: usize,
    },
    PolynomialIsZero,
    ConductorLengthMissing,
    ConductorLengthInCylinder,
    CurrentInSphere,
    OwnAreaInCurvedBody,
    Arrangement(ArrangementMisfit),
    OverTime(TimeMisfit),
    Section(SectionMisfit),
    Air(AirMisfit),
    CycleBelowAbsoluteZero,
    Flow(FlowMisfit),
    AnnularFinsOffPipe,
    TooManyFins {
        count: f64,
        room: f64,
    },
    /// No cross-section has so short a perimeter. A circle has the least.
    PerimeterTooShort {
        least: f64,
    },
    ProbeBeyondFin {
        length: f64,
    },
    ProbeOutsideBody {
        probe: usize,
    },

    // The design has no steady state, or none that is physical.
    /// Both faces are held, and nothing between them has a resistance.
    NoResistance,
    NoTemperatureFixed,
    BalanceNotFound,
    KNotPositive {
        temperature: f64,
    },
    BelowAbsoluteZero,
    TooHot,
    BeyondFluidTable {
        fluid: &'static Fluid,
        temperature: f64,
    },

    // The design cannot be followed over time.
    NoTimeline,
    /// The layer has only this part of what it needs.
    StorageMissing(Storage),
    NothingStoresHeat,
    NoEarlierState,
    EarlierStateHasOtherLayers,
    TooManyPeriods {
        limit: f64,
    },
    TooMuchWork,
    TimeStepFailed,
}

/// Why a part that serves a run over time cannot be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimeMisfit {
    DiffusivityWithVaryingK,
    StoreOnHeldFace,
    EndlessInsideCurve,
    /// The layer at an endless face is missing, or it is not a solid of constant k with no generation.
    EndlessLayerNotPlain,
    EndlessWithoutRun,
    EndlessFromSteadyState,
    /// A steady state was asked of a body that is endless.
    EndlessNeverSettles,
    ScheduleStartsLate,
    /// The point with this index is earlier than the one before it.
    ScheduleGoesBack {
        point: usize,
    },
}

/// Why a section cannot be solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SectionMisfit {
    NoSection,
    NotPlane,
    Fins,
    Endless,
    /// A resistor or a medium has no place in the drawing.
    Lump,
    OwnArea,
    NoThickness,
    PointOutside {
        point: usize,
    },
    /// The k of this layer depends on a temperature, and there is no answer in one dimension to give that.
    NoMeanK,
    NoTemperatureFixed,
    /// The grid would need this many nodes along x and along y.
    TooLarge {
        columns: u16,
        rows: u16,
        most_nodes: u16,
        most_rows: u16,
    },
}

/// Why an air space cannot be, or why vapour cannot be followed through a body.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AirMisfit {
    SpaceInCurvedBody,
    SpaceTooThick,
    VentilatedWithoutFluid,
    MoistureInCurvedBody,
    MoistureWithoutFluid,
    MoistureWithSource,
    /// A resistor, a medium or a layer with its own area does not say how vapour crosses the wall.
    MoistureWithLump,
}

impl FaultKind {
    pub fn at(self, place: Place) -> Fault {
        Fault { place: Some(place), kind: self }
    }
}

impl From<FaultKind> for Fault {
    fn from(kind: FaultKind) -> Self {
        Self { place: None, kind }
    }
}
