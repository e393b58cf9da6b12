//! The operators on elements.
//!
//! Elements of different algebras have no sum, so an operator gives a `Result`, and takes one on either side:
//! `(&a * &b + &c)?` is one expression.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::element::Element;

/// Implements a binary operator by a fallible function of two references: for values, references and results.
macro_rules! operator {
    ($Trait:ident::$method:ident, $Left:ty, $Right:ty => $Output:ty, $function:expr) => {
        operator!(@each $Trait::$method, $Output, $function,
            |a: &$Left, b: &$Right| (a, b);
            |a: &$Left, b: $Right| (a, &b);
            |a: $Left, b: &$Right| (&a, b);
            |a: $Left, b: $Right| (&a, &b);
            |a: crate::error::Result<$Left>, b: &$Right| (&a?, b);
            |a: crate::error::Result<$Left>, b: $Right| (&a?, &b);
            |a: &$Left, b: crate::error::Result<$Right>| (a, &b?);
            |a: $Left, b: crate::error::Result<$Right>| (&a, &b?);
        );
    };
    (@each $Trait:ident::$method:ident, $Output:ty, $function:expr,
        $(|$a:ident: $A:ty, $b:ident: $B:ty| ($left:expr, $right:expr);)*) => {$(
        impl $Trait<$B> for $A {
            type Output = crate::error::Result<$Output>;

            fn $method(self, $b: $B) -> Self::Output {
                let $a = self;
                $function($left, $right)
            }
        }
    )*};
}

pub(crate) use operator;

operator!(Add::add, Element, Element => Element, Element::add);
operator!(Sub::sub, Element, Element => Element, Element::sub);
operator!(Mul::mul, Element, Element => Element, Element::mul);
operator!(Div::div, Element, Element => Element, Element::div);

impl Neg for &Element {
    type Output = Element;

    fn neg(self) -> Element {
        Element::neg(self)
    }
}

impl Neg for Element {
    type Output = Self;

    fn neg(self) -> Self {
        Self::neg(&self)
    }
}
