//! Reading a batch from JSON, with errors that name the field and what it must hold.

use super::batch::refuse;
use super::{Batch, BatchError, Rating, Signal, SpotSignal};
use crate::city::City;
use serde_json::{Map, Value};
use std::collections::BTreeMap;

impl Batch {
    /// Reads a batch and checks it against the city.
    pub fn from_json(json: &[u8], city: &City) -> Result<Self, BatchError> {
        let body: Value = serde_json::from_slice(json)
            .or_else(|error| refuse(WHOLE, format!("is not valid JSON: {error}")))?;
        let body = Field { path: String::new(), value: Some(&body) };
        let [trip, revision, likes, ratings, signals] =
            body.fields(["trip", "revision", "likes", "ratings", "signals"])?;
        let batch = Self {
            trip: trip.text()?,
            revision: revision.number("a whole number from 0 to 4294967295")?,
            likes: likes.likes()?,
            ratings: ratings.list(Field::rating)?,
            signals: signals.list(Field::signal)?,
        };
        batch.check(city)?;
        Ok(batch)
    }
}

const WHOLE: &str = "body";
const ON_THE_SCALE: &str = "a whole number from 1 to 5";

/// A place in the body, and what stands there if anything does.
struct Field<'a> {
    /// Empty for the body itself.
    path: String,
    value: Option<&'a Value>,
}

