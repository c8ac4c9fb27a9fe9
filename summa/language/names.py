"""What begins with a name: a symbol, a call, a member of a sequence, or a product such as `k(k+1)`."""

from __future__ import annotations

import re
from keyword import iskeyword
from typing import TYPE_CHECKING

from summa.language import conditionals, conditions, functions, sums
from summa.language.cursor import CLOSERS
from summa.language.errors import InputError, clipped
from summa.language.scope import symbol_name
from summa.language.tokens import GREEK, is_name
from summa.language.tree import BINDERS, CONSTANTS, INFINITY, ONE, Call, Div, Expr, List, Neg, Symbol

if TYPE_CHECKING:
    from summa.language.grammar import Grammar

SEQUENCES = {"F": "fibonacci", "L": "lucas", "H": "harmonic", "C": "catalan"}
_GREEK_NAMES = frozenset(GREEK.values())


def named(grammar: Grammar) -> Expr:
    at, token = grammar.at, grammar.take()
    name, after = symbol_name(token), grammar.peek()
    if token == "S" and "S" not in grammar.scope.defined and (literal := _sympy_literal(grammar)):
        return literal
    if after == "_":
        return _subscripted(grammar, at)
    if token in conditionals.NAMES and token not in grammar.scope.defined and (token == "if" or after in ("(", "[")):
        return conditionals.conditional(grammar, at)
    if token in conditions.TESTS and token not in grammar.scope.defined and after in ("(", "["):
        raise grammar.error(f"{token} is true or false, and no number: put it in Boole[..] or a conditional", at)
    known = grammar.scope.defined.get(name) or functions.arities(token)
    opens = after == "(" or (after == "[" and (not grammar.tex or len(token) > 1 or token == "Γ"))
    if opens and known and not _is_greek_factor(grammar, token):
        return _call(grammar, at)
    if opens and after == "[" and grammar.touches():
        raise _unknown(grammar, at, name)
    if after == "(" and grammar.starts_factor() and grammar.tokens[grammar.partner(grammar.at) + 1] != "_":
        factor = token in grammar.scope.symbols or name in CONSTANTS or name in grammar.scope.defined
        if not (factor or (grammar.mathematica and not grammar.touches())) or _holds_arguments(grammar):
            raise _unknown(grammar, at, name)
    return symbol(grammar, at)


def _sympy_literal(grammar: Grammar) -> Expr | None:
    """The rest of `S.Half`, or of the `S(1)` in `S(1)/2`."""
    if grammar.peek() == "." and grammar.peek(1) == "Half":
        grammar.at += 2
        return Div(ONE, functions.TWO)
    shape = [grammar.peek(i) for i in range(5)]
    if shape[0] == "(" and shape[1].isdigit() and shape[2:4] == [")", "/"] and shape[4].isdigit():
        return grammar.group()
    return None


def _is_greek_factor(grammar: Grammar, token: str) -> bool:
    """Whether this is `beta(n+1)` or `δ(n+1)` in a claim where that letter is a parameter."""
    if token not in ("beta", "δ") or token not in grammar.scope.symbols or symbol_name(token) in grammar.scope.defined:
        return False
    return not _holds_arguments(grammar)


def _holds_arguments(grammar: Grammar) -> bool:
    """Whether the brackets ahead hold a list or a lone token, which nobody would bracket in a product."""
    stop = grammar.partner(grammar.at)
    return grammar.holds(grammar.at, ",") or (stop <= grammar.at + 2 and grammar.tokens[stop] == ")")


def _unknown(grammar: Grammar, at: int, name: str) -> InputError:
    meant = SEQUENCES.get(name) or functions.suggestion(name, list(grammar.scope.defined))
    name = clipped(name)
    advice = f"did you mean {meant}? Otherwise define it" if meant and meant != name else "define it"
    product = f", or write {name}*(...) for a product" if len(name) == 1 or name in _GREEK_NAMES else ""
    return grammar.error(f"unknown function {name}: {advice} with `where`{product}", at)


def symbol(grammar: Grammar, at: int) -> Expr:
    """The name at `at` as a symbol, unless it is more likely something else."""
    token, scope = grammar.tokens[at], grammar.scope
    name = symbol_name(token)
    if token in ("oo", "inf", "infinity", "Infinity", "minf"):
        infinity = grammar.stray(Symbol("oo"), at)
        return Neg(infinity) if token == "minf" else infinity
    if token == "GoldenRatio" and token not in scope.defined:
        return functions.GOLDEN_RATIO
    if scope.defined.get(name):
        raise grammar.error(f"{clipped(name)} is defined as a function, and needs its arguments", at)
    if len(name) > 1 and name not in _GREEK_NAMES and name not in scope.defined:
        if functions.arities(token):
            raise grammar.error(f"{name} is a function: put its argument in brackets", at)
        if iskeyword(name):
            raise grammar.error(f"the word '{name}' has no meaning here", at)
        if scope.symbols.issuperset(name) and name not in CONSTANTS:
            cause = f"{clipped(name)} is ambiguous: write {clipped('*'.join(name))}, or give the symbol another name"
            raise grammar.error(cause, at)
        if name[0] in scope.symbols and re.fullmatch("[nk][2-9]", name) and _is_always_raised(grammar, token):
            cause = f"{name}^ is ambiguous: write {name[0]}*{name[1]}^, or rename the symbol"
            raise grammar.error(cause, at)
    return grammar.symbols.setdefault(token, Symbol(name))


