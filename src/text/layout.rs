//! Undoing what a screen or a page did to a formula: wrapped lines, raised exponents and displays.

use std::borrow::Cow;

/// The environments of LaTeX that only set a formula apart or break it into lines.
const DISPLAYS: [&str; 9] =
    ["equation", "displaymath", "math", "align", "aligned", "split", "multline", "gather", "dmath"];

/// The text with the same meaning, and with a line break only where it may separate two things.
pub fn flatten(text: &str) -> Cow<'_, str> {
    if !text.contains(['\n', '\r']) && !text.contains("\\begin{") {
        return Cow::Borrowed(text);
    }
    let text = without_displays(text);
    let mut lines = text.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).peekable();
    let mut flat = String::with_capacity(text.len());
    while let Some(line) = lines.next() {
        let lowered = lines.peek().and_then(|below| with_exponents(line, below));
        if lowered.is_some() {
            lines.next();
        }
        let line = lowered.as_deref().unwrap_or(line);
        let line = if flat.is_empty() { line } else { without_continuation_prompt(line) };
        append(&mut flat, line.trim());
    }
    Cow::Owned(flat)
}

fn without_displays(text: &str) -> String {
    let mut plain = text.to_string();
    for name in DISPLAYS.iter().filter(|name| text.contains(*name)) {
        for (command, star) in [("begin", ""), ("begin", "*"), ("end", ""), ("end", "*")] {
            plain = plain.replace(&format!("\\{command}{{{name}{star}}}"), " ");
        }
    }
    // What is left of `&` and `\\` belongs to a matrix if there is one, and otherwise to the display.
    if plain.len() < text.len() && !plain.contains("\\begin{") {
        plain = plain.replace('&', " ").replace("\\\\", "\n");
    }
    plain
}

/// The line without the mark that Sage, Python, Magma or Mathematica puts before the later lines of an input.
pub fn without_continuation_prompt(line: &str) -> &str {
    ["....: ", "... ", "...: ", "> "].iter().find_map(|prompt| line.trim_start().strip_prefix(prompt)).unwrap_or(line)
}

fn append(flat: &mut String, line: &str) {
    // A single backslash says that the line was cut, perhaps inside a number.
    if flat.ends_with('\\') && !flat.ends_with("\\\\") {
        flat.pop();
    } else if !flat.is_empty() && !line.is_empty() {
        let is_open = flat.ends_with(['+', '-', '−', '·', '*', '/', '^', '=', ':', ',', ';', '(', '[', '{', '&', '\\']);
        let goes_on = line.starts_with(['+', '·', '*', '/', '^', ',', ')', ']', '}', '\\'])
            || line.starts_with("- ")
            || line.starts_with("− ");
        flat.push(if is_open || goes_on { ' ' } else { '\n' });
    }
    flat.push_str(line);
}

/// Whether the line can be the upper one of a formula whose exponents are set on a line of their own.
pub fn holds_only_exponents(line: &str) -> bool {
    line.starts_with(' ') && !line.trim().is_empty() && line.bytes().all(|byte| byte == b' ' || byte.is_ascii_digit())
}

/// The lower line with the exponents of the upper one, as Mathematica, NumPy and SymPy set them. `None`
/// unless each stands over a gap, right after a name or a bracket.
pub fn with_exponents(above: &str, below: &str) -> Option<String> {
    if !holds_only_exponents(above) {
        return None;
    }
    let mut line = String::new();
    let mut lower = below.chars();
    let mut is_raised = false;
    for upper in above.trim_end().chars() {
        let under = lower.next().unwrap_or(' ');
        if upper == ' ' {
            line.push(under);
        } else if under != ' ' || !is_raised && !line.ends_with(|c: char| c.is_alphabetic() || c == ')') {
            return None;
        } else {
            line.extend((!is_raised).then_some('^'));
            line.push(upper);
        }
        is_raised = upper != ' ';
    }
    line.extend(lower);
    Some(line)
}
