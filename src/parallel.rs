//! Independent jobs on every core, with their results in order. WebAssembly has one core.

use std::sync::Mutex;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;

/// How many jobs each core may be ahead of the one whose result is awaited. This bounds the memory.
const AHEAD: usize = 8;

/// How many cores are worth using for so many `trucks`. Starting a thread takes as long as a few thousand do.
pub fn thread_count(trucks: usize) -> usize {
    if cfg!(target_family = "wasm") || trucks < 20_000 {
        return 1;
    }
    thread::available_parallelism().map_or(1, usize::from).min(trucks / 10_000)
}

/// As `jobs.map(work).try_for_each(take)`, with the `work` spread over so many `cores`.
pub fn map_in_order<Job: Send, Done: Send, Fault>(
    cores: usize,
    jobs: impl Iterator<Item = Job> + Send,
    work: impl Fn(Job) -> Done + Sync,
    mut take: impl FnMut(Done) -> Result<(), Fault>,
) -> Result<(), Fault> {
    if cfg!(target_family = "wasm") || cores == 1 {
        return jobs.map(work).try_for_each(take);
    }
    let jobs = Mutex::new(jobs);
    // A worker queues a promise of its result while it still holds the lock, so the promises are in the jobs' order.
    let do_next = |promises: &SyncSender<Receiver<Done>>| {
        let (result, promise) = sync_channel(1);
        let mut jobs = jobs.lock().ok()?;
        let job = jobs.next()?;
        promises.send(promise).ok()?;
        drop(jobs);
        result.send(work(job)).ok()
    };
    thread::scope(|scope| {
        let (promises, queue) = sync_channel(cores * AHEAD);
        for promises in vec![promises; cores] {
            let _may_fail = thread::Builder::new().spawn_scoped(scope, move || while do_next(&promises).is_some() {});
        }
        // A fault drops the queue, and that stops the workers.
        queue.into_iter().flatten().try_for_each(&mut take)
    })?;
    // Jobs are left only if the system gave no thread at all.
    jobs.into_inner().into_iter().flatten().map(work).try_for_each(take)
}

#[test]
fn results_come_in_order_until_a_fault() {
    // With no core to start, it is as if every thread had been refused.
    for cores in [0, 1, 2, 7] {
        let mut taken = Vec::new();
        let take = |square| (square < 250_000).then(|| taken.push(square)).ok_or(square);
        assert_eq!(map_in_order(cores, 0u64.., |job| job * job, take), Err(250_000));
        assert!(taken.into_iter().eq((0..500).map(|job| job * job)));
    }
}
