//! Which line each truck begins on.

/// Kept as runs of evenly spaced trucks, so that the fast path adds one entry and not one for each.
#[derive(Clone, Debug, Default)]
pub struct TruckLines(Vec<Run>);

#[derive(Clone, Debug)]
struct Run {
    truck: u32,
    line: u32,
    lines_apart: u32,
}

impl TruckLines {
    /// This truck is on this line, and those after it follow `lines_apart`, until the next note.
    pub fn start_run(&mut self, truck: u32, line: u32, lines_apart: u32) {
        self.0.push(Run { truck, line, lines_apart });
    }

    pub fn line_of(&self, truck: u32) -> u32 {
        let run = &self.0[self.0.partition_point(|run| run.truck <= truck) - 1];
        run.line + (truck - run.truck) * run.lines_apart
    }
}
