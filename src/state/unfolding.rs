//! The first screen and a new plan are drawn top first, and the rest in the frames that follow.
//! All at once would keep a slow phone waiting for a second.

use super::{Global, global, stage};
use crate::platform::page;
use leptos::prelude::*;
use std::cell::Cell;

/// How long [`afterwards`] leaves for a frame to be drawn.
const FRAME_MS: u32 = 30;

/// In the order in which they are drawn.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub enum Step {
    /// What a phone shows without scrolling.
    Top,
    /// What scrolling shows.
    Below,
    /// What is far down, or needs a tap to be seen.
    #[default]
    Whole,
}

static STEP: Global<Step> = global();

thread_local! {
    /// Counts the beginnings, so that an earlier one does not hurry a later.
    static ROUND: Cell<u32> = const { Cell::new(0) };
}

/// The screen that is about to be drawn starts with its top.
pub fn begin() {
    ROUND.set(ROUND.get() + 1);
    STEP.set(Step::Top);
    go_on(ROUND.get());
}

fn go_on(round: u32) {
    page::when_idle(move || {
        if round != ROUND.get() || is_whole() {
            return;
        }
        // During a search, the screen may be about to go.
        if !untrack(stage::is_busy) {
            STEP.update(|step| *step = if *step == Step::Top { Step::Below } else { Step::Whole });
        }
        go_on(round);
    });
}

/// Draws the rest now.
pub fn finish() {
    if !is_whole() {
        STEP.set(Step::Whole);
    }
}

fn is_whole() -> bool {
    STEP.get_untracked() == Step::Whole
}

/// Whether the parts of this step are to be drawn. A view follows it until they are.
pub fn has_reached(step: Step) -> bool {
    STEP.get_untracked() >= step || STEP.get() >= step
}

/// Runs `then` once the screen is whole and painted.
pub fn afterwards(then: impl Fn() + 'static) {
    fn wait(then: std::rc::Rc<dyn Fn()>) {
        page::after(FRAME_MS, move || if is_whole() { then() } else { wait(then.clone()) });
    }
    wait(std::rc::Rc::new(then));
}
