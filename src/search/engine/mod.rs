//! The one loop that runs every algorithm.
//!
//! It is compiled for each algorithm and each observer, so that a step which nobody listens to
//! costs nothing. An [`Engine`] holds those copies behind one type.

mod observers;
mod repeats;

pub(crate) use {observers::Watcher, repeats::Repeats};

use super::{
    fast::{FastPath, Totals},
    machine::{Cursor, Haystack, Machine, Verdict},
    step::{Counts, Observer, Step},
};
use crate::Text;
use observers::{Counter, Matches, Relay};
use std::panic::{RefUnwindSafe, UnwindSafe};

/// Everything needed to resume a search: a checkpoint.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct State {
    pub cursor: Cursor,
    pub counts: Counts,
}

/// How far a run goes.
#[derive(Clone, Copy)]
pub(crate) struct Goal {
    /// It pauses before the first window that needs this position.
    pub until: usize,
    pub first_only: bool,
}

/// Examines windows from `cursor` on. Before each, `skip` may pass over some.
#[inline(never)]
fn run<O: Observer>(
    machine: &impl Machine,
    t: &impl Haystack,
    mut cursor: Cursor,
    goal: Goal,
    mut observer: O,
    skip: impl Fn(&mut Cursor, &mut O),
) -> (Cursor, O) {
    while !cursor.stopped && !observer.is_satisfied() {
        skip(&mut cursor, &mut observer);
        if machine.needs(&cursor) >= goal.until {
            break;
        }
        observer.open_window();
        let Verdict { found, by, reason } = machine.examine(t, &mut cursor, &mut observer);
        if let Some(window) = found {
            observer.see(Step::Match { window });
            if goal.first_only {
                cursor.stopped = true;
                break;
            }
        }
        if let Some(reason) = reason {
            observer.see(Step::Shift { window: cursor.window, by, reason });
        }
        cursor.window += by;
    }
    (cursor, observer)
}

#[inline(always)]
fn skip_none<O>(_: &mut Cursor, _: &mut O) {}

/// An algorithm with its tables built, whichever it is.
pub(crate) trait Engine: PlainData {
    /// Counts from `state` on, and adds to `matches`. Only this takes the fast path.
    fn count(&self, text: &Text, state: &mut State, goal: Goal, matches: &mut Vec<usize>);

    /// The same run, step by step.
    fn watch(&self, text: &Text, state: &mut State, goal: Goal, watcher: Watcher);

    /// The textbook loop alone, from the start: it adds to `matches`, and counts nothing.
    fn find(&self, text: &Text, goal: Goal, matches: &mut Vec<usize>);
}

/// What a `dyn` type must promise, for a [`Trace`](crate::Trace) to go wherever plain data can.
pub(crate) trait PlainData: Send + Sync + UnwindSafe + RefUnwindSafe + 'static {}

impl<T: Send + Sync + UnwindSafe + RefUnwindSafe + 'static> PlainData for T {}

/// The engine that runs `machine`, and counts with the help of `fast_path`.
pub(crate) fn engine<M: Machine + PlainData>(
    machine: M,
    fast_path: impl FastPath<M> + PlainData,
) -> Box<dyn Engine> {
    Box::new(Assembly { machine, fast_path })
}

struct Assembly<M, F> {
    machine: M,
    fast_path: F,
}

impl<M: Machine + PlainData, F: FastPath<M> + PlainData> Engine for Assembly<M, F> {
    fn count(&self, text: &Text, state: &mut State, goal: Goal, matches: &mut Vec<usize>) {
        let Self { machine, fast_path } = self;
        let counter = Counter { counts: state.counts, matches };
        let (cursor, Counter { counts, .. }) = match text.narrow() {
            Some(bytes) => {
                let (allowed, first_only) = (&bytes[..goal.until], goal.first_only);
                run(
                    machine,
                    &bytes,
                    state.cursor,
                    goal,
                    counter,
                    #[inline(always)]
                    move |cursor, Counter { counts, matches }| {
                        let totals = &mut Totals { counts, matches, first_only };
                        fast_path.skip(machine, allowed, cursor, totals);
                    },
                )
            }
            None => run(machine, text, state.cursor, goal, counter, skip_none),
        };
        *state = State { cursor, counts };
    }

    fn watch(&self, text: &Text, state: &mut State, goal: Goal, watcher: Watcher) {
        let relay = Relay { counts: state.counts, watcher, satisfied: false };
        let (cursor, relay) = run(&self.machine, text, state.cursor, goal, relay, skip_none);
        *state = State { cursor, counts: relay.counts };
    }

    fn find(&self, text: &Text, goal: Goal, matches: &mut Vec<usize>) {
        let (start, seen) = (Cursor::default(), Matches(matches));
        match text.narrow() {
            Some(bytes) => run(&self.machine, &bytes, start, goal, seen, skip_none),
            None => run(&self.machine, text, start, goal, seen, skip_none),
        };
    }
}
