//! Why an answer needs care.

use super::{
    fault::{self, fault},
    remedy::{remedy, shift},
};
use crate::{
    physics::{
        design::{Design, Place, layer::AirSpace},
        laws::{
            correlation::{Correlation, Validity},
            humidity::AIR_TEMPERATURES,
        },
        solve::{Caution, CautionKind, FaultKind, PhaseChange, SuspectInput, ThickerLayer},
    },
    words::{
        format, names,
        units::{Quantity, Units},
    },
};

/// The warning with the name of its place in front, for a list of warnings.
pub fn caution_with_place(warning: &Caution, design: &Design, units: Units) -> String {
    format!("{}: {}", names::address(design, warning.place), caution(warning, design, units))
}

/// The same for a warning about a run over time.
pub fn caution_during_run(warning: &Caution, design: &Design, units: Units) -> String {
    let sentence = caution(warning, design, units);
    if warning.place == Place::Timeline {
        sentence
    } else {
        format!("{}, during the run: {sentence}", names::address(design, warning.place))
    }
}

/// A warning about the steady state, for the card of its place. With a run, it says which is meant.
pub fn caution_in_steady_state(warning: &Caution, design: &Design, units: Units) -> String {
    let sentence = caution(warning, design, units);
    if design.timeline.is_some() { format!("Steady state: {sentence}") } else { sentence }
}

/// The warning alone, to be shown beside its place.
pub fn caution(warning: &Caution, design: &Design, units: Units) -> String {
    let mut sentences = vec![cause(&warning.kind, design, units)];
    let trial = remedy(&warning.kind, units).and_then(|remedy| remedy.trial);
    if let (Some(trial), Some(moved)) = (trial, warning.shift) {
        sentences.extend([trial, shift(moved, design, units)]);
    }
    sentences.join(" ")
}

