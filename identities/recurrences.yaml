# Recurrences of sequences that are defined by a sum. The names are model-labelled, from memory.
identities:
  - name: central-trinomial-recurrence
    where: a(n) = sum(binomial(n,2*k)*binomial(2*k,k), k)
    identity: n*a(n) = (2*n-1)*a(n-1) + 3*(n-1)*a(n-2)
    for: n >= 2
  - name: central-delannoy-recurrence
    where: a(n) = sum(binomial(n,k)*binomial(n+k,k), k, 0, n)
    identity: n*a(n) = 3*(2*n-1)*a(n-1) - (n-1)*a(n-2)
    for: n >= 2
  - name: involution-recurrence
    where: a(n) = sum(binomial(n,2*k)*factorial(2*k)/(2^k*factorial(k)), k, 0, floor(n/2))
    identity: a(n) = a(n-1) + (n-1)*a(n-2)
    for: n >= 2
  - name: domb-recurrence
    where: a(n) = sum(binomial(n,k)^2*binomial(2*k,k)*binomial(2*n-2*k,n-k), k, 0, n)
    identity: n^3*a(n) = 2*(2*n-1)*(5*n^2-5*n+2)*a(n-1) - 64*(n-1)^3*a(n-2)
    for: n >= 2
  - name: reciprocal-row-recurrence
    where: a(n) = sum(1/binomial(n,k), k, 0, n)
    identity: a(n) = (n+1)/(2*n)*a(n-1)+1
    for: n >= 1
  - name: apery-zeta3
    where: a(n) = sum(binomial(n,k)^2*binomial(n+k,k)^2, k, 0, n)
    identity: n^3*a(n) = (34*n^3-51*n^2+27*n-5)*a(n-1) - (n-1)^3*a(n-2)
    for: n >= 2
  - name: apery-zeta2
    where: a(n) = sum(binomial(n,k)^2*binomial(n+k,k), k, 0, n)
    identity: n^2*a(n) = (11*n^2-11*n+3)*a(n-1) + (n-1)^2*a(n-2)
    for: n >= 2
  - name: franel-recurrence
    where: a(n) = sum(binomial(n,k)^3, k, 0, n)
    identity: n^2*a(n) = (7*n^2-7*n+2)*a(n-1) + 8*(n-1)^2*a(n-2)
    for: n >= 2
  - name: franel-fourth-powers
    where: a(n) = sum(binomial(n,k)^4, k, 0, n)
    identity: (n+1)^3*a(n+1) = 2*(2*n+1)*(3*n^2+3*n+1)*a(n) + 4*n*(4*n-1)*(4*n+1)*a(n-1)
    for: n >= 1
  - name: franel-fifth-powers
    where: a(n) = sum(binomial(n,k)^5, k, 0, n)
    identity: >-
      32*(55*n^2+33*n+6)*(n-1)^4*a(n-2) - (19415*n^6-27181*n^5+7453*n^4+3289*n^3-956*n^2-276*n+96)*a(n-1)
      - (1155*n^6+693*n^5-732*n^4-715*n^3+45*n^2+210*n+56)*a(n) + (55*n^2-77*n+28)*(n+1)^4*a(n+1)
      = 0
    for: n >= 2
  - name: almkvist-zudilin
    where: a(n) = sum((-1)^k*3^(n-3*k)*binomial(n,3*k)*binomial(n+k,k)*factorial(3*k)/factorial(k)^3, k, 0, floor(n/3))
    identity: (n+1)^3*a(n+1) = (2*n+1)*(7*n^2+7*n+3)*a(n) - 81*n^3*a(n-1)
    for: n >= 1
  - name: three-step-walk-moments
    where: a(n) = sum(binomial(n,k)^2*binomial(2*k,k), k, 0, n)
    identity: (n+1)^2*a(n+1) = (10*n^2+10*n+3)*a(n) - 9*n^2*a(n-1)
    for: n >= 1
  - name: motzkin-recurrence
    where: a(n) = sum(binomial(n,2*k)*binomial(2*k,k)/(k+1), k, 0, floor(n/2))
    identity: (n+2)*a(n) = (2*n+1)*a(n-1) + 3*(n-1)*a(n-2)
    for: n >= 2
  - name: schroeder-recurrence
    where: a(n) = sum(binomial(n+k,2*k)*binomial(2*k,k)/(k+1), k, 0, n)
    identity: (n+1)*a(n) = 3*(2*n-1)*a(n-1) - (n-2)*a(n-2)
    for: n >= 2
  - name: derangement-recurrence
    where: a(n) = sum((-1)^k*binomial(n,k)*factorial(n-k), k, 0, n)
    identity: a(n) = (n-1)*(a(n-1)+a(n-2))
    for: n >= 2
  - name: gauss-contiguous-in-c
    where: f(n,c) = hyper([-n, b], [c], z)
    identity: c*(c-1)*(z-1)*f(n,c-1) + c*(c-1-(2*c+n-b-1)*z)*f(n,c) + (c+n)*(c-b)*z*f(n,c+1) = 0
  - name: minton-recurrence
    where: f(n) = hyper([-n, b, c+1], [b+1, c], 1)
    identity: f(n) = n*f(n-1)/(b+n)
    for: n >= 2
  - name: gauss-contiguous
    where: f(n) = hyper([-n, b], [c], z)
    identity: (n-1+c)*f(n) = -(z*n+z*b-c+2-2*n-z)*f(n-1) + (z-1)*(n-1)*f(n-2)
    for: n >= 2
