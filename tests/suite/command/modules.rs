//! Modules of higher rank, and matrices and isogeny classes with repeated factors.

use serde_json::json;

use super::{etale, jsonl};

#[test]
fn modules_are_counted_and_listed() {
    let count = jsonl(&["modules", "x^2+9", "--ranks", "2", "--count"]).succeeded();
    assert_eq!((count.column("count"), count.column("genera")), (json!([4]), json!([3])));
    let rows = jsonl(&["modules", "x^2+9", "--ranks", "2", "--start", "1", "--limit", "2"]).succeeded();
    assert_eq!((rows.column("number"), rows.column("genus")), (json!([1, 2]), json!([1, 2])));
    assert_eq!(rows.rows()[0]["basis"], json!({"denominator": 3, "rows": [[3,0,0,0],[0,3,0,0],[0,0,3,0],[0,0,0,1]]}));
    etale(&["modules", "x^2+9", "--ranks", "2,1"]).failed(1, "one polynomial");
    etale(&["modules", "x^2+9"]).failed(2, "--ranks");
}

#[test]
fn repeated_factors_need_the_flag_for_a_list_and_none_for_a_test() {
    etale(&["conjugacy-classes", "(x^2-1)^2"]).failed(1, "infinitely many");
    assert_eq!(jsonl(&["conjugacy-classes", "(x^2-1)^2", "--semisimple", "--count"]).column("count"), json!([3]));
    let answer = |arguments: &[&str]| jsonl(&[&["conjugate"], arguments].concat()).succeeded().column("conjugate");
    assert_eq!(answer(&["[1,0;0,1]", "[1,0;0,1]"]), json!([true]));
    assert_eq!(answer(&["[1,1/2;0,1]", "[1,-1/2;0,1]"]), json!([true]));
    assert_eq!(answer(&["[1,1/2;0,1]", "[1,-1/2;0,1]", "--special"]), json!([false]));
    assert_eq!(answer(&["cover = [1,1/2;0,1]", "[1,-1/2;0,1]", "--special"]), json!([false]));
}

#[test]
fn varieties_of_a_class_that_is_not_squarefree() {
    assert_eq!(jsonl(&["varieties", "2.5.e_o", "--count"]).column("count"), json!([3]));
    assert_eq!(jsonl(&["varieties", "2.5.e_o"]).column("total"), json!([3]));
    let list = jsonl(&["varieties", "2.5.e_o", "--list", "--extension", "2"]).succeeded();
    assert_eq!(list.column("points"), json!([[8, 8], [2, 2, 4, 4], [2, 4, 8]]));
    etale(&["varieties", "2.5.a_ak"]).failed(1, "real roots");
    etale(&["varieties", "2.5.e_o", "--list", "--labels"]).failed(1, "not squarefree");
}
