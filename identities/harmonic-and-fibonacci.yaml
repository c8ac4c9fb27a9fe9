# Identities with harmonic, Fibonacci or Lucas numbers. The names are model-labelled, from memory.
identities:
  - name: sum-of-harmonics
    identity: sum(harmonic(k), k, 1, n) = (n+1)*harmonic(n) - n
  - name: weighted-harmonics
    identity: sum(k*harmonic(k), k, 1, n) = n*(n+1)*harmonic(n)/2 - n*(n-1)/4
  - name: odd-reciprocals
    identity: sum(1/(2*k-1), k, 1, n) = harmonic(2*n) - harmonic(n)/2
  - name: fibonacci-partial-sum
    identity: sum(fibonacci(k), k, 0, n) = fibonacci(n+2) - 1
  - name: fibonacci-odd-places
    identity: sum(fibonacci(2*k-1), k, 1, n) = fibonacci(2*n)
  - name: fibonacci-diagonal
    identity: sum(binomial(n-k,k), k, 0, floor(n/2)) = fibonacci(n+1)
  - name: cassini
    identity: fibonacci(n+1)*fibonacci(n-1) - fibonacci(n)^2 = (-1)^n
  - name: binet
    identity: fibonacci(n) = (((1+sqrt(5))/2)^n - ((1-sqrt(5))/2)^n)/sqrt(5)
  - name: fibonacci-lucas-norm
    identity: lucas(n)^2 - 5*fibonacci(n)^2 = 4*(-1)^n
  - name: cesaro-doubling
    identity: sum(binomial(n,k)*fibonacci(k), k, 0, n) = fibonacci(2*n)
  - name: cesaro-tripling
    identity: sum(binomial(n,k)*2^k*fibonacci(k), k, 0, n) = fibonacci(3*n)
  - name: sury
    identity: sum(2^k*lucas(k), k, 0, n) = 2^(n+1)*fibonacci(n+1)
  - name: euler-harmonic
    identity: sum((-1)^(k-1)*binomial(n,k)/k, k, 1, n) = harmonic(n)
  - name: alternating-binomial-over-squares
    identity: sum((-1)^(k-1)*binomial(n,k)/k^2, k, 1, n) = (harmonic(n)^2+harmonic(n,2))/2
  - name: sum-of-squared-harmonics
    identity: sum(harmonic(k)^2, k, 1, n) = (n+1)*harmonic(n)^2-(2*n+1)*harmonic(n)+2*n
  - name: harmonic-over-k
    identity: sum(harmonic(k)/k, k, 1, n) = (harmonic(n)^2+harmonic(n,2))/2
  - name: alternating-binomial-harmonic
    identity: sum((-1)^k*binomial(n,k)*harmonic(k), k, 0, n) = -1/n
    for: n >= 1
  - name: alternating-binomial-harmonic-over-k
    identity: sum((-1)^(k-1)*binomial(n,k)*harmonic(k)/k, k, 1, n) = harmonic(n,2)
  - name: squared-binomial-harmonic
    identity: sum(binomial(n,k)^2*harmonic(k), k, 0, n) = binomial(2*n,n)*(2*harmonic(n)-harmonic(2*n))
  - name: legendre-harmonic
    identity: sum((-1)^(k-1)*binomial(n,k)*binomial(n+k,k)/k, k, 1, n) = 2*harmonic(n)
  - name: paule-schneider-2
    identity: sum((1+2*(n-2*k)*harmonic(k))*binomial(n,k)^2, k, 0, n) = 0
    for: n >= 1
  - name: paule-schneider-3
    identity: sum((1+3*(n-2*k)*harmonic(k))*binomial(n,k)^3, k, 0, n) = (-1)^n
  - name: paule-schneider-5
    identity: >-
      sum((1+5*(n-2*k)*harmonic(k))*binomial(n,k)^5, k, 0, n)
      = (-1)^n*sum(binomial(n,k)^2*binomial(n+k,k), k, 0, n)
  - name: ahlgren-ekhad-ono-zeilberger
    identity: >-
      sum(binomial(n,k)^2*binomial(n+k,k)^2*(1+2*k*harmonic(n+k)+2*k*harmonic(n-k)-4*k*harmonic(k)), k, 1, n)
      = 0
  - name: lucas-diagonal
    identity: sum(n/(n-k)*binomial(n-k,k), k, 0, floor(n/2)) = lucas(n)
    for: n >= 1
  - name: fibonacci-catalan-formula
    identity: sum(binomial(n,2*k+1)*5^k, k) = 2^(n-1)*fibonacci(n)
  - name: fibonacci-squares
    identity: sum(fibonacci(k)^2, k, 1, n) = fibonacci(n)*fibonacci(n+1)
  - name: fibonacci-lucas-convolution
    identity: sum(binomial(n,k)*fibonacci(k)*lucas(n-k), k, 0, n) = 2^n*fibonacci(n)
