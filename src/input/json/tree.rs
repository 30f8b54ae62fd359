//! A JSON document as a tree whose values can be found again in the text.
//!
//! serde_json keeps no places. Keys and values are numbered in the order of the text instead, and an
//! error counts its way back to the one that it is about. A number is kept as its text, which serde_json would round.

use std::borrow::Cow;
use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

use crate::script::syntax::{Source, Span};
use crate::sort::Arrange;
use crate::{Error, Result, limits};

pub(super) struct Node<'a> {
    number: usize,
    pub json: Json<'a>,
}

pub(super) enum Json<'a> {
    /// `null` or a truth value.
    Other,
    Number(&'a str),
    Text(Cow<'a, str>),
    Array(Vec<Node<'a>>),
    Object(Vec<[Node<'a>; 2]>),
}

/// Reads one value, in step with the numbered first tokens of the values.
struct Counter<'c, 'a>(&'c mut dyn Iterator<Item = (usize, &'a str)>);

impl<'a> DeserializeSeed<'a> for Counter<'_, 'a> {
    type Value = Node<'a>;

    fn deserialize<D: Deserializer<'a>>(self, deserializer: D) -> Result<Node<'a>, D::Error> {
        let (number, token) = self.0.next().unwrap_or_default();
        limits::TOKENS.check(number).map_err(serde::de::Error::custom)?;
        if token.starts_with(|c: char| c.is_ascii_digit() || c == '-') {
            deserializer.deserialize_ignored_any(IgnoredAny)?;
            return Ok(Node { number, json: Json::Number(token) });
        }
        Ok(Node { number, json: deserializer.deserialize_any(self)? })
    }
}

impl<'a> Visitor<'a> for Counter<'_, 'a> {
    type Value = Json<'a>;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a JSON value")
    }

    fn visit_unit<E>(self) -> Result<Json<'a>, E> {
        Ok(Json::Other)
    }

    fn visit_bool<E>(self, _: bool) -> Result<Json<'a>, E> {
        Ok(Json::Other)
    }

    fn visit_borrowed_str<E>(self, text: &'a str) -> Result<Json<'a>, E> {
        Ok(Json::Text(text.into()))
    }

    fn visit_str<E>(self, text: &str) -> Result<Json<'a>, E> {
        Ok(Json::Text(text.to_owned().into()))
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<Json<'a>, A::Error> {
        std::iter::from_fn(|| items.next_element_seed(Counter(self.0)).transpose())
            .collect::<Result<_, _>>()
            .map(Json::Array)
    }

    fn visit_map<A: MapAccess<'a>>(self, mut members: A) -> Result<Json<'a>, A::Error> {
        let mut all = Vec::new();
        while let Some(key) = members.next_key_seed(Counter(self.0))? {
            all.push([key, members.next_value_seed(Counter(self.0))?]);
        }
        Ok(Json::Object(all))
    }
}

/// The strings, numbers, words, comments and punctuation of a document, in turn.
fn tokens(text: &str) -> impl Iterator<Item = Span> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = text.len() - text[end..].trim_start().len();
        let rest = &text[start..];
        let is_word = |c: char| c.is_alphanumeric() || "+-.".contains(c);
        let length = match rest.chars().next()? {
            '"' => crate::script::syntax::string_length(rest.as_bytes()),
            '/' if rest.starts_with("//") => rest.find('\n'),
            '/' if rest.starts_with("/*") => rest[2..].find("*/").map(|length| length + 4),
            first if is_word(first) => rest.find(|c| !is_word(c)),
            first => Some(first.len_utf8()),
        };
        end = start + length.unwrap_or(rest.len());
        Some(Span::new(start, end))
    })
}

/// The first token of each key and each value.
fn values(text: &str) -> impl Iterator<Item = Span> {
    tokens(text).filter(|span| !matches!(&text[span.range()], "," | ":" | "]" | "}"))
}

fn is_comment(token: &str) -> bool {
    token.starts_with("//") || (token.starts_with("/*") && token.ends_with("*/"))
}

/// Whether a text is meant as JSON. No script starts with a list.
pub(in crate::input) fn is_json(text: &str) -> bool {
    tokens(text)
        .map(|span| &text[span.range()])
        .find(|token| !is_comment(token))
        .is_some_and(|first| first == "{" || first == "[")
}

/// The text with blanks in place of its comments, and of commas before a closing bracket.
pub(super) fn strict(text: &str) -> Cow<'_, str> {
    let (mut blanks, mut comma) = (Vec::new(), None);
    for span in tokens(text) {
        match &text[span.range()] {
            token if is_comment(token) => blanks.push(span.range()),
            "," => comma = Some(span.range()),
            token => blanks.extend(comma.take().filter(|_| token == "]" || token == "}")),
        }
    }
    if blanks.is_empty() {
        return text.into();
    }
    blanks.arrange_by_key(|range| range.start);
    let mut blanks = blanks.iter().peekable();
    let blank = |(k, c): (usize, char)| {
        blanks.next_if(|range| range.end <= k);
        if c != '\n' && blanks.peek().is_some_and(|range| range.contains(&k)) { ' ' } else { c }
    };
    text.char_indices().map(blank).collect()
}

impl<'a> Node<'a> {
    pub fn parse(source: &'a Source) -> Result<Self> {
        let text = source.text();
        let mut values = values(text).map(|span| &text[span.range()]).enumerate();
        let mut deserializer = serde_json::Deserializer::from_str(text);
        let root =
            Counter(&mut values).deserialize(&mut deserializer).and_then(|root| deserializer.end().map(|()| root));
        root.map_err(|error| {
            let line: usize = text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
            let near = (line + error.column().saturating_sub(1)).min(text.len());
            let start = (0..=near).rfind(|&k| text.is_char_boundary(k)).unwrap_or(0);
            let message = error.to_string();
            let cause = format!("invalid JSON: {}", message.split(" at line ").next().unwrap_or_default());
            let error = if cause.contains("limit") { Error::limit(cause) } else { Error::input(cause) };
            source.locate(error, Span::new(start, start))
        })
    }

    /// Where it starts in the text.
    pub fn span(&self, source: &Source) -> Span {
        values(source.text()).nth(self.number).unwrap_or(Span::new(0, 0))
    }
}
