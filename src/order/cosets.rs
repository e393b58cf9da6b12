//! The classes of a lattice modulo a sublattice, each with one canonical list of remainders.

use crate::algebra::Element;
use crate::arith::abelian::reduce;
use crate::arith::hermite::{self, admit_square, reduce_triangular};
use crate::arith::{Matrix, Scalar, zeros};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;

/// In a Hermite form a diagonal 1 is alone in its column, so the other columns suffice to tell classes apart. The
/// *remainders* of a class are its reduced coordinates in those.
pub(super) struct Cosets {
    top: Lattice,
    /// The Hermite form of the sublattice on the basis of the top.
    form: Matrix<Scalar>,
    kept: Vec<usize>,
    /// Its rows and columns that are kept: the relations among remainders.
    pub(super) relations: Matrix<Scalar>,
    /// The least scalar that kills all classes.
    pub(super) exponent: Scalar,
}

impl Cosets {
    /// `None` unless the bottom lies in the top.
    pub(super) fn new(top: &Lattice, bottom: &Lattice, job: &Job) -> Result<Option<Self>> {
        let Some(mut form) = top.express_in(bottom, job)? else { return Ok(None) };
        reduce_triangular(&mut form, job)?;
        let kept: Vec<usize> = (0..form.height()).filter(|&i| !form[(i, i)].is_one()).collect();
        let exponent = hermite::exponent(&form, job)?;
        admit_square(kept.len(), &exponent, job)?;
        Ok(Some(Self { top: top.clone(), relations: block(&form, &kept), form, kept, exponent }))
    }

    /// The same for a bottom that is known to lie in the top.
    pub(super) fn of_sublattice(top: &Lattice, bottom: &Lattice, job: &Job) -> Result<Self> {
        Ok(Self::new(top, bottom, job)?.expect("the bottom lies in the top"))
    }

    /// The number of remainders.
    pub(super) fn rank(&self) -> usize {
        self.kept.len()
    }

    /// Those of an element, if it lies in the top.
    pub(super) fn remainders(&self, element: &Element, job: &Job) -> Result<Option<Vec<Scalar>>> {
        let Some(mut coordinates) = self.top.solve_in(element.numerators(), element.denominator(), job)? else {
            return Ok(None);
        };
        coordinates.iter_mut().try_for_each(|entry| entry.shorten(Some(&self.exponent), job))?;
        reduce(&self.form, &mut coordinates);
        Ok(Some(self.kept.iter().map(|&i| std::mem::take(&mut coordinates[i])).collect()))
    }

    /// Those of a member of the top.
    pub(super) fn of_member(&self, member: &Element, job: &Job) -> Result<Vec<Scalar>> {
        Ok(self.remainders(member, job)?.expect("the element lies in the top"))
    }

    /// The canonical member of the class of a vector of remainders, which need not be reduced.
    pub(super) fn member(&self, mut remainders: Vec<Scalar>) -> Element {
        reduce(&self.relations, &mut remainders);
        let mut coordinates = zeros(self.form.height());
        self.kept.iter().zip(remainders).for_each(|(&i, remainder)| coordinates[i] = remainder);
        self.top.combination(&coordinates)
    }

    /// The canonical member of the class of a member of the top.
    pub(super) fn reduced(&self, member: &Element, job: &Job) -> Result<Element> {
        Ok(self.member(self.of_member(member, job)?))
    }
}

fn block(form: &Matrix<Scalar>, kept: &[usize]) -> Matrix<Scalar> {
    Matrix::from_fn(kept.len(), kept.len(), |i, j| form[(kept[i], kept[j])].clone())
}
