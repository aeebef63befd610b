//! Sums up the needs of all trucks: how many decide the answer, and how many each smaller tank strands. The page draws
//! those counts as a curve over the slider of "Try a tank".

/// The slider has fewer than this many steps from the answer down to an empty tank.
const MAX_SLIDER_STEPS: u64 = 800;

/// What is known once every truck is solved.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct AllNeeds {
    /// The number of trucks whose need equals the answer.
    pub deciding: u32,
    /// Item k is the number of trucks that are stranded by the tank k steps of the slider below the answer. The last
    /// item is for the smallest such tank that is not negative.
    pub stranded: Vec<u32>,
}

/// Returns the litres between two neighbouring positions of the slider, for a problem whose answer is `tank`.
pub fn litres_per_step(tank: u64) -> u64 {
    tank / MAX_SLIDER_STEPS + 1
}

/// Sums up the `needs`, of which `tank` is the largest.
pub fn all_needs(needs: &[u64], tank: u64) -> AllNeeds {
    let step = litres_per_step(tank);
    let mut stranded = vec![0; (tank / step) as usize + 1];
    for need in needs {
        let first_step_too_small = (tank - need) / step + 1;
        if let Some(count) = stranded.get_mut(first_step_too_small as usize) {
            *count += 1;
        }
    }
    // A truck that one tank strands is stranded by every smaller tank too.
    for steps in 1..stranded.len() {
        stranded[steps] += stranded[steps - 1];
    }
    AllNeeds { deciding: needs.iter().filter(|&&need| need == tank).count() as u32, stranded }
}
