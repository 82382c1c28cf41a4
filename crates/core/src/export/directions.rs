//! Addresses that hand a leg to a map app.

use crate::travel::Mode;
use crate::units::LatLon;

/// An app that gives directions.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum MapApp {
    /// Google Maps, by its "Maps URLs".
    Google,
    /// Apple Maps, by its "Map Links".
    Apple,
    /// Amap (高德地图), by its URI API.
    Amap,
    /// Whichever app takes `geo:` (RFC 5870). That scheme has a destination but no start or mode.
    Geo,
}

/// The address that opens the way from `from` to `to`, which is called `name`. Positions stay in
/// WGS-84: Amap is told so, and makes the shift to GCJ-02 itself.
pub fn directions(app: MapApp, from: LatLon, to: LatLon, name: &str, mode: Mode) -> String {
    let (google, apple, amap) = match mode {
        Mode::Walk => ("walking", "w", "walk"),
        Mode::Transit => ("transit", "r", "bus"),
        Mode::Taxi => ("driving", "d", "car"),
    };
    // Amap ends a name at a comma and Android a label at a bracket, encoded or not.
    let label = percent_encoded(&name.replace([',', '(', ')'], ""));
    let lon_lat = |at: LatLon| format!("{},{}", at.lon(), at.lat());
    match app {
        MapApp::Google => {
            let [from, to] = [from, to].map(|at| percent_encoded(&at.to_string()));
            format!(
                "https://www.google.com/maps/dir/?api=1&origin={from}&destination={to}&travelmode={google}"
            )
        }
        MapApp::Apple => format!("https://maps.apple.com/?saddr={from}&daddr={to}&dirflg={apple}"),
        MapApp::Amap => {
            let (from, to) = (lon_lat(from), lon_lat(to));
            format!(
                "https://uri.amap.com/navigation?from={from}&to={to},{label}&mode={amap}\
                 &coordinate=wgs84&callnative=1&src=passeio"
            )
        }
        MapApp::Geo => format!("geo:{to}?q={to}({label})"),
    }
}

fn percent_encoded(text: &str) -> String {
    let encoded = |byte: u8| match byte {
        b'-' | b'.' | b'_' | b'~' | b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' => {
            char::from(byte).into()
        }
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(encoded).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn address(app: MapApp, mode: Mode) -> String {
        let (from, to) = ("22.19,113.5".parse().unwrap(), "22.19750,113.54090".parse().unwrap());
        directions(app, from, to, "媽 (A&B), #1", mode)
    }

    #[test]
    fn c12_amap_gets_unshifted_positions_declared_as_wgs84() {
        assert_eq!(
            address(MapApp::Amap, Mode::Transit),
            "https://uri.amap.com/navigation?from=113.5,22.19&to=113.5409,22.1975,\
             %E5%AA%BD%20A%26B%20%231&mode=bus&coordinate=wgs84&callnative=1&src=passeio"
        );
    }

    #[test]
    fn the_other_apps_get_latitude_first_and_their_own_word_for_the_mode() {
        assert_eq!(
            address(MapApp::Google, Mode::Walk),
            "https://www.google.com/maps/dir/?api=1&origin=22.19%2C113.5\
             &destination=22.1975%2C113.5409&travelmode=walking"
        );
        assert_eq!(
            address(MapApp::Apple, Mode::Taxi),
            "https://maps.apple.com/?saddr=22.19,113.5&daddr=22.1975,113.5409&dirflg=d"
        );
        assert_eq!(
            address(MapApp::Geo, Mode::Walk),
            "geo:22.1975,113.5409?q=22.1975,113.5409(%E5%AA%BD%20A%26B%20%231)"
        );
    }
}
