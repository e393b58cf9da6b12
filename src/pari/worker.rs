//! The threads that PARI runs on.
//!
//! The caller waits and serves its job. When that is cancelled, it stops the worker (see stop.c) and waits for its end,
//! so that no thread and no memory stay behind. Idle workers are kept for the next call.
//!
//! PARI reserves address space for the largest stack that it may need, and grows into it. Where the
//! process has a limit on its memory it gets little, and the operation is repeated with more.

#![allow(unsafe_code)]

mod waiting;

use std::any::Any;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::os::unix::thread::JoinHandleExt;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread::{self, JoinHandle};
use std::time::Duration;
use std::{mem, ptr};

use super::Operation;
use crate::error::{Error, Limit, Result};
use crate::job::{Job, REPORT_INTERVAL};
use crate::memory::{self, Claim};
use crate::sync::{self, Held, lock};
use waiting::Inbox;

type Allocate = unsafe extern "C" fn(reply: *mut c_void, length: usize) -> *mut u64;

unsafe extern "C" {
    fn etale_pari_mismatch() -> *const c_char;
    fn etale_pari_start() -> bool;
    fn etale_pari_open_worker() -> bool;
    fn etale_pari_close_worker();
    fn etale_pari_run(op: c_int, request: *const u64, limit: usize, allocate: Allocate, reply: *mut c_void) -> c_int;
    fn etale_pari_message() -> *const c_char;
    safe fn etale_pari_begin_stopping() -> bool;
    fn etale_pari_request_stop(worker: libc::pthread_t);
    safe fn etale_pari_end_stopping();
}

/// The C stack of a worker: PARI recurses, and expects as much as a main thread has.
const THREAD_STACK: usize = 16 << 20;

/// PARI reserves address space for its whole limit at once, so "no limit" has to be finite.
const LARGEST_PARI_STACK: u64 = 1 << 36;

/// The room for PARI's stack at the first attempt, where address space is limited.
const LEAST_ROOM: u64 = 16 << 20;

/// The time after which a worker that has not stopped is asked again.
const STOP_INTERVAL: Duration = Duration::from_micros(200);

/// Memory that the arguments of an operation point into.
type Arguments = Option<Arc<dyn Any + Send + Sync>>;

/// An operation with all that it reads, which a worker keeps alive even if the caller walks away.
pub(super) struct Call {
    pub(super) operation: Operation,
    pub(super) words: Vec<u64>,
    pub(super) _held: Arguments,
}

struct Request {
    call: Arc<Call>,
    stack_limit: usize,
}

/// The encoded result, or `None` if PARI ran out of memory.
type Reply = Result<Option<Vec<u64>>>;

struct Worker {
    requests: Sender<Request>,
    replies: Inbox<Reply>,
    thread: JoinHandle<()>,
    /// What [`first_room`] was when the worker started.
    first_room: u64,
}

struct Idle {
    workers: Vec<Worker>,
    /// The forks that led to the process in which they run.
    forks: u64,
}

fn idle() -> Held<MutexGuard<'static, Idle>> {
    static IDLE: Mutex<Idle> = Mutex::new(Idle { workers: Vec::new(), forks: 0 });
    let mut idle = lock(&IDLE);
    let forks = sync::forks();
    if idle.forks != forks {
        // Threads do not survive a fork: the child can neither use nor join them.
        mem::forget(mem::replace(&mut *idle, Idle { workers: Vec::new(), forks }));
    }
    idle
}

/// Runs one operation on encoded arguments, which may point into `held`, and returns the encoded result.
pub(super) fn run(operation: Operation, words: Vec<u64>, held: Arguments, job: &Job) -> Result<Vec<u64>> {
    let most = job.options().memory_limit.min(LARGEST_PARI_STACK);
    // A short operation costs little more than a system call, so an idle worker's knowledge serves.
    let first = idle().workers.last().map_or_else(first_room, |worker| worker.first_room);
    run_with_room(Call { operation, words, _held: held }, first.min(most), most, job)?.ok_or_else(|| {
        let size = most as f64 / f64::from(1 << 20);
        let message =
            format!("PARI ran out of memory under the memory limit of {size:.1} MiB; raise the limit to go on");
        Limit::Memory.passed(message)
    })
}

/// The room that PARI's stack gets without a claim.
fn first_room() -> u64 {
    match (memory::address_space(), memory::container()) {
        (Some(_), _) => LEAST_ROOM,
        // A container counts only the pages that are used, and all threads together stay below a quarter of it.
        (None, Some(bytes)) => LEAST_ROOM.max(bytes / 4 / memory::default_threads() as u64),
        (None, None) => u64::MAX,
    }
}

/// Tries stacks from the `first` size up to the `most`.
pub(super) fn run_with_room(call: Call, first: u64, most: u64, job: &Job) -> Reply {
    let call = Arc::new(call);
    let claim = Claim::default();
    let mut room = first;
    loop {
        job.check()?;
        let waiting = idle().workers.pop();
        let mut worker = waiting.map_or_else(Worker::spawn, Ok)?;
        let request = Request { call: call.clone(), stack_limit: room as usize };
        let reply = match worker.ask(request, job) {
            Ok(reply) => reply,
            Err(error) => {
                worker.stop();
                return Err(error);
            }
        };
        match reply {
            Ok(Some(_)) if room == first => idle().workers.push(worker),
            _ => worker.retire(),
        }
        match reply {
            Ok(None) if room < most => room = more_room(room, most, &claim, job)?,
            _ => return reply,
        }
    }
}

