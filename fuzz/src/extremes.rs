//! Mutations that put an extreme in place of a number. A number's length changes with its value,
//! so changing bytes seldom makes one.

/// Changes the bytes, given a random number; `None` if it finds nothing to change.
pub type Mutation = fn(&[u8], usize) -> Option<Vec<u8>>;

/// For one seed in four, mutates the first `size` bytes of `data` and gives their new count.
pub fn sometimes(mutation: Mutation, data: &mut [u8], size: usize, seed: u32) -> Option<usize> {
    let random = seed.is_multiple_of(4).then_some(seed as usize / 4)?;
    let changed = mutation(&data[..size], random)?;
    data.get_mut(..changed.len())?.copy_from_slice(&changed);
    Some(changed.len())
}

/// For one of postcard's numbers.
pub fn packed(bytes: &[u8], random: usize) -> Option<Vec<u8>> {
    const ALL: [u64; 8] =
        [0, 0xff, 0xffff, 1 << 24, 0xffff_fffe, 0xffff_ffff, u64::MAX - 1, u64::MAX];
    let (before, rest) = bytes.split_at((random / ALL.len()).checked_rem(bytes.len())?);
    let last = rest.iter().position(|byte| byte & 0x80 == 0)?;
    let extreme = postcard::to_allocvec(&ALL[random % ALL.len()]).ok()?;
    Some([before, &extreme, &rest[last + 1..]].concat())
}

/// For a run of digits.
pub fn written(bytes: &[u8], random: usize) -> Option<Vec<u8>> {
    const ALL: &str = "0 00 1 -1 31 48 53 90 180 255 1900 9999 65535 99991231 2147483647 \
                       4294967295 9223372036854775807 1e308 NaN";
    let all: Vec<&str> = ALL.split(' ').collect();
    let mut runs: Vec<&[u8]> =
        bytes.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).collect();
    let mut numbers: Vec<_> = runs.iter_mut().filter(|run| run[0].is_ascii_digit()).collect();
    let which = (random / all.len()).checked_rem(numbers.len())?;
    *numbers[which] = all[random % all.len()].as_bytes();
    Some(runs.concat())
}
