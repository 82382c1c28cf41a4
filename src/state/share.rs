//! A trip leaving the app, as a link or a file, and one arriving by a link.

use super::open_trip::Open;
use super::trips::{self, Saved};
use super::words::{self, t, tf};
use super::{guide, kiosk, route, stage};
use crate::platform::{files, page};
use passeio_core::export::{self, link, link::LinkError};

/// The address that opens this exact trip. A kiosk gives the site's public one.
pub fn link(open: &Open) -> String {
    let public = guide::settings().address.clone().filter(|_| kiosk::is_on());
    let site = public.unwrap_or_else(page::site_address);
    format!("{site}#{}{}", route::SHARED, link::encode(&open.saved.trip, &guide::city()))
}

/// Saves the trip in a link's payload, or in a whole pasted link, beside the visitor's own, and
/// gives its id. The error is a message for the visitor.
pub fn receive(pasted: &str) -> Result<String, String> {
    let payload = pasted.rsplit_once(route::SHARED).map_or(pasted, |(_, payload)| payload);
    let payload = payload.split_whitespace().next().unwrap_or_default();
    let shared = link::decode(payload, &guide::city()).map_err(|error| match error {
        LinkError::TooLong => t("link.too_long"),
        LinkError::Newer => t("link.newer"),
        LinkError::OtherCity(city) => tf("link.other_city", &[("city", &city)]),
        _ => t("link.damaged"),
    })?;
    if !shared.same_pack {
        stage::warn(t("link.retimed"));
    }
    let known = trips::all().into_iter().find(|saved| saved.trip == shared.trip);
    let saved = known.unwrap_or_else(|| Saved::new(shared.trip));
    trips::save(&saved);
    Ok(saved.id)
}

pub fn copy(text: String) {
    page::spawn(async move {
        stage::tell(if files::copy(&text).await {
            t("share.copied")
        } else {
            t("share.not_copied")
        });
    });
}

pub fn text(open: &Open) -> String {
    export::text(&open.plan, &guide::city(), &words::wording())
}

fn file_name(open: &Open, extension: &str) -> String {
    let date = open.plan.days.first().map(|day| day.date).unwrap_or_default();
    format!("{}-{date}.{extension}", guide::city().about.id)
}

pub fn save_calendar(open: &Open) {
    let ics = export::ics(&open.plan, &guide::city(), &words::wording(), page::unix_seconds());
    files::save(&file_name(open, "ics"), "text/calendar", &ics);
}

pub fn save_track(open: &Open) {
    let (trip, name) = (open.saved.trip.clone(), file_name(open, "gpx"));
    page::spawn(async move {
        guide::load_streets().await;
        let planner = guide::planner();
        let (plan, who) = (planner.schedule(&trip), trip.request.traveller());
        let gpx = export::gpx(&plan, &planner.travel, who, &words::wording());
        files::save(&name, "application/gpx+xml", &gpx);
    });
}
