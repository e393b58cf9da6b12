//! A fixed stream of well-mixed words.

/// SplitMix64 (Steele, Lea and Flood). It is ours rather than a crate's because representatives
/// depend on the stream, which must therefore never change.
#[derive(Clone, Default)]
pub(crate) struct Stream(u64);

impl Stream {
    /// One of many streams that have nothing in common, for work that threads share.
    pub(crate) fn numbered(number: u64) -> Self {
        Self(Self(number).next())
    }

    pub(crate) fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut word = self.0;
        word = (word ^ word >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        word = (word ^ word >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        word ^ word >> 31
    }

    pub(crate) fn below(&mut self, bound: u64) -> u64 {
        self.next() % bound
    }
}
