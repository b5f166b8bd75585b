//! Makes do with the threads that the system allows. Left to itself, rayon panics when one fails to start.

use std::thread::Builder;

use rayon::ThreadPoolBuilder;

pub fn start() {
    let wanted = std::thread::available_parallelism().map_or(1, usize::from);
    let trials: Vec<_> = (0..wanted).map_while(|_| Builder::new().spawn(std::thread::park).ok()).collect();
    let allowed = trials.len();
    for trial in trials {
        trial.thread().unpark();
        let _ = trial.join();
    }
    if allowed < wanted {
        // It fails only where a host program has set the pool up already.
        let _ = ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global();
    }
}
