# Claims that look right and are not; `expect` gives the verdict. The names are model-labelled, from memory. The
# faulty copies of book formulas circulate in the public LCI-Test and HOL Light collections.
identities:
  - name: row-sum-off-by-one
    identity: sum(binomial(n,k), k, 1, n) = 2^n
    expect: refuted
    note: The term for k = 0 is missing.
  - name: alternating-row-vanishes
    identity: sum((-1)^k*binomial(n,k), k, 0, n) = 0
    expect: refuted
    note: Row 0 sums to 1.
  - name: even-entries-are-half
    identity: sum(binomial(n,2*k), k) = 2^(n-1)
    expect: refuted
    note: True from n = 1 on.
  - name: moser-circle
    identity: 1 + binomial(n,2) + binomial(n,4) = 2^(n-1)
    for: n >= 1
    expect: refuted
    note: Chords between n points cut a disc into 1, 2, 4, 8, 16 and then 31 pieces.
  - name: one-late-exception
    identity: sum((-1)^k*binomial(n,k)*binomial(k,19), k, 0, n) = 0
    expect: refuted
    note: False at n = 19 and nowhere else.
  - name: fibonacci-diagonal-too-long
    identity: sum(binomial(n-k,k), k, 0, n+1) = fibonacci(n+1)
    expect: refuted
    note: The last term has a negative top, and does not vanish.
  - name: homogeneous-part-only
    where: S(n) = sum(binomial(n,k)/(k+1), k, 0, n)
    identity: (n+2)*S(n+1) = 2*(n+1)*S(n)
    expect: refuted
    note: A boundary term 1 is missing on the right.
  - name: minton-from-one
    where: f(n) = hyper([-n, b, c+1], [b+1, c], 1)
    identity: f(n) = n*f(n-1)/(b+n)
    for: n >= 1
    expect: refuted
    note: Koornwinder's example. The recurrence holds from n = 2 on.
  - name: dixon-without-sign
    identity: sum((-1)^k*binomial(2*n,k)^3, k, 0, 2*n) = factorial(3*n)/factorial(n)^3
    expect: refuted
    note: The right side lacks (-1)^n.
  - name: q-vandermonde-without-weight
    identity: sum(qbinomial(n,k,q)^2, k, 0, n) = qbinomial(2*n,n,q)
    expect: refuted
    note: The summand lacks q^(k^2).
  - name: symmetry-for-negative-top
    identity: binomial(n,m) = binomial(n,n-m)
    for: -3 <= n <= 3, 0 <= m <= 3
    expect: refuted
    note: Symmetry needs n >= 0.
  - name: lucas-diagonal-from-zero
    identity: sum(n/(n-k)*binomial(n-k,k), k, 0, floor(n/2)) = lucas(n)
    expect: undefined
    note: The only term for n = 0 is 0/0.
  - name: mengoli-from-zero
    identity: sum(1/(k*(k+1)), k, 0, n) = n/(n+1)
    expect: undefined
    note: The first term has a pole.
  - name: cancelled-factor
    identity: sum(k, k, 1, n) = n*(n^2-1)/(2*(n-1))
    expect: undefined
    note: The right side is 0/0 at n = 1.
  - name: gould-2.19-miscopied
    identity: sum((-1)^k/((k+1)*binomial(2*n,k)), k, 1, 2*n-1) = (2*n+1)*sum(1/(k+n)^2, k, 1, n)
    for: n >= 1
    expect: refuted
    source: a faulty copy of Gould, Combinatorial Identities, 2.19
  - name: gould-3.106-miscopied
    identity: sum((-1)^k*binomial(2*n,k)*binomial(2*n+2*k,n+k)*2^(2*n-k), k, 0, 2*n) = binomial(2*n,n)
    expect: refuted
    source: a faulty copy of Gould, Combinatorial Identities, 3.106
  - name: gould-6.50-miscopied
    identity: sum(binomial(k+a-1,k)*binomial(2*n,n-k)*binomial(k,a), k, a, n) = binomial(2*n-1,n)*binomial(n,a)
    for: 0 <= a <= n
    expect: refuted
    source: a faulty copy of Gould, Combinatorial Identities, 6.50
  - name: jihuai-2.39-miscopied
    identity: sum(binomial(2*k,n+k), k, 0, n) = (((1+sqrt(5))/2)^(2*n+1) - ((1-sqrt(5))/2)^(2*n+1))/sqrt(5)
    expect: refuted
    source: a faulty copy of Shi Jihuai, 2.39