fn cause(kind: &CautionKind, design: &Design, units: Units) -> String {
    let degrees = |temperature: f64| units.show(Quantity::Temperature, temperature);
    match kind {
        &CautionKind::BeyondTableOfK { reached, table } => {
            let (reached, low, high) = (degrees(reached), degrees(table.low), degrees(table.high));
            format!(
                "The layer reaches {reached}, but its table of k runs only from {low} to {high}. \
                Beyond the table, k keeps its last value."
            )
        }
        &CautionKind::AboveServiceTemperature { reached, limit } => {
            let (reached, limit) = (degrees(reached), degrees(limit));
            format!("The layer reaches {reached}. This material should not be used above {limit}.")
        }
        &CautionKind::ChangesPhase { change, reached } => changes_phase(change, &degrees(reached)),
        &CautionKind::HotterThanAnySolid { reached, slip } => {
            let (reached, advice) = (degrees(reached), likely_slip(slip));
            format!("The body reaches {reached}, which no solid survives. {advice}")
        }
        &CautionKind::KVaries { measured_at, reached } => {
            let (measured_at, low, high) =
                (degrees(measured_at), degrees(reached.low), degrees(reached.high));
            format!("This k is for {measured_at}, but the layer is between {low} and {high}.")
        }
        CautionKind::AirSpaceBeyondStandard { .. } => format!(
            "ISO 6946 gives this R-value for air at {}, with a drop of under {} across the space.",
            units.show_trimmed(Quantity::Temperature, AirSpace::STANDARD_TEMPERATURE, 5),
            units.show_trimmed(Quantity::TemperatureDifference, 5.0, 2),
        ),
        &CautionKind::RatingDoesNotSuitSpace { r_value: Some(r_value) } => format!(
            "This R-value is for a thicker air space. \
            In a wall, a space of this thickness has {} (ISO 6946).",
            units.show_trimmed(Quantity::RValue, r_value, 2)
        ),
        CautionKind::RatingDoesNotSuitSpace { r_value: None } => format!(
            "This R-value holds only for an air space of up to {} (ISO 6946).",
            units.show_trimmed(Quantity::Thickness, AirSpace::THICKEST, 3)
        ),
        CautionKind::NoVapourResistance => {
            "Its resistance to vapour is not known, so condensation in the wall cannot be worked out. \
            Give its μ or its sd."
                .into()
        }
        &CautionKind::BeyondMoistAir { reached } => format!(
            "A temperature reaches {}, but vapour is followed only from {} to {}.",
            degrees(reached),
            degrees(AIR_TEMPERATURES.low),
            degrees(AIR_TEMPERATURES.high),
        ),
        CautionKind::MonthHasNoAnswer { month } => format!(
            "The wall has no steady state with the temperatures of month {}, so vapour cannot be followed.",
            month + 1
        ),
        &CautionKind::StoreNotUniform { biot, limit } => format!(
            "Its Biot number h·(V/A)/k is {biot}, which is above {limit}. So it does not have one \
            temperature, unless it is stirred. Use a solid layer in its place.",
            biot = format::result(biot)
        ),
        CautionKind::SeveralKsVary => "In several layers, k is for another temperature.".into(),
        &CautionKind::KFarFromItsData { measured_at, used_at, .. } => {
            let (measured_at, used_at) = (degrees(measured_at), degrees(used_at));
            format!(
                "This k is for {measured_at}, but the layer is near {used_at}. Type a k for that temperature."
            )
        }
        CautionKind::RadiationCrossesGas { .. } => {
            "This k is for conduction alone, but radiation also crosses a gas.".into()
        }
        CautionKind::AirMovesInGap { .. } => "Air does not stay still in an upright gap this wide.".into(),
        &CautionKind::BelowCriticalRadius { outer_radius, critical_radius, effect } => {
            let outer = units.show(Quantity::Thickness, outer_radius);
            let critical = units.show(Quantity::Thickness, critical_radius);
            let effect = thicker_layer(effect);
            format!("The outer radius, {outer}, is below the critical radius, {critical}. {effect}")
        }
        CautionKind::RadiationCountedTwice => "This standard value of h already includes radiation. \
                With the emissivity, radiation is counted twice."
            .into(),
        &(CautionKind::OutsideCorrelation { correlation, validity, .. }
        | CautionKind::GnielinskiFitsBetter { correlation, validity }) => {
            outside_correlation(correlation, validity)
        }
        &CautionKind::ShortTube { entry_length, .. } => {
            let length = units.show(Quantity::Length, entry_length);
            format!("This h is for developed flow, but h is higher in the first {length} after an inlet.")
        }
        &CautionKind::FluidChangesAlongTube { outlet, at_inlet, along } => {
            let [own, constant] = [along, at_inlet].map(|rate| units.show(Quantity::HeatRate, rate.abs()));
            let (outlet, verb) = (degrees(outlet), if along < 0.0 { "takes up" } else { "gives up" });
            format!(
                "The fluid leaves the pipe at {outlet}, and it {verb} {own} on the way. The profile and \
                the heat rate keep it at its inlet temperature, which would make that {constant}."
            )
        }
        &CautionKind::TubeWarmsOrCools { outlet, .. } => {
            let outlet = degrees(outlet);
            format!("The temperatures are those at the inlet, but the fluid leaves the pipe at {outlet}.")
        }
        CautionKind::NoOutlet { after, cause } => no_outlet(*after, cause.kind, design, units),
        &CautionKind::HeatMustSpread { ratio, .. } => {
            let ratio = format::trimmed(ratio, 3);
            format!(
                "This layer has {ratio} times the area of what it touches. \
                The heat must spread sideways in it, and the model neglects that."
            )
        }
        CautionKind::CloseToFarSurface { .. } => {
            "The formula for this shape factor holds only if the body is far from the surface.".into()
        }
        &CautionKind::StubbyPipe { diameters, limit } => {
            let diameters = format::trimmed(diameters, 2);
            format!(
                "The pipe is only {diameters} diameters long. \
                The formula for this shape factor is meant for at least {limit}."
            )
        }
        CautionKind::WaterNearItsDensest { .. } => {
            let densest = degrees(4.0);
            format!("Water near {densest} has almost no buoyancy. The correlation does not cover that.")
        }
        &CautionKind::FinEdges { share } => {
            let share = format::percent(share, 0);
            format!(
                "The formula neglects the two narrow edges of each fin, but they are {share} of its area."
            )
        }
        &CautionKind::WaterFreezes { surface } => {
            let surface = degrees(surface);
            format!(
                "The surface is at {surface}, so the water would freeze on it. \
                The correlation does not cover that."
            )
        }
        &CautionKind::WaterBoils { surface } => {
            let surface = degrees(surface);
            format!(
                "The surface is at {surface}, so the water would boil on it, unless it is under pressure. \
                The correlation does not cover boiling."
            )
        }
        &CautionKind::ThickFin { biot, limit } => {
            let biot = format::result(biot);
            format!(
                "The Biot number of the fins is {biot}, which is above {limit}. \
                For such thick fins, the one-dimensional formula gives too high a heat rate."
            )
        }
        CautionKind::ProbeInVacuum { probe } => {
            let number = probe + 1;
            format!(
                "Probe {number} is in a vacuum, which has no temperature. \
                It shows the temperature that a very thin gas would have there."
            )
        }
        CautionKind::NoSecondBound(its_fault) => {
            let reason = fault(its_fault, design, units);
            format!(
                "There is no second bound, because one strip of the wall has no answer \
                when it is solved alone. {reason}"
            )
        }
        &CautionKind::TooHotInAStrip { reached, limit } => {
            let (reached, limit) = (degrees(reached), degrees(limit));
            format!(
                "In the warmest strip, the layer reaches {reached}. \
                This material should not be used above {limit}."
            )
        }
        &CautionKind::BoundsFarApart { ratio, limit } => {
            let ratio = format::result(ratio);
            format!(
                "The two bounds on the resistance differ by a factor of {ratio}, and ISO 6946 uses them only \
                up to {limit}. The view Section finds the true answer of a plane wall."
            )
        }
        &CautionKind::JumpAtCorner { side, edge } => format!(
            "The {side} face and the {edge} edge are held at different temperatures, and they meet at a \
            corner. The heat rate through each is then infinite, so it is left out. \
             The temperatures are right.",
            side = names::side_in_sentence(side),
            edge = names::edge(edge).to_lowercase(),
        ),
        &CautionKind::SectionNotAccurate { heat_rates, temperatures } => format!(
            "Even the finest grid is too coarse here. The heat rates may be wrong by {heat_rates} %, and the \
            temperatures by {temperatures} % of their span. A common cause is two metal parts that touch \
            only at a corner.",
            heat_rates = format::trimmed(100.0 * heat_rates, 2),
            temperatures = format::trimmed(100.0 * temperatures, 2),
        ),
        CautionKind::SectionIsLinearised => "Here a k or an h depends on the temperature. The section takes \
            each of them from the answer in one dimension, and uses that value everywhere."
            .into(),
        &CautionKind::RunNotAccurate { error, tolerance } => {
            let (error, tolerance) =
                (format::trimmed(100.0 * error, 2), format::trimmed(100.0 * tolerance, 2));
            format!(
                "This run is less accurate than usual. \
                Its error may be {error} % of the temperature span, not {tolerance} %."
            )
        }
    }
}

