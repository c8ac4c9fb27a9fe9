# Binomial sums in two or more integer variables. The names are model-labelled, from memory.
identities:
  - name: hockey-stick
    identity: sum(binomial(k,m), k, 0, n) = binomial(n+1,m+1)
    for: n >= 0, m >= 0
  - name: upper-vandermonde
    identity: sum(binomial(k,r)*binomial(n-k,s), k, 0, n) = binomial(n+1,r+s+1)
    for: n >= 0, r >= 0, s >= 0
  - name: vandermonde-same-direction
    identity: sum(binomial(l,m+k)*binomial(s,n+k), k) = binomial(l+s,l-m+n)
    for: l >= 0, m >= 0, n >= 0
  - name: vandermonde-alternating-upper
    identity: sum(binomial(l,m+k)*binomial(s+k,n)*(-1)^k, k) = (-1)^(l+m)*binomial(s-m,n-l)
    for: l >= 0, m >= 0, n >= 0
  - name: upper-vandermonde-shifted
    identity: sum(binomial(l-k,m)*binomial(q+k,n), k, 0, l) = binomial(l+q+1,m+n+1)
    for: l >= 0, m >= 0, n >= q >= 0
  - name: dixon-abc
    identity: >-
      sum((-1)^k*binomial(a+b,a+k)*binomial(b+c,b+k)*binomial(c+a,c+k), k)
      = factorial(a+b+c)/(factorial(a)*factorial(b)*factorial(c))
    for: a >= 0, b >= 0, c >= 0
  - name: kummer-ab
    identity: sum((-1)^k*binomial(a+b,a+k)*binomial(a+b,b+k), k) = binomial(a+b,a)
    for: a >= 0, b >= 0
  - name: von-szily
    identity: >-
      sum((-1)^k*binomial(2*m,m+k)*binomial(2*n,n-k), k)
      = factorial(2*m)*factorial(2*n)/(factorial(m)*factorial(n)*factorial(m+n))
    for: m >= 0, n >= 0
  - name: nanjundiah
    identity: sum(binomial(m-r+s,k)*binomial(n+r-s,n-k)*binomial(r+k,m+n), k) = binomial(r,m)*binomial(s,n)
    for: m >= 0, n >= 0
  - name: stanley
    identity: sum(binomial(x+y+k,k)*binomial(y,a-k)*binomial(x,b-k), k, 0, min(a,b)) = binomial(x+a,b)*binomial(y+b,a)
    for: a >= 0, b >= 0
  - name: riordan-product-of-binomials
    identity: sum(binomial(m,k)*binomial(n,k)*binomial(x+k,m+n), k) = binomial(x,m)*binomial(x,n)
    for: m >= 0, n >= 0
  - name: binomial-linearization
    identity: sum(binomial(k,m)*binomial(m,k-n)*binomial(x,k), k, max(m,n), m+n) = binomial(x,m)*binomial(x,n)
    for: m >= 0, n >= 0
  - name: legendre-inversion
    identity: sum((-1)^(k-m)*(2*k+1)/(n+k+1)*binomial(2*n,n-k)*binomial(k+m,2*m), k, m, n) = delta(m,n)
    for: 0 <= m <= n
  - name: subset-of-a-subset
    identity: sum(binomial(n,k)*binomial(k,m), k, m, n) = 2^(n-m)*binomial(n,m)
    for: 0 <= m <= n
  - name: weighted-falling-diagonal
    identity: sum(k*binomial(m-k-1,m-n-1), k, 0, n) = n/(m-n+1)*binomial(m,n)
    for: 0 <= n < m
  - name: catalan-kernel-shifted
    identity: sum(binomial(n+k,m+2*k)*binomial(2*k,k)*(-1)^k/(k+1), k, 0, n) = binomial(n-1,m-1)
    for: m >= 1, n >= 1
  - name: moriarty
    identity: sum(binomial(n,2*k)*binomial(k,m), k) = 2^(n-2*m-1)*n/(n-m)*binomial(n-m,m)
    for: 0 <= m < n
  - name: chaundy-bullard
    identity: (1-x)^(n+1)*sum(binomial(n+k,k)*x^k, k, 0, m) + x^(m+1)*sum(binomial(m+k,k)*(1-x)^k, k, 0, n) = 1
    for: m >= 0, n >= 0
  - name: delannoy-two-forms
    identity: >-
      sum(binomial(m,k)*binomial(m+n-k,m), k, 0, min(m,n))
      = sum(2^k*binomial(m,k)*binomial(n,k), k, 0, min(m,n))
    for: m >= 0, n >= 0
  - name: andersen-partial-convolution
    identity: sum(binomial(x,k)*binomial(-x,n-k), k, 0, m) = (n-m)/n*binomial(x-1,m)*binomial(-x,n-m)
    for: 0 <= m <= n, n >= 1
  - name: half-range-product
    identity: sum(k*binomial(2*m,m+k)*binomial(2*n,n+k), k, 1, n) = m*n/(2*(m+n))*binomial(2*m,m)*binomial(2*n,n)
    for: m >= 1, n >= 0
