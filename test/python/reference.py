"""Reads lines such as `split("a b")`, and prints what impure should give for each, or the kind of its error."""
import builtins
import fractions
import math
import operator
import sys


def show(value):
    """impure has vectors for tuples and iterators, and prints a fraction as `1/2`."""
    if isinstance(value, fractions.Fraction):
        return str(value)
    if isinstance(value, (str, int, float)) or value is None:
        return repr(value)
    return "[" + ", ".join(map(show, value)) + "]"


def percent(template, values):
    return template % (tuple(values) if isinstance(values, list) else values)


NAMES = {
    **vars(math),
    **vars(operator),
    **{name: getattr(str, name) for name in "split join strip find replace upper lower format".split()},
    "Fraction": fractions.Fraction,
    "pow": builtins.pow,
    "prod": lambda items, start=1: math.prod(items, start=start),
    "isclose": lambda a, b, share=1e-9, margin=0: math.isclose(a, b, rel_tol=share, abs_tol=margin),
    "sorted": lambda items, key=None, reverse=False: builtins.sorted(items, key=key, reverse=reverse),
    "dict_get": dict.get,
    "percent": percent,
}

for line in sys.stdin:
    try:
        print(show([eval(line, NAMES)]))
    except Exception as error:
        print(type(error).__name__)
