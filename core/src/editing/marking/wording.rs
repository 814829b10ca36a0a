//! What the student is told about an answer.

use super::{
    slip::{LayerArea, Slip, SmallLength},
    verdict::{SideBySideBound, Verdict},
};
use crate::{
    physics::design::{Design, Place},
    words::{
        names::{address, side_in_sentence},
        units::System,
    },
};

impl Verdict {
    /// The text for the student. Each slip in a list starts a new line.
    pub fn sentence(&self, design: &Design) -> String {
        match self {
            Self::Right => "Right, within rounding.".into(),
            Self::RightAsGain => "Right, within rounding. This heat flows inwards.".into(),
            Self::RightAsLoss => "Right, within rounding. The body loses this energy.".into(),
            Self::RightForWholePlate => {
                "Right for a whole plate with two such halves. The page shows the energy of one half.".into()
            }
            Self::RightByFormula => {
                "Right, within rounding, for the method of the textbook. That method is an approximation, so \
                the solver’s result differs a little."
                    .into()
            }
            Self::RightForBound(SideBySideBound::IsothermalPlanes) => {
                "Right, within rounding, for one of the two bounds. Yours assumes that each plane is \
                isothermal. The other assumes that no heat passes between the strips. \
                The true value lies between them."
                    .into()
            }
            Self::RightForBound(SideBySideBound::SeparateStrips) => {
                "Right, within rounding, for one of the two bounds. Yours assumes that no heat passes \
                between the strips. The other assumes that each plane is isothermal. \
                The true value lies between them."
                    .into()
            }
            Self::OnlyABound => "Not quite. That is one of the two bounds. The question asks for the true \
                value in two dimensions, which lies between them."
                .into(),
            Self::WithinBounds => {
                "Accepted. For side-by-side layers, the method gives only two bounds. One assumes that each \
                plane is isothermal, and the other that no heat passes between the strips. \
                The true value lies between them, and your answer does too."
                    .into()
            }
            Self::NearButSlipped(slips) => about_small_slips(slips, design),
            Self::Slipped(slips) => about_slips(slips, design),
            Self::Close => {
                "Close, but not close enough. No common mistake gives this number. Try keeping more digits."
                    .into()
            }
            Self::Wrong => {
                "Not right, and no common mistake gives this number. Check each step again.".into()
            }
        }
    }
}

fn list_of(slips: &[Slip], design: &Design) -> String {
    slips.iter().map(|slip| format!("\n• {}", slip.sentence(design))).collect()
}

fn about_small_slips(slips: &[Slip], design: &Design) -> String {
    let list = list_of(slips, design);
    match slips {
        [_] => format!("Close, but check your working. This mistake gives exactly your number:{list}"),
        _ => format!("Close, but check your working. Each of these gives exactly your number:{list}"),
    }
}

fn about_slips(slips: &[Slip], design: &Design) -> String {
    let list = list_of(slips, design);
    match slips {
        [best, ..] if best.is_minor() => format!("Nearly right. {}", best.sentence(design)),
        [_] => format!("Not right. This mistake would give your number:{list}"),
        _ => format!("Not right. Any of these mistakes would give your number:{list}"),
    }
}

