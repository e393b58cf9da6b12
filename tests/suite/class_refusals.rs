//! What units, Picard groups and ideal classes answer where they are not offered.

use etale::{Error, Options, Order, has_pari};

use crate::support::order;

fn refusals(order: &Order) -> Vec<Option<Error>> {
    let (options, ideal) = (Options::default(), order.unit_ideal());
    vec![
        order.unit_group(&options).err(),
        order.picard_group(&options).err(),
        order.ideal_classes(&options).err(),
        order.count_ideal_classes(&options).err(),
        ideal.trace_dual().principal_generator(&options).err(),
    ]
}

#[test]
fn function_fields_are_refused() {
    for refusal in refusals(&order("x^3-t^4 over GF(5)")) {
        assert!(matches!(refusal, Some(Error::Unsupported(message)) if message.contains("not supported over F_q[t]")));
    }
}

#[test]
fn a_build_without_pari_names_the_package() {
    for refusal in refusals(&order("x^2+20")) {
        match has_pari() {
            true => assert_eq!(refusal, None),
            false => assert!(matches!(refusal, Some(Error::Unsupported(message)) if message.contains("libpari-dev"))),
        }
    }
}
