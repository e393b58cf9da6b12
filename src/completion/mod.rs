//! The finite ring O/p^e·O at one prime p of the base ring, and its modules.
