#![allow(unsafe_code)]

use std::sync::Barrier;

use super::*;

/// Whether a child that is forked now finds the claim true. One that hangs is ended by an alarm.
fn holds_in_child(claim: impl FnOnce() -> bool) -> bool {
    // SAFETY: the child runs the claim alone, and ends without unwinding.
    unsafe {
        let child = libc::fork();
        if child == 0 {
            libc::alarm(20);
            libc::_exit(i32::from(!claim()));
        }
        let mut status = 1;
        libc::waitpid(child, &raw mut status, 0) == child && status == 0
    }
}

#[test]
fn a_fork_waits_for_the_holder_of_a_lock() {
    let (first, second, is_taken) = (Mutex::new(0), RwLock::new(0), Barrier::new(2));
    thread::scope(|scope| {
        scope.spawn(|| {
            let mut outer = lock(&first);
            is_taken.wait();
            thread::sleep(Duration::from_millis(50));
            // The gate is closed by now, but not to this thread.
            *write(&second) = 2;
            *outer = 1;
        });
        is_taken.wait();
        assert!(holds_in_child(|| (*lock(&first), *read(&second)) == (1, 2)));
    });
}

#[test]
fn a_child_waits_for_no_long_work_of_its_parent() {
    let (cell, cursor, meeting) = (OnceCell::new(), Exclusive::new(0), Barrier::new(2));
    thread::scope(|scope| {
        scope.spawn(|| {
            cell.get_or_init(|| {
                let mut turn = cursor.turn().unwrap();
                meeting.wait();
                meeting.wait();
                *turn = 5;
                1
            })
        });
        meeting.wait();
        let is_free = holds_in_child(|| *cell.get_or_init(|| 2) == 2 && cursor.turn().is_none());
        meeting.wait();
        assert!(is_free);
        assert_eq!(cursor.turn().as_deref(), Some(&5));
    });
    assert!(holds_in_child(|| cell.get() == Some(&1) && cursor.turn().is_some()));
}
