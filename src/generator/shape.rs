//! A [`Shape`] is a kind of generated input. It decides how the cities' positions and the trucks' numbers are drawn.
//!
//! Share links depend on the exact numbers that each shape draws. To generate something different, add a new shape.

use super::SeededRng;

/// The largest position and the largest consumption that the contest allows.
const MAX_VALUE: u32 = 1_000_000_000;

/// A kind of generated input. Different shapes are hard for different kinds of solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// The numbers are small enough to check by hand.
    Small,
    /// Every number is drawn from its whole range, so most trucks have more refuels than they can use.
    Random,
    /// Each truck has at most eight refuels, so the trucks have many different reaches.
    FewStops,
    /// The cities are almost evenly spaced, and no truck has more refuels than there are cities on its way.
    Tight,
    /// Each truck needs a larger tank than the one before it.
    Rising,
    /// The routes are long, with many stops, and all trucks need almost the same tank.
    LongHaul,
}

impl Shape {
    /// Every shape.
    pub const ALL: &[Self] = &[Self::Small, Self::Random, Self::FewStops, Self::Tight, Self::Rising, Self::LongHaul];

    /// Returns the shape with this [`name`](Self::name), or `None` if there is no such shape.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|shape| shape.name() == name)
    }

    /// Returns the name that the shape has on the command line and in links, such as `few-stops`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Small => "small",
            Self::Random => "random",
            Self::FewStops => "few-stops",
            Self::Tight => "tight",
            Self::Rising => "rising",
            Self::LongHaul => "long-haul",
        }
    }

    /// Returns one line that describes the shape to a user.
    pub fn about(self) -> &'static str {
        match self {
            Self::Small => "Numbers small enough to check by hand, for teaching",
            Self::Random => "Every number uniform, so most trucks have refuels to spare",
            Self::FewStops => "Up to eight refuels, which gives many different reaches",
            Self::Tight => "An almost even road, and few refuels to spare",
            Self::Rising => "Needs that grow from each truck to the next",
            Self::LongHaul => "Long routes with many stops and almost equal needs",
        }
    }

    /// Returns the default number of cities and the default number of trucks for this shape.
    pub fn usual_size(self) -> (u32, u32) {
        if self == Self::Small { (8, 6) } else { (400, 250_000) }
    }

    /// Draws the positions of this many `cities`, in km and in increasing order.
    pub(super) fn positions(self, rng: &mut SeededRng, cities: u32) -> Vec<u32> {
        match self {
            Self::Small => (0..cities)
                .scan(0, |km, _| {
                    *km += rng.between(1, 7);
                    Some(*km)
                })
                .collect(),
            Self::Random | Self::FewStops => {
                let mut draws: Vec<u32> = (0..cities).map(|_| rng.between(0, MAX_VALUE - cities)).collect();
                draws.sort_unstable();
                // Two draws can be equal. Adding each city's number makes the positions strictly increasing.
                draws.into_iter().zip(1..).map(|(draw, city)| draw + city).collect()
            }
            Self::Tight | Self::Rising | Self::LongHaul => {
                // The cities are evenly spaced, and each is then moved by up to an eighth of the spacing.
                let spacing = MAX_VALUE / cities;
                (0..cities).map(|index| index * spacing + rng.between(1, spacing / 8)).collect()
            }
        }
    }

    /// Draws one truck's start, finish, consumption and refuels. `trucks_after` is how many trucks will follow it.
    pub(super) fn truck(self, rng: &mut SeededRng, cities: u32, trucks_after: u32) -> [u32; 4] {
        let [start, finish] = match self {
            Self::Rising => [1, cities],
            Self::LongHaul | Self::Small => {
                // The truck starts in the first half or eighth of the cities, and finishes in the last.
                let parts = if self == Self::Small { 2 } else { 8 };
                let cities_per_part = (cities / parts).max(1);
                [rng.between(1, cities_per_part), rng.between(cities - cities_per_part + 1, cities)]
            }
            Self::Random | Self::FewStops | Self::Tight => rng.route(cities),
        };
        let gaps = finish - start;
        let (consumption, refuels) = match self {
            Self::Small => (rng.between(2, 9), rng.between(gaps / 4, gaps / 2)),
            Self::Random => (rng.between(1, MAX_VALUE), rng.between(0, cities)),
            Self::FewStops => (rng.between(1, MAX_VALUE), rng.between(0, cities.min(8))),
            Self::Tight => (rng.between(1, MAX_VALUE), rng.between(0, gaps - 1)),
            Self::Rising => (MAX_VALUE - trucks_after, cities / 2),
            Self::LongHaul => (MAX_VALUE - rng.between(0, 1000), gaps / 2 + rng.between(0, 1)),
        };
        [start, finish, consumption, refuels]
    }
}
