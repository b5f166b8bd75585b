//! Small helpers for the XML inside an .ods archive.

use std::io::{Cursor, Read};

use quick_xml::XmlVersion;
use quick_xml::events::BytesStart;
use zip::ZipArchive;

/// By its whole name, or by the part after the prefix.
pub fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = tag.attributes();
    let mut attributes = attributes.with_checks(false).flatten();
    let found = attributes.find(|found| found.key.as_ref() == name || found.key.local_name().as_ref() == name)?;
    found.normalized_value(XmlVersion::Implicit1_0).ok().map(|value| value.into_owned())
}

/// Empty if the entry is missing or is not text.
pub fn entry_text(archive: &mut ZipArchive<Cursor<&[u8]>>, name: &str) -> String {
    let mut text = String::new();
    let read = archive.by_name(name).ok().and_then(|mut entry| entry.read_to_string(&mut text).ok());
    read.map(|_| text).unwrap_or_default()
}
