//! One abelian variety, as a lattice over Z[F, V].

use std::f64::consts::LOG10_2;
use std::sync::Arc;

use num_bigint::BigUint;

use super::IsogenyClass;
use super::dieudonne::{DieudonneModule, LocalClassOf};
use crate::algebra::{Algebra, Conjugation, Element};
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar, invariant_factors};
use crate::cache::Memo;
use crate::conjugacy::IntegerMatrix;
use crate::error::{Error, Limit, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::modules::Module;
use crate::options::Options;
use crate::order::Ideal;
use crate::sync::OnceCell;

/// An abelian variety over a finite field, given by a lattice I over Z\[F, V\]: a fractional ideal if the isogeny class is
/// squarefree, and else a module of higher rank. If the class is neither ordinary nor over a prime field, a class of
/// Dieudonné modules comes with the ideal.
///
/// The functor is covariant, and I ⊗ Z_l is the Tate module for each prime l that does not divide q.
#[derive(Clone, Debug)]
pub struct Variety {
    pub(super) class: IsogenyClass,
    datum: Datum,
    pub(super) points: Arc<PointGroups>,
}

/// What stands for a variety. Its isogeny class decides which kind it is.
#[derive(Clone, Debug)]
enum Datum {
    Ideal(Ideal),
    Module(Module),
    /// The ideal is principal over the ring of the local class, at its prime.
    LocalLocal(Ideal, LocalClassOf),
}

/// The invariant factors of groups of points, by the degree of the extension, the a-number and the factors of a lattice.
/// They depend only on its completions, so weakly equivalent ideals share them.
#[derive(Debug)]
pub(super) struct PointGroups {
    groups: Memo<u64, Vec<BigUint>>,
    a_number: OnceCell<usize>,
    pub(super) factors: OnceCell<Vec<usize>>,
}

impl PointGroups {
    const KEPT: usize = 8;

    pub(super) fn new() -> Self {
        Self { groups: Memo::new(Self::KEPT), a_number: OnceCell::new(), factors: OnceCell::new() }
    }
}

impl IsogenyClass {
    /// Fails with the reason unless ideals describe the varieties of this class: it must be squarefree, and
    /// ordinary or over a prime field.
    pub(super) fn require_classification(&self) -> Result<()> {
        match self.is_squarefree() && !self.needs_dieudonne_modules() {
            true => Ok(()),
            false => Err(self.not_classified_by_ideals()),
        }
    }

    /// Whether no lattice over Z\[F, V\] tells the varieties apart.
    pub(super) fn needs_dieudonne_modules(&self) -> bool {
        !self.is_ordinary() && !self.is_over_prime_field()
    }

    /// The error for what needs the ideal of a variety, in a class that has none.
    pub(super) fn not_classified_by_ideals(&self) -> Error {
        let reason = match self.is_squarefree() {
            true => "it is neither ordinary nor over a prime field",
            false => "it is not squarefree (its Weil polynomial has a repeated factor)",
        };
        Error::Unsupported(format!("ideals of Z[F,V] do not classify the varieties in {self}: {reason}").into())
    }

    /// The variety of an ideal, of any order in Q\[F\], on which F and V act.
    pub fn variety(&self, ideal: &Ideal) -> Result<Variety> {
        let options = Options::current();
        let job = Job::new(&options);
        self.require_classification()?;
        let order = self.order_in(&job)?;
        if ideal.order().algebra() != order.algebra() {
            return Err(Error::Mismatch(
                format!("the ideal does not lie in the algebra of the isogeny class {self}").into(),
            ));
        }
        let closure = Ideal::from_generators_in(&order, &ideal.basis().elements(), &job)?;
        if closure.basis() != ideal.basis() {
            return Err(Error::Invalid("the ideal is not stable under F and V = q/F".into()));
        }
        Ok(Variety::trusted(self, closure))
    }

    /// The degree of an extension whose points are asked for, unless there are too many to write down.
    fn extension_degree(&self, degree: u64, options: &Options) -> Result<i64> {
        if degree == 0 {
            return Err(Error::Invalid("the degree of the field extension must be at least 1".into()));
        }
        // There are about q^(gn) points.
        let digits = degree as f64 * self.dimension() as f64 * (self.q().bits() - 1) as f64 * LOG10_2;
        let Some(exponent) = i64::try_from(degree).ok().filter(|_| digits <= options.max_digits as f64) else {
            return Err(Limit::Digits.passed(format!(
                "the number of points over the extension of degree {degree} passes the limit of {} digits",
                options.max_digits
            )));
        };
        Ok(exponent)
    }

    /// Fails with the reason unless duals are known for this class.
    pub(super) fn require_duals(&self) -> Result<()> {
        match self.is_ordinary() {
            true => Ok(()),
            false => Err(Error::Unsupported(
                format!("duals are given for ordinary classes only, and {self} is not one").into(),
            )),
        }
    }

    /// Complex conjugation on Q\[F\].
    pub(super) fn conjugation(&self, algebra: &Algebra, job: &Job) -> Result<Conjugation> {
        Conjugation::weil(algebra, self.q(), job)
    }

    /// Whether complex conjugation maps a lattice in Q\[F\] to itself.
    pub(super) fn is_stable(&self, lattice: &Lattice, job: &Job) -> Result<bool> {
        let conjugation = self.conjugation(lattice.algebra(), job)?;
        for element in lattice.elements() {
            if !lattice.contains_in(&conjugation.apply(&element, job)?, job)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(super) fn conjugate_of(&self, element: &Element, job: &Job) -> Result<Element> {
        self.conjugation(element.algebra(), job)?.apply(element, job)
    }

    /// a·ā.
    pub(super) fn relative_norm(&self, a: &Element, job: &Job) -> Result<Element> {
        a.times_in(&self.conjugate_of(a, job)?, job)
    }

    /// F - V, whose imaginary part is positive at each place.
    pub(super) fn imaginary_unit(&self, algebra: &Algebra, job: &Job) -> Result<Element> {
        let frobenius = algebra.generator();
        Ok(frobenius.minus(&self.conjugate_of(&frobenius, job)?))
    }

    pub(super) fn conjugate_ideal(&self, ideal: &Ideal, job: &Job) -> Result<Ideal> {
        let conjugation = self.conjugation(ideal.order().algebra(), job)?;
        Ok(Ideal::trusted(ideal.order(), conjugation.0.push_forward(ideal.basis(), job)?))
    }

    /// The ideal of the dual variety.
    pub(super) fn dual_ideal(&self, ideal: &Ideal, job: &Job) -> Result<Ideal> {
        self.conjugate_ideal(&ideal.trace_dual_in(job)?, job)
    }
}

impl Variety {
    /// The variety of what is known to be an ideal of Z[F, V].
    pub(super) fn trusted(class: &IsogenyClass, ideal: Ideal) -> Self {
        Self::sharing_points(class, ideal, Arc::new(PointGroups::new()))
    }

    /// The same, with the groups of points of its weak class.
    pub(super) fn sharing_points(class: &IsogenyClass, ideal: Ideal, points: Arc<PointGroups>) -> Self {
        Self { class: class.clone(), datum: Datum::Ideal(ideal), points }
    }

    /// The variety of what is known to be a module of a class with repeated factors.
    pub(super) fn of_module(class: &IsogenyClass, module: Module) -> Self {
        Self { class: class.clone(), datum: Datum::Module(module), points: Arc::new(PointGroups::new()) }
    }

    pub(super) fn of_local_class(
        class: &IsogenyClass,
        ideal: Ideal,
        local: LocalClassOf,
        points: Arc<PointGroups>,
    ) -> Self {
        Self { class: class.clone(), datum: Datum::LocalLocal(ideal, local), points }
    }

    pub(super) fn local_class(&self) -> Option<&LocalClassOf> {
        match &self.datum {
            Datum::LocalLocal(_, local) => Some(local),
            _ => None,
        }
    }

    pub(super) fn require_class(&self, class: &IsogenyClass) -> Result<()> {
        match self.class == *class {
            true => Ok(()),
            false => Err(Error::Mismatch(format!("the variety lies in {}, not in {class}", self.class).into())),
        }
    }

    /// The isogeny class.
    pub fn isogeny_class(&self) -> &IsogenyClass {
        &self.class
    }

    /// The ideal I of Z\[F, V\], for a squarefree class that is ordinary or over a prime field. Its multiplicator ring is
    /// the endomorphism ring.
    pub fn ideal(&self) -> Result<&Ideal> {
        self.class.require_classification()?;
        self.tate_ideal()
    }

    /// An ideal of Z\[F, V\] that has the Tate modules, the groups of points and the endomorphism ring of the variety, for
    /// any squarefree class. It is [`Variety::ideal`] where that exists, and elsewhere it does not determine the variety.
    pub fn tate_ideal(&self) -> Result<&Ideal> {
        match &self.datum {
            Datum::Ideal(ideal) | Datum::LocalLocal(ideal, _) => Ok(ideal),
            Datum::Module(_) => Err(self.class.not_classified_by_ideals()),
        }
    }

    /// In a class that is neither ordinary nor over a prime field, the number of the class of its Dieudonné module. With
    /// [`Variety::tate_ideal`] it determines the variety. The numbers are fixed within a release, but not canonical.
    pub fn local_class_number(&self) -> Option<usize> {
        self.local_class().map(LocalClassOf::number)
    }

    /// The lattice I as a module over Z\[F, V\], where F is x. Unless the isogeny class is squarefree, the algebra has a
    /// defining polynomial for each irreducible factor, by ascending degree, and the ranks are their multiplicities.
    pub fn module(&self, options: &Options) -> Result<Module> {
        match &self.datum {
            Datum::Module(module) => Ok(module.clone()),
            _ => Module::from_ideal(self.ideal()?, options),
        }
    }

    fn frobenius(&self) -> Element {
        match &self.datum {
            Datum::Ideal(ideal) | Datum::LocalLocal(ideal, _) => ideal.order().algebra().generator(),
            Datum::Module(module) => module.order().algebra().generator(),
        }
    }

    /// Whether two varieties over one field are isomorphic over it. A "no" for varieties that are locally isomorphic
    /// rests on GRH as far as their [list](crate::Varieties::assumes_grh) does. Needs PARI.
    pub fn is_isomorphic(&self, other: &Self, options: &Options) -> Result<bool> {
        let (q, other_q) = (self.class.q(), other.class.q());
        if q != other_q {
            return Err(Error::Mismatch(
                format!("the varieties lie over different fields, F_{q} and F_{other_q}").into(),
            ));
        }
        if self.class != other.class {
            return Ok(false);
        }
        match &self.datum {
            Datum::Module(module) => module.is_isomorphic(&other.module(options)?, options),
            _ if self.local_class() != other.local_class() => Ok(false),
            _ => Ok(self.tate_ideal()?.isomorphism_in(other.tate_ideal()?, &Job::new(options))?.is_some()),
        }
    }

    /// The matrix of Frobenius on a reduced basis of I, as in [`Ideal::matrix`]. The class must be ordinary or over a
    /// prime field.
    pub fn frobenius_matrix(&self, options: &Options) -> Result<IntegerMatrix> {
        let job = Job::new(options);
        let matrix = match &self.datum {
            Datum::Module(module) => module.small_matrix(&self.frobenius(), &job)?,
            _ => self.ideal()?.matrix_in(&job)?,
        };
        Ok(matrix.to_integer_rows())
    }

    /// The invariant factors, each dividing the next, of the group I/(1 - F^n)I of points over the
    /// extension of degree n.
    pub fn points(&self, degree: u64, options: &Options) -> Result<Vec<BigUint>> {
        let exponent = self.class.extension_degree(degree, options)?;
        let job = Job::new(options);
        job.check()?;
        let invariants = self.points.groups.get_or_try(&degree, &job, || {
            let power = self.frobenius().pow_in(exponent, &job)?;
            let isogeny = power.algebra().one().minus(&power);
            Ok(self.cokernel(&isogeny, &job)?.iter().map(Scalar::magnitude).collect())
        })?;
        Ok(invariants.to_vec())
    }

    /// The invariant factors of I/a·I, for an a in Z\[F\] that is no zero divisor.
    fn cokernel(&self, a: &Element, job: &Job) -> Result<Vec<Scalar>> {
        match &self.datum {
            Datum::Ideal(ideal) | Datum::LocalLocal(ideal, _) => {
                let image = ideal.basis().times_in(a, job)?.expect("a is no zero divisor");
                Ok(ideal.basis().quotient_invariants(&image, job)?.expect("F maps the ideal into itself"))
            }
            Datum::Module(module) => {
                // The norm of a, divided by a, lies in Z[F]. So the norm kills the group.
                let exponent = a.norm_in(job)?.numerator().normalized();
                let relations = Hermite::modular_in(module.matrix_in(a, job)?, &exponent, job)?;
                invariant_factors(relations, &exponent, job)
            }
        }
    }

    /// The a-number: the dimension over F_q of M/(FM + VM), for the Dieudonné module M. Over F_p that is I/(FI + VI).
    pub fn a_number(&self, options: &Options) -> Result<usize> {
        if self.class.is_ordinary() {
            return Ok(0);
        }
        if let Some(local) = self.local_class() {
            return Ok(local.a_number());
        }
        let job = Job::new(options);
        let a_number = self.points.a_number.get_or_try_init(|| {
            let [mut images, others] = self.frobenius_and_verschiebung(&job)?;
            others.rows().for_each(|row| images.push(row));
            let form = Hermite::modular_in(images, self.class.q(), &job)?;
            Ok((0..form.height()).filter(|&i| !form[(i, i)].is_one()).count())
        });
        a_number.copied()
    }

    /// The local-local part of the Dieudonné module, modulo p^precision.
    pub fn dieudonne_module(&self, precision: u32, options: &Options) -> Result<DieudonneModule> {
        let field = self.class.field();
        if precision == 0 {
            return Err(Error::Invalid("the precision must be at least 1".into()));
        }
        let digits = f64::from(precision) * field.p.bits() as f64 * LOG10_2;
        if digits > options.max_digits as f64 || precision > u32::MAX / 2 {
            return Err(
                Limit::Digits.passed(format!("p^{precision} passes the limit of {} digits", options.max_digits))
            );
        }
        let job = Job::new(options);
        match self.local_class() {
            Some(local) => local.module(precision, &job),
            None if self.class.is_ordinary() => DieudonneModule::zero(field, precision, &job),
            None => DieudonneModule::over_prime_field(field, &self.frobenius_and_verschiebung(&job)?, precision, &job),
        }
    }

    /// Their matrices on the basis of I.
    fn frobenius_and_verschiebung(&self, job: &Job) -> Result<[Matrix<Scalar>; 2]> {
        let frobenius = self.frobenius();
        let verschiebung = frobenius.inverse_in(job)?.scaled(self.class.q());
        let matrix = |element: &Element| match &self.datum {
            Datum::Module(module) => module.matrix_in(element, job),
            Datum::Ideal(ideal) | Datum::LocalLocal(ideal, _) => {
                let basis = ideal.basis();
                let mut rows = Matrix::with_capacity(0, basis.algebra().degree());
                for member in basis.elements() {
                    let image = member.times_in(element, job)?;
                    rows.push(
                        &basis.solve_in(image.numerators(), image.denominator(), job)?.expect("F and V act on I"),
                    );
                }
                Ok(rows)
            }
        };
        Ok([matrix(&frobenius)?, matrix(&verschiebung)?])
    }

    /// The dual variety, for an ordinary class: the complex conjugate of the trace dual of I (Howe).
    pub fn dual(&self) -> Result<Self> {
        self.class.require_duals()?;
        let ideal = self.class.dual_ideal(self.ideal()?, &Job::new(&Options::current()))?;
        Ok(Self::trusted(&self.class, ideal))
    }
}
