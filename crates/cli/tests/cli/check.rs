use crate::scratch::{SVG, Scratch};
use serde_json::json;

const CREDITS: &str = "file,spot,author,licence\n";

#[test]
fn a_sound_folder_passes_in_one_line() {
    let run = Scratch::new().run("city check town").done();
    assert_eq!(run.out, "Town (3 spots, 0 places, 2027 to 2036) has no faults.\n");
    assert_eq!(run.err, "");
}

#[test]
fn all_faults_are_listed_at_once_by_file_row_and_column() {
    let scratch = Scratch::new();
    scratch.write(
        "town/spots.csv",
        "id,name,category,lat,lon,opening_hours,website,ratng,notes\n\
         museum,Museum,museums,22.1972,113.5421,,,,\n\
         museum,Again,museums,22.1973,113.5422,,,,\n\
         temple,Temple,temples,113.5400,22.1950,,,,\n\
         garden,Garden,nature,22.2005,113.5395,most days,javascript:alert(1),,\n",
    );
    scratch.write("town/media/credits.csv", format!("{CREDITS}gone.jpg,garden,A,CC0\n"));
    scratch.write("town/notices.csv", "from,spot,hours\n2027-03-09,gardn,off\n");
    scratch.run("city check town").refused(&[
        "spots.csv, row 1, column ratng: no such column is known; did you mean \"rating\"?",
        "warning: spots.csv, row 1, column notes",
        "spots.csv, row 3, column id: \"museum\" is a duplicate of spots.csv, row 2",
        "spots.csv, row 4, column lat: lat 113.54 and lon 22.195 seem to be swapped",
        "spots.csv, row 5, column opening_hours: \"most days\" is not understood",
        "spots.csv, row 5, column website",
        "media/credits.csv, row 2, column file: \"gone.jpg\" is missing",
        "notices.csv, row 2, column spot",
        "error: 7 faults",
    ]);
}

#[test]
fn what_would_be_passed_over_or_misread_gets_a_warning() {
    let scratch = Scratch::new();
    scratch.write(
        "town/spots.csv",
        "id,name,category,lat,lon,Opening times,last_entry,website,(Name),Phone\n\
         a,A,Museums,22.1972,113.5421,10am-5pm,4:30,www.a.example,Old,1\n\
         b,B,Musuems,22.1973,113.5422,10am-5pm,4:30 pm,,,\n",
    );
    scratch.write("town/places.ods", "");
    scratch.write("town/notice.csv", "");
    scratch.write("town/spots.ods", "the master copy");
    assert_eq!(
        Vec::from_iter(scratch.run("city check town").done().err.replace("warning: ", "").lines()),
        [
            "notice.csv: is not read: \"notice\" is no known table; did you mean \"notices\"?",
            "places.ods: is not read; save it as .xlsx or .csv",
            "spots.csv, row 1, column Phone: is passed over; if it is a column of your own, head it (Phone)",
            "spots.csv, row 2, column last_entry: \"a\" is never open at 04:30; write minutes, or a time such as 16:30",
            "spots.csv, row 3, column category: \"Musuems\" makes a category beside \"Museums\"; are they one?",
        ]
    );
    let spot = &scratch.run("spots --city town --format json").json()[0];
    assert_eq!([&spot["name"], &spot["website"]], ["A", "https://www.a.example"]);
}

#[test]
fn media_must_play_have_a_credit_and_lie_in_the_folder() {
    let scratch = Scratch::new();
    let hevc = b"\0\0\0\x1cmoovstsd\0\0\0\0\0\0\0\x01\0\0\0\0hvc1";
    let scripted = SVG.replace("><", "><script/><");
    let cases: [(&str, &[u8], &str); 7] = [
        ("a.heic", b"....", "will not play"),
        ("page.jpg", b"<html>", "is cut short, or is not really jpg"),
        ("cut.jpg", b"\xFF\xD8\xFF\xE0", "is cut short"),
        ("phone.mp4", hevc, "uses hvc1"),
        ("cut.mp4", &hevc[..20], "is cut short"),
        ("live.svg", scripted.as_bytes(), "must not hold a script"),
        ("../../outside.svg", SVG.as_bytes(), "leaves the media folder"),
    ];
    let mut credits = format!("{CREDITS}anon.svg,garden,,CC0\n");
    for (name, bytes, _) in cases {
        scratch.write(&format!("town/media/{name}"), bytes);
        credits += &format!("{name},garden,A,CC0\n");
    }
    scratch.write("town/media/anon.svg", SVG);
    scratch.write("town/media/more/stray.svg", SVG);
    scratch.write("town/media/credits.csv", credits);
    let run = scratch
        .run("city check town")
        .refused(&["row 2, column author", "more/stray.svg: has no credit"]);
    for (name, _, said) in cases {
        assert!(run.err.contains(&format!("\"{name}\" {said}")), "{name} in:\n{}", run.err);
    }
}

#[cfg(unix)]
#[test]
fn a_link_out_of_the_folder_is_not_followed() {
    let scratch = Scratch::new();
    scratch.write("private.svg", SVG);
    scratch.write("town/media/credits.csv", format!("{CREDITS}link.svg,garden,A,CC0\n"));
    std::os::unix::fs::symlink(scratch.path("private.svg"), scratch.path("town/media/link.svg"))
        .unwrap();
    scratch.run("city build town --out out").refused(&["\"link.svg\" leaves the city folder"]);
}

#[test]
fn a_spot_across_the_water_fails_the_check_and_only_warns_the_build() {
    let scratch = Scratch::new();
    let island = |south: f64, north: f64| {
        let ring =
            [[113.53, south], [113.55, south], [113.55, north], [113.53, north], [113.53, south]];
        json!({"type": "Feature", "properties": {"layer": "walk"},
               "geometry": {"type": "Polygon", "coordinates": [ring]}})
    };
    let features = [island(22.190, 22.198), island(22.200, 22.205)];
    scratch.write(
        "town/sketch.geojson",
        json!({"type": "FeatureCollection", "features": features}).to_string(),
    );
    let said = "spots.csv, row 4, column lat: \"garden\" cannot be reached";
    scratch.run("city check town").refused(&[said]);
    assert!(
        scratch.run("city build town --out out").done().err.contains(&format!("warning: {said}"))
    );
}

#[test]
fn an_expired_feed_is_a_warning_at_check_and_at_build() {
    let scratch = Scratch::new();
    scratch.write_feed("old", 2019, 2020);
    for command in ["city check town --gtfs old", "city build town --gtfs old --out out"] {
        let err = scratch.run(command).done().err;
        assert!(err.contains("warning: ") && err.contains("expired on 2020-12-31"), "{err}");
    }
}

#[test]
fn a_key_that_fell_into_the_last_table_is_told_where_it_belongs() {
    let scratch = Scratch::new();
    for (key, said) in [("address", "above the first [table]"), ("prnt", "did you mean \"print\"")]
    {
        let config = format!("{}[kiosk]\n{key} = 'https://a.example'", crate::scratch::CONFIG);
        scratch.write("town/city.toml", config);
        scratch.run("city check town").refused(&["line 5", said]);
    }
}
