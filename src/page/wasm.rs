//! All that JavaScript sees. `page/src/worker/engine.d.ts` declares it.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::desk::Desk;
use super::protocol;

#[wasm_bindgen]
#[derive(Default)]
pub struct Engine {
    files: Vec<(String, Vec<u8>)>,
    desk: Option<Desk>,
    bytes: Vec<u8>,
}

#[wasm_bindgen]
impl Engine {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Engine {
        Engine::default()
    }

    /// All the files come before the first request.
    pub fn add(&mut self, name: String, bytes: Vec<u8>) {
        self.files.push((name, bytes));
    }

    pub fn ask(&mut self, request: &str, report: &Function) -> String {
        let desk = self.desk.get_or_insert_with(|| Desk::new(&std::mem::take(&mut self.files)));
        // A report that is lost costs nothing but a later look at the progress.
        let reply = protocol::answer(desk, request, &|state| drop(report.call1(&JsValue::NULL, &state.into())));
        self.bytes = reply.bytes;
        reply.json
    }

    /// Those of the file that the last request asked for.
    pub fn bytes(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.bytes)
    }
}