def _is_always_raised(grammar: Grammar, token: str) -> bool:
    """Whether a name such as `n2` only ever has a symbolic exponent, as it does in `n2^(n-1)`."""
    places = (i for i, other in enumerate(grammar.tokens) if other == token)
    return all(grammar.tokens[i + 1] == "^" and not grammar.tokens[i + 2].isdigit() for i in places)


def _call(grammar: Grammar, at: int) -> Expr:
    token = grammar.tokens[at]
    name = symbol_name(token)
    if functions.ALIASES.get(token) in BINDERS and name not in grammar.scope.defined:
        return sums.sum_call(grammar, at)
    args = arguments(grammar)
    wanted = grammar.scope.defined.get(name)
    if wanted == len(args):
        return Call(name, tuple(args))
    if wanted and (len(args) not in functions.arities(token) or functions.ALIASES.get(token) in BINDERS):
        raise grammar.error(f"{clipped(name)} is defined with {wanted} argument(s), not {len(args)}", at)
    if token == "C" and len(args) == 1:
        raise _unknown(grammar, at, name)
    return admit(grammar, grammar.placed(at, functions.apply, token, args), at)


def arguments(grammar: Grammar) -> list[Expr]:
    opened = grammar.at
    closer = CLOSERS[grammar.take()]
    args = [] if grammar.peek() == closer else [grammar.expression()]
    while grammar.accept(","):
        args.append(grammar.expression())
    grammar.close(opened)
    return args


def admit(grammar: Grammar, node: Expr, at: int) -> Expr:
    """Check the lists of a series, and allow them, or the infinite index of `qpochhammer`."""
    match node:
        case Call("hyper" | "qhyper" as name, (upper, lower, *_)):
            if not (isinstance(upper, List) and isinstance(lower, List)):
                usage = functions.CANONICAL[name][1]
                raise grammar.error(f"the parameters go in square brackets: {name}({usage})", at)
            grammar.claim(upper)
            grammar.claim(lower)
        case Call("qpochhammer", (_, _, index)) if index == INFINITY:
            grammar.claim(index)
    return grammar.mark(node, at)


def _subscripted(grammar: Grammar, at: int) -> Expr:
    """`a_1` is a symbol. `a_n` is `a(n)`, which must be defined unless it is one of `SEQUENCES` or a delta."""
    token, scope = grammar.tokens[at], grammar.scope
    name = symbol_name(token)
    grammar.take()
    braced = grammar.peek() == "{"
    label = grammar.peek(braced)
    simple = (is_name(label) or label.isdigit()) and (not braced or grammar.peek(2) == "}")
    standard = name in SEQUENCES and token in scope.sequences
    if (
        simple
        and label not in scope.symbols
        and label not in ("n", "k")
        and not standard
        and not scope.defined.get(name)
    ):
        grammar.at += 3 if braced else 1
        name = f"{name}_{symbol_name(label)}"
        if grammar.coefficient_ends() and not grammar.tex:
            raise grammar.error("the end of the subscript is ambiguous: use braces or *")
        if grammar.peek() == "(" and _holds_arguments(grammar):
            raise _unknown(grammar, at, name)
        return Symbol(name)
    args = arguments(grammar) if braced else [grammar.script()]
    if scope.defined.get(name):
        if len(args) < scope.defined[name] and grammar.peek() == "(":
            args += arguments(grammar)
        if len(args) != scope.defined[name]:
            raise grammar.error(f"{clipped(name)} is defined with {scope.defined[name]} argument(s)", at)
        return Call(name, tuple(args))
    if name == "delta" and len(args) == 2:
        return Call("delta", tuple(args))
    if name == "delta":
        raise grammar.error("write the two subscripts of delta with a comma between them", at)
    if not standard or len(args) != 1 or (grammar.peek() == "(" and _holds_arguments(grammar)):
        raise grammar.error(f"unknown sequence {grammar.quote(at)}: define {clipped(name)}(n) with `where`", at)
    return grammar.mark(Call(SEQUENCES[name], (*args, *_order(grammar, at))), at)


def _order(grammar: Grammar, at: int) -> list[Expr]:
    """The `r` of `H_n^{(r)}`. Superscripts that may be something other than an exponent are refused."""
    name, ahead = grammar.tokens[at], [grammar.peek(i) for i in range(3)]
    if name == "H" and ahead == ["^", "{", "("]:
        grammar.take()
        return [grammar.group()]
    if name == "H" and ahead[:2] == ["^", "("]:
        raise grammar.error("H_n^(r) is ambiguous: write harmonic(n, r) or harmonic(n)^r", at)
    if name == "C" and ahead[0] == "^":
        raise grammar.error("C_n^k is ambiguous: write binomial(n, k) or catalan(n)^k", at)
    return []
