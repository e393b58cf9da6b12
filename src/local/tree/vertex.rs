//! An ideal J of the tree, known only by how P and E = (J : J) act on a basis of it.
//!
//! The basis follows the chain of layers: each element has a *position*, the number of its leading layer, and those
//! with positions from j on span the image of J ∩ a_j in J/pJ. A child comes from an elementary change of basis,
//! which keeps that property. So no product of ideals, no colon and no normal form is ever computed.
//!
//! The change of basis divides by p, and the matrices are rounded modulo p^e on the basis of each ancestor J'. As
//! every ideal of the tree holds p^(e-1)·O, an error in p^e·End(J') lies in p·End(J). So they are right modulo p.

use smallvec::SmallVec;

use crate::arith::chain::{ChainRing, Submodule};
use crate::arith::finite::{Echelon, capped_size, is_zero};
use crate::arith::{Matrix, zeros};
use crate::completion::{Frame, Module};
use crate::error::Result;
use crate::job::Job;
use crate::local::memory::entry_bytes;

/// Numbers of basis elements, or their positions.
pub(super) type Indices = SmallVec<[usize; 12]>;

/// What all vertices share.
pub(super) struct Tree<R: ChainRing> {
    pub(super) ring: R,
    pub(super) k: R,
    /// The size of k.
    pub(super) q: u64,
    /// The rank of the ideals.
    pub(super) n: usize,
    /// The first layers are the residue fields of O. These are their degrees.
    pub(super) residue_degrees: Vec<usize>,
    /// The number of layers from O to p·O.
    period: usize,
    entry_bytes: u64,
    /// How many elements generate P together with p.
    generator_count: usize,
}

/// An ideal J that has children.
pub(super) struct Vertex<R: ChainRing> {
    pub(super) positions: Indices,
    /// J holds the member of the chain with this number, and no earlier one.
    pub(super) conductor: usize,
    /// The colength of E, less that of J.
    defect: usize,
    /// The matrices of the generators of P, one in each row.
    generators: Matrix<R::Element>,
    /// The matrices of elements that form a basis of E together with 1, one in each row.
    pub(super) multipliers: Matrix<R::Element>,
    pub(super) dual: Dual<R::Element>,
}

/// The linear forms on J/PJ.
pub(super) struct Dual<E> {
    /// The elements of the basis of J that form one of J/PJ, by rising position.
    pub(super) columns: Indices,
    /// The dual basis, by its values on the whole basis of J. A form vanishes beyond the position of its column.
    pub(super) forms: Matrix<E>,
}

/// A child I, as the forms on J/PJ that vanish on it.
pub(super) struct Cut<'a, E> {
    /// Each form is 1 at its pivot, and vanishes at the other pivots. These are basis elements of one position.
    pub(super) pivots: &'a [usize],
    pub(super) forms: &'a Matrix<E>,
    /// The linear conditions modulo p on the multipliers of J that keep I.
    pub(super) conditions: &'a Echelon<E>,
}

impl<R: ChainRing> Vertex<R> {
    /// The colength of (I : I), less that of the child I.
    pub(super) fn defect_after(&self, cut: &Cut<R::Element>) -> usize {
        self.defect + cut.conditions.dimension() - cut.pivots.len()
    }
}

impl<R: ChainRing> Tree<R> {
    /// The tree of a local order with maximal ideal P, and its top vertex O.
    pub(super) fn new(frame: &Frame<R>, order: &Module<R>, P: &Module<R>, job: &Job) -> Result<(Self, Vertex<R>)> {
        let n = frame.rank();
        // Modulo p the layers are π^level at each place, level after level.
        let mut positions = Indices::from_elem(0, n);
        let mut period = 0;
        for level in 0..n {
            for place in frame.places.iter().filter(|place| level < place.ramification) {
                positions[place.start + level * place.degree..][..place.degree].fill(period);
                period += 1;
            }
        }
        let generators = generators_beside_p(frame, order, P, job)?;
        let tree = Self {
            ring: frame.ring().clone(),
            k: frame.field.clone(),
            q: capped_size(&frame.field),
            n,
            residue_degrees: frame.places.iter().map(|place| place.degree).collect(),
            period,
            entry_bytes: entry_bytes(frame.ring()),
            generator_count: generators.height(),
        };
        // The first basis element is the idempotent of a place, so 1 can stand for it.
        let multipliers = Matrix::from_rows(n * n, frame.algebra.table().rows().skip(1));
        let dual = tree.dual(&generators, &positions, 0).expect("O/PO is not zero");
        Ok((tree, Vertex { positions, conductor: 0, defect: 0, generators, multipliers, dual }))
    }

    /// About the bytes that a vertex takes.
    pub(super) fn vertex_bytes(&self) -> u64 {
        512 + ((self.n + self.generator_count) * self.n * self.n) as u64 * self.entry_bytes
    }

    /// The child, unless it is a leaf.
    pub(super) fn child(&self, parent: &Vertex<R>, cut: &Cut<R::Element>) -> Option<Vertex<R>> {
        let conductor = parent.positions[cut.pivots[0]] + 1;
        let mut positions = parent.positions.clone();
        cut.pivots.iter().for_each(|&pivot| positions[pivot] += self.period);

        let mut generators = parent.generators.clone();
        self.change_basis(&mut generators, cut);
        let dual = self.dual(&generators, &positions, conductor)?;

        let mut multipliers = self.stabiliser(&parent.multipliers, cut.conditions);
        self.change_basis(&mut multipliers, cut);
        Some(Vertex { positions, conductor, defect: parent.defect_after(cut), generators, multipliers, dual })
    }

