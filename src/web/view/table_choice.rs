//! The start of a table that was opened, with the ways to read it.

use yew::prelude::*;

use super::widgets::{segments, select};
use crate::{
    formats::{Preview, ReadOptions, Repeats},
    web::{effects::opening, store::Store},
    workspace::OpenedTable,
};

const READINGS: [(&str, &str); 6] = [
    ("edgelist", "Pairs"),
    ("sets", "Sets"),
    ("incidence", "Incidence"),
    ("matrix", "Adjacency"),
    ("table", "0/1 table"),
    ("adjlist", "Neighbours"),
];

pub(super) fn view(store: &Store, table: &OpenedTable) -> Html {
    let OpenedTable { preview, format, options, .. } = table;
    let format = READINGS.iter().map(|reading| reading.0).find(|id| id == format).unwrap_or("sets");
    let column_choice = |side: usize, name: &'static str, columns: [usize; 2]| {
        let width = preview.rows.iter().map(Vec::len).max().unwrap_or(0);
        let title = |column: usize| {
            preview.rows[0]
                .get(column)
                .filter(|_| preview.has_header)
                .cloned()
                .unwrap_or(format!("column {}", column + 1))
        };
        let choices =
            (0..width).map(|column| (column, column.to_string(), format!("{name}: {}", title(column))));
        let choose = reread(store, table, move |options, column: usize| {
            // Choosing the other side's column swaps the two.
            let mut chosen = if column == columns[1 - side] { [columns[1], columns[0]] } else { columns };
            chosen[side] = column;
            options.format = Some(format.into());
            options.columns = chosen.map(|column| (column + 1).to_string()).into();
        });
        select(name, choices, &columns[side].to_string(), choose)
    };
    let names = if format == "incidence" { ["Request", "Topic"] } else { ["From", "To"] };
    let repeats = [
        (None, "usual", "Repeats as usual"),
        (Some(Repeats::Keep), "keep", "Keep repeats"),
        (Some(Repeats::Merge), "merge", "Merge repeats"),
    ];
    let current = repeats.iter().find(|choice| choice.0 == options.repeats).map_or("", |choice| choice.1);
    html! {
        <div class="table-choice" data-testid="preview">
            { rows(preview) }
            <div class="choices">
                if preview.sheets.len() > 1 { { sheet_choice(store, table) } }
                { segments(
                            "Read the rows as",
                            &READINGS,
                            format,
                            reread(store, table, |options, id: &str| {
                                {
        options.format = Some(id.into());
        options.columns.clear();
    options.split = None;
    options.transpose = None;
        }
                            }),
                        ) }
                { segments(
                            "First row",
                            &[(true, "Header"), (false, "No header")],
                            preview.has_header,
                            reread(store, table, |options, has| options.header = Some(has)),
                        ) }
                if let Some(columns) = preview.columns {
                    { column_choice(0, names[0], columns) }
                    { column_choice(1, names[1], columns) }
                }
                { select(
                            "Repeats",
                            repeats.map(|(value, key, text)| (value, key.into(), text.into())),
                            current,
                            reread(store, table, |options, value| options.repeats = value),
                        ) }
            </div>
        </div>
    }
}

fn sheet_choice(store: &Store, table: &OpenedTable) -> Html {
    let Preview { sheets, sheet, .. } = table.preview.clone();
    let choices: Vec<_> = sheets
        .iter()
        .enumerate()
        .map(|(index, name)| (index, index.to_string(), format!("Sheet: {name}")))
        .collect();
    // What was chosen for one sheet says nothing of another.
    let choose = reread(store, table, move |options, index: usize| {
        let file_name = options.file_name.take();
        *options = ReadOptions { file_name, sheet: Some(sheets[index].clone()), ..ReadOptions::default() };
    });
    select("Sheet", choices, &sheet.to_string(), choose)
}

fn reread<T>(
    store: &Store,
    table: &OpenedTable,
    change: impl Fn(&mut ReadOptions, T) + 'static,
) -> Callback<T> {
    let table = table.clone();
    store.calls(move |store, value| {
        let mut options = table.options.clone();
        change(&mut options, value);
        opening::again(store, table.clone(), options);
    })
}

fn rows(preview: &Preview) -> Html {
    let row = |(index, cells): (usize, &Vec<String>)| {
        let cell = |(column, text): (usize, &String)| {
            let is_left_out = preview.columns.is_some_and(|columns| !columns.contains(&column));
            html! {
                <@{if index == 0 && preview.has_header { "th" } else { "td" }}
                    class={classes!(is_left_out.then_some("left-out"))}
                >
                    { text }
                </@>
            }
        };
        html! { <tr>{ cells.iter().enumerate().map(cell).collect::<Html>() }</tr> }
    };
    html! { <table><tbody>{ preview.rows.iter().enumerate().map(row).collect::<Html>() }</tbody></table> }
}
