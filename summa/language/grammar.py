"""The grammar of operators and brackets, by recursive descent, with Python's precedence."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction

from summa.language import conditionals, conditions, functions, names, ranges, series
from summa.language.cursor import CLOSERS, Cursor
from summa.language.limits import MAX_DEPTH, MAX_DIGITS, MAX_NESTING, TOO_DEEP, Budget, Places
from summa.language.linear import linear_form
from summa.language.scope import Scope
from summa.language.tokens import END, Source, is_name, is_number
from summa.language.tree import (
    Add,
    Div,
    Expr,
    List,
    Neg,
    Number,
    Pow,
    Symbol,
    call,
    free_symbols,
    number,
)

RELATIONS = ("=", "<", "<=", ">", ">=")
_WORDS = frozenset(
    {"and", "or", "for", "mod", "is", "even", "odd", "if", "then", "elif", "elseif", "else", "otherwise", "fi", "end"}
)
_AFTER_MOD = frozenset({")", "}", "]", ",", "=", "!=", "and", "or", "then", "else", "\\atop"})
_AFTER_CHOOSE = frozenset({END, ")", ",", "=", "for"})
_TOO_NESTED = f"brackets, signs and exponents are nested more than {MAX_NESTING} deep"
_SQUARE_CALL = re.compile(r"[A-Za-z](?<!combinat)\[")
_AFTER_TERM = frozenset({END, "+", "-", ")", ","})


class Grammar(Cursor):
    """Reads every notation but LaTeX, for which a subclass overrides a few rules."""

    tex = False
    openers = frozenset({"(", "[", "⌊", "⌈", "√", "∑", "∏"})
    """What can begin a factor that follows another with no sign between, besides names and numbers."""

    def __init__(self, source: Source, scope: Scope) -> None:
        super().__init__(source)
        self.scope = scope
        self.nesting = 0
        self.mathematica = not self.tex and "[" in self.text and _SQUARE_CALL.search(self.text) is not None
        """Whether there is a call with square brackets. Then a product without `*` is as good as any."""
        self.symbols: dict[str, Symbol] = {}
        """The tokens already accepted as symbols."""
        self.places: Places = {}
        self.strays: dict[int, tuple[Expr, int]] = {}
        """The lists and infinities that no function has claimed yet, by `id`."""
        self.open_sums: dict[str, int] = {}
        """The indices of the sums written as a prefix, where no bracket ends the summand."""
        self.indices: frozenset[str] = frozenset()
        """The indices of those among them whose summand is being read."""
        self.round_conditions: set[int] = set()
        """Where the round brackets open that hold a condition."""
        self._budget = Budget(len(source.text))

    @contextmanager
    def deeper(self) -> Iterator[None]:
        """Count a level of nesting in a rule that recurses without passing through `factor`."""
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise self.error(_TOO_NESTED)
        yield
        self.nesting -= 1

    def finish(self) -> None:
        if self.peek() in CLOSERS.values() and self.peek() != "|":
            raise self.error(f"this '{self.peek()}' closes nothing")
        if self.peek() != END:
            raise self.unexpected("an operator")

    def complete(self) -> Expr:
        """An expression that is no part of another, checked as a whole."""
        tree = self.expression()
        for stray, at in self.strays.values():
            if isinstance(stray, Symbol):
                raise self.error("oo can only be a limit of a sum or product, or the index of qpochhammer", at)
            if self.tokens[at] == "[" and isinstance(stray, List) and len(stray.items) == 1:
                raise self.error("[x] is ambiguous: write (x) or floor(x)", at)
            raise self.error("a list can only hold the parameters of hyper or qhyper", at)
        self._budget.check(tree, self.places)
        for index, at in self.open_sums.items():
            if index in free_symbols(tree):
                cause = f"the end of this sum is ambiguous, as {index} occurs outside it: put the summand in brackets"
                raise self.error(cause, at)
        self.open_sums.clear()
        return tree

    def mark(self, node: Expr, at: int) -> Expr:
        """Remember where a node was typed, in case it proves too large."""
        self.places[id(node)] = node, self.text, self.starts[at]
        return node

    def stray(self, node: Expr, at: int) -> Expr:
        self.strays[id(node)] = node, at
        return node

    def claim(self, node: Expr) -> Expr:
        """Allow a list or an infinity, signed or not, where it stands."""
        self.strays.pop(id(node.operand if isinstance(node, Neg) else node), None)
        return node

    def expression(self) -> Expr:
        terms = [self.term()]
        while (sign := self.tokens[self.at]) in ("+", "-"):
            self.at += 1
            terms.append(self.term() if sign == "+" else Neg(self.term()))
        if sign == "mod":
            at = self.at
            self.at += 1
            modulus = self.factor()
            if len(terms) > 1 or not self.nesting or self.peek() not in _AFTER_MOD:
                raise self.error("the reach of mod is ambiguous: write mod(a, m)", at)
            return call("mod", terms[0], modulus)
        node = Add(tuple(terms)) if len(terms) > 1 else terms[0]
        return conditionals.postfix_if(self, node) if sign == "if" else node

    def term(self) -> Expr:
        start, slash, divisions = self.at, 0, 0
        factors = [self.factor()]
        while (operator := self.tokens[self.at]) not in _AFTER_TERM:
            at = self.at
            if operator == "*":
                self.at += 1
                factors.append(self.factor())
                slash = 0
            elif operator in ("/", "//", "\\", "%"):
                if (divisions := divisions + 1) > MAX_DEPTH:
                    raise self.error(TOO_DEEP)
                self.at += 1
                factors = [self._divide(functions.product_of(factors), at, self.factor())]
                slash = at
            elif self.starts_factor():
                factors.append(self._juxtaposed(start, slash))
            elif operator == "choose" and self._is_lone_choose(start):
                self.at += 1
                return self.mark(call("binomial", functions.product_of(factors), self.factor()), at)
            else:
                break
        return functions.product_of(factors)

    def _is_lone_choose(self, start: int) -> bool:
        """Whether the `choose` ahead stands between two operands such as `k`, `2n` or `(n+1)`, with nothing around."""
        single = self.partner(start) + 1 == self.at
        doubled = start + 2 == self.at and self.starts[start] + len(self.tokens[start]) == self.starts[start + 1]
        after = self.peek(self.partner(self.at + 1) + 1 - self.at)
        operand = single or (doubled and is_number(self.tokens[start]) and is_name(self.peek(-1)))
        return operand and self.tokens[start - 1] not in ("+", "-") and after in _AFTER_CHOOSE

    def _divide(self, left: Expr, at: int, right: Expr) -> Expr:
        operator = self.tokens[at]
        if operator == "\\" and not isinstance(right, Number):
            raise self.error("a\\b rounds by the sign of b: write floor(a/b)", at)
        if operator == "%":
            return call("mod", left, right)
        return Div(left, right) if operator == "/" else call("floor", Div(left, right))

    def starts_factor(self) -> bool:
        token = self.tokens[self.at]
        if token in _WORDS or (token == "(" and self.peek(1) == "mod" and not self._is_call(self.at + 1)):
            return False
        if token == "choose":
            return self._is_call(self.at)
        return token in self.openers or is_name(token) or is_number(token) or token.startswith("#")

    def _is_call(self, at: int) -> bool:
        """Whether a word that may also be an operator has several arguments after it."""
        return self.tokens[at + 1] in ("(", "[") and self.holds(at + 1, ",")

    def _juxtaposed(self, start: int, slash: int) -> Expr:
        """A factor with no `*` before it. `slash` is the place of a division just before, if there is one."""
        at, tight = self.at, self.coefficient_ends()
        if (
            is_number(self.peek())
            and is_number(self.peek(-1))
            and self.peek(1) != "^"
            and self.peek(-2) not in ("^", "_")
        ):
            raise self.error("an operator is missing between two numbers")
        if self.peek() == "(" and is_number(self.peek(1)) and self.peek(3) == END and not self.touches():
            raise self.error("this is ambiguous: remove an equation number, or write * before a factor")
        factor = self.factor()
        if at in self.round_conditions:
            raise self.error("this is ambiguous: put a condition on the claim after 'for', or * before a factor", at)
        if slash and (tight or not self.mathematica):
            top, sign, bottom, rest = (
                self.quote(start, slash),
                self.tokens[slash],
                self.quote(slash + 1, at),
                self.quote(at),
            )
            raise self.ambiguous(start, f"({top}{sign}{bottom})*{rest}", f"{top}{sign}({bottom}*{rest})")
        return factor

    def coefficient_ends(self) -> bool:
        """Whether the cursor is in the middle of something like `2n`."""
        return is_number(self.tokens[self.at - 1]) and is_name(self.tokens[self.at]) and self.touches()

    def factor(self) -> Expr:
        """A signed power."""
        start = self.at
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise self.error(_TOO_NESTED)
        if (sign := self.tokens[start]) in ("-", "+"):
            self.at += 1
            node = Neg(self.factor()) if sign == "-" else self.factor()
        else:
            node = self.atom()
            if self.tokens[self.at] in ("!", "!!"):
                node = self._factorial(node)
            if self.tokens[self.at] == "^":
                self.at += 1
                node = self.power(node, start)
        self.nesting -= 1
        return node

    def _factorial(self, node: Expr) -> Expr:
        at = self.at
        node = call("factorial", node) if self.take() == "!" else self.placed(at, functions.double_factorial, node)
        if self.peek() in ("!", "!!"):
            raise self.error("repeated factorial signs are ambiguous: use brackets, as in (n!)!", at)
        return self.mark(node, at)

    def power(self, base: Expr, start: int) -> Expr:
        """What follows a `^`."""
        at = self.at
        if self.tokens[at] == "{":
            node = Pow(base, self.group())
            if self.peek() in ("!", "^"):
                raise self.error("this is ambiguous after an exponent: use brackets")
            return self.mark(node, at - 1)
        exponent = self._exponent(start)
        small = isinstance(base, Symbol) and isinstance(exponent, Number) and exponent.value < 1000
        return Pow(base, exponent) if small else self.mark(Pow(base, exponent), at - 1)

    def _exponent(self, start: int) -> Expr:
        at, exponent = self.at, self.factor()
        if is_name(self.tokens[self.at]) and self.coefficient_ends():
            left, right, name = self.quote(start, at - 1), self.quote(at), self.take()
            raise self.ambiguous(start, f"{left}^({right}*{name})", f"{left}^{right}*{name}")
        return exponent

    def group(self) -> Expr:
        """One expression in brackets of any kind."""
        opened = self.at
        self.at += 1
        inner = self.expression()
        self.close(opened)
        return inner

    def script(self) -> Expr:
        """A subscript, or the upper limit of a sum: a group, a symbol or a number."""
        token = self.peek()
        if token in ("{", "("):
            return self.group()
        if not (is_name(token) or is_number(token)):
            raise self.unexpected("a symbol, a number or brackets")
        self.at += 1
        if self.coefficient_ends() and not self.tex:
            name = self.take()
            raise self.ambiguous(self.at - 2, f"{{{token}*{name}}}", f"{{{token}}}*{name}")
        return names.symbol(self, self.at - 1) if is_name(token) else self._number(token)

    def atom(self) -> Expr:
        token = self.tokens[self.at]
        if token in self.symbols and self.tokens[self.at + 1] not in ("(", "[", "_", "."):
            self.at += 1
            return self.symbols[token]
        if is_number(token):
            self.at += 1
            return self._number(token)
        if token in ("∑", "∏") or (token in ranges.PREFIXES and self.peek(1) in ("_", "{")):
            return ranges.prefix_sum(self)
        if is_name(token):
            return names.named(self)
        if token in ("(", "[", "{"):
            return self.bracket()
        if token in ("⌊", "⌈"):
            return call("floor" if token == "⌊" else "ceiling", self.group())
        if token == "|":
            return functions.absolute(self.group())
        if token.startswith("#"):
            return series.series(self)
        if self.accept("%e"):
            at = self.at - 1
            self.expect("^")
            return self.placed(at, functions.apply, "exp", [self._exponent(at)])
        if self.accept("√"):
            root = self.script()
            if self.peek(-1) != ")" and self.starts_factor() and self.touches():
                raise self.error("the reach of the root is ambiguous: write sqrt(...)")
            return call("sqrt", root)
        raise self.unexpected("an expression")

    def _number(self, token: str) -> Expr:
        whole, _, decimals = token.partition(".")
        digits = whole + decimals
        if len(digits) > MAX_DIGITS:
            raise self.error(f"a number may have at most {MAX_DIGITS:,} digits", self.at - 1)
        if len(digits) < 600:
            value = int(digits)
        else:  # Python refuses to convert long numbers.
            from flint import fmpz

            value = int(fmpz(digits))
        return number(Fraction(value, 10 ** len(decimals))) if decimals else Number(value)

    def bracket(self) -> Expr:
        """A group, a list, an Iverson bracket, or a Pochhammer symbol `(a)_k` or `(a;q)_k`."""
        opened, opener = self.at, self.take()
        if opener != "{" and conditions.begins(self):
            return self._iverson(opened, None)
        items: list[Expr] = []
        while self.peek() != CLOSERS[opener] and (not items or self.accept(",")):
            if not items or self.peek() != CLOSERS[opener]:
                items.append(self.expression())
        if opener != "{" and len(items) == 1 and conditions.continues(self, items[0], square=opener == "["):
            return self._iverson(opened, items[0])
        if opener == "(" and len(items) == 1 and self.peek() == "choose":
            return self._choose(opened, items[0])
        base = self.expression() if opener == "(" and items and self.accept(";") else None
        single = len(items) == 1 and self.peek(-1) != ","
        self.close(opened)
        if items and (base or self.peek() == "_"):
            return series.subscripted_bracket(self, opened, items, base)
        return items[0] if single and self.is_grouping(opened, items[0]) else self.stray(List(tuple(items)), opened)

    def is_grouping(self, opened: int, content: Expr) -> bool:
        return self.tokens[opened] == "("

    def _iverson(self, opened: int, first: Expr | None) -> Expr:
        """The rest of a condition in brackets, as a factor that is 1 or 0."""
        indicator = conditions.condition(self, first)
        self.close(opened)
        if self.tokens[opened] == "(":
            self.round_conditions.add(opened)
        return indicator

    def _choose(self, opened: int, top: Expr) -> Expr:
        """The rest of `(n+1 choose k)`. In `(n choose k * x^k)` the brackets are hardly those of the binomial."""
        at = self.at
        self.take()
        bottom = self.expression()
        if linear_form(top) is None or linear_form(bottom) is None:
            raise self.error("the reach of choose is ambiguous: write binomial(n, k)", at)
        self.close(opened)
        return self.mark(call("binomial", top, bottom), at)
