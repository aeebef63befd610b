//! Records the line of the input on which each truck begins, so that the page can show a truck's line.

/// The line of every truck. There may be millions, so they are stored as runs of evenly spaced trucks. The fast path
/// then adds one entry for all the trucks that it reads.
#[derive(Clone, Debug, Default)]
pub struct TruckLines(Vec<Run>);

/// Truck number `truck` is on `line`, and each later truck of the run is `lines_apart` lines below the one before it.
#[derive(Clone, Debug)]
struct Run {
    truck: u32,
    line: u32,
    lines_apart: u32,
}

impl TruckLines {
    /// Starts a run at `truck`, which ends the previous run. Calls must come in the order of the trucks.
    pub fn start_run(&mut self, truck: u32, line: u32, lines_apart: u32) {
        self.0.push(Run { truck, line, lines_apart });
    }

    /// Returns the line on which a truck begins. Trucks are numbered from 1.
    pub fn line_of(&self, truck: u32) -> u32 {
        let run = &self.0[self.0.partition_point(|run| run.truck <= truck) - 1];
        run.line + (truck - run.truck) * run.lines_apart
    }
}
