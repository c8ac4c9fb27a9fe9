# From Shi Jihuai's book on combinatorial identities. Statements and numbers follow the public LCI-Test and HOL Light
# collections; the book itself was not consulted.
identities:
  - name: jihuai-2.32
    identity: sum(binomial(n-k,k)*6^k, k, 0, floor(n/2)) = (3^(n+1) + (-1)^n*2^(n+1))/5
    source: Shi Jihuai, 2.32
  - name: jihuai-44
    identity: >-
      sum((-1)^k*n/(n-k)*binomial(n-k,k)*z^(n-2*k), k, 0, floor(n/2))
      = ((z+sqrt(z^2-4))^n + (z-sqrt(z^2-4))^n)/2^n
    for: n >= 1
    source: Shi Jihuai, 44
  - name: jihuai-55
    identity: >-
      sum(binomial(n,k)*cos((n-2*k)*x), k, 0, floor(n/2))
      = 2^(n-1)*cos(x)^n + (1+(-1)^n)/4*binomial(n,floor(n/2))
    source: Shi Jihuai, 55
  - name: jihuai-83
    identity: sum((-1)^k*binomial(n,k)*2^k*cos(x/2)^k*sin(k*x/2), k, 0, n) = (-1)^n*sin(n*x)
    source: Shi Jihuai, 83
  - name: jihuai-123
    identity: sum((-1)^k*binomial(n,k)*binomial(k,m), k, 0, n) = (-1)^m*delta(m,n)
    for: n >= 0, m >= 0
    source: Shi Jihuai, 123
  - name: jihuai-128
    identity: sum(binomial(n,k)^2, k, 0, n) = binomial(2*n,n)
    source: Shi Jihuai, 128
  - name: jihuai-129
    identity: sum((-1)^k*binomial(n,k)^2, k, 0, n) = (1+(-1)^n)/2*(-1)^floor(n/2)*binomial(n,floor(n/2))
    source: Shi Jihuai, 129
  - name: jihuai-142
    identity: sum((-1)^k*binomial(n+1,k)*binomial(2*n-2*k,n), k, 0, floor(n/2)) = n + 1
    source: Shi Jihuai, 142
  - name: jihuai-E1.2
    identity: sum(k*binomial(n,k), k, 1, n) = n*2^(n-1)
    source: Shi Jihuai, E1.2
  - name: jihuai-E1.3
    identity: sum((k+1)*binomial(n,k), k, 0, n) = 2^(n-1)*(n+2)
    source: Shi Jihuai, E1.3
  - name: jihuai-E1.10
    identity: sum(binomial(2*n-1,k), k, 0, n-1) = 2^(2*n-2)
    for: n >= 1
    source: Shi Jihuai, E1.10
  - name: jihuai-E1.12
    identity: sum((-1)^(k+1)/k*binomial(n,k)*(1-(1-x)^k), k, 1, n) = sum(x^k/k, k, 1, n)
    source: Shi Jihuai, E1.12
  - name: jihuai-E1.16
    identity: sum(k*binomial(2*n,n-k), k, 0, n) = n*binomial(2*n-1,n)
    source: Shi Jihuai, E1.16
  - name: jihuai-example-3a
    identity: sum(binomial(n,k)/(k+1), k, 0, n) = (2^(n+1) - 1)/(n+1)
    source: Shi Jihuai, example 3a
  - name: jihuai-example-3b
    identity: sum((-1)^k*binomial(n,k)/(k+1), k, 0, n) = 1/(n+1)
    source: Shi Jihuai, example 3b
  - name: jihuai-example-7
    identity: sum((-1)^k*binomial(n,k)*m/(m+k), k, 0, n) = 1/binomial(m+n,n)
    for: n >= 0, m >= 1
    source: Shi Jihuai, example 7
