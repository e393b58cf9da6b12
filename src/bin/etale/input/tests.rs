use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use etale::Options;

use super::lines::Lines;
use super::rows::inputs;
use super::{Input, Subject};

/// Gives its bytes in pieces of random length, and counts them.
struct Pipe {
    bytes: Vec<u8>,
    longest: usize,
    rng: fastrand::Rng,
    sent: Arc<AtomicUsize>,
}

impl Read for Pipe {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let piece = self.rng.usize(1..=self.longest).min(buffer.len());
        let length = (&self.bytes[self.sent.load(SeqCst)..]).read(&mut buffer[..piece])?;
        self.sent.fetch_add(length, SeqCst);
        Ok(length)
    }
}

/// Each input with its line and its defect, and how many bytes had been sent when it came.
fn read(bytes: &[u8], subject: Subject, longest: usize, seed: u64) -> (Vec<String>, Vec<usize>) {
    let sent = Arc::new(AtomicUsize::new(0));
    let pipe = Pipe { bytes: bytes.into(), longest, rng: fastrand::Rng::with_seed(seed), sent: sent.clone() };
    let shown = |input: Input| format!("{:?} {} {:?}", input.line, input.text, input.checked_text().err());
    let inputs = inputs(Lines::new(pipe, "pipe", 120), subject, None, Options::default(), true);
    inputs.map(|input| (input.map_or("failure".into(), shown), sent.load(SeqCst))).unzip()
}

#[test]
fn the_same_bytes_give_the_same_inputs_however_they_arrive() {
    let long = "x+".repeat(70);
    let pieces = "x^4 + 3*x^2 + 4*x|  + 20|x² − 4|x^2 +|2.5.a_ac|# é|#||n;input|1;\"x^2|+4\"|[|]|[1 2]|[3 4],|A title|\
                  {\"input\": \"x^2+9\"}|/*|*/|<2, x+1>|Norm: 2|   2|x^3 + 1\\|𝔽";
    let pieces: Vec<&str> = pieces.split('|').chain([long.as_str()]).collect();
    let mut rng = fastrand::Rng::with_seed(1);
    let mut count = 0;
    for seed in 0..300 {
        let mut line = || format!("{}{}", pieces[rng.usize(..pieces.len())], ["\n", "\r\n", "\r"][rng.usize(..3)]);
        let text: String = (0..8).map(|_| line()).collect();
        let subject = [Subject::Order, Subject::Class, Subject::Matrix, Subject::Ideal][rng.usize(..4)];
        let whole = read(text.as_bytes(), subject, usize::MAX, seed).0;
        let wide: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        for (bytes, longest) in [(text.as_bytes(), 1), (text.as_bytes(), 9), (&wide, 1), (&wide, 9)] {
            assert_eq!(read(bytes, subject, longest, seed).0, whole, "{text:?}");
        }
        count += whole.len();
    }
    assert!(count > 600, "{count}");
}

#[test]
fn a_complete_line_is_answered_before_the_next_is_sent() {
    for (subject, line) in [
        (Subject::Order, "x^8+16\r"),
        (Subject::Order, "x^4 - 2*x^2 + 25\n"),
        (Subject::Order, "x^4 + 4*x;\n"),
        (Subject::Order, "y^2 = x^3 + x over GF(5)\n"),
        (Subject::Order, "Z[sqrt(-5)]\n"),
        (Subject::Order, "{\"input\": \"x^2+(\"}\n"),
        (Subject::Order, "n,input\n1,x^4 + 4*x\n"),
        (Subject::Class, "2.5.a_ac\n"),
        (Subject::Matrix, "[0,1;-5,0]\n"),
        (Subject::Matrix, " 0 1\n-5 0\n"),
        (Subject::Ideal, "2, x+1;\n"),
    ] {
        assert_eq!(read(line.repeat(2).as_bytes(), subject, 1, 0).1, [line.len(), 2 * line.len()], "{line}");
    }
}
