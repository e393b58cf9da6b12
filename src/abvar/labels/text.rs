//! Reading the labels `g.q.iso-N.i.w.j` and `g.q.iso-N.i.w.j-d.k`, and their beginnings.

use num_bigint::BigUint;

use crate::abvar::isogeny_class::IsogenyClass;
use crate::error::{Error, Result};

/// No counter of a class within reach has more digits, and longer ones would be slow to convert.
const MAX_DIGITS: usize = 10_000;

/// The label of a variety, or of a polarized one.
pub(crate) struct FullLabel {
    pub(crate) class: IsogenyClass,
    /// `N.i`.
    pub(crate) ring: String,
    /// w and j, which count from 1.
    pub(crate) variety: [BigUint; 2],
    /// The degree d, and k, which counts from 1.
    pub(crate) polarization: Option<[BigUint; 2]>,
}

impl FullLabel {
    /// Whether the text is shaped like the label of a variety, rather than like a formula or the label of a class.
    pub(super) fn is_one(text: &str) -> bool {
        let parts: Vec<&str> = text.trim().split(['.', '-']).collect();
        let is_number = |part: &&str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
        let is_class = |part: &str| part.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_');
        let has_dots = text.split('-').next().is_some_and(|class| class.matches('.').count() >= 2);
        parts.len() > 3 && has_dots && is_class(parts[2]) && parts[..2].iter().chain(&parts[3..]).all(is_number)
    }

    /// Reads a label. Older output of the LMFDB's programs has dots for the hyphens.
    pub(crate) fn read(text: &str) -> Result<Self> {
        let text = text.trim();
        let parts: Vec<&str> = text.split(['.', '-']).collect();
        let is_hyphen_misplaced =
            text.matches(['.', '-']).enumerate().any(|(at, mark)| mark == "-" && at != 2 && at != 6);
        if !matches!(parts.len(), 7 | 9) || is_hyphen_misplaced {
            return Err(malformed("after the isogeny class it needs N.i.w.j, and d.k for a polarization"));
        }
        let class = IsogenyClass::from_label(&parts[..3].join("."))?;
        let counters = parts[3..].iter().map(|part| counter(part)).collect::<Result<Vec<_>>>()?;
        if counters.get(4).is_some_and(|degree| degree.sqrt().pow(2) != *degree) {
            return Err(malformed("the degree d of a polarization is a square"));
        }
        Ok(Self {
            class,
            ring: parts[3..5].join("."),
            variety: [counters[2].clone(), counters[3].clone()],
            polarization: (parts.len() == 9).then(|| [counters[4].clone(), counters[5].clone()]),
        })
    }
}

impl IsogenyClass {
    /// The class that the label of a variety, or of a polarized one, starts with; `None` if the text is no such label.
    pub fn of_variety_label(text: &str) -> Result<Option<Self>> {
        FullLabel::is_one(text).then(|| Ok(FullLabel::read(text)?.class)).transpose()
    }
}

pub(super) fn counter(text: &str) -> Result<BigUint> {
    let is_plain = text.len() <= MAX_DIGITS && !text.starts_with('0') && text.bytes().all(|byte| byte.is_ascii_digit());
    let counter = is_plain.then(|| text.parse().ok()).flatten();
    counter.ok_or_else(|| malformed("its counters are decimal numbers from 1, without leading zeros"))
}

fn malformed(reason: &str) -> Error {
    Error::Syntax(format!("not the label of a variety, such as 2.11.c_ah-7.1.1.3: {reason}").into())
}
