//! This module runs independent jobs on several threads, and hands over their results in the order of the jobs.
//!
//! For example, a report builds its pieces of text in parallel, and writes each as soon as the earlier ones are
//! written. In WebAssembly there are no threads, so the jobs run one after another.

use std::sync::Mutex;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;

/// For each thread, this many results may wait for an earlier one that is not ready. This bounds the memory in use.
const QUEUED_RESULTS_PER_THREAD: usize = 8;
/// A thread must get at least this many trucks, because starting it takes as long as solving a few thousand.
const MIN_TRUCKS_PER_THREAD: usize = 10_000;

/// Returns how many threads are worth starting for this many `trucks`. It is at least 1, and at most one for each core.
pub fn thread_count(trucks: usize) -> usize {
    if cfg!(target_family = "wasm") || trucks < 2 * MIN_TRUCKS_PER_THREAD {
        return 1;
    }
    let cores = thread::available_parallelism().map_or(1, usize::from);
    cores.min(trucks / MIN_TRUCKS_PER_THREAD)
}

/// Does the same as `jobs.map(work).try_for_each(consume)`, but runs `work` on this many `threads`.
///
/// `consume` runs on the calling thread. Its first error stops the work, and is returned. All threads have ended when
/// this function returns.
pub fn map_in_order<Job: Send, Output: Send, Error>(
    threads: usize,
    jobs: impl Iterator<Item = Job> + Send,
    work: impl Fn(Job) -> Output + Sync,
    mut consume: impl FnMut(Output) -> Result<(), Error>,
) -> Result<(), Error> {
    if cfg!(target_family = "wasm") || threads == 1 {
        return jobs.map(work).try_for_each(consume);
    }
    let jobs = Mutex::new(jobs);
    // Each job has its own channel for its result. A thread puts the channel's receiver in the queue while it still
    // holds the lock on the jobs, so the queue is in the order of the jobs. `None` tells the thread to stop.
    let run_next_job = |queue_sender: &SyncSender<Receiver<Output>>| {
        let (result_sender, result_receiver) = sync_channel(1);
        let mut jobs = jobs.lock().ok()?;
        let job = jobs.next()?;
        queue_sender.send(result_receiver).ok()?;
        drop(jobs);
        result_sender.send(work(job)).ok()
    };
    thread::scope(|scope| {
        let (queue_sender, queue) = sync_channel(threads * QUEUED_RESULTS_PER_THREAD);
        for queue_sender in vec![queue_sender; threads] {
            let run_jobs = move || while run_next_job(&queue_sender).is_some() {};
            // If the system refuses to start a thread, the other threads do its share.
            let _ = thread::Builder::new().spawn_scoped(scope, run_jobs);
        }
        // An error drops the queue. The threads then fail to send, and so they stop.
        queue.into_iter().flatten().try_for_each(&mut consume)
    })?;
    // Jobs are left only if the system refused to start any thread. They then run on this one.
    let remaining_jobs = jobs.into_inner().into_iter().flatten();
    remaining_jobs.map(work).try_for_each(consume)
}

#[test]
fn results_come_in_order_until_the_first_error() {
    // Asking for 0 threads has the same effect as a system that refuses every thread.
    for threads in [0, 1, 2, 7] {
        let mut consumed = Vec::new();
        let consume = |square| (square < 250_000).then(|| consumed.push(square)).ok_or(square);
        assert_eq!(map_in_order(threads, 0u64.., |job| job * job, consume), Err(250_000));
        assert!(consumed.into_iter().eq((0..500).map(|job| job * job)));
    }
}
