//! A child I of an ideal J: the forms that cut it out, and the change from the basis of J to that of I.

use crate::arith::Matrix;
use crate::arith::chain::ChainRing;
use crate::arith::finite::is_zero;

/// A child I, as the forms on J/PJ that vanish on it.
#[derive(Default)]
pub(super) struct Cut<E> {
    /// Each form is 1 at its pivot, and vanishes at the other pivots. These are basis elements of one position.
    pub(super) pivots: Vec<usize>,
    /// The values of the forms on the basis of J, one form after the other.
    pub(super) forms: Vec<E>,
    /// What a multiplier of J must satisfy to keep I.
    pub(super) conditions: Conditions<E>,
}

/// An elementary change of a basis b: it adds factor·b_pivot to b_row. If the two are the same, it multiplies
/// b_pivot by p.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Step<E> {
    pub(super) row: u32,
    pub(super) pivot: u32,
    pub(super) factor: E,
}

impl<E> Step<E> {
    pub(super) fn is_scaling(&self) -> bool {
        self.row == self.pivot
    }
}

impl<E: Clone + Default + Eq> Cut<E> {
    /// Writes the steps to the basis of the child. For each form φ with pivot t, that basis has b_i + c_i·b_t for b_i,
    /// where the digit c_i is -φ(b_i), and then p·b_t for b_t.
    pub(super) fn write_steps<R: ChainRing<Element = E>>(&self, k: &R, steps: &mut Vec<Step<E>>) {
        let n = self.forms.len() / self.pivots.len();
        steps.clear();
        for (form, &pivot) in self.forms.chunks_exact(n).zip(&self.pivots) {
            let pivot = pivot as u32;
            for (row, value) in (0..).zip(form) {
                if row != pivot && !is_zero(value) {
                    steps.push(Step { row, pivot, factor: k.neg(value) });
                }
            }
            steps.push(Step { row: pivot, pivot, factor: E::default() });
        }
    }
}

/// Takes vectors of this width, one for each element of the basis of J, to those for the basis of I.
#[inline]
pub(super) fn change_basis<R: ChainRing>(
    ring: &R,
    vectors: &mut [R::Element],
    width: usize,
    steps: &[Step<R::Element>],
) {
    for step in steps {
        if step.is_scaling() {
            ring.scale(&mut vectors[step.row as usize * width..][..width], &ring.prime_power(1));
        } else {
            let (row, pivot) = pair(vectors, width, step.row as usize, step.pivot as usize);
            ring.add_multiple(row, &step.factor, pivot);
        }
    }
}

/// Takes the coordinates of members of I from the basis of J, which has n elements, to that of I.
#[inline]
pub(super) fn change_coordinates<R: ChainRing>(
    ring: &R,
    members: &mut [R::Element],
    n: usize,
    steps: &[Step<R::Element>],
) {
    for step in steps {
        let (row, pivot) = (step.row as usize, step.pivot as usize);
        assert!(row < n && pivot < n);
        if step.is_scaling() {
            members.chunks_exact_mut(n).for_each(|member| member[pivot] = ring.divide_by_prime(&member[pivot]));
        } else {
            let factor = ring.neg(&step.factor);
            for member in members.chunks_exact_mut(n) {
                member[pivot] = ring.add_mul(&member[pivot], &factor, &member[row]);
            }
        }
    }
}

/// Of rows of this width, one for writing and another for reading.
#[inline]
fn pair<E>(rows: &mut [E], width: usize, target: usize, source: usize) -> (&mut [E], &[E]) {
    let (low, high) = rows.split_at_mut(target.max(source) * width);
    let low = &mut low[target.min(source) * width..][..width];
    let high = &mut high[..width];
    if target < source { (low, high) } else { (high, low) }
}

/// A stack of independent linear conditions modulo p on the multipliers of J, by their values on the basis of those.
/// Each ends in a 1, its pivot, and vanishes at the pivots of the earlier ones.
#[derive(Default)]
pub(super) struct Conditions<E> {
    width: usize,
    values: Vec<E>,
    pivots: Vec<usize>,
}

impl<E: Clone + Default + Eq> Conditions<E> {
    /// The conditions that the rows vanish.
    pub(super) fn from_rows<R: ChainRing<Element = E>>(k: &R, mut rows: Matrix<E>) -> Self {
        let mut conditions = Self { width: rows.width(), ..Self::default() };
        for i in 0..rows.height() {
            conditions.reduce(k, rows.row_mut(i));
            conditions.push(k, rows.row(i));
        }
        conditions
    }

    /// Starts again with no conditions, on so many multipliers.
    pub(super) fn reset(&mut self, width: usize) {
        self.width = width;
        self.values.clear();
        self.pivots.clear();
    }

    pub(super) fn len(&self) -> usize {
        self.pivots.len()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.pivots.is_empty()
    }

    /// Whether only the elements of R are left.
    pub(super) fn is_full(&self) -> bool {
        self.pivots.len() == self.width
    }

    /// Each condition, up to its pivot.
    fn rows(&self) -> impl Iterator<Item = &[E]> {
        self.pivots.iter().enumerate().map(|(i, &pivot)| &self.values[i * self.width..][..=pivot])
    }

    /// Makes a linear form vanish at the pivots. On the multipliers that satisfy the conditions it stays the same.
    #[inline]
    pub(super) fn reduce<R: ChainRing<Element = E>>(&self, k: &R, form: &mut [E]) {
        for condition in self.rows() {
            let form = &mut form[..condition.len()];
            if let Some(value) = form.last().filter(|value| !is_zero(*value)) {
                let factor = k.neg(value);
                k.add_multiple(form, &factor, condition);
            }
        }
    }

    /// Adds the condition that a reduced form vanishes, unless the form is zero.
    #[inline]
    pub(super) fn push<R: ChainRing<Element = E>>(&mut self, k: &R, form: &[E]) {
        let Some(pivot) = form.iter().rposition(|value| !is_zero(value)) else { return };
        let start = self.values.len();
        self.values.extend_from_slice(form);
        self.pivots.push(pivot);
        if form[pivot] != k.one() {
            k.scale(&mut self.values[start..], &k.inverse(&form[pivot]));
        }
    }

    pub(super) fn pop(&mut self) {
        self.pivots.pop();
        self.values.truncate(self.pivots.len() * self.width);
    }

    /// The multipliers that [`Conditions::impose`] multiplies by p.
    pub(super) fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    /// Takes vectors of this width, one for each multiplier of J, to those for a basis of the multipliers that
    /// satisfy the conditions. Each vector gains multiples of later ones only.
    #[inline]
    pub(super) fn impose<R: ChainRing<Element = E>>(&self, ring: &R, k: &R, vectors: &mut [E], width: usize) {
        for condition in self.rows() {
            let pivot = condition.len() - 1;
            let (earlier, later) = vectors.split_at_mut(pivot * width);
            for (vector, value) in earlier.chunks_exact_mut(width).zip(condition) {
                if !is_zero(value) {
                    ring.add_multiple(vector, &k.neg(value), later);
                }
            }
            ring.scale(&mut later[..width], &ring.prime_power(1));
        }
    }
}
