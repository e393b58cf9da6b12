//! The operators of a ring. Only the case of two words is inlined.

use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::Repr::{Big, Small};
use super::polynomial::Polynomial;
use super::short;
use super::{Scalar, mixed_rings};

macro_rules! operator {
    ($trait:ident, $method:ident, $assign_trait:ident, $assign:ident, $checked:ident, $stays_short:expr) => {
        impl $trait<&Scalar> for &Scalar {
            type Output = Scalar;

            #[inline]
            fn $method(self, other: &Scalar) -> Scalar {
                #[cold]
                fn slowly(a: &Scalar, b: &Scalar) -> Scalar {
                    if let Some((like, a, b)) = a.words(b)
                        && $stays_short(like, a, b)
                    {
                        return Scalar::short(like, like.packing().$method(a, b));
                    }
                    match (&a.0, &b.0) {
                        (Small(a), Small(b)) => i128::from(*a).$method(i128::from(*b)).into(),
                        (Big(a), Small(b)) => (&**a).$method(*b).into(),
                        (Small(a), Big(b)) => (*a).$method(&**b).into(),
                        (Big(a), Big(b)) => (&**a).$method(&**b).into(),
                        _ => a.with_polynomials(b, Polynomial::$method).unwrap_or_else(|| mixed_rings()).into(),
                    }
                }
                if let (Small(a), Small(b)) = (&self.0, &other.0)
                    && let Some(value) = a.$checked(*b)
                {
                    return Scalar(Small(value));
                }
                slowly(self, other)
            }
        }

        impl $assign_trait<&Scalar> for Scalar {
            #[inline]
            fn $assign(&mut self, other: &Scalar) {
                *self = (&*self).$method(other);
            }
        }
    };
}

operator!(Add, add, AddAssign, add_assign, checked_add, |_, _, _| true);
operator!(Sub, sub, SubAssign, sub_assign, checked_sub, |_, _, _| true);
operator!(Mul, mul, MulAssign, mul_assign, checked_mul, |like: short::Short, a, b| {
    a == 0 || b == 0 || like.with(a).has_short_product(like.with(b))
});

impl Neg for &Scalar {
    type Output = Scalar;

    #[inline]
    fn neg(self) -> Scalar {
        &Scalar::ZERO - self
    }
}