    /// The forms on J/PJ, unless they all vanish on the member of the chain with this number.
    fn dual(&self, generators: &Matrix<R::Element>, positions: &[usize], conductor: usize) -> Option<Dual<R::Element>> {
        let (k, n) = (&self.k, self.n);
        // An echelon form has its pivots at the ends of its rows, so the leading layer must come last.
        let mut falling: Indices = (0..n).collect();
        falling.sort_unstable_by_key(|&i| std::cmp::Reverse((positions[i], i)));
        let mut PJ = Echelon::zero(n);
        let mut row: SmallVec<[R::Element; 12]> = SmallVec::from_elem(R::Element::default(), n);
        for product in generators.entries().chunks_exact(n) {
            row.iter_mut().zip(&falling).for_each(|(entry, &i)| *entry = k.reduce(&product[i]));
            PJ.insert(k, &mut row);
        }
        let free: Indices = PJ.free_columns().collect();
        if positions[falling[free[0]]] < conductor {
            return None;
        }
        let mut forms = Matrix::with_capacity(free.len(), n);
        for &column in free.iter().rev() {
            let form = forms.push_zero();
            form[falling[column]] = k.one();
            for (row, &pivot) in PJ.basis().rows().zip(PJ.pivots()) {
                form[falling[pivot]] = k.neg(&row[column]);
            }
        }
        Some(Dual { columns: free.iter().rev().map(|&column| falling[column]).collect(), forms })
    }

    /// A basis of the multipliers that satisfy the conditions modulo p.
    fn stabiliser(&self, multipliers: &Matrix<R::Element>, conditions: &Echelon<R::Element>) -> Matrix<R::Element> {
        let mut basis = multipliers.clone();
        for (condition, &pivot) in conditions.basis().rows().zip(conditions.pivots()) {
            for (i, value) in condition[..pivot].iter().enumerate().filter(|(_, value)| !is_zero(*value)) {
                self.ring.add_multiple(basis.row_mut(i), &self.k.neg(value), multipliers.row(pivot));
            }
            self.ring.scale(basis.row_mut(pivot), &self.ring.prime_power(1));
        }
        basis
    }

    /// Takes matrices that keep the child from the basis b of the parent to that of the child. For each form φ with
    /// pivot t, that basis has p·b_t for b_t, and b_i + c_i·b_t for the others, where the digit c_i is -φ(b_i).
    fn change_basis(&self, matrices: &mut Matrix<R::Element>, cut: &Cut<R::Element>) {
        let (ring, n) = (&self.ring, self.n);
        let p = ring.prime_power(1);
        let mut digits: SmallVec<[R::Element; 12]> = SmallVec::from_elem(R::Element::default(), n);
        let mut pivot_row = digits.clone();
        for (form, &t) in cut.forms.rows().zip(cut.pivots) {
            digits.iter_mut().zip(form).for_each(|(digit, value)| *digit = self.k.neg(value));
            digits[t] = R::Element::default();
            let terms: Indices = (0..n).filter(|&i| !is_zero(&digits[i])).collect();
            if terms.is_empty() {
                continue;
            }
            for matrix in matrices.entries_mut().chunks_exact_mut(n * n) {
                for row in matrix.chunks_exact_mut(n) {
                    row[t] = ring.sub(&row[t], &ring.dot(&digits, row));
                }
                pivot_row.clone_from_slice(&matrix[t * n..][..n]);
                for &i in &terms {
                    ring.add_multiple(&mut matrix[i * n..][..n], &digits[i], &pivot_row);
                }
            }
        }
        // The factors p come last: a matrix need not keep the kernel of a single form.
        let others: Indices = (0..n).filter(|i| !cut.pivots.contains(i)).collect();
        for matrix in matrices.entries_mut().chunks_exact_mut(n * n) {
            for &t in cut.pivots {
                for &i in &others {
                    let (quotient, remainder) = ring.div_rem_power(&matrix[i * n + t], 1);
                    debug_assert!(is_zero(&remainder), "the matrix keeps the child");
                    matrix[i * n + t] = quotient;
                    matrix[t * n + i] = ring.mul(&matrix[t * n + i], &p);
                }
            }
        }
    }
}

/// The matrices of as few elements as generate P together with p, one in each row: a basis of P/(P² + pR).
fn generators_beside_p<R: ChainRing>(
    frame: &Frame<R>,
    order: &Module<R>,
    P: &Module<R>,
    job: &Job,
) -> Result<Matrix<R::Element>> {
    let (ring, n) = (frame.ring(), frame.rank());
    let mut multiples = order.matrix().clone();
    ring.scale(multiples.entries_mut(), &ring.prime_power(1));
    let mut reached = Submodule::spanned_by(ring, multiples);
    let mut product = zeros(n);
    for (count, element) in (1..).zip(P.generators()) {
        frame.algebra.pace(job)?;
        let operator = frame.algebra.operator(element);
        for other in P.generators().take(count) {
            frame.act(&mut product, other, &operator);
            reached.insert(ring, &mut product);
        }
    }
    let basis = P.generators().filter(|element| reached.insert(ring, &mut element.to_vec()));
    Ok(Matrix::from_rows(n * n, basis.map(|element| frame.algebra.operator(element).entries().to_vec())))
}
