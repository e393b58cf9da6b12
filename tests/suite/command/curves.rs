//! The commands of ideal classes and of matrices over F_q[t].

use serde_json::json;

use super::{etale, jsonl};

const CURVE: &str = "x^2-t^3-t over GF(3)";

#[test]
fn results_over_polynomials_are_proved() {
    for (arguments, key, value) in [
        (&["picard", CURVE][..], "invariants", json!([4])),
        (&["units", "x^2-t^4-t over GF(3)"], "rank", json!(1)),
        (&["classes", CURVE, "--count"], "count", json!(4)),
        (&["count", CURVE, "--ideal-classes"], "ideal_classes", json!(4)),
        (&["isomorphic", CURVE, "t, x", "1"], "isomorphic", json!(false)),
        (&["isomorphic", CURVE, "t, x", "t^2+1, x"], "isomorphic", json!(true)),
        (&["conjugacy-classes", CURVE, "--count"], "count", json!(4)),
        (&["conjugate", "[0,1;t^3+t,0]", "[0,t;t^2+1,0] over GF(3)"], "conjugate", json!(false)),
    ] {
        let row = jsonl(arguments).succeeded().rows().remove(0);
        assert_eq!([&row[key], &row["assumes_grh"]], [&value, &json!(false)], "{arguments:?}");
    }
}

#[test]
fn a_listed_matrix_is_read_back() {
    let matrix = jsonl(&["conjugacy-classes", CURVE]).rows()[3]["matrix"].to_string() + " over GF(3)";
    let ideal = jsonl(&["ideal", &matrix]).succeeded().rows().remove(0);
    let small = jsonl(&["matrix", CURVE, ideal["ideal"].as_str().unwrap()]).rows()[0]["matrix"].to_string();
    assert_eq!(jsonl(&["conjugate", &matrix, &small]).column("conjugate"), json!([true]));
    etale(&["conjugate", &matrix, "[0,1;t,0] over GF(5)"]).failed(1, "different base rings");
    etale(&["conjugate", "[0,1;t,0] over GF(2)", "[0,t;1,0]"]).failed(1, "inseparable");
}
