//! One sort for many kinds of list. The standard library's is compiled again for each, at about a kilobyte
//! of the first download.

/// Stable. Each key is computed once.
pub(crate) fn sort_by_number<T>(items: &mut Vec<T>, key: impl Fn(&T) -> f64) {
    let places = places_in_order(items.iter().map(key).collect());
    let mut unsorted: Vec<Option<T>> = items.drain(..).map(Some).collect();
    items.extend(places.into_iter().filter_map(|place| unsorted[place].take()));
}

/// A map or a set of the items. `collect` would sort them first, with a sort of its own.
pub(crate) fn inserted<T, C: Default + Extend<T>>(items: impl IntoIterator<Item = T>) -> C {
    let mut collection = C::default();
    collection.extend(items);
    collection
}

#[inline(never)]
fn places_in_order(keys: Vec<f64>) -> Vec<usize> {
    let mut places: Vec<usize> = (0..keys.len()).collect();
    places.sort_unstable_by(|&a, &b| keys[a].total_cmp(&keys[b]).then(a.cmp(&b)));
    places
}

#[cfg(test)]
mod tests {
    #[test]
    fn equal_keys_keep_their_order() {
        let mut words = vec!["ccc", "b", "dd", "a", "aa"];
        super::sort_by_number(&mut words, |word| word.len() as f64);
        assert_eq!(words, ["b", "a", "dd", "aa", "ccc"]);
    }
}
