//! The feedback API.

use crate::{Served, client, town};
use passeio_core::taste::feedback::{Batch, Signal, Summary, Tally};
use passeio_core::trip::{Engine, Planner, Request};
use passeio_server::MAX_BODY;
use serde_json::json;

fn rating(trip: &str, revision: u32, spot: &str, stars: u8) -> String {
    json!({"trip": trip, "revision": revision, "ratings": [{"spot": spot, "stars": stars}]})
        .to_string()
}

fn summary(served: &Served) -> Summary {
    Summary::from_json(&served.get("/api/feedback/summary", &[]).text()).unwrap()
}

#[test]
fn a_resent_batch_counts_once_and_a_higher_revision_replaces_it() {
    let served = Served::new();
    for (trip, revision, stars, counted, after) in [
        ("a", 1, 4, true, (4.0, 1)),
        ("a", 1, 4, false, (4.0, 1)),
        ("a", 3, 2, true, (2.0, 1)),
        ("a", 2, 5, false, (2.0, 1)),
        ("b", 1, 5, true, (3.5, 2)),
    ] {
        let answer = served.post(&rating(trip, revision, "spot-1", stars), &[]);
        assert_eq!((answer.status, answer.text()), (200, json!({"counted": counted}).to_string()));
        assert_eq!(summary(&served).stars("spot-1"), Some(after));
    }
    for trip in ["a", "b"] {
        served.post(&json!({"trip": trip, "revision": 9}).to_string(), &[]);
    }
    assert_eq!(summary(&served), Summary::default());
}

#[test]
fn the_summary_equals_a_fresh_count_after_revisions_from_many_senders_at_once() {
    let batch = |trip: usize, revision: usize| {
        let mix = trip * 7 + revision * 3;
        let signal = ["kept", "removed", "added", "visited"][mix % 4];
        json!({"trip": format!("trip-{trip}"), "revision": revision, "likes": {"temples": mix % 5 + 1},
               "ratings": [{"spot": format!("spot-{}", mix % 3), "stars": trip % 5 + 1}],
               "signals": [{"spot": "spot-1", "signal": signal}]})
        .to_string()
    };
    let served = &Served::new();
    std::thread::scope(|scope| {
        for revision in [1, 2, 3, 3] {
            scope.spawn(move || {
                (0..40).for_each(|trip| {
                    assert_eq!(served.post(&batch(trip, revision), &[]).status, 200)
                })
            });
        }
    });
    let (city, mut fresh) = (town(8), Summary::default());
    for trip in 0..40 {
        let batch = Batch::from_json(batch(trip, 3).as_bytes(), &city).unwrap();
        let stars = batch.ratings.iter().map(|it| (&it.spot, Tally(1, it.stars.into(), [0; 4])));
        let one = |signal| Tally(0, 0, Signal::ALL.map(|each| (each == signal).into()));
        for (id, tally) in stars.chain(batch.signals.iter().map(|it| (&it.spot, one(it.signal)))) {
            fresh.add(id, batch.like_for(&city, city.find_spot(id).unwrap()), tally);
        }
    }
    assert_eq!(summary(served), fresh);
}

#[test]
fn one_visitors_rating_changes_the_next_visitors_plan() {
    let served = Served::new();
    let request = Request::from_json(
        r#"{"days": [{"date": "2027-03-09", "start": "09:00", "end": "11:00"}]}"#,
    )
    .unwrap();
    let plan = || {
        let mut planner = Planner::new(town(8));
        planner.feedback = summary(&served);
        planner.plan(&request, Engine::Memetic, 1).unwrap()
    };
    let first = plan();
    let disliked = first.stops().find_map(|(_, stop)| stop.spot()).unwrap();
    served.post(&rating("a", 1, disliked, 1), &[]);
    let next = plan();
    assert!(next.find(disliked).is_none() && next.stops().count() > 0, "{next:?}");
}

