use super::SeededRng;

/// The contest's largest position and consumption.
const TOP: u32 = 1_000_000_000;

/// A kind of input. Each is hard for another kind of solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "`Shape::about` describes each")]
pub enum Shape {
    Small,
    Random,
    FewStops,
    Tight,
    Rising,
    LongHaul,
}

impl Shape {
    /// Every shape.
    pub const ALL: &[Self] = &[Self::Small, Self::Random, Self::FewStops, Self::Tight, Self::Rising, Self::LongHaul];

    /// The shape with this [`name`](Self::name).
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|shape| shape.name() == name)
    }

    /// Its name in flags and links, such as `few-stops`.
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

    /// A line that describes it.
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

    /// The cities and the trucks that it has unless others are asked for.
    pub fn usual_size(self) -> (u32, u32) {
        if self == Self::Small { (8, 6) } else { (400, 250_000) }
    }

    pub(super) fn positions(self, rng: &mut SeededRng, cities: u32) -> Vec<u32> {
        match self {
            Self::Small => (0..cities)
                .scan(0, |km, _| {
                    *km += rng.between(1, 7);
                    Some(*km)
                })
                .collect(),
            Self::Random | Self::FewStops => {
                let mut draws: Vec<u32> = (0..cities).map(|_| rng.between(0, TOP - cities)).collect();
                draws.sort_unstable();
                // Adding each city's number parts equal draws.
                draws.into_iter().zip(1..).map(|(draw, city)| draw + city).collect()
            }
            Self::Tight | Self::Rising | Self::LongHaul => {
                let step = TOP / cities;
                (0..cities).map(|index| index * step + rng.between(1, step / 8)).collect()
            }
        }
    }

    /// The numbers of a truck that has `later` trucks after it.
    pub(super) fn truck(self, rng: &mut SeededRng, cities: u32, later: u32) -> [u32; 4] {
        let [start, finish] = match self {
            Self::Rising => [1, cities],
            Self::LongHaul | Self::Small => {
                let edge = (cities / if self == Self::Small { 2 } else { 8 }).max(1);
                [rng.between(1, edge), rng.between(cities - edge + 1, cities)]
            }
            Self::Random | Self::FewStops | Self::Tight => rng.route(cities),
        };
        let gaps = finish - start;
        let (consumption, refuels) = match self {
            Self::Small => (rng.between(2, 9), rng.between(gaps / 4, gaps / 2)),
            Self::Random => (rng.between(1, TOP), rng.between(0, cities)),
            Self::FewStops => (rng.between(1, TOP), rng.between(0, cities.min(8))),
            Self::Tight => (rng.between(1, TOP), rng.between(0, gaps - 1)),
            Self::Rising => (TOP - later, cities / 2),
            Self::LongHaul => (TOP - rng.between(0, 1000), gaps / 2 + rng.between(0, 1)),
        };
        [start, finish, consumption, refuels]
    }
}
