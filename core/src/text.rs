//! From the bytes of a file to its text.

/// Reads UTF-8 and UTF-16. Anything else that is text at all goes to `legacy`, to be read as a Windows code page.
///
/// The error ends a sentence about the file.
pub fn decode(bytes: &[u8], legacy: &dyn Fn(&[u8]) -> Option<String>) -> Result<String, &'static str> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = bytes.as_chunks();
        char::decode_utf16(pairs.iter().copied().map(unit))
            .collect::<Result<String, _>>()
            .ok()
            .filter(|_| odd.is_empty())
    };
    let text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err("it is a workbook or an archive, not text; save it as CSV, or paste its cells");
        }
        // With no byte-order mark, UTF-16 still shows by the zero in its first letter.
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => utf16(bytes, u16::from_be_bytes),
        _ => str::from_utf8(bytes).ok().map(String::from).or_else(|| legacy(bytes)),
    };
    let text =
        text.filter(|text| !text.contains('\0')).ok_or("it is not UTF-8 text; save it with that encoding")?;
    Ok(text.trim_start_matches('\u{feff}').into())
}
