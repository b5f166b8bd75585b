#![no_main]

libfuzzer_sys::fuzz_target!(|input: &str| ensala::fuzz::calendar(input));
