//! A class's hand-ins, marked against the lecturer's own task.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::{
    Goal, HandIn, Moves, SetTask, Submitted,
    replay::{self, Answer, UNFITTING},
    variant::plain_name,
};
use crate::formats::write;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Marked {
    pub(crate) source: String,
    pub(crate) student: Option<String>,
    /// An error has the reason why it has no mark.
    pub(crate) answer: Result<(HandIn, Answer), String>,
    /// The row, from 1, of a different answer under the same name.
    pub(crate) earlier_row: Option<usize>,
}

impl Marked {
    pub(crate) fn verdict(&self) -> &'static str {
        match &self.answer {
            Ok((_, answer)) if answer.is_solved => "Solved",
            Ok(_) => "Not solved",
            Err(_) => "Not marked",
        }
    }

    pub(crate) fn result(&self) -> &str {
        self.answer.as_ref().map_or("", |(_, answer)| &answer.result)
    }

    fn kinds_of_mistake(&self) -> BTreeSet<&str> {
        self.answer.iter().flat_map(|(_, answer)| &answer.mistakes).map(String::as_str).collect()
    }

    pub(crate) fn remark(&self) -> String {
        let reason = self.answer.as_ref().err().map(|reason| format!("{reason} From {}.", self.source));
        let mistakes = self.kinds_of_mistake().into_iter().map(|kind| format!("{kind}."));
        let again = self.earlier_row.map(|row| format!("Row {row} has the same name."));
        reason.into_iter().chain(mistakes).chain(again).collect::<Vec<_>>().join(" ")
    }
}

/// Marks hand-ins in their order, and remembers them to tell repeats.
pub(crate) struct Marker<'a> {
    set: &'a SetTask,
    id: String,
    rows: usize,
    seen: BTreeMap<String, Vec<(Moves, usize)>>,
}

impl<'a> Marker<'a> {
    pub(crate) fn new(set: &'a SetTask) -> Self {
        Self { set, id: set.id(), rows: 0, seen: BTreeMap::new() }
    }

    pub(crate) fn mark(&mut self, submitted: &Submitted) -> Marked {
        self.rows += 1;
        let (answer, earlier_row) = match self.admit(submitted) {
            Ok((hand_in, earlier_row)) => {
                let answer = self.replay(&hand_in).ok_or_else(|| UNFITTING.to_owned());
                (answer.map(|answer| (hand_in, answer)), earlier_row)
            }
            Err(reason) => (Err(reason), None),
        };
        Marked { source: submitted.source.clone(), student: submitted.student(), answer, earlier_row }
    }

    /// Also gives the row of another answer under its name.
    fn admit(&mut self, submitted: &Submitted) -> Result<(HandIn, Option<usize>), String> {
        let hand_in = submitted.read()?;
        if hand_in.task_id != self.id {
            return Err("It is for another task.".into());
        }
        let earlier = self.seen.entry(plain_name(&hand_in.student)).or_default();
        if let Some((_, row)) = earlier.iter().find(|(moves, _)| *moves == hand_in.moves) {
            return Err(format!("It repeats row {row}."));
        }
        let earlier_row = earlier.last().map(|(_, row)| *row);
        earlier.push((hand_in.moves.clone(), self.rows));
        Ok((hand_in, earlier_row))
    }

    fn replay(&self, HandIn { student, moves, .. }: &HandIn) -> Option<Answer> {
        match self.set.task.goal {
            Goal::Reach(cost) => replay::reach(self.set, self.set.instance_for(student), moves, cost),
            Goal::CarryOut => replay::carry_out(self.set, self.set.instance_for(student), moves),
            Goal::Break(hundredths) => replay::break_it(self.set, moves, hundredths),
        }
    }
}

/// With the number of answers that have it.
pub(crate) fn commonest_mistake(rows: &[Marked]) -> Option<(&str, usize)> {
    let mut counts = BTreeMap::new();
    rows.iter().flat_map(Marked::kinds_of_mistake).for_each(|kind| *counts.entry(kind).or_default() += 1);
    counts.into_iter().max_by_key(|&(_, count)| count)
}

pub(crate) fn csv(rows: &[Marked]) -> String {
    let header = ["row", "name", "verdict", "result", "mistakes", "remark"].map(String::from).to_vec();
    let row = |(marked, number): (&Marked, usize)| {
        let mistakes = marked.answer.as_ref().map(|(_, answer)| answer.mistakes.len().to_string());
        let name = as_text(marked.student.as_deref().unwrap_or_default());
        let (verdict, result) = (marked.verdict().into(), marked.result().into());
        vec![number.to_string(), name, verdict, result, mistakes.unwrap_or_default(), marked.remark()]
    };
    // The mark tells a spreadsheet that the names are UTF-8.
    format!("\u{feff}{}", write::table([header].into_iter().chain(rows.iter().zip(1..).map(row))))
}

/// A spreadsheet would run a name that starts like a formula.
fn as_text(name: &str) -> String {
    if name.starts_with(['=', '+', '-', '@']) { format!("'{name}") } else { name.into() }
}
