# From H. W. Gould, "Combinatorial Identities". Statements and numbers follow the public LCI-Test and HOL Light
# collections; the book itself was not consulted.
identities:
  - name: gould-1.11
    identity: sum(binomial(z,k)*x^(n-k)/(n-k), k, 0, n-1) = sum(binomial(z-k,n-k)*((x+1)^k-1)/k, k, 1, n)
    source: Gould, Combinatorial Identities, 1.11
  - name: gould-1.27
    identity: sum(binomial(n,k)*sin(k*x), k, 0, n) = 2^n*sin(n*x/2)*cos(x/2)^n
    source: Gould, Combinatorial Identities, 1.27
  - name: gould-1.38
    identity: sum(binomial(n,2*k)*x^(2*k)/(2*k+1), k, 0, floor(n/2)) = ((x+1)^(n+1) - (1-x)^(n+1))/(2*(n+1)*x)
    source: Gould, Combinatorial Identities, 1.38
  - name: gould-1.45
    identity: sum((-1)^(k+1)*binomial(n,k+1)/(k+1), k, 0, oo) = -harmonic(n)
    for: n >= 1
    source: Gould, Combinatorial Identities, 1.45
  - name: gould-1.59
    identity: >-
      sum(binomial(4*n,4*k)/4^k, k, 0, n)
      = ((17/4+3*sqrt(2))^n + (17/4-3*sqrt(2))^n + (-7/4+I*sqrt(2))^n + (-7/4-I*sqrt(2))^n)/4
    source: Gould, Combinatorial Identities, 1.59
  - name: gould-1.81
    identity: sum(binomial(2*n-k,n)*2^k, k, 0, n) = 2^(2*n)
    source: Gould, Combinatorial Identities, 1.81
  - name: gould-1.84
    identity: sum(binomial(2*n-1,k), k, 0, n) = 2^(2*n-2) + binomial(2*n-1,n)
    for: n >= 1
    source: Gould, Combinatorial Identities, 1.84
  - name: gould-1.85
    identity: sum(binomial(2*n,k), k, 0, n) = 2^(2*n-1) + binomial(2*n-1,n)
    for: n >= 1
    source: Gould, Combinatorial Identities, 1.85
  - name: gould-1.86
    identity: sum((-1)^k*binomial(2*n,k), k, 0, n) = (-1)^n*binomial(2*n-1,n)
    for: n >= 1
    source: Gould, Combinatorial Identities, 1.86
  - name: gould-1.88
    identity: sum((-1)^k*binomial(2*n,2*k), k, 0, n) = (-1)^floor(n/2)*2^n*(1+(-1)^n)/2
    source: Gould, Combinatorial Identities, 1.88
  - name: gould-1.91-2
    identity: sum(binomial(2*n,2*k+1), k, 0, n) = 2^(2*n-1)
    for: n >= 1
    source: Gould, Combinatorial Identities, 1.91-2
  - name: gould-1.93
    identity: sum(binomial(2*n+1,2*k+1), k, 0, n) = 2^(2*n)
    source: Gould, Combinatorial Identities, 1.93
  - name: gould-1.94
    identity: sum((-1)^k*binomial(2*n+1,2*k), k, 0, n) = (-1)^floor((n+1)/2)*2^n
    source: Gould, Combinatorial Identities, 1.94
  - name: gould-2.8
    identity: sum((-1)^(k-1)*k/binomial(2*n,k), k, 1, 2*n-1) = n/(n+1)
    source: Gould, Combinatorial Identities, 2.8
  - name: gould-3.6
    identity: sum(binomial(x,k)*binomial(x,2*n-k), k, 0, n) = (binomial(2*x,2*n) + binomial(x,n)^2)/2
    for: n >= 0, x >= 0
    source: Gould, Combinatorial Identities, 3.6
  - name: gould-3.9
    identity: sum(binomial(x,2*k)*binomial(x,2*n-2*k), k, 0, n) = binomial(2*x,2*n)/2 + (-1)^n/2*binomial(x,n)
    for: n >= 0, x >= 0
    source: Gould, Combinatorial Identities, 3.9
  - name: gould-3.19
    identity: sum(binomial(n,k)*binomial(x,k)*2^k, k, 0, n) = sum(binomial(n,k)*binomial(x+k,n), k, 0, n)
    for: n >= 0, x >= 0
    source: Gould, Combinatorial Identities, 3.19
  - name: gould-3.26
    identity: sum(binomial(2*x,2*k)*binomial(x-k,n-k), k, 0, n) = x/(x+n)*binomial(x+n,2*n)*2^(2*n)
    for: n >= 0, x >= 0, n + x >= 1
    source: Gould, Combinatorial Identities, 3.26
  - name: gould-3.30
    identity: sum(binomial(n+1,k)*binomial(x,k)*k/((n+1)*binomial(x+n,n+1)), k, 0, n+1) = 1
    for: n >= 0, x >= 1
    source: Gould, Combinatorial Identities, 3.30
  - name: gould-3.34
    identity: sum((-1)^k*binomial(x,k)*binomial(x,2*n-k), k, 0, 2*n) = (-1)^n*binomial(x,n)
    for: 0 <= n <= x
    source: Gould, Combinatorial Identities, 3.34
  - name: gould-3.42
    identity: >-
      sum((-1)^k*binomial(x,k)*binomial(2*n-x,n-k), k, 0, n)
      = (-1)^n*sum((-1)^k*binomial(2*n-k,n-k)*binomial(2*n-x,k)*2^k, k, 0, n)
    for: n >= 0, x >= 0
    source: Gould, Combinatorial Identities, 3.42
  - name: gould-3.48
    identity: sum((-1)^k*binomial(n,k)*binomial(x+k,r+k), k, 0, n) = (-1)^n*binomial(x,n+r)
    for: n >= 0, x >= 0, r >= 0
    source: Gould, Combinatorial Identities, 3.48
  - name: gould-3.69
    identity: sum(binomial(2*n+1,k)^2, k, 0, n) = binomial(4*n+2,2*n+1)/2
    source: Gould, Combinatorial Identities, 3.69
  - name: gould-3.92
    identity: sum(binomial(2*n-2*k,n-k)*binomial(2*k,k)/(2*k-1), k, 0, n) = -delta(n,0)
    source: Gould, Combinatorial Identities, 3.92
  - name: gould-3.97
    identity: sum(binomial(4*n-4*k,2*n-2*k)*binomial(4*k,2*k), k, 0, n) = 2^(2*n-1)*binomial(2*n,n) + 2^(4*n-1)
    source: Gould, Combinatorial Identities, 3.97
  - name: gould-3.106
    identity: sum((-1)^k*binomial(2*n,k)*binomial(2*n+2*k,n+k)*3^(2*n-k), k, 0, 2*n) = binomial(2*n,n)
    source: Gould, Combinatorial Identities, 3.106
  - name: gould-3.115
    identity: sum(binomial(4*n+1,2*n-2*k)*binomial(k+n,n), k, 0, n) = 4^n*binomial(3*n,n)
    source: Gould, Combinatorial Identities, 3.115
  - name: gould-3.116
    identity: sum(binomial(4*n,2*n-2*k)*binomial(k+n,n), k, 0, n) = 2/3*4^n*binomial(3*n,n)
    for: n >= 1
    source: Gould, Combinatorial Identities, 3.116
  - name: gould-3.163
    identity: sum(binomial(n,k)*binomial(k/2,m), k, 0, n) = n/m*binomial(n-m-1,m-1)*2^(n-2*m)
    for: n >= 0, m >= 1
    source: Gould, Combinatorial Identities, 3.163
  - name: gould-3.168
    identity: sum((2*k+1)/(n+k+1)*binomial(x-1-k,n-k)*binomial(x+k,n+k), k, 0, n) = binomial(x,n)^2
    for: 0 <= n <= x
    source: Gould, Combinatorial Identities, 3.168
  - name: gould-3.181
    identity: sum((-1)^k*binomial(x+k,k+1)*binomial(x,n-k), k, 0, n) = binomial(x,n+1)
    for: n >= 0, x >= 0
    source: Gould, Combinatorial Identities, 3.181
  - name: gould-4.21
    identity: sum(binomial(x,k)/binomial(x+n-k,n)*(x+n+1-2*k)/(x+n+1-k), k, 0, n) = 1
    for: 0 <= n <= x
    source: Gould, Combinatorial Identities, 4.21
  - name: gould-6.26
    identity: >-
      sum((-1)^k*binomial(2*r,k)*binomial(2*n-2*r,n-k)^2, k, 0, n)
      = (-1)^r*binomial(2*r,r)*binomial(2*n-r,n)^2/binomial(2*n-r,r)
    for: 0 <= r <= n
    source: Gould, Combinatorial Identities, 6.26
  - name: gould-6.30
    identity: sum(binomial(n,k)^2*binomial(p+k,2*n)/binomial(p,n)^2, k, 0, n) = 1
    for: 0 <= n < p
    source: Gould, Combinatorial Identities, 6.30
  - name: gould-6.36
    identity: sum((-1)^k*binomial(2*n,k)*binomial(n+k,k)^2, k, 0, 2*n) = binomial(2*n,n)
    source: Gould, Combinatorial Identities, 6.36
  - name: gould-6.44
    identity: sum(binomial(n,k)*binomial(m+n-k,m-k)*binomial(x,m+n-k), k, 0, n) = binomial(x,m)*binomial(x,n)
    for: n >= 0, m >= 0, x >= 0
    source: Gould, Combinatorial Identities, 6.44
  - name: gould-10.5
    identity: sum((-1)^k*binomial(3*n+1,k)*binomial(3*n-k,n)^3, k, 0, 2*n) = 1
    source: Gould, Combinatorial Identities, 10.5
  - name: gould-11.2
    identity: >-
      sum(binomial(n,k)^2*binomial(4*n+2*k+1,2*k)/((2*k+1)*binomial(2*n+k,k)), k, 0, n)
      = binomial(4*n+1,2*n)/(2*n+1)
    source: Gould, Combinatorial Identities, 11.2
  - name: gould-16.3
    identity: >-
      sum(binomial(x,k)*binomial(y,k)*binomial(z,n-k)*binomial(x+y+z-k,n-k)/binomial(n,k), k, 0, n)
      = binomial(x+z,n)*binomial(y+z,n)
    for: n >= 0, x >= 0, y >= 0, z >= 0
    source: Gould, Combinatorial Identities, 16.3
  - name: gould-21.1
    identity: sum((-1)^k*binomial(3*n,k)^3*binomial(3*n-k,n)^3, k, 0, 2*n) = (-1)^n*binomial(2*n,n)*binomial(3*n,2*n)^4
    source: Gould, Combinatorial Identities, 21.1
  - name: gould-22.2
    identity: >-
      sum((-1)^k*binomial(2*n,k)^4*binomial(3*n+k,k)/binomial(5*n,k)/((-1)^n*binomial(3*n,n)^3*factorial(4*n)
      *factorial(2*n)/(factorial(5*n)*factorial(n))), k, 0, 2*n)
      = 1
    source: Gould, Combinatorial Identities, 22.2
