//! Work on a stream of items on several threads, with the results in order and in bounded memory.
//!
//! Workers take one item at a time, since costs differ by factors of a million, and leave the result
//! in a queue. The calling thread empties the queue in bulk: waking it for each result would cost as
//! much as a small order does.

use std::collections::VecDeque;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use crate::failure::{Failure, Outcome};

/// The bytes of results that may wait behind a slow item before the workers pause.
const CAPACITY: usize = 8 << 20;
/// The bytes of results that are worth waking the calling thread for.
const PORTION: usize = 256 << 10;
/// What a result costs besides its own bytes.
const OVERHEAD: usize = 256;
/// The longest time that a finished result waits.
const TICK: Duration = Duration::from_millis(20);
/// As much as a main thread has.
const STACK: usize = 8 << 20;

pub trait Weight {
    /// About how many bytes of memory this holds.
    fn weight(&self) -> usize;
}

struct Queue<U> {
    /// A place for each item that was taken and whose result is not yet delivered.
    places: VecDeque<Option<Outcome<U>>>,
    delivered: usize,
    weight: usize,
    workers: usize,
    stopped: bool,
}

struct Shared<U> {
    queue: Mutex<Queue<U>>,
    has_results: Condvar,
    has_room: Condvar,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn weight(result: &Outcome<impl Weight>) -> usize {
    OVERHEAD + result.as_ref().map_or(0, Weight::weight)
}

/// Signs a worker off, also when it panics.
struct Shift<'a, U>(&'a Shared<U>);

impl<U> Drop for Shift<'_, U> {
    fn drop(&mut self) {
        let mut queue = lock(&self.0.queue);
        queue.workers -= 1;
        queue.stopped |= thread::panicking();
        self.0.has_results.notify_one();
        self.0.has_room.notify_all();
    }
}

impl<U: Weight> Shared<U> {
    fn serve<T>(&self, items: &Mutex<impl Iterator<Item = Outcome<T>>>, work: &impl Fn(T) -> Outcome<U>) {
        let _shift = Shift(self);
        loop {
            let mut items = lock(items);
            let Some(item) = items.next() else { return };
            let is_full = |queue: &mut Queue<U>| queue.weight >= CAPACITY && !queue.stopped;
            let mut queue =
                self.has_room.wait_while(lock(&self.queue), is_full).unwrap_or_else(PoisonError::into_inner);
            if queue.stopped {
                return;
            }
            let number = queue.delivered + queue.places.len();
            queue.places.push_back(None);
            drop((queue, items));

            let result = item.and_then(work);
            let mut queue = lock(&self.queue);
            queue.weight += weight(&result);
            queue.stopped |= result.is_err();
            let place = number - queue.delivered;
            queue.places[place] = Some(result);
            if queue.weight >= PORTION && queue.places[0].is_some() {
                self.has_results.notify_one();
            }
        }
    }

    fn deliver(&self, mut take: impl FnMut(Vec<U>) -> Outcome) -> Outcome {
        loop {
            let is_early = |queue: &mut Queue<U>| {
                queue.workers > 0 && (queue.weight < PORTION || !matches!(queue.places.front(), Some(Some(_))))
            };
            let waited = self.has_results.wait_timeout_while(lock(&self.queue), TICK, is_early);
            let mut queue = waited.unwrap_or_else(PoisonError::into_inner).0;
            let count = queue.places.iter().take_while(|place| place.is_some()).count();
            let ready: Vec<Outcome<U>> = queue.places.drain(..count).flatten().collect();
            queue.delivered += count;
            queue.weight -= ready.iter().map(weight).sum::<usize>();
            let is_last = queue.workers == 0;
            drop(queue);
            self.has_room.notify_all();

            let mut results = Vec::with_capacity(count);
            let outcome = ready.into_iter().try_for_each(|result| result.map(|result| results.push(result)));
            take(results).and(outcome)?;
            if is_last {
                return Ok(());
            }
        }
    }
}

/// Gives `take` the results of `work` in the order of the items, many times a second and whether
/// there are new ones or not. It ends at the first failure, after all the results before it.
pub fn in_order<T, U: Weight + Send>(
    items: impl Iterator<Item = Outcome<T>> + Send,
    threads: usize,
    work: impl Fn(T) -> Outcome<U> + Sync,
    mut take: impl FnMut(Vec<U>) -> Outcome,
) -> Outcome {
    // Starting a thread takes longer than a small order does.
    if items.size_hint().1 == Some(1) {
        return take(items.map(|item| item.and_then(&work)).collect::<Outcome<_>>()?);
    }
    let workers = threads.min(items.size_hint().1.unwrap_or(usize::MAX)).max(1);
    let queue = Queue { places: VecDeque::new(), delivered: 0, weight: 0, workers, stopped: false };
    let shared = Shared { queue: Mutex::new(queue), has_results: Condvar::new(), has_room: Condvar::new() };
    let items = Mutex::new(items.fuse());
    thread::scope(|scope| {
        for started in 0..workers {
            let builder = thread::Builder::new().stack_size(STACK);
            match builder.spawn_scoped(scope, || shared.serve(&items, &work)) {
                Ok(_) => {}
                Err(error) if started == 0 => return Err(Failure::Failed(format!("cannot start a thread: {error}"))),
                Err(_) => lock(&shared.queue).workers -= 1,
            }
        }
        let outcome = shared.deliver(take);
        lock(&shared.queue).stopped = true;
        shared.has_room.notify_all();
        outcome
    })
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

    use super::*;

    impl Weight for usize {
        fn weight(&self) -> usize {
            CAPACITY / 100
        }
    }

    #[test]
    fn results_keep_their_order_and_few_wait_behind_a_slow_item() {
        let (started, mut seen) = (AtomicUsize::new(0), Vec::new());
        let work = |item: usize| {
            started.fetch_add(1, SeqCst);
            if item == 0 {
                thread::sleep(Duration::from_millis(100));
                assert!(started.load(SeqCst) <= 104);
            }
            Ok(item)
        };
        let take = |results: Vec<usize>| {
            seen.extend(results);
            Ok(())
        };
        assert!(in_order((0..5000).map(Ok), 4, work, take).is_ok());
        assert_eq!(seen, (0..5000).collect::<Vec<_>>());
    }

    #[test]
    fn a_failure_ends_an_endless_stream_after_the_results_before_it() {
        let mut seen = Vec::new();
        let work = |item: usize| if item == 777 { Err(Failure::Reported) } else { Ok(item) };
        let take = |results: Vec<usize>| {
            seen.extend(results);
            Ok(())
        };
        assert!(matches!(in_order((0..).map(Ok), 3, work, take), Err(Failure::Reported)));
        assert_eq!(seen, (0..777).collect::<Vec<_>>());
    }
}
