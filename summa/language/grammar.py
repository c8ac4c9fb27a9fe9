"""The grammar of operators and brackets, by recursive descent, with Python's precedence."""

from __future__ import annotations

import re
from fractions import Fraction

from summa.language import functions, names, series, sums
from summa.language.cursor import CLOSERS, Cursor
from summa.language.limits import MAX_DEPTH, MAX_DIGITS, MAX_NESTING, TOO_DEEP, Budget, Places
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
_WORDS = frozenset({"and", "for", "mod"})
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
        self.mathematica = not self.tex and "[" in self.text and re.search(r"[A-Za-z]\[", self.text) is not None
        """Whether there is a call with square brackets. Then a product without `*` is as good as any."""
        self.symbols: dict[str, Symbol] = {}
        """The tokens already accepted as symbols."""
        self.places: Places = {}
        self.strays: dict[int, tuple[Expr, int]] = {}
        """The lists and infinities that no function has claimed yet, by `id`."""
        self.open_sums: dict[str, int] = {}
        """The indices of the sums written as a prefix, where no bracket ends the summand."""
        self._budget = Budget(len(source.text))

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
            if len(terms) > 1 or not self.nesting or self.peek() not in (")", "}", "]", ",", "="):
                raise self.error("the reach of mod is ambiguous: write mod(a, m)", at)
            return call("mod", terms[0], modulus)
        return Add(tuple(terms)) if len(terms) > 1 else terms[0]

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
            else:
                break
        return functions.product_of(factors)

    def _divide(self, left: Expr, at: int, right: Expr) -> Expr:
        operator = self.tokens[at]
        if operator == "\\" and not isinstance(right, Number):
            raise self.error("a\\b rounds by the sign of b: write floor(a/b)", at)
        if operator == "%":
            return call("mod", left, right)
        return Div(left, right) if operator == "/" else call("floor", Div(left, right))

    def starts_factor(self) -> bool:
        token = self.tokens[self.at]
        if token in _WORDS:
            return False
        return token in self.openers or is_name(token) or is_number(token) or token.startswith("#")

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
            raise self.error(f"brackets, signs and exponents are nested more than {MAX_NESTING} deep")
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
        exponent = self.factor()
        if is_name(self.tokens[self.at]) and self.coefficient_ends():
            left, right, name = self.quote(start, at - 1), self.quote(at), self.take()
            raise self.ambiguous(start, f"{left}^({right}*{name})", f"{left}^{right}*{name}")
        small = isinstance(base, Symbol) and isinstance(exponent, Number) and exponent.value < 1000
        return Pow(base, exponent) if small else self.mark(Pow(base, exponent), at - 1)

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
        if token in ("∑", "∏") or (token in sums.PREFIXES and self.peek(1) in ("_", "{")):
            return sums.prefix_sum(self)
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
        items: list[Expr] = []
        while self.peek() != CLOSERS[opener] and (not items or self.accept(",")):
            if not items or self.peek() != CLOSERS[opener]:
                items.append(self.expression())
        if opener == "[" and len(items) == 1 and self.peek() in (*RELATIONS, "!="):
            return self.iverson(items[0], opened)
        base = self.expression() if opener == "(" and items and self.accept(";") else None
        single = len(items) == 1 and self.peek(-1) != ","
        self.close(opened)
        if items and (base or self.peek() == "_"):
            return series.subscripted_bracket(self, opened, items, base)
        return items[0] if single and self.is_grouping(opened, items[0]) else self.stray(List(tuple(items)), opened)

    def is_grouping(self, opened: int, content: Expr) -> bool:
        return self.tokens[opened] == "("

    def iverson(self, first: Expr, opened: int) -> Expr:
        """The rest of a condition in brackets, as a factor that is 1 or 0."""
        sides, relations = [first], []
        while self.peek() in (*RELATIONS, "!="):
            if self.peek(-1) == "!" and self.peek() == "=" and self.touches():
                raise self.error("!= is ambiguous without a space: write a != b or a! = b")
            relations.append(self.take())
            sides.append(self.expression())
        if not relations:
            raise self.unexpected("a relation")
        self.close(opened)
        return functions.iverson(sides, relations)
