//! The descent against the weak classes, which are the local classes over a prime field.

use super::LocalClasses;
use crate::abvar::IsogenyClass;
use crate::job::Job;
use crate::options::Options;

#[test]
fn over_prime_fields_the_local_classes_are_the_weak_classes() {
    let options = Options::default();
    let job = Job::new(&options);
    let mut descents = 0;
    for (g, p) in [(1, 3u32), (2, 2), (2, 3), (2, 5), (2, 7), (3, 2), (3, 3), (4, 2)] {
        let classes = IsogenyClass::all(g, &p.into(), &options).unwrap().map(Result::unwrap);
        for class in classes.filter(|class| class.p_rank() <= 1 && !class.is_ordinary()) {
            let order = class.order().unwrap();
            let local = LocalClasses::new(&class, &order, &job).unwrap();
            let found: usize = local.rings.iter().map(|ring| ring.classes.len()).sum();
            let weak_classes = |order: &crate::order::Order| order.count_weak_classes(None, &options).unwrap();
            assert_eq!(weak_classes(&local.away) * found, weak_classes(&order), "{class}");
            descents += usize::from(local.rings.len() > 1);
            if cfg!(pari) && (g < 3 || local.rings.len() > 1) {
                let count = crate::abvar::varieties::local_local::count(&class, &job).unwrap();
                assert_eq!(count, order.count_ideal_classes(&options).unwrap(), "{class}");
            }
        }
    }
    assert!(descents > 40, "{descents}");
}
