//! Lines of generated text.

/// The width of every source in the repository.
pub const WIDTH: usize = 120;

/// A text in lines that start with `prefix`. Its own line breaks stay.
pub fn wrap(text: &str, prefix: &str) -> String {
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        let mut line = prefix.to_string();
        for word in paragraph.split(' ') {
            if line.len() > prefix.len() && line.chars().count() + word.chars().count() > WIDTH {
                lines.push(std::mem::replace(&mut line, prefix.into()));
            }
            line = line + word + " ";
        }
        lines.push(line);
    }
    lines.iter().map(|line| format!("{}\n", line.trim_end())).collect()
}
