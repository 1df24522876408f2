//! A TOML table as a flat list of dotted keys, whose values are taken by type.

use mx110_catalog::text::is_keep;
use mx110_catalog::toml::{Entry, Item, distinct};

use super::{Expected, FileProblem};

/// A problem, and the offset in the text at which it lies.
pub(super) type Located = (usize, FileProblem);

/// One key with its value.
pub(super) struct Field<'a> {
    /// In lower case, with the names of the tables around it: `tank.level`.
    pub key: String,
    pub item: &'a Item,
    pub offset: usize,
}

/// Every value in `table` and in the tables inside it.
pub(super) fn fields(table: &Item) -> Result<Vec<Field<'_>>, Located> {
    let mut leaves = table.leaves();
    // A heading with nothing under it says nothing.
    leaves.retain(|leaf| !leaf.item.is_table());
    match distinct(leaves) {
        Ok(leaves) => Ok(leaves.into_iter().map(Field::new).collect()),
        Err(again) => Err((again.offset, FileProblem::Duplicate(Field::new(again).key))),
    }
}

impl<'a> Field<'a> {
    fn new(Entry { name, offset, item }: Entry<'a>) -> Self {
        let key = name.to_ascii_lowercase();
        Self { key, item, offset }
    }

    /// Runs `read`, and places any problem at this field.
    pub fn locate<T>(
        &self,
        read: impl FnOnce(&Self) -> Result<T, FileProblem>,
    ) -> Result<T, Located> {
        read(self).map_err(|problem| (self.offset, problem))
    }

    pub fn unknown(&self) -> FileProblem {
        FileProblem::UnknownKey(self.key.clone())
    }

    pub fn wrong(&self, expected: Expected) -> FileProblem {
        let key = self.key.clone();
        FileProblem::WrongValue { key, expected }
    }

    pub fn text(&self) -> Result<&'a str, FileProblem> {
        let text = self.item.text().map(str::trim);
        text.ok_or_else(|| self.wrong(Expected::Text))
    }

    /// Text, or a number that stands for the same text, as in `di1 = 1`.
    pub fn words(&self) -> Result<String, FileProblem> {
        match self.number() {
            Ok(number) => Ok(number.to_string()),
            Err(_) => self.text().map(str::to_owned),
        }
    }

    /// `true` or `false`, or 1 or 0 as in control lines.
    pub fn flag(&self) -> Result<bool, FileProblem> {
        let digit = || self.whole(1).ok().map(|digit| digit == 1);
        let flag = self.item.flag().or_else(digit);
        flag.ok_or_else(|| self.wrong(Expected::Flag))
    }

    pub fn number(&self) -> Result<f64, FileProblem> {
        let number = self.item.number();
        number.ok_or_else(|| self.wrong(Expected::Number))
    }

    pub fn whole(&self, max: u32) -> Result<u32, FileProblem> {
        self.as_whole(self.number().unwrap_or(f64::NAN), max)
    }

    pub fn as_whole(&self, number: f64, max: u32) -> Result<u32, FileProblem> {
        let fits = number.fract() == 0.0 && (0.0..=max.into()).contains(&number);
        fits.then_some(number as u32)
            .ok_or_else(|| self.wrong(Expected::Whole(max)))
    }

    /// A list of numbers; a lone number is a list of one.
    pub fn list(&self) -> Option<Vec<f64>> {
        self.item.values().iter().map(Item::number).collect()
    }

    pub fn numbers(&self, count: usize) -> Result<Vec<f64>, FileProblem> {
        self.counted(count, self.list())
    }

    /// A setting's values, with `None` where a project file leaves a channel alone.
    pub fn channels(&self, count: usize) -> Result<Vec<Option<f64>>, FileProblem> {
        let channel = |value: &Item| match value.text() {
            Some(text) => is_keep(text).then_some(None),
            None => value.number().map(Some),
        };
        self.counted(count, self.item.values().iter().map(channel).collect())
    }

    fn counted<T>(&self, count: usize, list: Option<Vec<T>>) -> Result<Vec<T>, FileProblem> {
        let expected = match count {
            1 => Expected::Number,
            _ => Expected::Numbers(count),
        };
        let list = list.filter(|list| list.len() == count);
        list.ok_or_else(|| self.wrong(expected))
    }

    /// The one of `choices` whose `name` the field gives, in any letter case.
    pub fn one_of<T: Copy>(
        &self,
        choices: &[T],
        name: fn(T) -> &'static str,
    ) -> Result<T, FileProblem> {
        let (text, choices) = (self.text().unwrap_or_default(), choices.iter().copied());
        let found = choices
            .clone()
            .find(|&c| name(c).eq_ignore_ascii_case(text));
        found.ok_or_else(|| self.wrong(Expected::OneOf(choices.map(name).collect())))
    }
}
