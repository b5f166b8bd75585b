//! What the formats in plain text share: their encodings, and what is a number in them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Fault;
use crate::text::msg;
use crate::workbook::Value;

pub fn decode(bytes: &[u8]) -> Result<String, Fault> {
    let start = &bytes[..bytes.len().min(2000)];
    let zeros_at = |parity: usize| start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let text = match Encoding::for_bom(bytes) {
        Some((encoding, _)) if encoding != UTF_8 => encoding.decode(bytes).0.into_owned(),
        _ if zeros_at(1) > start.len() / 4 => UTF_16LE.decode(bytes).0.into_owned(),
        _ if zeros_at(0) > start.len() / 4 => UTF_16BE.decode(bytes).0.into_owned(),
        _ => decode_mixed(bytes),
    };
    let unprintable = text.chars().take(2000).filter(|c| c.is_control() && !c.is_whitespace()).count();
    if unprintable > 2 + start.len() / 50 { Err(Fault::NotAWorkbook(msg!("kind-unknown"))) } else { Ok(text) }
}

/// UTF-8 or Windows-1252, or both, because files get pasted together from different programs.
fn decode_mixed(bytes: &[u8]) -> String {
    let legacy = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let mut text = String::with_capacity(bytes.len());
    for line in bytes.split_inclusive(|&byte| byte == b'\n') {
        let line = line.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(line);
        // Windows-1252 can look like UTF-8 by chance, but hardly like its accented Latin letters.
        if line.utf8_chunks().all(|chunk| chunk.invalid().is_empty())
            || line.utf8_chunks().any(|chunk| chunk.valid().contains(|c| ('À'..='ÿ').contains(&c)))
        {
            line.utf8_chunks().for_each(|chunk| text.extend([chunk.valid(), &legacy(chunk.invalid())]));
        } else {
            text.push_str(&legacy(line));
        }
    }
    text
}

/// Only what reads back the same becomes a number: `007` and `1.10` may be names.
pub fn value_of(field: &str) -> Value {
    // Exporters write ="007" to keep Excel from dropping the zeros.
    let field = field.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).unwrap_or(field);
    match field.parse::<u32>() {
        Ok(number) if number.to_string() == field => Value::Number(number.into()),
        _ => Value::Text(field.to_owned()),
    }
}
