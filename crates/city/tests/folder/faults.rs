use crate::{MACAU, refusal};

const SPOT: &[u8] = b"id,name,category,lat,lon\na,A,food,22.2,113.5\n";

#[test]
fn each_bad_cell_is_named_with_what_it_should_be() {
    for (column, cell, said) in [
        ("rating", "9", "must be from 1 to 5"),
        ("stay_short", "2h", "whole number of minutes"),
        ("opening_hours", "summer only", "not understood"),
        ("last_entry", "late", "minutes before closing"),
        ("hours_date", "03/04/2026", "2026-04-03 or 2026-03-04"),
        ("hours_source", "javascript:alert(1)", "https://"),
        ("price", "1.200", "decimal or thousands"),
        ("indoor", "partly", "yes or no"),
        ("best_time", "nigth", "did you mean \"night\""),
        ("part_of", "a", "itself a part"),
        ("part_of", "b", "no known spot"),
        ("website", "ftp://a.example", "https://"),
        ("wikidata", "Q../x", "Wikidata id"),
        ("local_name", "#REF!", "formula"),
    ] {
        let table = format!("id,name,category,lat,lon,{column}\na,A,food,22.2,113.5,{cell}\n");
        let refusal = refusal(&[("spots.csv", table.as_bytes())]);
        assert!(refusal.starts_with(&format!("spots.csv, row 2, column {column}: ")), "{refusal}");
        assert!(refusal.contains(said) && refusal.lines().count() == 1, "{refusal}");
    }
}

#[test]
fn each_bad_setting_is_named() {
    for (line, said) in [
        ("curency = \"MOP\"", "line 3: \"curency\" is not known; did you mean \"currency\"?"),
        ("years = [2026, 2090]", "years: 2026 to 2090"),
        ("holidays = [\"2027-02-30\"]", "holidays: \"2027-02-30\" is no such date"),
        ("languages = [\"../en\"]", "languages: \"../en\" is no language tag"),
        ("address = \"javascript:x\"", "address: "),
        ("[kiosk]\nidle_seconds = 0", "kiosk.idle_seconds"),
        ("[fares.bus]\nprice = \"1.5\"", "expected a number, without quotation marks"),
        ("years = 2027", "expected a list in [brackets]"),
        ("[fares.bus]\nprice = -1", "fares.bus"),
        ("[[categories]]\nid = \"food\"\ncolour = \"red;\"", "#rrggbb"),
        ("[[categories]]\nid = \"foods\"", "column category: \"food\" is no known category"),
        ("[[presets]]\nid = \"p\"\nlikes = { fod = 5 }", "did you mean \"food\""),
    ] {
        let config = format!("{MACAU}{line}\n");
        let refusal = refusal(&[("city.toml", config.as_bytes()), ("spots.csv", SPOT)]);
        assert!(refusal.contains(said) && refusal.lines().count() == 1, "{refusal}");
    }
    let refusal = refusal(&[("city.toml", b"timezone = \"Europe/Londn\""), ("spots.csv", SPOT)]);
    assert!(
        refusal.contains("Europe/London") && refusal.contains("name: is required"),
        "{refusal}"
    );
}

#[test]
fn swapped_coordinates_are_caught_where_both_ways_are_on_earth() {
    let table = b"id,name,category,lat,lon\na,A,food,-2.99,51.58\nb,B,food,51.59,-3\nc,C,food,51.57,-2.98\nd,D,food,0,0\n";
    let config = b"name = \"Newport\"\ntimezone = \"Europe/London\"";
    let refusal = refusal(&[("city.toml", config), ("spots.csv", table)]);
    let [swapped, far] = refusal.lines().collect::<Vec<_>>()[..] else { panic!("{refusal}") };
    assert!(swapped.contains("row 2") && swapped.contains("swapped"), "{swapped}");
    assert!(far.contains("row 5") && far.contains("km from the other spots"), "{far}");
}

#[test]
fn ids_are_shared_by_spots_places_and_texts() {
    let places = b"id,name,kind,lat,lon\nA,Hotel,hotel,22.2,113.5\n";
    let refusal = refusal(&[
        ("spots.csv", SPOT),
        ("places.csv", places),
        ("texts/pt.csv", b"id,name\nb,B\n"),
    ]);
    assert!(
        refusal.contains("places.csv, row 2, column id: \"A\" is a duplicate of spots.csv, row 2")
    );
    let said = "warning: texts/pt.csv, row 2, column id: the row is passed over: \"b\" is no known";
    assert!(refusal.contains(said), "{refusal}");
}
