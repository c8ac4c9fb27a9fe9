import pickle
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from summa.language.claim import ClaimText
from summa.language.errors import InputError
from summa.language.functions import CANONICAL
from summa.language.latex import latex
from summa.language.parser import parse_expression
from summa.language.printer import show
from summa.language.reader import claim_text, read_claim
from summa.language.tree import Add, Call, Div, Mul, Neg, Number, Pow, Symbol, walk

a, b, c, d = map(Symbol, "abcd")


def table(text):
    return [tuple(re.split(r"\s+=>\s+", line.strip())) for line in text.strip().splitlines()]


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("a*b/c*d", Mul((Div(Mul((a, b)), c), d))),
        ("a/b/c", Div(Div(a, b), c)),
        ("-a*b", Mul((Neg(a), b))),
        ("a-b*c+d", Add((a, Neg(Mul((b, c))), d))),
        ("-a^b", Neg(Pow(a, b))),
        ("a^-b*c", Mul((Pow(a, Neg(b)), c))),
        ("a^b^c", Pow(a, Pow(b, c))),
        ("(a-a)/1", Div(Add((a, Neg(a))), Number(1))),
    ],
)
def test_precedence_is_pythons_and_nothing_is_simplified(text, tree):
    assert parse_expression(text) == tree


SPELLINGS = table(r"""
    sum(C(n,k)^2, k=0..n)                     => sum(binomial(n,k)^2, k, 0, n)
    n!/(k!(n-k)!)                             => factorial(n)/(factorial(k)*factorial(n-k))
    n(n+1)(2n+1)/6                            => n*(n+1)*(2*n+1)/6
    n^2(n+1)^2                                => n^2*(n+1)^2
    n 2^(n-1)                                 => n*2^(n-1)
    2^n!                                      => 2^factorial(n)
    (2k-1)!!                                  => 2^k*pochhammer(1/2,k)
    (2n+2)!!                                  => 2^(n+1)*factorial(n+1)
    0.25 + .5                                 => 1/4 + 1/2
    add(GAMMA(k)/n!^3, k = 1 .. infinity);    => sum(gamma(k)/factorial(n)^3, k, 1, oo)
    mul(k, k=1..n):                           => product(k, k, 1, n)
    hypergeom([-n,b],[],Pi)                   => hyper([-n, b], [], pi)
    (n mod 2)                                 => mod(n,2)
    Sum[(-1)^k x/(x + k) Binomial[n, k], {k, 0, n}] => sum((-1)^k*x/(x+k)*binomial(n,k), k, 0, n)
    Sum[k, {k, n}]                            => sum(k, k, 1, n)
    Sum[k, {k, 1, n, 2}]                      => sum(1+2*k, k, 0, floor((n-1)/2))
    Sum[j, {k, 0, n}, {j, 0, k}]              => sum(sum(j, j, 0, k), k, 0, n)
    Sum[x (k + 1), {k, -Infinity, Infinity}]  => sum(x*(k+1), k, -oo, oo)
    Hypergeometric2F1[-n, b, c, 1]            => hyper([-n, b], [c], 1)
    HypergeometricPFQ[{-n}, {}, z]            => hyper([-n], [], z)
    QHypergeometricPFQ[{a, b}, {c}, q, z]     => qhyper([a, b], [c], q, z)
    QPochhammer[a, q] QPochhammer[a, q, n]    => qpochhammer(a,q,oo)*qpochhammer(a,q,n)
    HarmonicNumber[n, 2] LucasL[n]            => harmonic(n,2)*lucas(n)
    GoldenRatio^n                             => ((1+sqrt(5))/2)^n
    (n1)^k + n                                => n1^k + n
    Boole[n == 0]                             => delta(n,0)
    Sum(j, (j, 0, k), (k, 0, n))              => sum(sum(j, j, 0, k), k, 0, n)
    hyper((-n, S(1)/2), (S.Half,), Rational(1, 3)) => hyper([-n, 1/2], [1/2], 1/3)
    rf(b, k)**2*(n//2)*(n % 2)                => pochhammer(b,k)^2*floor(n/2)*mod(n,2)
    sum(k=0, n\2, k)                          => sum(k, k, 0, floor(n/2))
    prod(k=1, n, k)                           => product(k, k, 1, n)
    suminf(k=0, x^k)                          => sum(x^k, k, 0, oo)
    sum(%i^k*%pi*kron_delta(k,n), k, minf, inf)$ => sum(I^k*pi*delta(k,n), k, -oo, oo)
    Sum_{k = 0..n} C(n,k)^2*C(2*k,n) + 1.     => sum(binomial(n,k)^2*binomial(2*k,n), k, 0, n) + 1
    Sum_{k>=0} binomial(n,k)                  => sum(binomial(n,k), k, 0, oo)
    Sum_{0<k<n} k                             => sum(k, k, 1, n-1)
    Sum_{0<=k<n/2} k                          => sum(k, k, 0, ceiling(n/2) - 1)
    Sum{k=0..n} k                             => sum(k, k, 0, n)
    Sum_{k=0..n, k+1}                         => sum(k+1, k, 0, n)
    Sum(k=0..n, k)                            => sum(k, k, 0, n)
    'sum(k, k, 0, n)                          => sum(k, k, 0, n)
    Sum[\[Alpha]^k, {k, 0, \[Infinity]}]      => sum(alpha^k, k, 0, oo)
    Sum_k C(n,k)                              => sum(binomial(n,k), k)
    Product_{k=1..n} (2k-1)                   => product(2*k-1, k, 1, n)
    2^n*[n=0]                                 => 2^n*delta(n,0)
    fac(c-b,n)/qfac(a,q,n)                    => pochhammer(c-b,n)/qpochhammer(a,q,n)
    x(a)_k/(a,b;q)_{2k}                       => x*pochhammer(a,k)/(qpochhammer(a,q,2*k)*qpochhammer(b,q,2*k))
    2F1(-n,b;c;1)                             => hyper([-n, b], [c], 1)
    {}_{1}F_{0}(-n;;z)                        => hyper([-n], [], z)
    ₂F₁([-n,b],[c],1)                         => hyper([-n, b], [c], 1)
    2phi1(a,b;c;q,z)                          => qhyper([a, b], [c], q, z)
    (−1)ᵏ · α₁ × n²⁺ᵏ ÷ ⌊n/2⌋                 => (-1)^k*alpha_1*n^(2+k)/floor(n/2)
    ∑_{k=0}^n Γ(k+½)√π                        => sum(gamma(k + 1/2)*sqrt(pi), k, 0, n)
    F_{n+1} - F_2 + H_n + x_1                 => fibonacci(n+1) - fibonacci(2) + harmonic(n) + x_1
    combinat[fibonacci](n) + combinat:-fibonacci(k) => fibonacci(n) + fibonacci(k)
    sum('binomial(n,k)', 'k'=0..n)            => sum(binomial(n,k), k, 0, n)
    'sum'('k', 'k=0..n')*'a+b'                => sum(k, k, 0, n)*(a+b)
    'sum(k, k, 0, n) + 2*'sum(j, j, 0, n)     => sum(k, k, 0, n) + 2*sum(j, j, 0, n)
    sympy.Sum(k, (k, 0, n)).doit()            => sum(k, k, 0, n)
    %phi^n + n%phi                            => ((1+sqrt(5))/2)^n + mod(n,phi)
    2^n. - _A. N. Author_, Jan 05 2020        => 2^n
    sum(n choose k, k=0..n)                   => sum(binomial(n,k), k, 0, n)
    (n + 1 choose 2k)^2 choose(n,k)           => binomial(n+1,2*k)^2*binomial(n,k)
    2n choose (n-1)                           => binomial(2*n,n-1)
    x (mod(k,2) + x)                          => x*(mod(k,2)+x)
    sum(math.comb(n,k) for k in range(n+1))   => sum(binomial(n,k), k, 0, n)
    prod([k for k in range(1, n)])            => product(k, k, 1, n-1)
    sum(j for k in (0..n) for j in [1..k])    => sum(sum(j, j, 1, k), k, 0, n)
    sum(k for k in range(0, n+1, 2))          => sum(2*k, k, 0, floor(n/2))
    sum(k for k in range(n) if k%2 == 0)      => sum(delta(mod(k,2),0)*k, k, 0, n-1)
    Sum_{k=0..n, k even} C(n,k)               => sum(delta(mod(k,2),0)*binomial(n,k), k, 0, n)
    Sum_{k odd} C(n,k)                        => sum(delta(mod(k,2),1)*binomial(n,k), k)
    Sum_{k>=0, n-k even} C(n,k)               => sum(delta(mod(n-k,2),0)*binomial(n,k), k, 0, oo)
    Sum_{i+j=n} x^i*y^j                       => sum(x^i*y^(n-i), i, 0, n)
    Sum_{i+j=n, i,j>=1} 1/(i*j)               => sum(1/(i*(n-i)), i, 1, n-1)
    Sum_{0<=i<=n, 0<=j<=i} j                  => sum(sum(j, j, 0, i), i, 0, n)
    \sum_{k\le n} \binom{r+k}{k}              => sum(binomial(r+k,k), k, 0, n)
    \sum_{k<n} \frac{x^k}{k!}                 => sum(x^k/factorial(k), k, 0, n-1)
    \sum_{\substack{k=0\\ k\text{ even}}}^n k => sum(delta(mod(k,2),0)*k, k, 0, n)
    \sum_{1\le k\le n \atop 3\mid k} k        => sum(delta(mod(k,3),0)*k, k, 1, n)
    If[EvenQ[n], a, b]                        => delta(mod(n,2),0)*a + (1-delta(mod(n,2),0))*b
    If[n!=0, 0, 1] + if(n!=0, 0, 1) + Boole[n! == 1] => delta(n,0) + delta(n,0) + delta(factorial(n),1)
    2*(n==0)                                  => 2*delta(n,0)
    exp(-I*t) + Exp[2 Pi I/n]                 => (cos(-t)+I*sin(-t)) + (cos(2*pi/n)+I*sin(2*pi/n))
    %e^(%i*t+%i*u)                            => cos(t+u)+I*sin(t+u)
    e^{i t}                                   => cos(t)+I*sin(t)
    E^(I t)                                   => cos(t)+I*sin(t)
    \frac{e^{ix}}{2i}                         => (cos(x)+I*sin(x))/(2*I)
    \sum_{i=0}^n i\mathrm{e}^{\mathrm{i}x}    => sum(i*(cos(x)+I*sin(x)), i, 0, n)
    \sum_{i=0}^n e^{ix}                       => sum(e^(i*x), i, 0, n)
    \binom{n}{i} e^{ix}                       => binomial(n,i)*e^(i*x)
    d^{ix} e^{ix} \cdot 2                     => d^(i*x)*e^(i*x)*2
    $e^{in}$                                  => e^(i*n)
    E**(I*t) + E                              => E^(I*t) + E
    gamma*gamma(n) + beta(beta+1) + lambda    => gamma*gamma(n) + beta*(beta+1) + lambda
    \sum_{k=0}^{n} \binom{n}{k} \frac{(-1)^k}{k+1} => sum(binomial(n,k)*((-1)^k/(k+1)), k, 0, n)
    $\sum\limits_{k=0}^n {n \choose k}^2$     => sum(binomial(n,k)^2, k, 0, n)
    \left(\frac{(2n)!}{n!\,n!}\right)         => factorial(2*n)/(factorial(n)*factorial(n))
    \sum_{k=0}^{\lfloor n/2\rfloor}(-1)^k2^{n-2k} => sum((-1)^k*2^(n-2*k), k, 0, floor(n/2))
    \sum^\infty_{k=0} (x+1)^k                 => sum((x+1)^k, k, 0, oo)
    \sum_{k\in\mathbb{Z}} nk                  => sum(n*k, k)
    \prod_{1\le k\le n} \frac12 x^2y          => product(1/2*x^2*y, k, 1, n)
    \[ {1 \over n}\left[n+1\right] \]         => 1/n*(n+1)
    {n \brack k}_q \binom nk_{q^2}            => qbinomial(n,k,q)*qbinomial(n,k,q^2)
    \begin{bmatrix} n \\ k \end{bmatrix}_q    => qbinomial(n,k,q)
    \left[ n \atop k \right]_q                => qbinomial(n,k,q)
    \begin{pmatrix} n \\ k \end{pmatrix}      => binomial(n,k)
    {}_2F_1\left({-n,b \atop c};z\right)      => hyper([-n, b], [c], z)
    {}_2F_0\!\left(\begin{matrix} -n, b \\ - \end{matrix} \middle| z\right) => hyper([-n, b], [], z)
    {}_{2}\phi_{1}\left[\begin{array}{cc} a, & b \\ c \end{array}; q, z\right] => qhyper([a, b], [c], q, z)
    x^{\overline{k}} \sqrt[3]{x} \sqrt2       => pochhammer(x,k)*x^(1/3)*sqrt(2)
    \cos\frac{n\pi}{3} + \sin^2 kx            => cos(n*pi/3) + sin(k*x)^2
    H_n^{(2)} \delta_{n,0} \max\{n,1\}        => harmonic(n,2)*delta(n,0)*max(n,1)
    \Gamma[\alpha]\gamma\operatorname{catalan}(n) => gamma(alpha)*gamma*catalan(n)
    \begin{equation*} 1 \\ &\times n \label{x} \end{equation*} => 1*n
""")


