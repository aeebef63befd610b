//! Which trucks are listed, and in what order.

use serde::Deserialize;
use tsify::Tsify;

use super::{Lane, Session};

#[derive(Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Order {
    Input,
    LargestNeed,
    SmallestNeed,
}

#[derive(Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Filter {
    All,
    Deciding,
    /// By the tried tank.
    Stranded,
    /// Those whose route includes a city.
    Passing,
}

impl Session {
    /// Makes the list, and returns its length. Equal needs stay in input order.
    pub fn list(&mut self, order: Order, filter: Filter, city: u32) -> u32 {
        self.list = None;
        if (order, filter) == (Order::Input, Filter::All) {
            return self.rows();
        }
        if order != Order::Input || filter != Filter::Passing {
            self.needs();
        }
        let need = |truck: u32| self.needs.litres[truck as usize - 1];
        let keeps = |&truck: &u32| match filter {
            Filter::All => true,
            Filter::Deciding => need(truck) == self.tank,
            Filter::Stranded => need(truck) > self.tried,
            Filter::Passing => (self.truck(truck).start()..=self.truck(truck).finish()).contains(&city),
        };
        let mut list: Vec<u32> = (1..=self.rows()).filter(keeps).collect();
        if order != Order::Input {
            list.sort_by_cached_key(|&truck| if order == Order::LargestNeed { !need(truck) } else { need(truck) });
        }
        self.list = Some(list);
        self.rows()
    }

    fn rows(&self) -> u32 {
        self.list.as_ref().map_or(self.trucks().len(), Vec::len) as u32
    }

    /// The truck in a row of the list. Rows count from 0.
    pub fn truck_at(&self, row: u32) -> Option<u32> {
        (row < self.rows()).then(|| self.list.as_ref().map_or(row + 1, |list| list[row as usize]))
    }

    pub fn row_of(&self, truck: u32) -> Option<u32> {
        (0..self.rows()).find(|&row| self.truck_at(row) == Some(truck))
    }

    /// The lanes of some rows. Rows past the end are left out.
    pub fn lanes(&self, first: u32, count: u32) -> impl Iterator<Item = Lane> {
        (first..first.saturating_add(count)).map_while(|row| self.truck_at(row)).map(|truck| self.lane(truck))
    }
}
