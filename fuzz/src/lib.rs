//! Each fuzz target's seeds, and what it does with an input. `fuzz_targets/` only hands these to
//! libFuzzer, so that `xtask/fuzz-lint` can check all the rest without it.

pub mod link;
pub mod pack;
pub mod tables;
mod town;
mod visitor;

use std::{fs, path::Path};

/// Puts a target's first inputs in its corpus. They are made at each start, by today's code, so
/// they never fall behind a format.
pub fn sow(target: &str, seeds: impl IntoIterator<Item = Vec<u8>>) {
    let corpus = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus").join(target);
    fs::create_dir_all(&corpus).expect("the corpus folder can be made");
    for (number, seed) in seeds.into_iter().enumerate() {
        fs::write(corpus.join(format!("seed-{number}")), seed).expect("a seed can be written");
    }
}

/// For one seed in four, puts an extreme in place of one of postcard's numbers and gives the new
/// size. Those numbers change their length with their value, so changing bytes seldom makes one.
pub fn put_extreme(data: &mut [u8], size: usize, most: usize, seed: u32) -> Option<usize> {
    const EXTREMES: [u64; 8] =
        [0, 0xff, 0xffff, 1 << 24, 0xffff_fffe, 0xffff_ffff, u64::MAX - 1, u64::MAX];
    let seed = seed as usize;
    if size == 0 || !seed.is_multiple_of(4) {
        return None;
    }
    let (before, rest) = data[..size].split_at(seed / 32 % size);
    let old = rest.iter().position(|byte| byte & 0x80 == 0).map_or(rest.len(), |last| last + 1);
    let new = postcard::to_allocvec(&EXTREMES[seed / 4 % 8]).expect("a number can be written");
    let mut changed = [before, &new, &rest[old..]].concat();
    changed.truncate(most.min(data.len()));
    data[..changed.len()].copy_from_slice(&changed);
    Some(changed.len())
}