@pytest.mark.parametrize(("text", "canonical"), SPELLINGS)
def test_spellings(text, canonical):
    assert parse_expression(text) == parse_expression(canonical)


REFUSALS = table(r"""
    1/2n                    => write (1/2)*n or 1/(2*n)
    Floor[1/2n]             => write (1/2)*n or 1/(2*n)
    n!/k!(n-k)!             => write (n!/k!)*(n-k)! or n!/(k!*(n-k)!)
    \binom{n/2k}{k}         => ambiguous
    2^2n                    => write 2^(2*n) or 2^2*n
    nk + n + k              => write n*k
    n2^(n-1)                => write n*2^
    n!!!                    => ambiguous
    1e5                     => ambiguous
    1 000                   => operator is missing
    (n+1) (3)               => equation number
    [n/2]                   => floor(x)
    \frac12 [n/2]           => floor(x)
    n mod 2                 => ambiguous
    (n+1 mod 2)             => ambiguous
    [n!=0]                  => ambiguous
    n\k                     => floor(a/b)
    $2^10$                  => ambiguous
    $2^n!$                  => ambiguous
    \sin x/2                => ambiguous
    \sin(n+1)x              => ambiguous
    \sin^{-1} x             => inverse
    {n \brack k}            => Stirling
    \left\{n \atop k\right\} => Stirling
    C_n^k + n               => binomial(n, k)
    H_n^(2) + n             => harmonic(n, r)
    F_2n + F_n              => ambiguous
    (q)_n                   => qpochhammer(q, q, k)
    multinomial(n,j,k)      => total first
    Sum_{k=0..n} k + k^2    => summand in brackets
    Sum_{k<=n} k            => range
    Sum_{k=0..n, k prime} k => condition
    Sum_{i>=0, j>=0} i*j    => may be an index
    Sum_{m>=0, n>=m} m*n    => may be an index
    Sum_{j=0..i, i=0..n} j  => outer index comes first
    Sum_{i+j=n, i>=-n} i    => lower limits
    Sum_{2i+2j=n} i         => like i+j=n
    Sum_k Sum_{k+j=n} j     => meaning outside
    sum(k for k in range(n, 0, -1)) => positive step
    sum(k for 2 in range(n)) => name of an index
    If[n == 0, 1]           => takes a condition
    If[n, 1, 0]             => rest of a condition
    Piecewise((1, n))       => rest of a condition
    Boole[EvenQ[n, 2]]      => takes 1 argument
    2 EvenQ[n]              => true or false
    [a != b != c]           => ambiguous
    (n!=0)                  => ambiguous
    if(!n==1, 1, 0)         => ambiguous
    if(n|k, 1, 0)           => ambiguous
    (2|n)                   => expected ')'
    !n                      => subfactorial
    [n ≡ 1]                 => modulus
    1 if n > 0              => after 'for'
    \begin{cases} 1 & n=0,1 \end{cases} => expected '}'
    \begin{cases} 1 \\ 0 \end{cases} => a condition
    1 + n choose k          => ambiguous
    n choose k + 1          => ambiguous
    (n choose k * x^k)      => ambiguous
    x' + y'                 => no meaning
    'n + 1                  => never closed
    exp(x + I*t)            => imaginary exponent
    %e^n                    => imaginary exponent
    Sum_{k=0} k             => range
    binomal(n,k)            => did you mean binomial?
    F(n)                    => did you mean fibonacci?
    C(n)                    => did you mean catalan?
    a(n+1)                  => unknown function a
    a(n) + a                => unknown function a
    a_n + n                 => unknown sequence
    a_j (a;q)_j             => unknown sequence
    L_n(x) + n              => unknown sequence
    Zeta[n]                 => unknown function
    binomial(n)             => takes 2 arguments, not 1
    sum(k, k, 0)            => takes 2 or 4 arguments
    product(k, k)           => takes 4 arguments
    sum(k, 2, 0, n)         => must be a symbol
    sum(I, I, 0, n)         => must be a symbol
    sum(k, k, oo, n)        => only the lower limit
    sum(oo, k)              => oo can only
    sum(k, k, 0, oo+1)      => oo can only
    hyper(a, [b], 1)        => square brackets
    hyper([[a, b]], [b], 1) => a list can only
    binomial([1, 2], k)     => a list can only
    2F1(a;b,c;1)            => 2 upper
    sin x                   => is a function
    (n+1                    => never closed
    n+1)                    => closes nothing
    n +                     => the input ends
    1 + ... + n             => ellipsis
    n # 2                   => no meaning
    n while n               => no meaning
    \zeta(2) + \foo         => \foo cannot be read
    n \text{ if prime}      => cannot be read
    9^9^9^9                 => at most 100,000
    x^(10^10)               => at most 100,000
    2^(20!)                 => at most 100,000
    factorial(10^10)        => at most 100,000
    factorial(10^5000)      => at most 100,000
    (10^10)!!               => at most 100,000
    pochhammer(x, 10^7)     => at most 100,000
    binomial(10^9, 10^8)    => at most 100,000
    (10^10000)^10000        => too large
    ((x^999)^999)^999       => too large
""")


