//! The list of models.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::{Model, models::*};

macro_rules! models {
    ($($(#[$doc:meta])* $id:ident = $table:path,)*) => {
        /// Names a model. It is written as in project files: `mv110-8as`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[serde(try_from = "String", into = "String")]
        pub enum ModelId {
            $($(#[$doc])* $id,)*
        }

        impl ModelId {
            /// Every model. New ones come last.
            pub const ALL: [Self; [$(stringify!($id)),*].len()] = [$(Self::$id),*];

            /// The model's description.
            pub fn model(self) -> &'static Model {
                match self {
                    $(Self::$id => &$table,)*
                }
            }
        }
    };
}

models! {
    /// MK110-8D.4R and 8DN.4R.
    Mk8d4r = discrete::MK110_8D4R,
    /// MK110-8D.4R H/W 2.0.
    Mk8d4rHw2 = discrete::MK110_8D4R_HW2,
    /// MU110-16R and 16K.
    Mu16r = outputs::MU110_16R,
    /// MV110-8AS.
    Mv8as = analog::MV110_8AS,
    /// MK110-4K.4R.
    Mk4k4r = level::MK110_4K4R,
    /// MK110-4K.4R by AQTECK.
    Mk4k4rAqteck = level::MK110_4K4R_AQTECK,
    /// MU110-16R and 16K H/W 2.0.
    Mu16rHw2 = outputs::MU110_16R_HW2,
    /// MV110-8A.
    Mv8a = universal::MV110_8A,
    /// MV110-2A.
    Mv2a = universal::MV110_2A,
    /// MV110-16D and 16DN.
    Mv16d = contacts::MV110_16D,
    /// MV110-32DN.
    Mv32dn = contacts::MV110_32DN,
    /// MV110-8DF.
    Mv8df = contacts::MV110_8DF,
    /// MU110-8R and 8K.
    Mu8r = outputs::MU110_8R,
    /// MU110-32R.
    Mu32r = outputs::MU110_32R,
    /// MK110-4DN.4R and 4DN.4TR.
    Mk4dn4r = discrete::MK110_4DN4R,
    /// MV110-2AS.
    Mv2as = analog::MV110_2AS,
    /// MU110-8I.
    Mu8i = drivers::MU110_8I,
    /// MU110-6U.
    Mu6u = drivers::MU110_6U,
    /// ME110-1T.
    Me1t = meters::ME110_1T,
    /// ME110-3M.
    Me3m = meters::ME110_3M,
    /// ME110-1N.
    Me1n = meters::ME110_1N,
    /// ME110-1M.
    Me1m = meters::ME110_1M,
    /// MV110-1TD.
    Mv1td = strain::MV110_1TD,
    /// MV110-4TD.
    Mv4td = strain::MV110_4TD,
    /// MV110-pH.
    MvPh = acidity::MV110_PH,
    /// MV110-VI.
    MvVi = inductive::MV110_VI,
    /// MU110-32R H/W 2.0.
    Mu32rHw2 = outputs::MU110_32R_HW2,
}

impl ModelId {
    /// Every model, in the order for a list that people choose from.
    pub fn sorted() -> Vec<Self> {
        let mut all = Self::ALL.to_vec();
        all.sort_by_key(|id| {
            let (series, rest) = id.model().key.split_once('-').unwrap_or_default();
            let digits = rest.chars().take_while(char::is_ascii_digit).count();
            (series, digits == 0, digits, rest)
        });
        all
    }
}

/// Text that is no model's id.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("unknown model {0:?}: use one of {known}", known = ModelId::ALL.map(|id| id.model().key).join(", "))]
pub struct UnknownModel(pub String);

impl FromStr for ModelId {
    type Err = UnknownModel;

    fn from_str(text: &str) -> Result<Self, UnknownModel> {
        Self::ALL
            .into_iter()
            .find(|id| id.model().key.eq_ignore_ascii_case(text.trim()))
            .ok_or_else(|| UnknownModel(text.chars().take(40).collect()))
    }
}

impl fmt::Display for ModelId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.model().key)
    }
}

impl TryFrom<String> for ModelId {
    type Error = UnknownModel;

    fn try_from(text: String) -> Result<Self, UnknownModel> {
        text.parse()
    }
}

impl From<ModelId> for String {
    fn from(id: ModelId) -> Self {
        id.to_string()
    }
}
