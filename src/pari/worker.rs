//! The threads that PARI runs on.
//!
//! PARI cannot be interrupted, so the caller only waits: when it is cancelled it walks away, and
//! the worker finishes alone and then ends. Idle workers are kept for the next call.
//!
//! PARI reserves address space for the largest stack that it may need, and grows into it. Where the
//! process has a limit on address space it gets little, and the operation is repeated with more.

#![allow(unsafe_code)]

mod waiting;

use std::any::Any;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread::{self, JoinHandle};
use std::{mem, ptr};

use once_cell::sync::OnceCell;

use super::Operation;
use crate::error::{Error, Limit, Result};
use crate::job::{Job, REPORT_INTERVAL, lock};
use waiting::Inbox;

type Allocate = unsafe extern "C" fn(reply: *mut c_void, length: usize) -> *mut u64;

unsafe extern "C" {
    safe fn etale_pari_forks() -> u64;
    fn etale_pari_mismatch() -> *const c_char;
    fn etale_pari_start() -> bool;
    fn etale_pari_open_worker() -> bool;
    fn etale_pari_close_worker();
    fn etale_pari_run(op: c_int, request: *const u64, limit: usize, allocate: Allocate, reply: *mut c_void) -> c_int;
    fn etale_pari_message() -> *const c_char;
}

/// The C stack of a worker: PARI recurses, and expects as much as a main thread has.
const THREAD_STACK: usize = 16 << 20;

/// PARI reserves address space for its whole limit at once, so "no limit" has to be finite.
const LARGEST_PARI_STACK: u64 = 1 << 36;

/// The room for PARI's stack at the first attempt, where address space is limited.
const FIRST_ROOM: u64 = 16 << 20;

/// Memory that the arguments of an operation point into.
type Held = Option<Arc<dyn Any + Send + Sync>>;

/// An operation with all that it reads, which a worker keeps alive even if the caller walks away.
pub(super) struct Call {
    pub(super) operation: Operation,
    pub(super) words: Vec<u64>,
    pub(super) _held: Held,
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
    /// The limit on address space when the worker started.
    address_space: Option<u64>,
}

struct Idle {
    workers: Vec<Worker>,
    /// The forks that led to the process in which they run.
    forks: u64,
}

fn idle() -> MutexGuard<'static, Idle> {
    static IDLE: Mutex<Idle> = Mutex::new(Idle { workers: Vec::new(), forks: 0 });
    let mut idle = lock(&IDLE);
    let forks = etale_pari_forks();
    if idle.forks != forks {
        // Threads do not survive a fork: the child can neither use nor join them.
        mem::forget(mem::replace(&mut *idle, Idle { workers: Vec::new(), forks }));
    }
    idle
}

/// Runs one operation on encoded arguments, which may point into `held`, and returns the encoded result.
pub(super) fn run(operation: Operation, words: Vec<u64>, held: Held, job: &Job) -> Result<Vec<u64>> {
    let limit = job.options().memory_limit.min(LARGEST_PARI_STACK);
    // A short operation costs little more than a system call, so an idle worker's knowledge serves.
    let space = idle().workers.last().map_or_else(address_space, |worker| worker.address_space);
    let (first, most, name) = match space.map(|bytes| bytes / 2) {
        None => (limit, limit, "the memory limit"),
        Some(half) if half >= limit => (FIRST_ROOM.min(limit), limit, "the memory limit"),
        Some(half) => (FIRST_ROOM.min(half), half, "half the limit on address space (ulimit -v)"),
    };
    run_with_room(Call { operation, words, _held: held }, first, most, job)?.ok_or_else(|| {
        let size = most as f64 / f64::from(1 << 20);
        Limit::Memory.passed(format!("PARI ran out of memory under {name} of {size:.1} MiB; raise the limit to go on"))
    })
}

/// Tries stacks from the `first` size up to the `most`.
pub(super) fn run_with_room(call: Call, first: u64, most: u64, job: &Job) -> Reply {
    let call = Arc::new(call);
    let mut room = first;
    loop {
        job.check()?;
        let waiting = idle().workers.pop();
        let mut worker = waiting.map_or_else(Worker::spawn, Ok)?;
        let request = Request { call: call.clone(), stack_limit: room as usize };
        let reply = worker.ask(request, job).inspect_err(|_| worker.give_way())?;
        match reply {
            Ok(Some(_)) if room == first => idle().workers.push(worker),
            _ => worker.retire(),
        }
        match reply {
            Ok(None) if room < most => room = most.min(4 * room),
            _ => return reply,
        }
    }
}

/// The bytes of address space that the process may have, if there is a limit.
fn address_space() -> Option<u64> {
    let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: the pointer is to a live `rlimit`.
    let is_known = unsafe { libc::getrlimit(libc::RLIMIT_AS, &raw mut limit) } == 0;
    (is_known && limit.rlim_cur != libc::RLIM_INFINITY).then_some(limit.rlim_cur)
}

impl Worker {
    fn spawn() -> Result<Self> {
        static STARTED: OnceCell<()> = OnceCell::new();
        STARTED
            .get_or_try_init(|| spawn(start)?.join().map_err(|_| Error::Internal("PARI did not start".into()))?)?;
        let (requests, inbox) = mpsc::channel();
        let (outbox, replies) = mpsc::channel();
        let thread = spawn(move || serve(Inbox::new(inbox), &outbox))?;
        Ok(Self { requests, replies: Inbox::new(replies), thread, address_space: address_space() })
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

    /// Leaves this worker only the time that no other thread wants. Otherwise the orders of a batch that
    /// reached their time limit would slow the later ones until these reach it too.
    fn give_way(&self) {
        #[cfg(target_os = "linux")]
        // SAFETY: the thread is neither joined nor detached, and zero is the priority that this policy takes.
        unsafe {
            use std::os::unix::thread::JoinHandleExt;
            libc::pthread_setschedparam(self.thread.as_pthread_t() as _, libc::SCHED_IDLE, &mem::zeroed());
        }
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

fn start() -> Result<()> {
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
            _ => Ok(None),
        }
    }
}