@pytest.mark.parametrize(("text", "cause"), REFUSALS)
def test_refusals(text, cause):
    with pytest.raises(InputError) as caught:
        parse_expression(text)
    assert cause in caught.value.cause


@pytest.mark.parametrize(
    "text",
    [
        "(" * 20_000 + "n" + ")" * 20_000,
        "-" * 20_000 + "n",
        "n^" * 20_000 + "n",
        "n/" * 20_000 + "n",
        "n*n/" * 70 + "n",
        "n(" * 5_000 + "n+1" + ")" * 5_000,
        "abs(" * 50 + "n" + ")" * 50,
        "If[" * 2_000 + "n" + ",1,0]" * 2_000,
        "Piecewise[{{1," * 2_000,
        "[" + "not " * 20_000,
        "1 if n else " * 20_000,
        "piecewise(" + "n=0,n," * 5_000 + "n)",
        "Sum_{k=0..n," * 2_000 + "k" + "} k" * 2_000,
        "sum(k" + " for k in range(n)" * 2_000 + ")",
        "Sum_k " * 20_000 + "k",
        "Sum[k" + ", {k, 0, n, 2}" * 2_000 + "]",
        "Sum[k" + ", {k, 0, n}" * 2_000 + "]",
        r"\frac{" * 20_000,
        r"\sum_{k=0}^{" * 2_000,
        r"\sin " * 20_000,
        "1" * 1_000_001,
        "n" + " " * 20_000_000,
    ],
    ids=lambda text: text[:12],
)
def test_excess_is_refused(text):
    with pytest.raises(InputError, match="more than|at most|longer than"):
        parse_expression(text)


