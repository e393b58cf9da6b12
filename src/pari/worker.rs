//! The threads that PARI runs on.
//!
//! PARI cannot be interrupted, so the caller only waits: when it is cancelled it walks away, and
//! the worker finishes alone and then ends. Idle workers are kept for the next call.
//!
//! PARI reserves address space for the largest stack that it may need, and grows into it. Where the
//! process has a limit on address space it gets little, and the operation is repeated with more.

#![allow(unsafe_code)]

use std::ffi::{CStr, c_char, c_int};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread::{self, JoinHandle};
use std::{mem, process, ptr, slice};

use once_cell::sync::OnceCell;

use super::Operation;
use crate::error::{Error, Result};
use crate::job::{Job, REPORT_INTERVAL, lock};

unsafe extern "C" {
    fn etale_pari_start() -> *const c_char;
    fn etale_pari_open_worker();
    fn etale_pari_close_worker();
    fn etale_pari_run(op: c_int, request: *const u64, limit: usize, reply: *mut *const u64, len: *mut usize) -> c_int;
    fn etale_pari_clear();
    fn etale_pari_message() -> *const c_char;
}

/// The C stack of a worker: PARI recurses, and expects as much as a main thread has.
const THREAD_STACK: usize = 16 << 20;

/// PARI reserves address space for its whole limit at once, so "no limit" has to be finite.
const LARGEST_PARI_STACK: u64 = 1 << 36;

/// The room for PARI's stack at the first attempt, where address space is limited.
const FIRST_ROOM: u64 = 16 << 20;

struct Request {
    operation: Operation,
    words: Arc<Vec<u64>>,
    stack_limit: usize,
}

/// The encoded result, or `None` if PARI ran out of memory.
type Reply = Result<Option<Vec<u64>>>;

struct Worker {
    requests: Sender<Request>,
    replies: Receiver<Reply>,
    thread: JoinHandle<()>,
}

/// The idle workers, and the process that they run in.
static IDLE: Mutex<(u32, Vec<Worker>)> = Mutex::new((0, Vec::new()));

fn idle() -> MutexGuard<'static, (u32, Vec<Worker>)> {
    let mut idle = lock(&IDLE);
    let process = process::id();
    if idle.0 != process {
        // Threads do not survive a fork: the child can neither use nor join them.
        mem::forget(mem::replace(&mut *idle, (process, Vec::new())));
    }
    idle
}

/// Runs one operation on encoded arguments and returns the encoded result.
pub(super) fn run(operation: Operation, words: Vec<u64>, job: &Job) -> Result<Vec<u64>> {
    let limit = job.options().memory_limit.min(LARGEST_PARI_STACK);
    let (first, most, name) = match address_space().map(|bytes| bytes / 2) {
        None => (limit, limit, "the memory limit"),
        Some(half) if half >= limit => (FIRST_ROOM.min(limit), limit, "the memory limit"),
        Some(half) => (FIRST_ROOM.min(half), half, "half the limit on address space (ulimit -v)"),
    };
    run_with_room(operation, words, first, most, job)?.ok_or_else(|| {
        let size = most as f64 / f64::from(1 << 20);
        Error::Limit(format!("PARI ran out of memory under {name} of {size:.1} MiB; raise the limit to go on"))
    })
}

/// Tries stacks from the `first` size up to the `most`.
pub(super) fn run_with_room(operation: Operation, words: Vec<u64>, first: u64, most: u64, job: &Job) -> Reply {
    let (words, mut room) = (Arc::new(words), first);
    loop {
        job.check()?;
        let waiting = idle().1.pop();
        let worker = waiting.map_or_else(Worker::spawn, Ok)?;
        let request = Request { operation, words: words.clone(), stack_limit: room as usize };
        let reply = worker.ask(request, job).inspect_err(|_| worker.give_way())?;
        match reply {
            Ok(Some(_)) if room == first => idle().1.push(worker),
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
        Ok(Self { requests, replies, thread: spawn(move || serve(&inbox, &outbox))? })
    }

    /// The outer error says that the wait ended without a reply.
    fn ask(&self, request: Request, job: &Job) -> Result<Reply> {
        let lost = || Error::Internal("a PARI thread ended without a reply".into());
        self.requests.send(request).map_err(|_| lost())?;
        loop {
            match self.replies.recv_timeout(REPORT_INTERVAL) {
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
    builder.spawn(work).map_err(|error| Error::Limit(format!("a thread for PARI could not be started: {error}")))
}

fn start() -> Result<()> {
    /// Leaves no thread running at exit, which leak checkers would report.
    extern "C" fn retire_idle() {
        let workers = mem::take(&mut idle().1);
        workers.into_iter().for_each(Worker::retire);
    }
    // SAFETY: this runs on a thread of its own, before any worker, and a refusal is a C string.
    unsafe {
        let refusal = etale_pari_start();
        if !refusal.is_null() {
            return Err(Error::Pari(CStr::from_ptr(refusal).to_string_lossy().into_owned()));
        }
        libc::atexit(retire_idle);
    }
    Ok(())
}

fn serve(requests: &Receiver<Request>, replies: &Sender<Reply>) {
    // SAFETY: PARI has started, and this thread opens its state once, uses it, and closes it.
    unsafe {
        etale_pari_open_worker();
        while let Ok(request) = requests.recv()
            && replies.send(answer(&request)).is_ok()
        {}
        etale_pari_close_worker();
    }
}

/// # Safety
/// The calling thread is an open worker on which no operation has failed.
unsafe fn answer(request: &Request) -> Reply {
    let (mut reply, mut length) = (ptr::null(), 0);
    let Request { operation, words, stack_limit } = request;
    // SAFETY: the words are one whole tree, and the reply is copied before the stack is cleared.
    unsafe {
        match etale_pari_run(*operation as c_int, words.as_ptr(), *stack_limit, &raw mut reply, &raw mut length) {
            0 => {
                let words = slice::from_raw_parts(reply, length).to_vec();
                etale_pari_clear();
                Ok(Some(words))
            }
            1 => Err(Error::Pari(CStr::from_ptr(etale_pari_message()).to_string_lossy().into_owned())),
            _ => Ok(None),
        }
    }
}