fn no_outlet(after: f64, cause: FaultKind, design: &Design, units: Units) -> String {
    let after = units.show(Quantity::Length, after);
    let reason = if let FaultKind::BeyondFluidTable { fluid, temperature } = cause {
        let (name, reached) = (names::fluid(fluid), units.show(Quantity::Temperature, temperature));
        format!("There, a temperature reaches {reached}, which is the end of the table for “{name}”.")
    } else {
        fault::sentence(cause, design, units)
    };
    format!(
        "There is no outlet temperature, because the fluid cannot be followed beyond {after} from the inlet. \
        {reason} The other results keep the fluid at its inlet temperature."
    )
}

fn changes_phase(change: PhaseChange, reached: &str) -> String {
    let event = match change {
        PhaseChange::Freezing => format!("The water reaches {reached}, so it would freeze."),
        PhaseChange::Melting => format!("The layer reaches {reached}, so it would melt."),
        PhaseChange::Boiling => {
            format!("The water reaches {reached}, so it would boil, unless it is under pressure.")
        }
        PhaseChange::Condensing => format!("The steam reaches {reached}, so at 1 atm it would condense."),
    };
    format!("{event} The model leaves out the latent heat, and the change in k.")
}

fn likely_slip(slip: SuspectInput) -> &'static str {
    match slip {
        SuspectInput::Temperature => "Check the temperature that is given here, and its unit.",
        SuspectInput::Contact => {
            "A contact resistance is for unit area. If yours is for the whole part, as on a data sheet, \
            use a resistor in K/W instead."
        }
        SuspectInput::Resistance => "Check the units of this resistance, and of the heat that is put in.",
        SuspectInput::Thickness => "Check the units of this thickness and k, and of the heat that is put in.",
        SuspectInput::Film => {
            "Check the units of h, of the size of this face, and of the heat that is put in."
        }
        SuspectInput::Heat => "Check the unit of the heat that is put in.",
    }
}

fn thicker_layer(effect: ThickerLayer) -> &'static str {
    match effect {
        ThickerLayer::LosesMoreHeat => "So a slightly thicker layer lets more heat out, not less.",
        ThickerLayer::GainsMoreHeat => "So a slightly thicker layer lets more heat in, not less.",
        ThickerLayer::Cools => "So a slightly thicker layer makes the inside cooler. The heat rate is fixed.",
        ThickerLayer::Warms => "So a slightly thicker layer makes the inside warmer. The heat rate is fixed.",
    }
}

fn outside_correlation(correlation: Correlation, Validity { group, value, range }: Validity) -> String {
    let correlation = names::correlation(correlation);
    let (symbol, shown) = (names::group(group), format::result(value));
    if value < range.low {
        let low = format::trimmed(range.low, 3);
        format!("{symbol} is {shown}, but this correlation ({correlation}) holds only from {low} upwards.")
    } else {
        let high = format::trimmed(range.high, 3);
        format!("{symbol} is {shown}, but this correlation ({correlation}) holds only up to {high}.")
    }
}