@pytest.mark.parametrize(
    "text",
    [
        "sum(binomial(n,k), k, 0, 10^15)",
        "binomial(n,10^15)*factorial(n+10^15)*2^(n-10^15)/10^90",
        "(-1)^(10^15) + binomial(10^15,2) + factorial(1000)",
        "floor(" * 59 + "n" + ")" * 59,
        "n/" * 90 + "n",
        "7" * 5_000,
    ],
    ids=lambda text: text[:20],
)
def test_large_but_reasonable_input_is_kept(text):
    tree = parse_expression(text)
    assert parse_expression(show(tree)) == tree == pickle.loads(pickle.dumps(tree))


def test_an_error_points_at_its_place():
    with pytest.raises(InputError) as caught:
        parse_expression("1 +\n" + "n + " * 50 + "foo(n)" + " + n" * 50)
    error = pickle.loads(pickle.dumps(caught.value))
    cause, line, caret = str(error).splitlines()
    assert cause.startswith("unknown function foo")
    assert line[caret.index("^") :].startswith("foo(n)")
    assert len(line) < 120


VOCABULARY = r"""
    n k q a F H C S x1 nk 0 1 2 12 0.5 oo pi I + - * / ^ ! !! ( ) ( ) [ ] { } , , ; = .. < >= _ | \ % . mod for and
    sum( Sum[ Sum_{ binomial( hyper([ ],[ qpochhammer( abs( multinomial( Boole[ Eq( S( 2F1( {k, k=0..n (a;q)_
    ² ₁ α ⌊ ⌋ √ ½ ∑ a( f( -> := \frac \binom \sum \sqrt \sin \choose \atop \left( \right) \left| \\ & $ { }
    \begin{matrix} \end{matrix} \underline {}_2F_1 \genfrac{}{}{0pt}{} \text{for} \mathrm{ \delta \in
    if if( If[ else or not even choose ' != exp( e^{i \begin{cases} \substack{ \text{ range( in
"""
PIECES = VOCABULARY.split() + [" "] * 5
SEEDS = [re.findall(r"\\?[A-Za-z]+|.", text) for text, _ in SPELLINGS + REFUSALS]


@st.composite
def garbled(draw):
    """A real formula with a few pieces put in, taken out or replaced."""
    pieces = list(draw(st.sampled_from([*SEEDS, []])))
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(pieces)))
        new = draw(st.lists(st.sampled_from(PIECES) | st.characters(), max_size=2))
        pieces[at : at + draw(st.integers(0, 2))] = new
    return "".join(pieces)


def check_text(identity, domain=(), where=()):
    try:
        claim = read_claim(ClaimText(identity, domain, where))
    except InputError as error:
        assert str(error).count("\n") in (0, 2)
        return
    assert read_claim(claim_text(claim)) == claim
    for side in claim.sides:
        assert latex(side)
        assert all(len(node.args) in CANONICAL[node.name][0] for node in walk(side) if isinstance(node, Call))


@settings(max_examples=600, derandomize=True, deadline=None, database=None)
@given(garbled())
def test_any_text_is_read_or_refused(text):
    check_text(text)
    check_text("f(n) = 1", ("n >= " + text,), ("f(n) = " + text,))
