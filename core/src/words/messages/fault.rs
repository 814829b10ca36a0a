//! Why a design has no answer.

use crate::{
    physics::{
        design::{
            Design,
            layer::{AirSpace, Storage},
        },
        laws::{convection::FlowMisfit, shape_factor::ArrangementMisfit},
        solve::{AirMisfit, Fault, FaultKind, SectionMisfit, TimeMisfit},
    },
    words::{
        format, names,
        units::{Quantity, Units},
    },
};

crate::deferred! {
    pub const FURTHER_SENTENCE: fn(FaultKind, &Design, Units) -> String = further_sentence;
}

/// The message for a fault of this design. It begins with the place of the fault, if the fault has one.
pub fn fault(fault: &Fault, design: &Design, units: Units) -> String {
    let sentence = sentence(fault.kind, design, units);
    match fault.place {
        Some(place) => format!("{}: {sentence}", names::address(design, place)),
        None => sentence,
    }
}

/// The message for a run that cannot start from the pinned design, which has this fault.
pub fn pinned_start(its_fault: &Fault, pinned: &Design, units: Units) -> String {
    format!(
        "The run cannot start from the pinned design, because that has no steady state. {}",
        fault(its_fault, pinned, units)
    )
}

/// The faults that a plain problem can have are worded here, and all others in [`further_sentence`].
#[expect(clippy::wildcard_enum_match_arm, reason = "`further_sentence` names every kind")]
pub(super) fn sentence(kind: FaultKind, design: &Design, units: Units) -> String {
    match kind {
        FaultKind::NoCore => "The inner radius is 0, so the first layer must be a solid core.".into(),
        FaultKind::ConditionAtCentre => "No heat can cross the centre of a solid rod or ball. \
            Make the inside insulated, or make the inner radius larger than 0."
            .into(),
        FaultKind::FractionsDoNotAddUp { sum } => {
            let sum = format::trimmed(100.0 * sum, 7);
            format!("The shares of the face add up to {sum} %. They must add up to 100 %.")
        }
        FaultKind::CycleBelowAbsoluteZero => "The temperature would swing below absolute zero.".into(),
        FaultKind::ProbeOutsideBody { probe } => {
            let (number, depth) = (probe + 1, units.show_entry(Quantity::Thickness, design.probes[probe]));
            let thickness = units.show_entry(Quantity::Thickness, design.thickness());
            format!("Probe {number} is at a depth of {depth}, but the body is only {thickness} thick.")
        }
        FaultKind::NoResistance => {
            "Both faces have a fixed temperature, and there is no resistance between them. \
            The heat rate would be infinite. Add a layer, or put a fluid on one face."
                .into()
        }
        FaultKind::NoTemperatureFixed => {
            "Neither face fixes a temperature, so there is no single steady state. \
            Give one face a surface temperature, a fluid, or surroundings to radiate to."
                .into()
        }
        FaultKind::BalanceNotFound => "The solver could not find a heat balance, so there is no result. \
            Look for a value that is extremely large or small."
            .into(),
        FaultKind::BelowAbsoluteZero => "More heat is taken out here than can flow to this place. \
            The temperature would have to fall below absolute zero."
            .into(),
        FaultKind::TooHot => {
            "Far more heat goes in than can get out. The temperature would be higher than any real one."
                .into()
        }
        _ => FURTHER_SENTENCE.get()(kind, design, units),
    }
}

