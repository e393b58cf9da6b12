//! The children of an ideal J, one in each class.
//!
//! A child that lacks layer j is the kernel of a space of forms on J/PJ that vanish on a_(j+1), and are independent
//! on a_j. Let E_0 be the multipliers of J that act as a scalar on each layer. They are triangular, so the normal
//! forms of `orbits` apply: fix the entries of the forms one by one, and keep the conditions that this puts on a
//! multiplier. If a residue field of E is larger than k, then `merge` joins what its other units relate.

use super::merge::Merger;
use super::vertex::{Cut, Indices, Tree, Vertex};
use crate::arith::Matrix;
use crate::arith::chain::ChainRing;
use crate::arith::finite::{Echelon, is_zero};
use crate::error::Result;
use crate::job::Job;
use crate::local::orbits::{Motion, motion};

type Receiver<'a, E> = &'a mut dyn FnMut(&Cut<E>) -> Result<()>;

pub(super) fn for_each_child<R: ChainRing>(
    tree: &Tree<R>,
    J: &Vertex<R>,
    job: &Job,
    receive: Receiver<R::Element>,
) -> Result<()> {
    let columns = &J.dual.columns;
    let triangular = conditions_of_E0(tree, J);
    let mut start = columns.partition_point(|&column| J.positions[column] < J.conductor);
    while start < columns.len() {
        let position = J.positions[columns[start]];
        let end = columns.partition_point(|&column| J.positions[column] <= position);
        let search = |receive: Receiver<R::Element>| {
            let forms = Matrix::with_capacity(end - start, tree.n);
            let mut search =
                Search { tree, J, end, free: (0..start).collect(), pivots: Indices::new(), forms, receive };
            search.column(start, &triangular)
        };
        if triangular.dimension() == 0 {
            search(receive)?;
        } else {
            let mut merger = Merger::new(tree, J, start..end);
            search(&mut |cut| match merger.offer(cut, job)? {
                Some(conditions) => receive(&Cut { conditions: &conditions, ..*cut }),
                None => Ok(()),
            })?;
        }
        start = end;
    }
    Ok(())
}

/// The conditions for a multiplier to lie in E_0: it adds to no basis element another of the same position.
fn conditions_of_E0<R: ChainRing>(tree: &Tree<R>, J: &Vertex<R>) -> Echelon<R::Element> {
    let mut conditions = Echelon::zero(J.multipliers.height());
    if tree.residue_degrees.iter().all(|degree| *degree == 1) {
        return conditions;
    }
    for i in 0..tree.n {
        for j in (0..tree.n).filter(|&j| j != i && J.positions[j] == J.positions[i]) {
            let mut entries: Vec<_> = J.multipliers.rows().map(|g| tree.k.reduce(&g[i * tree.n + j])).collect();
            conditions.insert(&tree.k, &mut entries);
        }
    }
    conditions
}

/// The search in one layer. Its columns are numbers of forms of the dual basis.
struct Search<'a, R: ChainRing> {
    tree: &'a Tree<R>,
    J: &'a Vertex<R>,
    /// The layer ends before this column.
    end: usize,
    /// The columns so far without a pivot.
    free: Indices,
    pivots: Indices,
    forms: Matrix<R::Element>,
    receive: Receiver<'a, R::Element>,
}

impl<R: ChainRing> Search<'_, R> {
    /// Decides in both ways whether a column of the layer holds a pivot.
    fn column(&mut self, column: usize, conditions: &Echelon<R::Element>) -> Result<()> {
        if column == self.end {
            if self.pivots.is_empty() || self.cuts_off_a_place() {
                return Ok(());
            }
            return (self.receive)(&Cut { pivots: &self.pivots, forms: &self.forms, conditions });
        }
        self.free.push(column);
        self.column(column + 1, conditions)?;
        self.free.pop();

        self.pivots.push(self.J.dual.columns[column]);
        self.forms.push(self.J.dual.forms.row(column));
        self.entry(column, self.free.len(), conditions)?;
        self.forms.pop();
        self.pivots.pop();
        Ok(())
    }

    /// Whether the forms are those of a residue field of O. Their kernel I does not have I·O = O.
    fn cuts_off_a_place(&self) -> bool {
        let degree = self.tree.residue_degrees.get(self.J.positions[self.pivots[0]]);
        let entries = self.forms.entries().iter().filter(|entry| !is_zero(*entry));
        degree.is_some_and(|&degree| self.pivots.len() == degree && entries.count() == degree)
    }

    /// Fixes the entries of the last form in the first `left` free columns, which are zero so far.
    fn entry(&mut self, pivot: usize, left: usize, conditions: &Echelon<R::Element>) -> Result<()> {
        if left == 0 {
            return self.column(pivot + 1, conditions);
        }
        let (Tree { ring, k, n, q, .. }, J) = (self.tree, self.J);
        let column = self.free[left - 1];
        let last = self.forms.height() - 1;
        let s = J.dual.columns[column];
        let t = J.dual.columns[pivot];

        // Each multiplier g takes the entry x to (shift(g) + g_ss·x)/g_tt.
        let form = self.forms.row(last);
        let mut shift: Vec<_> = J.multipliers.rows().map(|g| k.reduce(&ring.dot(&g[s * n..][..*n], form))).collect();
        let mut stretch: Vec<_> =
            J.multipliers.rows().map(|g| k.reduce(&ring.sub(&g[s * n + s], &g[t * n + t]))).collect();
        conditions.reduce(k, &mut shift);
        conditions.reduce(k, &mut stretch);

        let mut descend = |x: R::Element, conditions: &Echelon<R::Element>| {
            if is_zero(&x) {
                return self.entry(pivot, left - 1, conditions);
            }
            k.add_multiple(self.forms.row_mut(last), &x, J.dual.forms.row(column));
            self.entry(pivot, left - 1, conditions)?;
            k.add_multiple(self.forms.row_mut(last), &k.neg(&x), J.dual.forms.row(column));
            Ok(())
        };
        let with = |mut condition: Vec<R::Element>| {
            let mut more = conditions.clone();
            more.insert(k, &mut condition);
            more
        };
        match motion(k, &shift, &stretch) {
            Motion::FixesAll => (0..*q).try_for_each(|i| descend(k.nth(i), conditions)),
            Motion::FixesOne(fixed) => {
                descend(k.add(&fixed, &k.one()), &with(stretch))?;
                descend(fixed, conditions)
            }
            Motion::Transitive => descend(R::Element::default(), &with(shift)),
        }
    }
}
