"""What LaTeX adds to the grammar: braces, fractions, binomials, and functions without brackets."""

from __future__ import annotations

from summa.language import conditionals, functions, names
from summa.language.grammar import Grammar
from summa.language.tokens import is_name, is_number
from summa.language.tree import ONE, Div, Expr, Neg, Number, Pow, call

_TRIGONOMETRIC = ("sin", "cos", "tan", "cot", "sec", "csc")


class TexGrammar(Grammar):
    tex = True
    openers = Grammar.openers | {"{", "\\frac", "\\binom", "\\qbinom", "\\sqrt", "\\lvert", "\\cases"}

    def atom(self) -> Expr:
        at, token = self.at, self.peek()
        if token in ("(", "[") and self.holds(at + (self.peek(1) == "{"), "\\atop"):
            return self._stacked()
        if token == "{":
            return self.group()
        if token in _TRIGONOMETRIC:
            return self._trigonometric()
        if self.accept("\\cases"):
            return conditionals.cases(self)
        if self.accept("\\frac"):
            return Div(self._argument(), self._argument())
        if self.accept("\\binom"):
            top = self._argument()
            bottom = names.arguments(self) if self.peek() == "{" else [self._argument()]
            if len(bottom) == 1:
                return self._binomial(at, top, bottom[0], square=False)
            return self.placed(at, functions.apply, "multinomial", [top, *bottom])
        if self.accept("\\qbinom"):
            return self._binomial(at, self._argument(), self._argument(), square=True)
        if self.accept("\\sqrt"):
            degree = self.group() if self.peek() == "[" else None
            return Pow(self._argument(), Div(ONE, degree)) if degree else call("sqrt", self._argument())
        if self.accept("\\lvert"):
            inner = self.expression()
            self.expect("|")
            return functions.absolute(inner)
        return super().atom()

    def group(self) -> Expr:
        opened, braces = self.at, self.take() == "{"
        inner = self.expression()
        infix = self.peek()
        if not (braces and self.accept("\\over", "\\choose", "\\brack")):
            self.close(opened)
            return inner
        bottom = self.expression()
        self.close(opened)
        if infix == "\\over":
            return Div(inner, bottom)
        return self._binomial(opened, inner, bottom, square=infix == "\\brack")

    def is_grouping(self, opened: int, content: Expr) -> bool:
        """Square brackets group, except that `[n/2]` is an old way to write a floor."""
        return self.tokens[opened] == "(" or not isinstance(content, Div)

    def power(self, base: Expr, start: int) -> Expr:
        at = self.at
        if self.peek() == "{" and self.peek(1) in ("\\underline", "\\overline"):
            self.take()
            name = "ff" if self.take() == "\\underline" else "rf"
            node = functions.apply(name, [base, self._argument()])
            self.close(at)
        else:
            node = Pow(base, self.script())
        if self.peek() in ("!", "!!", "^"):
            raise self.error("this is ambiguous after an exponent: use braces or brackets")
        return self.mark(node, at - 1)

    def script(self) -> Expr:
        token = self.peek()
        if is_number(token) and len(token) > 1:
            at = self.at
            self.take()
            raise self.ambiguous(at, f"{{{self.quote(at)}}}", f"{{{token[0]}}} followed by the other digits")
        return super().script()

    def _argument(self) -> Expr:
        """The argument of a command: a group, or one character, as in `\\frac12`."""
        token = self.peek()
        if token.isdigit() and len(token) > 1:
            self.tokens[self.at] = token[1:]
            return Number(int(token[0]))
        if token == "(":
            raise self.unexpected("'{'")
        return self.script()

    def _binomial(self, at: int, top: Expr, bottom: Expr, *, square: bool) -> Expr:
        if self.accept("_"):
            return self.mark(call("qbinomial", top, bottom, self.script()), at)
        if square:
            raise self.error("without a subscript q, this may be a q-binomial or a Stirling number", at)
        return self.mark(call("binomial", top, bottom), at)

    def _stacked(self) -> Expr:
        """Brackets that hold two rows, bare or in braces."""
        opened, square = self.at, self.take() == "["
        braced = self.accept("{")
        top = self.expression()
        self.expect("\\atop")
        bottom = self.expression()
        if braced:
            self.close(opened + 1)
        self.close(opened)
        return self._binomial(opened, top, bottom, square=square)

    def _trigonometric(self) -> Expr:
        """`\\sin(x)`, `\\sin 2kx` or `\\sin^2 x`."""
        at, name = self.at, self.take()
        exponent = self.script() if self.accept("^") else None
        if isinstance(exponent, Neg):
            raise self.error(f"a negative power of {name} may mean its inverse function: write a fraction", at)
        if self.peek() in ("(", "{"):
            angle = self.group()
            unclear = self.peek(-1) == ")" and self._continues_angle() and self.peek() != "\\frac"
        else:
            factors = [self.factor()]
            while self._continues_angle():
                factors.append(self.factor())
            angle, unclear = functions.product_of(factors), self.peek() in ("/", "(")
        if unclear:
            raise self.error(f"the argument of {name} is ambiguous: put all of it in brackets, then \\cdot", at)
        value = functions.apply(name, [angle])
        return self.mark(Pow(value, exponent), at) if exponent else value

    def _continues_angle(self) -> bool:
        token = self.peek()
        letter = is_name(token) and len(token) == 1 and token != "Γ" and self.peek(1) != "_"
        return letter or is_number(token) or token == "\\frac"