fn further_sentence(kind: FaultKind, design: &Design, units: Units) -> String {
    match kind {
        FaultKind::NoCore
        | FaultKind::ConditionAtCentre
        | FaultKind::FractionsDoNotAddUp { .. }
        | FaultKind::CycleBelowAbsoluteZero
        | FaultKind::ProbeOutsideBody { .. }
        | FaultKind::NoResistance
        | FaultKind::NoTemperatureFixed
        | FaultKind::BalanceNotFound
        | FaultKind::BelowAbsoluteZero
        | FaultKind::TooHot => sentence(kind, design, units),
        FaultKind::TableDoesNotRise { point } => {
            let number = point + 1;
            format!(
                "In the table of k, each temperature must be above the one before it. Point {number} is not."
            )
        }
        FaultKind::PolynomialIsZero => "All coefficients are zero, so k is zero at every temperature.".into(),
        FaultKind::ConductorLengthMissing => {
            "A current in a wall needs the length of its path (conductor_length).".into()
        }
        FaultKind::ConductorLengthInCylinder => {
            "The current runs along the length of the pipe, so conductor_length must be left out.".into()
        }
        FaultKind::CurrentInSphere => {
            "A current cannot heat a sphere evenly. Give the heat per volume or in total.".into()
        }
        FaultKind::OwnAreaInCurvedBody => "Only a layer of a plane wall can have its own area.".into(),
        FaultKind::Arrangement(misfit) => arrangement_misfit(misfit, units),
        FaultKind::OverTime(misfit) => time_misfit(misfit),
        FaultKind::Section(misfit) => section_misfit(misfit),
        FaultKind::Air(misfit) => air_misfit(misfit, units),
        FaultKind::Flow(misfit) => flow_misfit(misfit).into(),
        FaultKind::AnnularFinsOffPipe => "Annular fins fit only on the outside of a pipe.".into(),
        FaultKind::TooManyFins { count, room } => {
            let (count, room) = (format::decimals(count, 0), format::decimals(room, 0));
            format!("There are {count} fins, but the face has room for only {room}.")
        }
        FaultKind::PerimeterTooShort { least } => {
            let least = units.show(Quantity::Thickness, least);
            format!("A fin with this cross-section has a perimeter of at least {least}, as a round one has.")
        }
        FaultKind::ProbeBeyondFin { length } => {
            let length = units.show_entry(Quantity::Thickness, length);
            format!("The probe must lie on the fin, which is only {length} long.")
        }
        FaultKind::KNotPositive { temperature } => {
            let temperature = units.show(Quantity::Temperature, temperature);
            format!("The layer would have to reach {temperature}, but its k is zero or negative there.")
        }
        FaultKind::BeyondFluidTable { fluid, temperature } => {
            let (name, needed) = (names::fluid(fluid), units.show(Quantity::Temperature, temperature));
            let low = units.show_entry(Quantity::Temperature, fluid.range().low);
            let high = units.show_entry(Quantity::Temperature, fluid.range().high);
            format!(
                "The properties of the fluid are needed at {needed}, \
                but the table for “{name}” runs from {low} to {high}. \
                Choose another fluid, or give your own properties."
            )
        }
        FaultKind::NoTimeline => {
            "The problem has no field “transient”, so it does not say how a run starts.".into()
        }
        FaultKind::StorageMissing(storage) => storage_missing(storage).into(),
        FaultKind::NothingStoresHeat => "No layer stores heat, and neither face fixes a temperature. \
            So there is no temperature to follow over time."
            .into(),
        FaultKind::NoEarlierState => {
            "The run should start from the pinned design, but no design is pinned.".into()
        }
        FaultKind::EarlierStateHasOtherLayers => {
            "The pinned design has a different number of layers, so the run cannot start from it. \
            Pin the present design, or choose another start."
                .into()
        }
        FaultKind::TooManyPeriods { limit } => {
            format!("A run can last for at most {limit} periods. Make it shorter.")
        }
        FaultKind::TooMuchWork => {
            "There are too many layers for a run of this many periods. Make the run shorter.".into()
        }
        FaultKind::TimeStepFailed => {
            "The solver could not find a heat balance at one time of the run, so there is no result. \
            Look for a value that is extremely large or small."
                .into()
        }
    }
}

pub(super) fn flow_misfit(misfit: FlowMisfit) -> &'static str {
    match misfit {
        FlowMisfit::TubeFlowOutsideTube => "Tube flow is possible only inside a pipe.",
        FlowMisfit::OtherFlowInsideTube => "Inside a pipe, only tube flow is possible.",
        FlowMisfit::FlowInsideSphere => "Inside a sphere, h must be given as a number.",
        FlowMisfit::LengthMissing => "Forced flow along a wall needs the length of the wall.",
        FlowMisfit::HeightMissing => "Natural convection on a wall needs the height of the wall.",
        FlowMisfit::LengthOnCurvedFace => {
            "Flow round a pipe or sphere uses the diameter, so it takes no length or height."
        }
    }
}

fn arrangement_misfit(misfit: ArrangementMisfit, units: Units) -> String {
    let long = |size: f64| units.show_trimmed(Quantity::Length, size, 4);
    let short = |size: f64| units.show_trimmed(Quantity::Thickness, size, 4);
    match misfit {
        ArrangementMisfit::WrongShape => {
            "This shape factor is for a medium round a pipe. Only the buried case is also for a sphere."
                .into()
        }
        ArrangementMisfit::NotOutermost => {
            "This medium surrounds the whole body, so it must be the outermost layer.".into()
        }
        ArrangementMisfit::FarSurfaceNotHeld => {
            "This shape factor needs the temperature of the far surface. \
            Give the outside a surface temperature."
                .into()
        }
        ArrangementMisfit::BreaksSurface { least_depth } => format!(
            "The body would break the surface. The depth is measured to its centre, \
            so it must be more than the outer radius, {radius}.",
            radius = long(least_depth)
        ),
        ArrangementMisfit::TooShort { least_length } => format!(
            "A vertical pipe must be longer than its outer diameter, {diameter}.",
            diameter = long(least_length)
        ),
        ArrangementMisfit::PipesOverlap { least_distance } => format!(
            "The two pipes would touch or overlap. Their axes must be more than {distance} apart.",
            distance = long(least_distance)
        ),
        ArrangementMisfit::CasingTooSmall { least_size } => format!(
            "The pipe does not fit inside. The medium must be wider than the pipe, which is {size} across.",
            size = short(least_size)
        ),
        ArrangementMisfit::TouchesCover { greatest_offset } => format!(
            "The pipe would break the surface of its cover. The offset must be less than {offset}.",
            offset = short(greatest_offset)
        ),
    }
}

