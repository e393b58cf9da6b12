"""Fractional ideals of orders in étale algebras, up to local isomorphism and up to isomorphism.

Start with `Order`, `IsogenyClass` or `Conjugacy`. `Options` lists the keywords of the long calls.

>>> R = Order("x^3+31*x^2+43*x+77")
>>> len(R.weak_classes()), len(R.ideal_classes())
(23, 59)
"""
