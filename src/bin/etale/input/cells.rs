//! The cells of one row of CSV or TSV.
//!
//! CSV libraries take a quote after a space for text, and so cut `1, "x^2+4 : x, 2"` in three.

/// The trimmed cells; `None` if a quote is still open at the end.
pub fn split(row: &str, separator: char) -> Option<Vec<String>> {
    let mut cells = Vec::new();
    let mut rest = row;
    loop {
        let mut cell = String::new();
        if let Some(quoted) = rest.trim_start_matches(|c: char| c != separator && c.is_whitespace()).strip_prefix('"') {
            rest = quoted;
            loop {
                let (text, after) = rest.split_once('"')?;
                cell += text;
                rest = after;
                let Some(after) = rest.strip_prefix('"') else { break };
                cell.push('"');
                rest = after;
            }
        }
        let (text, after) = rest.split_once(separator).map_or((rest, None), |(text, after)| (text, Some(after)));
        cell += text;
        cells.push(cell.trim().into());
        match after {
            Some(after) => rest = after,
            None => return Some(cells),
        }
    }
}

/// What a spreadsheet shows for the cell: without the apostrophe that marks text, and for a link, as in
/// the downloads of the LMFDB, its title.
pub fn shown(cell: &str) -> &str {
    if let Some(link) = cell.strip_prefix("=HYPERLINK(").and_then(|link| link.strip_suffix("\")")) {
        return link.rsplit('"').next().unwrap_or(link);
    }
    cell.strip_prefix('\'').map_or(cell, |text| text.strip_suffix('\'').unwrap_or(text))
}
