//! The licences under which we take other people's code.

use super::packages::Package;
use spdx::{Expression, LicenseReq, ParseMode};

/// These ask for no more than a notice. Where a package offers a choice, the earlier is taken.
const PERMISSIVE: [&str; 11] = [
    "MIT",
    "ISC",
    "BSD-2-Clause",
    "BSD-3-Clause",
    "Zlib",
    "BSL-1.0",
    "Apache-2.0",
    "Apache-2.0 WITH LLVM-exception",
    "CC0-1.0",
    "Unicode-3.0",
    "CDLA-Permissive-2.0",
];

/// Also allowed in what only builds and tests Passeio.
const FOR_TOOLS: [&str; 3] = ["BlueOak-1.0.0", "MPL-2.0", "Python-2.0"];

/// The allowed licences that together meet a package's terms, with none to spare.
pub fn chosen(package: &Package) -> Option<Vec<LicenseReq>> {
    // Older crates write `MIT/Apache-2.0`.
    let mode = ParseMode { allow_slash_as_or_operator: true, ..ParseMode::STRICT };
    let terms = Expression::parse_mode(&package.licence, mode).ok()?;
    let offered = |name: &&str| {
        terms.requirements().map(|it| &it.req).find(|it| it.to_string() == *name).cloned()
    };
    let allowed = PERMISSIVE.iter().chain(FOR_TOOLS.iter().filter(|_| !package.shipped));
    let mut kept: Vec<LicenseReq> = allowed.filter_map(offered).collect();
    for spare in kept.clone().iter().rev() {
        if terms.evaluate(|licence| licence != spare && kept.contains(licence)) {
            kept.retain(|licence| licence != spare);
        }
    }
    terms.evaluate(|licence| kept.contains(licence)).then_some(kept)
}

/// Why a package may not be used, if it may not.
pub fn refusal(package: &Package) -> Option<String> {
    let Package { name, licence, shipped, .. } = package;
    let place = if *shipped { "what we ship" } else { "our tools" };
    chosen(package).is_none().then(|| match licence.as_str() {
        "" => format!("{name} states no licence"),
        _ => format!("{name} is under \"{licence}\", which is not allowed in {place}"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn package(licence: &str, shipped: bool) -> Package {
        Package { name: "maps 1.0".into(), licence: licence.into(), shipped, ..Package::default() }
    }

    #[test]
    fn a_licence_off_the_list_is_refused_by_name() {
        assert_eq!(
            refusal(&package("GPL-3.0-only", true)).unwrap(),
            "maps 1.0 is under \"GPL-3.0-only\", which is not allowed in what we ship"
        );
        assert_eq!(refusal(&package("", false)).unwrap(), "maps 1.0 states no licence");
        for terms in ["MIT AND AGPL-3.0-only", "SEE LICENSE IN LICENSE", "LicenseRef-Own", "MIT OR"]
        {
            assert!(refusal(&package(terms, false)).is_some(), "{terms}");
        }
    }

    #[test]
    fn weak_copyleft_may_build_passeio_but_not_ship_in_it() {
        assert_eq!(refusal(&package("MPL-2.0", false)), None);
        assert!(refusal(&package("MPL-2.0", true)).is_some());
    }

    #[test]
    fn of_a_choice_one_is_taken_and_of_a_conjunction_all() {
        let taken = |terms| {
            Vec::from_iter(chosen(&package(terms, true)).unwrap().iter().map(ToString::to_string))
        };
        assert_eq!(taken("Apache-2.0/MIT"), ["MIT"]);
        assert_eq!(taken("LGPL-2.1-or-later OR Apache-2.0"), ["Apache-2.0"]);
        assert_eq!(taken("(Apache-2.0 OR MIT) AND BSD-3-Clause"), ["MIT", "BSD-3-Clause"]);
    }
}
