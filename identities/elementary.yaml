# Power sums, telescoping sums and rules for single terms. The names are model-labelled, from memory.
identities:
  - name: triangular-numbers
    identity: sum(k, k, 1, n) = n*(n+1)/2
  - name: odd-numbers
    identity: sum(2*k-1, k, 1, n) = n^2
  - name: square-pyramidal-numbers
    identity: sum(k^2, k, 1, n) = n*(n+1)*(2*n+1)/6
  - name: nicomachus
    identity: sum(k^3, k, 1, n) = (n*(n+1)/2)^2
  - name: fourth-powers
    identity: sum(k^4, k, 1, n) = n*(n+1)*(2*n+1)*(3*n^2+3*n-1)/30
  - name: jacobi-fifth-and-seventh-powers
    identity: sum(k^5 + k^7, k, 1, n) = 2*(n*(n+1)/2)^4
  - name: odd-squares
    identity: sum((2*k-1)^2, k, 1, n) = n*(4*n^2-1)/3
  - name: alternating-squares-of-integers
    identity: sum((-1)^k*k^2, k, 1, n) = (-1)^n*n*(n+1)/2
  - name: mengoli
    identity: sum(1/(k*(k+1)), k, 1, n) = n/(n+1)
  - name: odd-reciprocal-telescope
    identity: sum(1/(4*k^2-1), k, 1, n) = n/(2*n+1)
  - name: sophie-germain-telescope
    identity: sum(4*k/(4*k^4+1), k, 1, n) = 1 - 1/(2*n^2+2*n+1)
  - name: k-over-factorial
    identity: sum(k/factorial(k+1), k, 1, n) = 1 - 1/factorial(n+1)
  - name: swineshead
    identity: sum(k/2^k, k, 1, n) = 2 - (n+2)/2^n
  - name: telescoping-product
    identity: product(1 - 1/k^2, k, 2, n) = (n+1)/(2*n)
    for: n >= 1
  - name: odd-double-factorial
    identity: product(2*k-1, k, 1, n) = factorial(2*n)/(2^n*factorial(n))
  - name: pascal-rule
    identity: binomial(x+1,n+1) = binomial(x,n+1) + binomial(x,n)
  - name: upper-negation
    identity: binomial(-x,n) = (-1)^n*binomial(x+n-1,n)
  - name: central-binomial-from-half
    identity: binomial(-1/2,n) = binomial(2*n,n)/(-4)^n
  - name: legendre-duplication
    identity: pochhammer(2*a,2*n) = 4^n*pochhammer(a,n)*pochhammer(a+1/2,n)
  - name: geometric-series
    identity: sum(x^k, k, 0, n) = (1-x^(n+1))/(1-x)
  - name: arithmetico-geometric
    identity: sum(k*x^k, k, 1, n) = (x-(n+1)*x^(n+1)+n*x^(n+2))/(1-x)^2
  - name: k-times-factorial
    identity: sum(k*factorial(k), k, 1, n) = factorial(n+1)-1
  - name: triple-reciprocal-telescope
    identity: sum(1/(k*(k+1)*(k+2)), k, 1, n) = 1/4-1/(2*(n+1)*(n+2))
  - name: pochhammer-ratio-partial-sum
    identity: sum(pochhammer(a,k)/pochhammer(b,k), k, 0, n) = (b-1)/(b-a-1)*(1-pochhammer(a,n+1)/pochhammer(b-1,n+1))
  - name: botez-catalan
    identity: sum((-1)^(k+1)/k, k, 1, 2*n) = sum(1/k, k, n+1, 2*n)
  - name: alternating-integers
    identity: sum((-1)^(k+1)*k, k, 1, n) = (-1)^(n+1)*floor((n+1)/2)
  - name: quarter-squares
    identity: sum(floor(k/2), k, 0, n) = floor(n/2)*ceiling(n/2)
  - name: half-factorial-telescope
    identity: sum(k*factorial(k/2), k, 0, n) = 2*factorial((n+1)/2) + 2*factorial(n/2+1) - 2 - 2*factorial(1/2)
  - name: harmonic-reflection
    identity: sum(1/(k+1) - 1/(n-k+1), k, 0, n) = 0
