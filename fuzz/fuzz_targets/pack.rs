#![no_main]

use passeio_fuzz::{extremes, pack, sow};

libfuzzer_sys::fuzz_target!(init: sow("pack", pack::seeds()), |input: &[u8]| pack::open(input));
libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, most: usize, seed: u32| {
    extremes::sometimes(extremes::packed, &mut data[..most.max(size)], size, seed)
        .filter(|&size| size <= most)
        .unwrap_or_else(|| libfuzzer_sys::fuzzer_mutate(data, size, most))
});
