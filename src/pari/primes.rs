//! Proofs of primality.

use super::{Operation, call};
use crate::arith::Scalar;
use crate::cache::Memo;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::sync::Lazy;

/// How many proved primes the process remembers.
const KEPT_PRIMES: usize = 1024;

static PROVED: Lazy<Memo<Scalar, ()>> = Lazy::new(|| Memo::new(KEPT_PRIMES));

/// Proves that a number which has passed the Baillie-PSW test is prime.
pub(crate) fn prove_prime(n: &Scalar, job: &Job) -> Result<()> {
    let prove = || {
        job.report("proving a prime", 0, None)?;
        match call(Operation::ProvePrime, &[n], job)? {
            true => Ok(()),
            false => Err(Error::Internal(format!("{n} was taken to be prime, and is composite").into())),
        }
    };
    PROVED.get_or_try(n, job, prove).map(drop)
}

#[cfg(all(test, pari))]
mod tests {
    use super::*;
    use crate::{IsogenyClass, Options, Order};

    /// Checks that the `call` proves the prime only once it certifies, although the order has kept its work by then.
    fn proves<T>(prime: &str, order: &Order, call: impl Fn(&Order, &Options) -> Result<T>) {
        let prime = Scalar::from(prime.parse::<crate::BigUint>().unwrap());
        for certify in [false, true] {
            call(order, &Options { certify, ..Options::default() }).unwrap();
            assert_eq!(PROVED.get(&prime).is_some(), certify, "{prime}");
        }
    }

    #[test]
    fn a_certified_call_proves_each_large_prime_that_it_rests_on() {
        let order = |text: String| text.parse::<Order>().unwrap();
        // It divides the discriminant once, so it is not even a singular prime.
        let p = "1000000000000000000000007";
        proves(p, &order(format!("x^2-9*{p}")).maximal_order(&Options::default()).unwrap(), Order::index);
        let p = "2000000000000000000000003";
        proves(p, &order(format!("x^2-t^3 over GF({p})")), Order::index);
        let p = "3000000000000000000000007";
        proves(p, &order("x^2+1".into()), |order, options| {
            order.p_maximal_order(&p.parse::<crate::BigUint>().unwrap().into(), options)
        });
        let q = "4000000000000000000000027";
        let class = IsogenyClass::from_weil_polynomial(&[q.parse().unwrap(), 1.into(), 1.into()], &q.parse().unwrap());
        proves(q, &class.unwrap().order().unwrap(), Order::index);
        // The conductor 4r - 1 is prime and inert, so r divides the size of the unit group of its residue field.
        let r = "1000000000000000000217";
        proves(r, &order(format!("x^2+1 : (4*{r}-1)*x")), Order::unit_group);
    }
}