/// Claims the room for the next attempt.
fn more_room(room: u64, most: u64, claim: &Claim, job: &Job) -> Result<u64> {
    let mut wanted = most.min(4 * room);
    while let Err(shortage) = claim.cover(wanted, job.options().memory_limit) {
        if shortage.most <= room + room / 8 {
            return Err(shortage.error("PARI needs"));
        }
        wanted = shortage.most;
    }
    Ok(wanted)
}

impl Worker {
    fn spawn() -> Result<Self> {
        start()?;
        let (requests, inbox) = mpsc::channel();
        let (outbox, replies) = mpsc::channel();
        let thread = spawn(move || serve(Inbox::new(inbox), &outbox))?;
        Ok(Self { requests, replies: Inbox::new(replies), thread, first_room: first_room() })
    }

    /// The outer error says that the wait ended without a reply.
    fn ask(&mut self, request: Request, job: &Job) -> Result<Reply> {
        let lost = || Error::Internal("a PARI thread ended without a reply".into());
        self.requests.send(request).map_err(|_| lost())?;
        if let Some(reply) = self.replies.poll() {
            return Ok(reply);
        }
        loop {
            match self.replies.sleep(REPORT_INTERVAL) {
                Ok(reply) => return Ok(reply),
                Err(RecvTimeoutError::Timeout) => job.check()?,
                Err(RecvTimeoutError::Disconnected) => return Err(lost()),
            }
        }
    }

    /// Ends the running operation and the thread. On a system where that cannot be done, the thread finishes alone.
    fn stop(self) {
        if !etale_pari_begin_stopping() {
            return;
        }
        loop {
            // SAFETY: the thread is neither joined nor detached.
            unsafe { etale_pari_request_stop(self.thread.as_pthread_t() as _) };
            if self.replies.sleep(STOP_INTERVAL) != Err(RecvTimeoutError::Timeout) {
                break;
            }
        }
        // A request may still be on its way, so the handler stays until the thread is gone.
        self.retire();
        etale_pari_end_stopping();
    }

    fn retire(self) {
        drop(self.requests);
        drop(self.thread.join());
    }
}

fn spawn<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<JoinHandle<T>> {
    let builder = thread::Builder::new().name("etale-pari".into()).stack_size(THREAD_STACK);
    builder.spawn(work).map_err(|error| Error::Limit(format!("a thread for PARI could not be started: {error}").into()))
}

fn no_room() -> Error {
    Error::Limit("the system has no memory to start PARI; see the limit on address space (ulimit -v)".into())
}

/// Starts PARI unless that is done. A fork waits meanwhile, or its child would find half a PARI.
fn start() -> Result<()> {
    static IS_STARTED: Mutex<bool> = Mutex::new(false);
    let mut is_started = lock(&IS_STARTED);
    if !*is_started {
        spawn(start_here)?.join().map_err(|_| Error::Internal("PARI did not start".into()))??;
        *is_started = true;
    }
    Ok(())
}

fn start_here() -> Result<()> {
    /// Leaves no thread running at exit, which leak checkers would report.
    extern "C" fn retire_idle() {
        let workers = mem::take(&mut idle().workers);
        workers.into_iter().for_each(Worker::retire);
    }
    // SAFETY: this runs on a thread of its own, before any worker, and a refusal is a C string.
    unsafe {
        let refusal = etale_pari_mismatch();
        if !refusal.is_null() {
            return Err(Error::Pari(CStr::from_ptr(refusal).to_string_lossy().into_owned().into()));
        }
        if !etale_pari_start() {
            return Err(no_room());
        }
        libc::atexit(retire_idle);
    }
    Ok(())
}

fn serve(mut requests: Inbox<Request>, replies: &Sender<Reply>) {
    // SAFETY: PARI has started, and this thread opens its state once, uses it, and closes it.
    unsafe {
        if !etale_pari_open_worker() {
            drop(requests.wait().map(|_| replies.send(Err(no_room()))));
            return;
        }
        while let Some(request) = requests.wait()
            && replies.send(answer(request)).is_ok()
        {}
        etale_pari_close_worker();
    }
}

/// # Safety
/// The calling thread is an open worker on which no operation has failed.
unsafe fn answer(request: Request) -> Reply {
    /// # Safety
    /// `reply` points to an empty `Vec<u64>`.
    unsafe extern "C" fn allocate(reply: *mut c_void, length: usize) -> *mut u64 {
        // SAFETY: that is the contract.
        let words = unsafe { &mut *reply.cast::<Vec<u64>>() };
        if words.try_reserve_exact(length).is_err() {
            return ptr::null_mut();
        }
        words.resize(length, 0);
        words.as_mut_ptr()
    }
    let Request { call, stack_limit } = request;
    let mut reply = Vec::<u64>::new();
    // SAFETY: the words are one whole tree, and `allocate` gets the vector that it expects.
    unsafe {
        match etale_pari_run(
            call.operation as c_int,
            call.words.as_ptr(),
            stack_limit,
            allocate,
            (&raw mut reply).cast(),
        ) {
            0 => Ok(Some(reply)),
            1 => Err(Error::Pari(CStr::from_ptr(etale_pari_message()).to_string_lossy().into_owned().into())),
            2 => Ok(None),
            _ => Err(Error::Cancelled),
        }
    }
}
