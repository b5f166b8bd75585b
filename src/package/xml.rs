//! XML as a tree that is written back as it was read. Text and values stay escaped, and names keep their prefixes.

use std::borrow::Cow;
use std::fmt::Display;

use anyhow::{Context, Result, bail, ensure};
use compact_str::{CompactString, ToCompactString};
use quick_xml::Reader;
use quick_xml::escape::{escape, unescape};
use quick_xml::events::{BytesStart, Event};

pub const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
/// Deeper than any workbook goes, and far from the end of the stack.
const DEEPEST: usize = 100;
const BATCH: usize = 200;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Element {
    pub name: CompactString,
    pub attributes: Vec<(CompactString, CompactString)>,
    pub children: Vec<Element>,
    /// No element of a workbook has both text and children.
    text: CompactString,
}

impl Element {
    pub fn new(name: &str) -> Element {
        Element { name: name.into(), ..Element::default() }
    }

    pub fn parse(xml: &str) -> Result<Element> {
        let mut stream = Stream::new(xml);
        let root = stream.next_start()?.context("no root element")?;
        stream.finish(root)
    }

    /// A new element with this one's prefix.
    pub fn sibling(&self, local_name: &str) -> Element {
        let mut sibling = Element::new(&self.name[..self.name.len() - self.local_name().len()]);
        sibling.name.push_str(local_name);
        sibling
    }

    pub fn local_name(&self) -> &str {
        local(&self.name)
    }

    pub fn is(&self, local_name: &str) -> bool {
        self.local_name() == local_name
    }

    pub fn child(&self, local_name: &str) -> Option<&Element> {
        self.children.iter().find(|child| child.is(local_name))
    }

    pub fn child_mut(&mut self, local_name: &str) -> Option<&mut Element> {
        self.children.iter_mut().find(|child| child.is(local_name))
    }

    /// The children of its child of this name.
    pub fn list(&self, local_name: &str) -> &[Element] {
        self.child(local_name).map_or(&[], |list| &list.children)
    }

    pub fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        self.attributes.iter().find(|(key, _)| key == name).map(|(_, value)| unescaped(value))
    }

    pub fn has(&self, name: &str, value: &str) -> bool {
        self.get(name).is_some_and(|found| found == value)
    }

    pub fn is_on(&self, name: &str) -> bool {
        self.has(name, "1") || self.has(name, "true")
    }

    pub fn number(&self, name: &str) -> Option<usize> {
        self.get(name)?.trim().parse().ok()
    }

    /// The id of the relationship that it points to, as in `r:id`.
    pub fn relationship(&self) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| key.ends_with(":id")).map(|(_, id)| id.as_str())
    }

    pub fn set(&mut self, name: &str, value: impl Display) {
        let value = escape(value.to_compact_string().as_str()).into();
        match self.attributes.iter_mut().find(|(key, _)| key == name) {
            Some((_, old)) => *old = value,
            None => self.attributes.push((name.into(), value)),
        }
    }

    pub fn with(mut self, name: &str, value: impl Display) -> Element {
        self.set(name, value);
        self
    }

    pub fn unset(&mut self, name: &str) {
        self.attributes.retain(|(key, _)| key != name);
    }

    pub fn text(&self) -> Cow<'_, str> {
        unescaped(&self.text)
    }

    pub fn set_text(&mut self, text: &str) {
        self.text = escape(text).into();
    }

    /// Itself first, and then all below it.
    pub fn walk(&mut self, visit: &mut impl FnMut(&mut Element)) {
        visit(self);
        for child in &mut self.children {
            child.walk(visit);
        }
    }

    pub fn any(&self, test: &impl Fn(&Element) -> bool) -> bool {
        test(self) || self.children.iter().any(|child| child.any(test))
    }

    /// Without prefixes or extensions, so that it can stand in a part that declares other namespaces.
    pub fn plain(&self) -> Element {
        let is_plain = |(key, _): &&(CompactString, CompactString)| {
            !key.starts_with("xmlns") && (!key.contains(':') || key == "xml:space")
        };
        let children = self.children.iter().filter(|child| !child.is("extLst") && !child.is("AlternateContent"));
        Element {
            name: self.local_name().into(),
            attributes: self.attributes.iter().filter(is_plain).cloned().collect(),
            children: children.map(Element::plain).collect(),
            text: self.text.clone(),
        }
    }

    pub fn document(&self) -> Vec<u8> {
        let mut xml = DECLARATION.to_owned();
        self.write(&mut xml);
        xml.into_bytes()
    }

    pub fn write(&self, xml: &mut String) {
        self.open(xml);
        if self.children.is_empty() && self.text.is_empty() {
            xml.insert(xml.len() - 1, '/');
            return;
        }
        xml.push_str(&self.text);
        for child in &self.children {
            child.write(xml);
        }
        self.close(xml);
    }

    pub fn open(&self, xml: &mut String) {
        xml.extend(["<", &self.name]);
        for (key, value) in &self.attributes {
            xml.extend([" ", key, "=\"", value, "\""]);
        }
        xml.push('>');
    }

    pub fn close(&self, xml: &mut String) {
        xml.extend(["</", &self.name, ">"]);
    }
}

