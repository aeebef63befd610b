//! What the page's worker calls.
#![allow(missing_docs, reason = "see `page`")]

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::timing::timed;
use super::{Js, js};
use crate::Format;
use crate::page::{self, Census, Change, Detail, Edit, Filter, Gauge, Lane, Order, SmallTest, Summary, Trial, Walk};

/// The problem on the page. It stays here, and only what is on screen crosses to JavaScript.
/// Each method is documented on its namesake in `page`.
#[wasm_bindgen]
pub struct Session(page::Session);

#[wasm_bindgen]
impl Session {
    /// Reads an input and finds the tank. Throws a `Refusal`.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: Vec<u8>) -> Result<Session, JsValue> {
        let reading = timed("read", || crate::read(&bytes)).map_err(page::Refusal::from)?;
        Ok(Self(timed("tank", || page::Session::new(reading))))
    }

    pub fn summary(&self) -> Js<Summary> {
        js(self.0.summary())
    }

    pub fn advance(&mut self) -> u32 {
        timed("needs", || self.0.advance())
    }

    pub fn census(&mut self) -> Js<Census> {
        js(self.0.census())
    }

    pub fn list(&mut self, order: Ts<Order>, filter: Ts<Filter>, city: u32) -> Result<u32, JsError> {
        timed("list", || Ok(self.0.list(order.to_rust()?, filter.to_rust()?, city)))
    }

    #[wasm_bindgen(js_name = truckAt)]
    pub fn truck_at(&self, row: u32) -> Option<u32> {
        self.0.truck_at(row)
    }

    #[wasm_bindgen(js_name = rowOf)]
    pub fn row_of(&self, truck: u32) -> Option<u32> {
        self.0.row_of(truck)
    }

    pub fn lanes(&self, first: u32, count: u32) -> Result<Vec<Ts<Lane>>, JsError> {
        self.0.lanes(first, count).map(js).collect()
    }

    pub fn detail(&self, truck: u32) -> Js<Detail> {
        js(self.0.detail(truck))
    }

    #[wasm_bindgen(js_name = tryTank)]
    pub fn try_tank(&mut self, text: &str) -> Js<Trial> {
        js(self.0.try_tank(text))
    }

    pub fn gauge(&self, truck: u32, leg: usize, share: f64) -> Result<Option<Ts<Gauge>>, JsError> {
        self.0.gauge(truck, leg, share).map(js).transpose()
    }

    pub fn walk(&self, truck: u32) -> Js<Walk> {
        js(self.0.walk(truck))
    }

    #[wasm_bindgen(js_name = smallTest)]
    pub fn small_test(&self, truck: u32) -> Js<SmallTest> {
        js(self.0.small_test(truck))
    }

    #[wasm_bindgen(js_name = reportSize)]
    pub fn report_size(&self, format: Ts<Format>) -> Result<f64, JsError> {
        Ok(self.0.report_size(format.to_rust()?)?)
    }

    #[wasm_bindgen(js_name = startReport)]
    pub fn start_report(&mut self, format: Ts<Format>) -> Result<(), JsError> {
        self.0.start_report(format.to_rust()?);
        Ok(())
    }

    #[wasm_bindgen(js_name = reportPiece)]
    pub fn report_piece(&mut self) -> Option<Vec<u8>> {
        self.0.report_piece()
    }
}

#[wasm_bindgen]
pub fn edit(text: &str, change: Ts<Change>) -> Result<Option<Ts<Edit>>, JsError> {
    page::edit(text, change.to_rust()?).map(js).transpose()
}
