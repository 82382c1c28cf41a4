//! Mends the manual's links for the release archive, which holds the pages but not the source.

use anyhow::Result;
use std::{fs, path::Path};

/// Rewrites the pages in `archive/docs`. The city's folder is at the archive's top.
pub fn relink(archive: &Path) -> Result<()> {
    let docs = archive.join("docs");
    for entry in fs::read_dir(&docs)? {
        let page = entry?.path();
        if page.extension().is_some_and(|it| it == "md") {
            let text = fs::read_to_string(&page)?;
            fs::write(&page, relinked(&text, |path| docs.join(path).exists()))?;
        }
    }
    Ok(())
}

/// Points each link that leaves `docs/` at what the archive has, or else names the source's file.
fn relinked(page: &str, exists: impl Fn(&str) -> bool) -> String {
    let (mut mended, mut rest) = (String::new(), page);
    while let Some((before, after)) = rest.split_once("](../")
        && let Some((before, label)) = before.rsplit_once('[')
        && let Some((target, after)) = after.split_once(')')
    {
        let moved = format!("../{}", target.strip_prefix("assets/").unwrap_or(target));
        mended += &match exists(moved.split('#').next().unwrap_or_default()) {
            true => format!("{before}[{}]({moved})", label.replace("assets/", "")),
            false => format!("{before}{label} (`{target}` in the source)"),
        };
        rest = after;
    }
    mended + rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn links_lead_into_the_archive_or_name_the_source() {
        let page = "[a](a.md), [`assets/town/`](../assets/town#top), [MIT](../LICENSE-MIT) and [record\nit](../scripts/README.md).";
        assert_eq!(
            relinked(page, |path| ["../town", "../LICENSE-MIT"].contains(&path)),
            "[a](a.md), [`town/`](../town#top), [MIT](../LICENSE-MIT) and record\nit (`scripts/README.md` in the source)."
        );
    }
}
