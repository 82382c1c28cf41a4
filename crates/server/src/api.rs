//! `POST api/feedback` and `GET api/feedback/summary`.

use crate::limit::RateLimit;
use crate::pack::Pack;
use crate::store::{Record, Store, StoreError};
use crate::writer::Writer;
use axum::body::Bytes;
use axum::extract::{ConnectInfo, DefaultBodyLimit, FromRequest, Request, State};
use axum::http::{HeaderMap, HeaderValue, Method, StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use passeio_core::taste::feedback::Batch;
use passeio_core::units::Date;
use serde_json::json;
use std::net::SocketAddr;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant, SystemTime};
use tower_http::cors::{AllowOrigin, CorsLayer};

/// The most bytes in a request's body.
pub const MAX_BODY: usize = 64 * 1024;

/// The time allowed for a body to arrive.
const PATIENCE: Duration = Duration::from_secs(30);

/// What the handlers share.
pub struct Api {
    pub pack: Mutex<Pack>,
    pub writer: Writer,
    pub reader: Mutex<Store>,
    pub limit: RateLimit,
}

pub fn routes(api: Api, origins: Vec<HeaderValue>) -> Router {
    let any = origins.iter().any(|origin| origin == "*");
    let cors = CorsLayer::new()
        .allow_origin(if any { AllowOrigin::any() } else { AllowOrigin::list(origins) })
        .allow_methods([Method::GET, Method::POST])
        .allow_headers([header::CONTENT_TYPE])
        .expose_headers([header::RETRY_AFTER])
        .max_age(Duration::from_secs(3600));
    Router::new()
        .route("/feedback", post(receive))
        .route("/feedback/summary", get(summary))
        .layer(DefaultBodyLimit::max(MAX_BODY))
        .layer(cors)
        .with_state(Arc::new(api))
}

struct Refusal(StatusCode, String);

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        (self.0, Json(json!({ "error": self.1 }))).into_response()
    }
}

impl Refusal {
    fn storage(error: &StoreError) -> Self {
        let full = error.is_full_disk();
        let status =
            if full { StatusCode::INSUFFICIENT_STORAGE } else { StatusCode::SERVICE_UNAVAILABLE };
        Self(status, format!("the database failed ({error}); try again later"))
    }

    fn stopping() -> Self {
        Self(StatusCode::SERVICE_UNAVAILABLE, "the server is stopping; try again later".into())
    }
}

async fn receive(
    State(api): State<Arc<Api>>,
    ConnectInfo(peer): ConnectInfo<SocketAddr>,
    request: Request,
) -> Result<Response, Refusal> {
    let admitted = api.limit.admit(peer.ip(), request.headers(), Instant::now());
    // Read first: closing on an unread body can reset the connection before the answer arrives.
    let body = body(request).await?;
    if let Err(wait) = admitted {
        let refusal =
            Refusal(StatusCode::TOO_MANY_REQUESTS, "too many batches from this address".into());
        return Ok(([(header::RETRY_AFTER, wait.as_secs() + 1)], refusal).into_response());
    }
    let city = api.pack.lock().unwrap_or_else(PoisonError::into_inner).latest();
    let batch = Batch::from_json(&body, &city)
        .map_err(|error| Refusal(StatusCode::BAD_REQUEST, error.to_string()))?;
    let outcome = api.writer.put(Record::new(&batch, &city, today())).await;
    let new = outcome.ok_or_else(Refusal::stopping)?.map_err(|error| Refusal::storage(&error))?;
    Ok(Json(json!({ "counted": new })).into_response())
}

async fn body(request: Request) -> Result<Bytes, Refusal> {
    // A browser asks leave before it sends JSON to another origin, but not before a form: without
    // this, any page could have its visitors vote.
    let kind = request.headers().get(header::CONTENT_TYPE).and_then(|kind| kind.to_str().ok());
    let json = kind.is_some_and(|kind| kind.to_ascii_lowercase().starts_with("application/json"));
    let from_a_page = request.headers().contains_key(header::ORIGIN);
    match tokio::time::timeout(PATIENCE, Bytes::from_request(request, &())).await {
        Ok(Ok(_)) if from_a_page && !json => Err(Refusal(
            StatusCode::UNSUPPORTED_MEDIA_TYPE,
            "Content-Type: must be application/json".into(),
        )),
        Ok(Ok(body)) => Ok(body),
        Ok(Err(error)) if error.status() == StatusCode::PAYLOAD_TOO_LARGE => {
            Err(Refusal(error.status(), format!("body: is over the limit of {MAX_BODY} bytes")))
        }
        _ => Err(Refusal(StatusCode::REQUEST_TIMEOUT, "body: did not arrive whole".into())),
    }
}

async fn summary(State(api): State<Arc<Api>>, request: HeaderMap) -> Result<Response, Refusal> {
    let read = move || api.reader.lock().unwrap_or_else(PoisonError::into_inner).summary();
    let summary = tokio::task::spawn_blocking(read).await.map_err(|_| Refusal::stopping())?;
    let json = summary.map_err(|error| Refusal::storage(&error))?.to_json();
    let tag = format!("W/\"{:08x}\"", crc32fast::hash(json.as_bytes()));
    let unchanged = request.get(header::IF_NONE_MATCH).is_some_and(|theirs| *theirs == tag);
    let cache = [(header::ETAG, tag), (header::CACHE_CONTROL, "no-cache".into())];
    Ok(if unchanged {
        (StatusCode::NOT_MODIFIED, cache).into_response()
    } else {
        (cache, [(header::CONTENT_TYPE, "application/json")], json).into_response()
    })
}

/// In UTC. No finer time is kept, so that a record cannot be matched to a line of a proxy's log.
fn today() -> Date {
    let elapsed = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
    Date::from_days((elapsed.as_secs() / 86_400) as i32)
}
