//! What a column can hold.

use crate::{
    fields::{
        Field,
        kinds::{conductivity, layer},
    },
    words::messages::Measure,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    Name,
    K,
    Density,
    SpecificHeat,
    Mu,
}

impl From<Measure> for Property {
    fn from(measure: Measure) -> Self {
        match measure {
            Measure::K => Self::K,
            Measure::Density => Self::Density,
            Measure::SpecificHeat => Self::SpecificHeat,
        }
    }
}

impl Property {
    pub const ALL: [Self; 5] = [Self::Name, Self::K, Self::Density, Self::SpecificHeat, Self::Mu];

    /// The field of a layer that it fills. The name is not a number, so it has none.
    pub(super) fn field(self) -> Option<&'static Field> {
        match self {
            Self::Name => None,
            Self::K => Some(&conductivity::K),
            Self::Density => Some(&layer::DENSITY),
            Self::SpecificHeat => Some(&layer::SPECIFIC_HEAT),
            Self::Mu => Some(&layer::MU),
        }
    }

    /// The words that a header may use for it, in English, Spanish, French, German, Italian and Portuguese.
    ///
    /// They have no accents. If two start in the same way, the longer one comes first. For the name, a better
    /// word comes first.
    pub(super) fn words(self) -> impl Iterator<Item = &'static str> {
        let words = match self {
            Self::Name => {
                "name;material name;mat name;name of material;nombre del material;nom du materiau;\
                nome del materiale;nome do material;materialbezeichnung;\
                material;materials;materiales;materiau;materiaux;materiale;materiali;materiais;materialien;\
                nombre;nom;nome;bezeichnung;baustoff;werkstoff;stoff;\
                substance;composition;product;producto;produit;produkt;prodotto;produto;\
                designation;denominacion;denominazione;designacao;material type;material description;\
                description;descripcion;beschreibung;descrizione;descricao"
            }
            Self::K => {
                "thermal conductivity;therm conductivity;heat conductivity;conductivity;\
                thermal conduct;thermal cond;therm cond;th cond;thermal k;conduct;cond;\
                conductividad termica;conductividad;conductivite thermique;conductivite;\
                warmeleitfahigkeit;waermeleitfaehigkeit;warmeleitzahl;waermeleitzahl;\
                leitfahigkeit;leitfaehigkeit;conducibilita termica;conducibilita;\
                conduttivita termica;conduttivita;condutividade termica;condutividade;\
                condutibilidade termica;condutibilidade;k value;k factor;lambda;λ;k"
            }
            Self::Density => {
                "density;dens;densidad;masa volumica;masse volumique;densite;rohdichte;dichte;\
                massa volumica;densita;massa especifica;densidade;rho;ρ"
            }
            Self::SpecificHeat => {
                "specific heat capacity;specific heat cap;specific heat;spec heat capacity;spec heat;sp heat;\
                heat capacity;heat cap;calor especifico;capacidad calorifica especifica;capacidad calorifica;\
                chaleur specifique;chaleur massique;capacite thermique massique;\
                capacite thermique specifique;capacite thermique;capacite calorifique;\
                spezifische warmekapazitat;spezifische waermekapazitaet;spez warmekapazitat;\
                spez waermekapazitaet;warmekapazitat;waermekapazitaet;spezifische warme;spezifische waerme;\
                calore specifico;capacita termica specifica;capacita termica;\
                capacidade termica especifica;capacidade termica;shc;c p;cₚ;c"
            }
            Self::Mu => {
                "water vapour resistance factor;water vapor resistance factor;\
                water vapour diffusion resistance factor;water vapor diffusion resistance factor;\
                vapour resistance factor;vapor resistance factor;vapour diffusion resistance factor;\
                vapor diffusion resistance factor;diffusion resistance factor;vapour factor;vapor factor;\
                factor de resistencia a la difusion;facteur de resistance a la diffusion;\
                wasserdampfdiffusionswiderstandszahl;diffusionswiderstandszahl;\
                fattore di resistenza al vapore;fator de resistencia a difusao;mu;μ;µ"
            }
        };
        words.split(';')
    }

    /// The units that the user can choose for a column. The SI unit comes first.
    pub fn units(self) -> &'static [&'static str] {
        match self {
            Self::Name | Self::Mu => &[],
            Self::K => &[
                "W/(m·K)",
                "mW/(m·K)",
                "kW/(m·K)",
                "W/(cm·K)",
                "mW/(cm·K)",
                "W/(mm·K)",
                "Btu/(h·ft·°F)",
                "Btu·in/(h·ft²·°F)",
                "kJ/(h·m·K)",
                "kcal/(h·m·°C)",
                "cal/(s·cm·°C)",
            ],
            Self::Density => &["kg/m³", "g/cm³", "kg/dm³", "t/m³", "g/mm³", "kg/mm³", "lb/ft³", "lb/in³"],
            Self::SpecificHeat => &[
                "J/(kg·K)",
                "kJ/(kg·K)",
                "J/(g·K)",
                "Wh/(kg·K)",
                "Btu/(lb·°F)",
                "kcal/(kg·°C)",
                "cal/(g·°C)",
            ],
        }
    }
}
