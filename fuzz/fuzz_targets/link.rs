#![no_main]

use passeio_fuzz::{extremes, link, sow};

libfuzzer_sys::fuzz_target!(init: sow("link", link::seeds()), |input: &[u8]| link::open(input));
libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, most: usize, seed: u32| {
    extremes::sometimes(extremes::packed, &mut data[..most.max(size)], size, seed)
        .filter(|&size| size <= most)
        .unwrap_or_else(|| libfuzzer_sys::fuzzer_mutate(data, size, most))
});
