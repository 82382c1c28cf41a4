#![no_main]

use passeio_fuzz::{link, sow};

libfuzzer_sys::fuzz_target!(init: sow("link", link::seeds()), |input: &[u8]| link::open(input));
libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, most: usize, seed: u32| {
    passeio_fuzz::put_extreme(data, size, most, seed)
        .unwrap_or_else(|| libfuzzer_sys::fuzzer_mutate(data, size, most))
});
