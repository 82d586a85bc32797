use super::LessonEditor;
use crate::teaching::lesson;

const TEXT: &str = "% channel-lab lesson 3\n# T\n\n## Öne\n% id one\nA\n\n## Two\nB\n\n## Three\nC\n";

fn editing(slide: usize) -> LessonEditor {
    let mut editor = LessonEditor::default();
    editor.follow("draft", TEXT, Some(slide));
    editor
}

fn titles(editor: &LessonEditor) -> String {
    lesson::slide_titles(editor.text()).collect::<Vec<_>>().join(" ")
}

#[test]
fn slides_are_moved_copied_and_deleted_and_each_of_these_is_undone() {
    let mut editor = editing(0);
    editor.move_slide(0, 2);
    editor.copy_slide();
    assert_eq!((titles(&editor), editor.typed()), ("Two Three Öne Öne".into(), "## Öne\nA"));
    (0..9).for_each(|_| editor.delete_slide());
    assert_eq!(titles(&editor), "Two");
    (0..5).for_each(|_| editor.undo());
    assert_eq!((editor.text(), editor.slide(), editor.can_undo()), (TEXT, 0, false));
    editor.redo();
    assert_eq!(titles(&editor), "Two Three Öne");
}

#[test]
fn the_field_keeps_what_is_typed_though_its_title_goes_or_another_comes() {
    let mut editor = editing(1);
    for (typed, expected) in
        [("#", "Öne Three"), ("## A\n## B\n", "Öne A B Three"), ("## Two\nB", "Öne Two Three")]
    {
        editor.type_in(typed.into());
        assert_eq!((editor.typed(), titles(&editor)), (typed, expected.into()));
    }
    assert_eq!(editor.text(), TEXT);
}

#[test]
fn undo_takes_back_a_word_at_a_time() {
    let mut editor = editing(1);
    " one two".chars().for_each(|sign| editor.type_in(format!("{}{sign}", editor.typed())));
    editor.undo();
    assert_eq!((editor.typed(), editor.selection().1), ("## Two\nB one", Some(12..12)));
}

#[test]
fn an_error_has_its_line_and_leaves_the_last_good_slide() {
    let mut editor = editing(1);
    editor.type_in("## Two\n$\\frac{a}{b$".into());
    assert_eq!((editor.fault().unwrap().line(), editor.first_line()), (Some(9), 8));
    assert_eq!((editor.slide_with_line(9), editor.lesson()), (Some(1), None));
    let (lesson, index) = editor.last_good(1).unwrap();
    assert_eq!(lesson.text_of_slide(index).trim_end(), "## Two\nB");
    editor.move_slide(2, 0);
    assert_eq!(previews(&editor), ["## Three\nC", "## Öne\n% id one\nA", "## Two\nB"]);
}

fn previews(editor: &LessonEditor) -> Vec<String> {
    let preview =
        |slide| editor.last_good(slide).map(|(it, index)| it.text_of_slide(index).trim_end().into());
    (0..editor.sections().len()).map(|slide| preview(slide).unwrap()).collect()
}

#[test]
fn an_error_on_one_slide_leaves_the_others_their_previews_and_their_own_errors() {
    let mut editor = editing(0);
    editor.type_in("## Öne\n% layuot two".into());
    editor.add_slide("## New\nD");
    editor.choose_slide(3);
    editor.type_in("## Three\nC\n{nothing}".into());
    assert_eq!(previews(&editor), ["## Öne\n% id one\nA", "## New\nD", "## Two\nB", "## Three\nC"]);
    let lines = [0, 1, 2, 3].map(|slide| editor.fault_of_slide(slide).and_then(|fault| fault.line()));
    assert_eq!((lines, editor.fault().unwrap().line()), ([Some(5), None, None, Some(15)], Some(15)));
}

#[test]
fn a_selection_does_not_outlast_its_slide() {
    let mut editor = editing(0);
    editor.add_blank_slide();
    assert!(editor.selection().1.is_some());
    editor.choose_slide(0);
    assert_eq!(editor.selection().1, None);
}
