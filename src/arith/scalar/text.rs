//! The text of scalars and of their quotients. A list prints millions of them, and nearly all fit a word.

use std::cell::RefCell;
use std::fmt::{self, Write};
use std::rc::Rc;

use num_integer::Integer;
use rustc_hash::FxHashMap;

use super::Repr::{Big, Long, Short, Small};
use super::{Polynomial, Scalar, short};

/// The most texts that a thread keeps.
const KEPT_TEXTS: usize = 1 << 12;

/// A short polynomial, and its denominator if it has one.
type Quotient = (short::Short, Option<short::Short>);

thread_local! {
    /// The entries of a list repeat, and finding their text again costs far less than a gcd and a term-by-term print.
    static TEXTS: RefCell<FxHashMap<Quotient, Rc<str>>> = RefCell::default();
}

fn remembered(quotient: Quotient, print: impl FnOnce() -> String) -> Rc<str> {
    if let Ok(Some(text)) = TEXTS.try_with(|texts| texts.borrow().get(&quotient).cloned()) {
        return text;
    }
    let text: Rc<str> = print().into();
    // A thread that is ending has no storage left.
    _ = TEXTS.try_with(|texts| {
        let mut texts = texts.borrow_mut();
        if texts.len() == KEPT_TEXTS {
            texts.clear();
        }
        texts.insert(quotient, text.clone());
    });
    text
}

impl Scalar {
    /// Appends this scalar over a positive or monic denominator, in lowest terms. `plain` prints any such quotient.
    pub(in crate::arith) fn push_over(&self, denominator: &Self, text: &mut String, plain: impl FnOnce() -> String) {
        match (&self.0, &denominator.0) {
            (Small(numerator), Small(denominator)) => push_words(*numerator, *denominator, text),
            (Short(numerator), Short(denominator)) => {
                text.push_str(&remembered((*numerator, Some(*denominator)), plain))
            }
            _ if denominator.is_one() => write!(text, "{self}").expect("a string takes all text"),
            _ => text.push_str(&plain()),
        }
    }
}

fn push_words(numerator: i64, denominator: i64, text: &mut String) {
    let common = match denominator {
        1 => 1,
        _ if denominator.count_ones() == 1 => 1 << (numerator | denominator).trailing_zeros(),
        _ => (numerator % denominator).gcd(&denominator),
    };
    push_word(numerator / common, text);
    if common != denominator {
        text.push('/');
        push_word(denominator / common, text);
    }
}

/// Appends the decimal digits of an integer.
#[inline]
pub(crate) fn push_word(value: i64, text: &mut String) {
    match value {
        0..=9 => text.push(char::from(b'0' + value as u8)),
        _ => text.push_str(itoa::Buffer::new().format(value)),
    }
}

impl fmt::Display for Scalar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Small(value) => value.fmt(f),
            Big(value) => value.fmt(f),
            Short(value) => f.pad(&remembered((*value, None), || Polynomial::from(*value).to_string())),
            Long(value) => value.fmt(f),
        }
    }
}

impl fmt::Debug for Scalar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
