"""Random sums for property tests: negative tops, poles, steep slopes and limits that cross."""

from hypothesis import strategies as st


def linear(names, slope=2, constant=4):
    coefficients = st.tuples(*(st.integers(-slope, slope) for _ in names), st.integers(-constant, constant))
    return coefficients.map(
        lambda c: "(" + "+".join([*(f"({a})*{v}" for a, v in zip(c, names, strict=False)), f"({c[-1]})"]) + ")"
    )


def filled(template, *parts):
    return st.tuples(*parts).map(lambda values: template.format(*values))


def ordinary_factor(names):
    form, gentle = linear(names, 3), linear(names, 1, 3)
    return st.one_of(
        filled("binomial({},{})", form, gentle),
        filled("binomial(n,{})", gentle),
        filled("1/factorial({})", gentle),
        filled("1/{}", form),
        filled("({})^k", st.sampled_from(["-1", "2", "-1/2", "0"])),
        filled("pochhammer({},{})", gentle, gentle),
        form,
    )


def wild_factor(names):
    form, gentle = linear(names), linear(names, 1, 3)
    return st.one_of(
        ordinary_factor(names),
        filled("factorial({})", gentle),
        filled("1/pochhammer({},{})", gentle, gentle),
        filled("binomial({}/2,{})", form, gentle),
        filled("floor({}/3)", form),
        filled("(-1)^floor({}/2)", form),
        filled("delta(mod({},2))", form),
        filled("delta({})", form),
        filled("min({},{})", form, gentle),
        filled("harmonic({})", gentle),
        filled("1/({}^2+1)", gentle),
        filled("product({}+2*j,j,1,{})", gentle, gentle),
    )


def basic_factor(names):
    gentle, base = linear(names, 1, 3), st.sampled_from(["q", "q", "q^2", "1/q", "(-q)"])
    return st.one_of(
        filled("qbinomial({},{},{})", gentle, gentle, base),
        filled("qpochhammer(q^{},{},{})", gentle, base, gentle),
        filled("1/qpochhammer(q^{},q,{})", gentle, gentle),
        filled("q^(k*{})", gentle),
    )


def limit(names):
    return st.one_of(st.sampled_from(["0", "1", "n"]), linear(names), filled("floor({}/2)", linear(names, 3)))


def sums(factor, outer=("n",), most=3):
    summand = st.lists(factor((*outer, "k")).map("({})".format), min_size=1, max_size=most).map("*".join)
    return filled(
        "sum({}, k, {}, {})", summand, st.one_of(st.just("0"), limit(outer)), st.one_of(st.just("n"), limit(outer))
    )