#[test]
fn a_refused_batch_names_its_fault_and_leaves_nothing() {
    let served = Served::new();
    let half_good = r#"{"trip": "a", "revision": 1, "ratings": [{"spot": "spot-1", "stars": 5}, {"spot": "atlantis", "stars": 5}]}"#;
    for (body, status, words) in [
        (half_good.into(), 400, "atlantis"),
        (rating("a", 1, "spot-1", 6), 400, "ratings[0].stars"),
        ("{".into(), 400, "body"),
        (" ".repeat(MAX_BODY + 1), 413, "65536 bytes"),
    ] {
        let answer = served.post(&body, &[]);
        assert!(answer.status == status && answer.text().contains(words), "{}", answer.text());
    }
    assert_eq!(summary(&served), Summary::default());
}

#[test]
fn a_spot_published_while_serving_can_be_rated() {
    let served = Served::new();
    let status = |spot| served.post(&rating("a", 1, spot, 5), &[]).status;
    served.publish("city/city.pack", "half written");
    assert_eq!([status("spot-7"), status("spot-8")], [200, 400]);
    served.publish("city/city.pack", town(9).to_pack());
    assert_eq!(status("spot-8"), 200);
}

#[test]
fn an_unchanged_summary_is_not_sent_again() {
    let served = Served::new();
    let known =
        format!("If-None-Match: {}", served.get("/api/feedback/summary", &[]).header("etag"));
    assert_eq!(served.get("/api/feedback/summary", &[&known]).status, 304);
    served.post(&rating("a", 1, "spot-1", 5), &[]);
    assert_eq!(served.get("/api/feedback/summary", &[&known]).status, 200);
}

#[test]
fn senders_behind_a_proxy_are_limited_apart_and_no_address_is_stored() {
    let served = Served::with(|options| {
        options.rate_limit = 2;
        options.trusted_proxies = vec!["127.0.0.1".parse().unwrap()];
    });
    let from = |host: u8| {
        served.post(&rating("a", 1, "spot-1", 5), &[&format!("X-Forwarded-For: 192.0.2.{host}")])
    };
    let answers = [from(1), from(1), from(1)];
    assert_eq!(answers.each_ref().map(|answer| answer.status), [200, 200, 429]);
    assert!((1..=30).contains(&answers[2].header("retry-after").parse::<u32>().unwrap()));
    // Any one other sender might, rarely, share the first one's allowance.
    assert!(from(2).status == 200 || from(3).status == 200);
    assert_eq!(answers[0].header("set-cookie"), "");

    drop(served.server);
    let stored = std::fs::read(served.options.db.unwrap()).unwrap();
    let stored = String::from_utf8_lossy(&stored);
    assert!(
        stored.contains("spot-1") && !stored.contains("192.0.2") && !stored.contains("127.0.0.1")
    );
}

#[test]
fn only_pages_of_an_allowed_origin_may_send() {
    let served =
        Served::with(|options| options.allow_origins = vec!["https://Guide.example/".into()]);
    let (ours, theirs) = ("Origin: https://guide.example", "Origin: https://other.example");
    let leave = |origin| {
        let asking = [origin, "Access-Control-Request-Method: POST"];
        client::send(served.server.address(), "OPTIONS /api/feedback", &asking, "")
    };
    assert_eq!(leave(ours).header("access-control-allow-origin"), "https://guide.example");
    assert_eq!(leave(ours).header("access-control-allow-headers"), "content-type");
    assert_eq!(leave(theirs).header("access-control-allow-origin"), "");
    let batch = rating("a", 1, "spot-1", 5);
    assert_eq!(served.post(&batch, &[theirs, "Content-Type: text/plain"]).status, 415);
    let answer = served.post(&batch, &[ours, "Content-Type: application/json"]);
    assert_eq!(
        (answer.status, answer.header("access-control-allow-origin")),
        (200, "https://guide.example")
    );
}
