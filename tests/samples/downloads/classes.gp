
\\ Abelian variety isogeny classes downloaded from the LMFDB on 1 March 2026.
\\ A sample with the layout of a download.

\\ Each entry in the following data list has the form:
\\    [Label, Dimension, Base field, L-polynomial, $p$-rank, Isogeny factors]
\\ The columns are explained at the end.


columns = ["label", "g", "q", "polynomial", "p_rank", "factors"];
data = {[
["1.13.ae", 1, 13, [1, -4, 13], 1, [["1.13.ae", 1]]],
["2.5.a_ac", 2, 5, [1, 0, -2, 0, 25], 2, [["2.5.a_ac", 1]]],
["3.25.l_dn_tu", 3, 25, [1, 11, 91, 514, 2275, 6875, 15625], 3, [["3.25.l_dn_tu", 1]]]
]};

records() =
{
    [Map(Mat([columns~, row~])) | row <- data];
}


\\ Label --
\\    A name such as 1.13.ae, for the polynomial x^2+1.
