
\\ Number fields downloaded from the LMFDB on 1 March 2026.
\\ A sample with the layout of a download.

\\ Each entry in the following data list has the form:
\\    [Label, Polynomial, Discriminant, Galois group, Class group]
\\ The columns are explained at the end.


columns = ["label", "coeffs", "disc", "galois_label", "class_group"];
data = {[
["2.0.23.1", [6, -1, 1], -23, "2T1", [3]],
["3.1.503.1", [-8, -2, -1, 1], -503, "3T2", []],
["4.0.144.1", [1, 0, -1, 0, 1], 144, "4T2", []],
["4.0.1600.1", [4, 0, 6, 0, 1], 1600, "4T2", []]
]};

records() =
{
    [Map(Mat([columns~, row~])) | row <- data];
}


\\ Label --
\\    A name such as 2.0.23.1, for the polynomial x^2+1.
