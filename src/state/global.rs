//! A signal that lives as long as the page.

use leptos::prelude::*;
use leptos::reactive::graph::{AnySource, Observer, Source, ToAnySource};
use std::ops::Deref;
use std::sync::LazyLock;

/// It is read and changed like any signal, but lets go of a view that is gone. Leptos's own would
/// hold a little of every view that ever read it, which adds up on a kiosk.
pub struct Global<T>(LazyLock<ArcRwSignal<T>>);

pub const fn global<T: Default>() -> Global<T> {
    Global(LazyLock::new(ArcRwSignal::default))
}

impl<T> Deref for Global<T> {
    type Target = ArcRwSignal<T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T: 'static> Global<T> {
    pub fn track(&self) {
        follow(self.0.to_any_source());
    }

    pub fn with<R>(&self, read: impl FnOnce(&T) -> R) -> R {
        self.track();
        self.0.with_untracked(read)
    }

    pub fn get(&self) -> T
    where
        T: Clone,
    {
        self.with(T::clone)
    }
}

fn follow(signal: AnySource) {
    let Some(view) = Observer::get() else { return };
    leptos::reactive::graph::Subscriber::add_source(&view, signal.clone());
    signal.add_subscriber(view.clone());
    on_cleanup(move || signal.remove_subscriber(&view));
}