fn local(name: &str) -> &str {
    name.bytes().rposition(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..])
}

fn unescaped(raw: &str) -> Cow<'_, str> {
    if raw.bytes().any(|byte| byte == b'&') { unescape(raw).unwrap_or(Cow::Borrowed(raw)) } else { Cow::Borrowed(raw) }
}

/// Reads one element at a time, so that a long sheet is never a tree as a whole.
pub struct Stream<'a> {
    xml: &'a str,
    reader: Reader<&'a [u8]>,
    depth: usize,
    /// What stood before the last tag.
    text: CompactString,
}

impl<'a> Stream<'a> {
    pub fn new(xml: &'a str) -> Stream<'a> {
        let xml = xml.trim_start_matches('\u{feff}');
        let mut reader = Reader::from_str(xml);
        reader.config_mut().expand_empty_elements = true;
        Stream { xml, reader, depth: 0, text: CompactString::default() }
    }

    /// The next child of the open element, without its content. `None` when that element ends.
    pub fn next_start(&mut self) -> Result<Option<Element>> {
        self.text.clear();
        loop {
            let from = self.reader.buffer_position() as usize;
            match self.reader.read_event()? {
                Event::Start(tag) => {
                    self.depth += 1;
                    ensure!(self.depth < DEEPEST, "nested too deep");
                    return start_of(&tag).map(Some);
                }
                Event::End(_) => {
                    self.depth = self.depth.saturating_sub(1);
                    return Ok(None);
                }
                Event::Text(_) | Event::GeneralRef(_) => {
                    self.text.push_str(&self.xml[from..self.reader.buffer_position() as usize])
                }
                Event::CData(data) => self.text.push_str(&escape(&*data)),
                Event::Eof => bail!("it ends too soon"),
                _ => {}
            }
        }
    }

    /// Goes on to just inside the root's child of this name.
    pub fn enter(&mut self, local_name: &str) -> Result<()> {
        self.next_start()?;
        while let Some(start) = self.next_start()? {
            if start.is(local_name) {
                return Ok(());
            }
            self.finish(start)?;
        }
        bail!("no {local_name}")
    }

    /// Reads the content of the element that has just started.
    pub fn finish(&mut self, mut element: Element) -> Result<Element> {
        while let Some(child) = self.next_element()? {
            element.children.push(child);
        }
        if element.children.is_empty() {
            element.text = std::mem::take(&mut self.text);
        }
        Ok(element)
    }

    pub fn next_element(&mut self) -> Result<Option<Element>> {
        self.next_start()?.map(|element| self.finish(element)).transpose()
    }

    /// Gives each child of the open element to `take`, in order. Another core parses the next ones meanwhile.
    pub fn each_element(&mut self, mut take: impl FnMut(&mut Element) -> Result<()> + Send) -> Result<()> {
        let mut batch = self.next_batch()?;
        let mut spent = Vec::new();
        while batch.len() == BATCH {
            let parse = || {
                drop(spent);
                self.next_batch()
            };
            let (taken, next) = rayon::join(|| batch.iter_mut().try_for_each(&mut take), parse);
            taken?;
            spent = std::mem::replace(&mut batch, next?);
        }
        batch.iter_mut().try_for_each(take)
    }

    fn next_batch(&mut self) -> Result<Vec<Element>> {
        std::iter::from_fn(|| self.next_element().transpose()).take(BATCH).collect()
    }
}

/// Every opening tag, for a quick look through a long part.
pub fn tags(xml: &[u8]) -> impl Iterator<Item = Result<BytesStart<'_>>> {
    let mut reader = Reader::from_reader(xml);
    std::iter::from_fn(move || {
        loop {
            match reader.read_event() {
                Ok(Event::Start(tag) | Event::Empty(tag)) => return Some(Ok(tag)),
                Ok(Event::Eof) => return None,
                Ok(_) => {}
                Err(error) => return Some(Err(error.into())),
            }
        }
    })
}

pub fn start_of(tag: &BytesStart) -> Result<Element> {
    let mut element = Element::new(tag.name().as_ref());
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute?;
        let value = match attribute.value.contains('"') {
            true => attribute.value.replace('"', "&quot;").into(),
            false => attribute.value.into(),
        };
        element.attributes.push((attribute.key.as_ref().into(), value));
    }
    Ok(element)
}