fn time_misfit(misfit: TimeMisfit) -> String {
    match misfit {
        TimeMisfit::DiffusivityWithVaryingK => {
            "A diffusivity needs a constant k. If k varies, give the density and the specific heat."
        }
        TimeMisfit::StoreOnHeldFace => {
            "A heat store cannot touch a face that is held at a temperature, because it would take that \
            temperature at once. Put a fluid on that face, or a resistance between them."
        }
        TimeMisfit::EndlessInsideCurve => "A pipe or sphere can be endless only on its outside.",
        TimeMisfit::EndlessLayerNotPlain => {
            "The layer at an endless face must be a solid with a constant k, which generates no heat."
        }
        TimeMisfit::EndlessWithoutRun | TimeMisfit::EndlessNeverSettles => {
            "An endless layer never reaches a steady state. It can only be followed over time."
        }
        TimeMisfit::EndlessFromSteadyState => {
            "An endless layer has no steady state to start from. Give it a starting temperature."
        }
        TimeMisfit::ScheduleStartsLate => "The first point of a schedule must be at the time 0.",
        TimeMisfit::ScheduleGoesBack { point } => {
            let number = point + 1;
            return format!(
                "The times of a schedule must not fall. Point {number} is earlier than point {point}."
            );
        }
    }
    .into()
}

fn section_misfit(misfit: SectionMisfit) -> String {
    let without = |what: &str| format!("A section cannot have {what}. Remove that, or remove the section.");
    match misfit {
        SectionMisfit::NoSection => "The problem has no field “section”.".into(),
        SectionMisfit::NotPlane => "Only a plane wall can have a section.".into(),
        SectionMisfit::Fins => without("fins"),
        SectionMisfit::Endless => without("an endless layer"),
        SectionMisfit::Lump => without("a resistor in K/W, or a shape factor"),
        SectionMisfit::OwnArea => without("a layer with its own area"),
        SectionMisfit::NoThickness => "A section needs a layer that has a thickness.".into(),
        SectionMisfit::PointOutside { point } => format!("Point {} lies outside the section.", point + 1),
        SectionMisfit::NoMeanK => "A section takes this k from the answer in one dimension, but the two \
            faces alone give no such answer. Use a constant k."
            .into(),
        SectionMisfit::NoTemperatureFixed => {
            "No face and no edge fixes a temperature. Give one of them a temperature or a fluid.".into()
        }
        SectionMisfit::TooLarge { columns, rows, most_nodes, most_rows } => format!(
            "Its grid would need {columns} nodes through the wall and {rows} along it. It can have \
            {most_rows} along the wall, and {most_nodes} in all. Use fewer layers or fewer parts."
        ),
    }
}

fn storage_missing(storage: Storage) -> &'static str {
    match (storage.density, storage.specific_heat) {
        (None, None) => "To follow this layer over time, give its density and its specific heat.",
        (None, Some(_)) => "To follow this layer over time, give its density.",
        (Some(_), _) => "To follow this layer over time, give its specific heat.",
    }
}

fn air_misfit(misfit: AirMisfit, units: Units) -> String {
    match misfit {
        AirMisfit::SpaceInCurvedBody => {
            "Only a plane wall can have an air space. In a pipe or sphere, use a radiating gap.".into()
        }
        AirMisfit::SpaceTooThick => format!(
            "ISO 6946 covers an air space up to {}. A thicker one is a room, with a film on each side.",
            units.show_trimmed(Quantity::Thickness, AirSpace::THICKEST, 3)
        ),
        AirMisfit::VentilatedWithoutFluid => {
            "A ventilated space is open to the outside air, so the outside face needs a fluid.".into()
        }
        AirMisfit::MoistureInCurvedBody => "Vapour can be followed only through a plane wall.".into(),
        AirMisfit::MoistureWithoutFluid => {
            "Vapour can be followed only between two fluids, and this face has none.".into()
        }
        AirMisfit::MoistureWithSource => {
            "Vapour cannot be followed through a layer that releases heat.".into()
        }
        AirMisfit::MoistureWithLump => {
            "Vapour cannot be followed through a resistor, a shape factor or a layer with its own area."
                .into()
        }
    }
}
