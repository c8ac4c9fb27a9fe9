"""The rules for statements, which are claims as they were typed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from summa.algebra.affine import Affine
from summa.algebra.limits import Obstacle, Unsupported
from summa.kernel import hints, values
from summa.kernel.cases import Case, NeedsClasses, Scope, cases
from summa.kernel.continuity import is_continuous
from summa.kernel.convergence import require_null_sequence
from summa.kernel.goals import Goal, Statement, Stuck, Task, require
from summa.kernel.meaning import Meaning, Setting, with_setting
from summa.kernel.region import Region, project
from summa.kernel.series import series_term
from summa.language import tree
from summa.language.claim import Claim
from summa.language.tree import BINDERS, INFINITY, Add, Call, Expr, Neg, Symbol, call, free_symbols
from summa.terms.form import Form


def statements(claim: Claim) -> list[Statement]:
    """The equations between the neighbouring sides of a claim."""
    return [Statement(left, right, domain(claim)) for left, right in pairwise(claim.sides)]


def domain(claim: Claim) -> Region:
    names = {node.name for side in claim.sides for node in tree.walk(side) if isinstance(node, Symbol)}
    region = Region(claim.variables, (), reserved=frozenset(names))
    constraints: list[Affine] = []
    for condition in claim.conditions:
        sides = [_linear(side, region) for side in condition.sides]
        for (left, right), relation in zip(pairwise(sides), condition.relations, strict=True):
            if left is None or right is None:
                raise Unsupported("a condition is not linear in the integer variables")
            strict = {"<": [left - right], ">": [right - left]}
            weak = {"<=": [right - left], ">=": [left - right], "=": [left - right, right - left]}
            constraints += weak.get(relation) or [form.negation() for form in strict[relation]]
    return region.meet(*constraints)


def meaning_in(scope: Scope, variables: tuple[str, ...], setting: Setting) -> Meaning:
    """The meaning of expressions in a statement's `variables`, on a part of its region."""
    return Meaning(scope, {name: scope.region.express(Affine.variable(name)) for name in variables}, setting)


def _linear(node: Expr, region: Region) -> Affine | None:
    """The linear form that an expression equals on the whole region, if there is one."""
    case = Case(region)
    try:
        form = values.as_affine(meaning_in(case, region.variables, Setting()).value(node))
    except (Obstacle, NeedsClasses):
        return None
    return None if case.others else form


def read(expr: Expr, region: Region) -> list[tuple[Region, Form | Obstacle]]:
    """A partition of a statement's region, each part with the expression's form there or what prevents one."""

    def attempt(setting: Setting) -> list[tuple[Region, Form | Obstacle]]:
        return list(cases(region, lambda case: values.as_form(meaning_in(case, region.variables, setting).value(expr))))

    return with_setting((expr,), attempt)


def reduce_statement(statement: Statement, hint: hints.StatementHint) -> tuple[list[Task], list[Task]]:
    """The tasks that the rule is about, and the lemmas that it needs."""
    match hint:
        case hints.Normalise():
            tasks: list[Task] = []
            for region, form in read(Add((statement.left, Neg(statement.right))), statement.region):
                tasks += [Stuck(form, region)] if isinstance(form, Obstacle) else Goal(form, region).on([region])
            return tasks, []
        case hints.Generalise(names):
            return [_generalise(statement, frozenset(names))], []
        case hints.Rewrite(path, value):
            return _rewrite(statement, path, value)
        case hints.Limit():
            return [_limit(statement, hint)], []


def _generalise(statement: Statement, names: frozenset[str]) -> Statement:
    """Both sides are continuous in these variables wherever they have a value, so generic values cover the rest."""
    region, sides = statement.region, (statement.left, statement.right)
    kept = tuple(name for name in region.variables if name not in names)
    require(all(is_continuous(side, names, frozenset(kept)) for side in sides), "a side may jump at an integer")
    require(not any(isinstance(form, Obstacle) for _, form in read(Add(sides), region)), "a side may have no value")
    shadow = project(region.constraints, frozenset(kept))
    return Statement(
        *sides, Region(kept, (Affine(-1),) if shadow is None else shadow, reserved=region.reserved | names)
    )


def _names(*exprs: Expr) -> Iterator[str]:
    return (node.name for expr in exprs for node in tree.walk(expr) if isinstance(node, Symbol))


def enclosing(statement: Statement, path: tuple[int, ...]) -> tuple[Expr, Region]:
    """The subexpression at a path, and a region that holds every point at which it is evaluated."""
    node: Expr = tree.List((statement.left, statement.right))
    region, taken = statement.region, free_symbols(node)
    for position in path:
        require(0 <= position < len(tree.children(node)), "there is no such subexpression")
        if isinstance(node, Call) and node.name in BINDERS and position == 0:
            index, *limits = node.args[1:]
            assert isinstance(index, Symbol)
            require(index.name not in (*region.variables, *taken), "an index has the name of another symbol")
            walls = []
            for limit, sign, rounding in zip(limits, (1, -1), ("ceiling", "floor"), strict=False):
                bare = limit.args[0] if isinstance(limit, Call) and limit.name == rounding else limit
                if (form := _linear(bare, region)) is not None:
                    walls.append((Affine.variable(index.name) - form) * sign)
            region = replace(region, variables=(*region.variables, index.name)).meet(*walls)
        node = tree.children(node)[position]
    return node, region


def _rewrite(statement: Statement, path: tuple[int, ...], value: Expr) -> tuple[list[Task], list[Task]]:
    node, region = enclosing(statement, path)
    require(tree.is_iterated(node), "only a sum can be rewritten")
    reserved = statement.region.reserved.union(_names(value))
    # Like the sum, and unlike a bare factorial, a value in brackets has no conventions of its own.
    left, right = tree.children(tree.replaced(tree.List((statement.left, statement.right)), path, Add((value,))))
    main = Statement(left, right, replace(statement.region, reserved=reserved))
    return [main], [Statement(node, value, replace(region, reserved=reserved))]


def partial_sum(series: Expr, last: Symbol) -> Expr:
    """An infinite sum, or a `hyper` that may not terminate, cut off after the index `last`."""
    match series:
        case Call("sum", (body, index)):
            return call("sum", body, index, Neg(INFINITY), last)
        case Call("sum", (body, index, lower, Symbol("oo"))):
            return call("sum", body, index, lower, last)
        case Call("hyper" | "qhyper"):
            index = Symbol(tree.fresh_name("kj", {last.name, *_names(series)}))
            return call("sum", series_term(series, index), index, tree.ZERO, last)
    raise Unsupported("the left side is not an infinite sum")


def _limit(statement: Statement, hint: hints.Limit) -> Statement:
    region, name = statement.region, hint.variable
    taken = {*region.variables, *tree.CONSTANTS, *_names(statement.left, statement.right)}
    require(name.isidentifier() and name not in taken, "the last index needs a name that is not in use")
    require_null_sequence(hint.tail, name, hint.start, region)
    wider = replace(region, variables=(*region.variables, name), reserved=region.reserved.union(_names(hint.tail)))
    partial = partial_sum(statement.left, Symbol(name))
    return Statement(partial, Add((statement.right, hint.tail)), wider.meet(Affine.variable(name) - hint.start))
