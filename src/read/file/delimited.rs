//! CSV and TSV, with the separators that spreadsheets write.

use super::text::{decode, value_of};
use super::{Collector, Fault};
use crate::read::title;

const SEPARATORS: [u8; 4] = [b',', b'|', b'\t', b';'];

pub fn read(bytes: &[u8], collector: &mut Collector) -> Result<(), Fault> {
    let text = decode(bytes)?.replace("\r\n", "\n").replace('\r', "\n");
    let text = text.trim_end_matches(['\u{1a}', '\0']);
    let (separator, text) = match text.strip_prefix("sep=").map(str::as_bytes) {
        Some([separator, b'\n', ..]) => (*separator, &text["sep=;\n".len()..]),
        _ => (likeliest_separator(text), text),
    };
    collector.start_sheet("", false);
    let mut reader = reader(text, separator);
    let (mut record, mut row, mut start) = (csv::StringRecord::new(), 0, 0);
    let mut width = 0;
    while reader.read_record(&mut record).map_err(super::damaged)? {
        let end = reader.position().byte() as usize;
        let raw = &text.as_bytes()[start..end];
        // The parser skips empty lines, but they are rows to whoever looks for the cell.
        row += raw.iter().take_while(|&&byte| byte == b'\n').count();
        if has_stray_quote(&record, raw, separator, width) {
            return Err(Fault::OpenQuote { line: row + 1 });
        }
        for (column, field) in record.iter().enumerate().filter(|(_, field)| !field.is_empty()) {
            collector.put(row as u32, column as u32, value_of(field))?;
        }
        (row, start) = (row + 1, end);
        width = width.max(record.len());
    }
    Ok(())
}

/// A stray quote takes the cells after it into one field, up to the next quote or the end of the file.
/// `width` is the most fields that an earlier row had.
fn has_stray_quote(record: &csv::StringRecord, raw: &[u8], separator: u8, width: usize) -> bool {
    let separators = |text: &str| text.bytes().filter(|&byte| byte == separator).count();
    let is_unpaired = raw.iter().filter(|&&byte| byte == b'"').count() % 2 == 1;
    record.iter().enumerate().filter(|(_, field)| separators(field) > 0).any(|(column, field)| {
        let Some((first_line, rest)) = field.trim_end().split_once('\n') else {
            return is_unpaired && record.len() < width;
        };
        // Without the quote, the line on which it stands would be a whole row, and the next would start another.
        let completes_the_row = column + 1 + separators(first_line) == width && separators(field) + 1 >= width;
        let quoted = format!("\"{}\"", field.replace('"', "\"\""));
        completes_the_row || (separators(rest) > 0 && memchr::memmem::find(raw, quoted.as_bytes()).is_none())
    })
}

/// The separator that shows the most known headers in one row; failing that, the most fields.
fn likeliest_separator(text: &str) -> u8 {
    let score = |separator: &u8| {
        let mut reader = reader(text, *separator);
        let known = |record: &csv::StringRecord| {
            record.iter().take(200).filter(|field| title::recognise(field).is_some()).count()
        };
        reader.records().flatten().take(50).map(|record| (known(&record), record.len())).max()
    };
    SEPARATORS.into_iter().max_by_key(score).unwrap_or(b';')
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes())
}
