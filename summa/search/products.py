from summa.search.reduction import Reduced


def has_products(goal):
    return any(sum(e for s, e in t.sums.items() if not s.indefinite) > 1 for t in goal.form)


def product_hints(goal, names):
    return []
