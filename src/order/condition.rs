//! Results together with the condition on which they rest.

use std::sync::Arc;

use crate::arith::Scalar;
use crate::error::Result;
use crate::options::{Assumptions, Options};

/// A result, and the number that it takes to be squarefree because nobody could factor it. There is such a number only
/// under [`Options::assume_squarefree`].
///
/// Counts and lists know their own condition. This gives it to any other result that rests on the maximal order,
/// such as that of [`is_maximal`](crate::Order::is_maximal), an index or a conductor.
///
/// ```
/// use etale::{Conditional, Options, Order};
///
/// let order: Order = "x^2+5".parse()?;
/// let is_maximal = Conditional::of(&Options::default(), |options| order.is_maximal(options))?;
/// assert!(is_maximal.value && is_maximal.unfactored.is_none());
/// # Ok::<(), etale::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conditional<T> {
    /// The result.
    pub value: T,
    /// If there is one, the value is right provided that this number is squarefree.
    pub unfactored: Option<Scalar>,
}

impl<T> Conditional<T> {
    /// The result of `calls`, with all that they assume. They must use the options that they are handed.
    pub fn of(options: &Options, calls: impl FnOnce(&Options) -> Result<T>) -> Result<Self> {
        let assumptions = Arc::new(Assumptions::default());
        let mut noting = options.clone();
        noting.assumptions = Some(assumptions.clone());
        let value = calls(&noting)?;
        let unfactored = assumptions.unfactored();
        // The caller may itself be one of the calls of a larger result.
        if let (Some(number), Some(enclosing)) = (&unfactored, &options.assumptions) {
            enclosing.add(number);
        }
        Ok(Self { value, unfactored: unfactored.map(Scalar::from) })
    }
}
