//! The settings of malloc, which a command may choose and a library may not.

/// The GNU C library reserves 64 MiB of address space for the arena of each thread. If `ulimit -v` refuses that, the
/// thread maps a page for each block, however small, and soon aborts the process. So under a limit threads share arenas.
#[allow(unsafe_code)]
pub fn fit_address_space() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: the pointer is to a live `rlimit`, and no other thread has started.
    unsafe {
        let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
        if libc::getrlimit(libc::RLIMIT_AS, &raw mut limit) == 0 && limit.rlim_cur != libc::RLIM_INFINITY {
            libc::mallopt(libc::M_ARENA_MAX, etale::default_threads() as libc::c_int);
        }
    }
}