impl<'a> Field<'a> {
    /// What `take` makes of the value, or else the error that it must be what is `wanted`.
    fn read<T>(
        &self,
        wanted: &str,
        take: impl FnOnce(&'a Value) -> Option<T>,
    ) -> Result<T, BatchError> {
        let path = if self.path.is_empty() { WHOLE } else { &self.path };
        let Some(value) = self.value else { return refuse(path, "is required".into()) };
        if let Some(taken) = take(value) {
            return Ok(taken);
        }
        let given = match value {
            Value::String(_) => "text".into(),
            Value::Array(_) => "a list".into(),
            Value::Object(_) => "an object".into(),
            plain => plain.to_string(),
        };
        refuse(path, format!("must be {wanted}, not {given}"))
    }

    fn text(&self) -> Result<String, BatchError> {
        self.read("text", Value::as_str).map(String::from)
    }

    fn number<T: TryFrom<u64>>(&self, wanted: &str) -> Result<T, BatchError> {
        self.read(wanted, |value| value.as_u64()?.try_into().ok())
    }

    fn member(&self, object: &'a Map<String, Value>, name: &str) -> Self {
        let dot = if self.path.is_empty() { "" } else { "." };
        Self { path: format!("{}{dot}{name}", self.path), value: object.get(name) }
    }

    /// The fields of an object that may have no others.
    fn fields<const N: usize>(&self, names: [&str; N]) -> Result<[Self; N], BatchError> {
        let object = self.read("an object", Value::as_object)?;
        if let Some(stray) = object.keys().find(|name| !names.contains(&name.as_str())) {
            let fault = format!("is not known; the fields are {}", names.join(", "));
            return refuse(self.member(object, stray).path, fault);
        }
        Ok(names.map(|name| self.member(object, name)))
    }

    /// The entries of a list that may be left out.
    fn list<T>(&self, entry: fn(&Self) -> Result<T, BatchError>) -> Result<Vec<T>, BatchError> {
        if self.value.is_none() {
            return Ok(Vec::new());
        }
        let field = |(at, value)| Self { path: format!("{}[{at}]", self.path), value: Some(value) };
        let values = self.read("a list", Value::as_array)?;
        values.iter().enumerate().map(field).map(|field| entry(&field)).collect()
    }

    fn likes(&self) -> Result<BTreeMap<String, u8>, BatchError> {
        if self.value.is_none() {
            return Ok(BTreeMap::new());
        }
        let likes = self.read("an object", Value::as_object)?;
        let like = |id: &String| Ok((id.clone(), self.member(likes, id).number(ON_THE_SCALE)?));
        likes.keys().map(like).collect()
    }

    fn rating(&self) -> Result<Rating, BatchError> {
        let [spot, stars] = self.fields(["spot", "stars"])?;
        Ok(Rating { spot: spot.text()?, stars: stars.number(ON_THE_SCALE)? })
    }

    fn signal(&self) -> Result<SpotSignal, BatchError> {
        const WANTED: &str = "kept, removed, added or visited";
        let [spot, signal] = self.fields(["spot", "signal"])?;
        let (spot, name) = (spot.text()?, signal.read(WANTED, Value::as_str)?);
        match Signal::named(name) {
            Some(signal) => Ok(SpotSignal { spot, signal }),
            None => refuse(signal.path, format!("must be {WANTED}, not {name:?}")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::city::{Category, Spot};
    use serde_json::json;

    fn read(body: &str) -> Result<Batch, BatchError> {
        let mut city = City { spots: vec![Spot::default()], ..City::default() };
        city.spots[0].site.id = "shrine".into();
        city.about.categories.push(Category { id: "temples".into(), ..Category::default() });
        Batch::from_json(body.as_bytes(), &city)
    }

    #[test]
    fn signals_may_be_left_out() {
        let body = r#"{"trip": "5f0c-1", "revision": 1, "likes": {"temples": 5},
                       "ratings": [{"spot": "shrine", "stars": 4}]}"#;
        assert_eq!(read(body).unwrap().ratings, [Rating { spot: "shrine".into(), stars: 4 }]);
    }

    #[test]
    fn each_fault_is_refused_by_name() {
        let stars = |stars: i32| json!({"spot": "shrine", "stars": stars});
        let signal = |spot: &str, signal: &str| json!({"spot": spot, "signal": signal});
        for (key, value, field, word) in [
            ("trip", json!(""), "trip", "letters"),
            ("trip", json!("=1+1"), "trip", "letters"),
            ("revision", json!(-1), "revision", "-1"),
            ("likes", json!({"zoos": 3}), "likes.zoos", "zoos"),
            ("likes", json!({"temples": 0}), "likes.temples", "1 to 5"),
            ("ratings", json!([{"spot": "atlantis", "stars": 3}]), "ratings[0].spot", "atlantis"),
            ("ratings", json!([stars(6)]), "ratings[0].stars", "shrine"),
            ("ratings", json!([stars(600)]), "ratings[0].stars", "600"),
            ("ratings", json!([stars(5), stars(5)]), "ratings[1].spot", "twice"),
            ("ratings", json!(vec![stars(5); 301]), "ratings", "300"),
            ("signals", json!([signal("atlantis", "kept")]), "signals[0].spot", "atlantis"),
            ("signals", json!([signal("shrine", "loved")]), "signals[0].signal", "loved"),
            ("signals", json!(vec![signal("shrine", "kept"); 2]), "signals[1]", "twice"),
        ] {
            let mut body = json!({"trip": "t", "revision": 1});
            body[key] = value;
            let error = read(&body.to_string()).unwrap_err();
            assert_eq!(error.field, field);
            assert!(error.fault.contains(word), "{error}");
        }
        for body in ["", "<html>", r#"["t", 1]"#, r#"{"trip": "t", "revision": 1} more"#] {
            assert_eq!(read(body).unwrap_err().field, "body");
        }
    }

    #[test]
    fn a_wrong_type_or_field_is_told_what_is_wanted() {
        let whole = "must be a whole number from";
        for (fields, expected) in [
            (json!({"trip": 7}), "trip: must be text, not 7".into()),
            (json!({"revision": "1"}), format!("revision: {whole} 0 to 4294967295, not text")),
            (
                json!({"revision": 1_800_000_000_000_u64}),
                format!("revision: {whole} 0 to 4294967295, not 1800000000000"),
            ),
            (json!({"likes": []}), "likes: must be an object, not a list".into()),
            (json!({"likes": {"temples": 4.5}}), format!("likes.temples: {whole} 1 to 5, not 4.5")),
            (json!({"ratings": null}), "ratings: must be a list, not null".into()),
            (
                json!({"ratings": [["shrine", 4]]}),
                "ratings[0]: must be an object, not a list".into(),
            ),
            (json!({"ratings": [{"spot": "shrine"}]}), "ratings[0].stars: is required".into()),
            (
                json!({"ratings": [{"spot": "shrine", "stars": true}]}),
                format!("ratings[0].stars: {whole} 1 to 5, not true"),
            ),
            (
                json!({"signals": [{"spot": "shrine", "signal": 1}]}),
                "signals[0].signal: must be kept, removed, added or visited, not 1".into(),
            ),
            (
                json!({"signals": [{"spot": "shrine", "at": "22.1,113.5"}]}),
                "signals[0].at: is not known; the fields are spot, signal".into(),
            ),
        ] {
            let mut body = json!({"trip": "t", "revision": 1});
            body.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
            assert_eq!(read(&body.to_string()).unwrap_err().to_string(), expected);
        }
        assert_eq!(read(r#"{"trip": "t"}"#).unwrap_err().to_string(), "revision: is required");
    }

    #[test]
    fn a_batch_reads_back_as_the_app_writes_it() {
        let signal = |signal| SpotSignal { spot: "shrine".into(), signal };
        let batch = Batch {
            trip: "t".into(),
            revision: u32::MAX,
            likes: [("temples".into(), 2)].into(),
            ratings: vec![Rating { spot: "shrine".into(), stars: 5 }],
            signals: Signal::ALL.map(signal).into(),
        };
        assert_eq!(read(&serde_json::to_string(&batch).unwrap()), Ok(batch));
    }
}