impl Slip {
    fn sentence(self, design: &Design) -> String {
        match self {
            Self::InnerDiameterAsRadius => "The inner diameter was used as the inner radius.".into(),
            Self::DiametersAsRadii => "Diameters were used in place of all the radii.".into(),
            Self::ThicknessAddedToDiameter => {
                "Each thickness was added to the diameter. It must be added to the radius.".into()
            }
            Self::LengthNotConverted(unit) => length_not_converted(unit).into(),

            Self::CommonLogarithm => "log₁₀ was used where the formula has ln. \
                That makes the resistance of each layer 2.30 times too small."
                .into(),
            Self::FlatLayers(area) => flat_layers(area).into(),
            Self::FlatWallOfUnitArea => "The body was treated as a flat wall of unit area.".into(),
            Self::FlatWallOfFaceArea(side) => {
                let side = side_in_sentence(side);
                format!("The body was treated as a flat wall with the area of the {side} face.")
            }
            Self::FilmOnOtherArea(side) => {
                let (own, other) = (side_in_sentence(side), side_in_sentence(side.opposite()));
                format!("The {own} film was given the area of the {other} face.")
            }

            Self::DepthToTop => "The depth was measured to the top of the body, not to its centre.".into(),
            Self::RadiusAsDiameterInShapeFactor => {
                "The radius was used where the shape factor has the diameter D.".into()
            }
            Self::DiameterAsRadiusInShapeFactor => {
                "The diameter was taken for the radius, so D in the shape factor is twice too large.".into()
            }
            Self::BoreInShapeFactor => {
                "The shape factor was given the inner diameter. D is the diameter over all the layers.".into()
            }

            Self::HoursAsSeconds => "The period was put in as hours where the formula needs seconds.".into(),
            Self::SecondsAsHours => "The period was put in as seconds where the formula needs hours.".into(),
            Self::WattsAsKilowatts => "Watts were taken as kilowatts. One kWh is 1000 W for an hour.".into(),
            Self::KilojoulesAsJoules => "The latent heat is in kJ/kg, but it was used as J/kg.".into(),
            Self::EfficiencyLeftOut => "The efficiency was left out.".into(),
            Self::MultipliedByEfficiency => {
                "The energy was multiplied by the efficiency. It must be divided by it.".into()
            }

            Self::WholeThicknessForHalf => {
                "The length L was twice too large. It is half the thickness of a slab with two like faces. \
                If one face is insulated, it is the distance to that face."
                    .into()
            }
            Self::VolumeOverAreaForRadius => {
                "V/A was used as the length in Bi. The series of a rod or a ball needs the radius.".into()
            }
            Self::RadiusForVolumeOverArea => {
                "The radius was used as the length in Bi or in the time constant. \
                The lumped method needs V/A, which is r/2 for a rod and r/3 for a ball."
                    .into()
            }
            Self::LumpedWithLargeBiot => {
                "The body was given one temperature. But its Biot number is above 0.1, \
                so it needs the series."
                    .into()
            }
            Self::ThetaForItsComplement => {
                "θ and 1 − θ were swapped. θ is the share of the first temperature difference that is \
                still left, and 1 − θ is the share that has gone."
                    .into()
            }
            Self::MinutesForSeconds => {
                "Minutes and seconds were mixed up. Check the unit of each time.".into()
            }

            Self::FilmLeftOut(side) => {
                let side = side_in_sentence(side);
                format!("The {side} film was left out, as if the face were at the temperature of the fluid.")
            }
            Self::BothFilmsLeftOut => {
                "Both films were left out, as if each face were at the temperature of its fluid.".into()
            }
            Self::LayerLeftOut(index) => {
                let layer = address(design, Place::Layer(index));
                format!("{layer} was left out.")
            }
            Self::OwnAreasIgnored => "The wall’s area was used for a layer that has its own area.".into(),
            Self::FinEdgesLeftOut => "The two narrow edges were left out of the perimeter of a fin.".into(),
            Self::FluidKeptAtInlet => {
                "The fluid was kept at its inlet temperature all along the pipe. But its temperature \
                changes on the way, and so does the heat that each metre passes."
                    .into()
            }

            Self::RadiationLeftOut => "Radiation was left out.".into(),
            Self::RelativeTemperature(System::Si) => {
                "°C was used in the radiation law, which needs absolute temperatures (K).".into()
            }
            Self::RelativeTemperature(System::Us) => {
                "°F was used in the radiation law, which needs absolute temperatures (°R).".into()
            }

            Self::SeriesAsParallel => {
                "Resistances in series were combined as if they were in parallel.".into()
            }
            Self::ParallelAsSeries(place) => {
                let place = address(design, place);
                format!("{place}: Resistances in parallel were added as if they were in series.")
            }

            Self::UsRValueAsSi => {
                "A US R-value was used as an SI one. 1 h·ft²·°F/Btu is 5.68 times smaller than 1 m²·K/W."
                    .into()
            }
            Self::SiRValueAsUs => {
                "An SI R-value was used as a US one. 1 m²·K/W is 5.68 times larger than 1 h·ft²·°F/Btu."
                    .into()
            }

            Self::PerAreaInsteadOfTotal => "This is the value per unit area, not the total.".into(),
            Self::PerLengthInsteadOfTotal => "This is the value per unit length, not the total.".into(),
            Self::TotalInsteadOfPerArea => "This is the total, not the value per unit area.".into(),
            Self::TotalInsteadOfPerLength => "This is the total, not the value per unit length.".into(),
            Self::AnswerOnOtherArea(side) => {
                let (asked, used) = (side_in_sentence(side), side_in_sentence(side.opposite()));
                format!("This value is based on the {used} area, but the question is about the {asked} area.")
            }
            Self::SignOfHeatFlow => {
                "Only the sign differs. This heat flows outwards, and that counts as positive.".into()
            }
            Self::SignOfTemperature => "Only the sign differs.".into(),
            Self::OtherTemperatureScale { meant, shown } => {
                let (meant, shown) = (meant.unit().symbol, shown.unit().symbol);
                format!(
                    "This is right in {meant}, but it was read as {shown}. Type the unit after the number."
                )
            }
        }
    }
}

fn length_not_converted(unit: SmallLength) -> &'static str {
    match unit {
        SmallLength::Millimetre => "Millimetres were not converted to metres.",
        SmallLength::Centimetre => "Centimetres were not converted to metres.",
        SmallLength::Inch => "Inches were not converted to feet.",
    }
}

fn flat_layers(area: LayerArea) -> &'static str {
    match area {
        LayerArea::Inner => {
            "The formula L/(kA) of a flat wall was used for each curved layer, with its inner area."
        }
        LayerArea::Outer => {
            "The formula L/(kA) of a flat wall was used for each curved layer, with its outer area."
        }
        LayerArea::Average => {
            "The formula L/(kA) of a flat wall was used for each curved layer, with its average area."
        }
    }
}
