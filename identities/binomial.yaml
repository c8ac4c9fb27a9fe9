# Sums of binomial coefficients in one integer variable. The names are model-labelled, from memory.
identities:
  - name: row-sum
    identity: sum(binomial(n,k), k, 0, n) = 2^n
  - name: vandermonde
    identity: sum(binomial(x,k)*binomial(y,n-k), k, 0, n) = binomial(x+y,n)
  - name: central-binomial-convolution
    identity: sum(binomial(2*k,k)*binomial(2*n-2*k,n-k), k, 0, n) = 4^n
  - name: segner
    identity: sum(catalan(k)*catalan(n-k), k, 0, n) = catalan(n+1)
  - name: narayana-row
    identity: sum(binomial(n,k)*binomial(n,k-1)/n, k, 1, n) = catalan(n)
    for: n >= 1
  - name: bernstein-variance
    identity: sum((k-n*x)^2*binomial(n,k)*x^k*(1-x)^(n-k), k, 0, n) = n*x*(1-x)
  - name: li-shanlan
    identity: sum(binomial(n,k)^2*binomial(x+2*n-k,2*n), k, 0, n) = binomial(x+n,n)^2
  - name: binomial-theorem
    identity: sum(binomial(n,k)*x^k*y^(n-k), k, 0, n) = (x+y)^n
  - name: dixon-cubes
    identity: sum((-1)^k*binomial(2*n,k)^3, k, 0, 2*n) = (-1)^n*factorial(3*n)/factorial(n)^3
  - name: second-moment
    identity: sum(k^2*binomial(n,k), k, 0, n) = n*(n+1)*2^(n-2)
  - name: squares-second-moment
    identity: sum(k^2*binomial(n,k)^2, k, 0, n) = n^2*binomial(2*n-2,n-1)
  - name: partial-fractions
    identity: sum((-1)^k*binomial(n,k)/(x+k), k, 0, n) = 1/(x*binomial(x+n,n))
  - name: nth-difference-of-binomial
    identity: sum((-1)^k*binomial(n,k)*binomial(x-2*k,n), k, 0, n) = 2^n
  - name: central-binomial-odd-reciprocal
    identity: sum(binomial(2*k,k)*binomial(2*n-2*k,n-k)/(2*k+1), k, 0, n) = 16^n/((2*n+1)*binomial(2*n,n))
  - name: wallis-integral-sum
    identity: sum((-1)^k*binomial(n,k)/(2*k+1), k, 0, n) = 4^n/((2*n+1)*binomial(2*n,n))
  - name: central-trinomial-at-two
    identity: sum(binomial(n,2*k)*binomial(2*k,k)*2^(n-2*k), k) = binomial(2*n,n)
  - name: alternating-catalan-vanishing
    identity: sum(binomial(n+k,2*k)*binomial(2*k,k)*(-1)^k/(k+1), k, 0, n) = 0
    for: n >= 1
  - name: graham-riordan
    identity: sum(binomial(2*n+1,2*k)*binomial(x+k,2*n), k, 0, n) = binomial(2*x+1,2*n)
  - name: riordan-triple-product
    identity: sum(binomial(x,k)*binomial(y,k)*binomial(x+y+n-k,n-k), k, 0, n) = binomial(x+n,n)*binomial(y+n,n)
  - name: squares-times-binomial-3n
    identity: sum(binomial(n,k)^2*binomial(3*n+k,2*n), k, 0, n) = binomial(3*n,n)^2
  - name: rothe-hagen-two
    identity: sum(x/(x+2*k)*binomial(x+2*k,k)*binomial(y+2*(n-k),n-k), k, 0, n) = binomial(x+y+2*n,n)
  - name: frisch
    identity: sum((-1)^k*binomial(n,k)/binomial(b+k,c), k, 0, n) = c/((n+c)*binomial(n+b,b-c))
  - name: parallel-summation
    identity: sum(binomial(r+k,k), k, 0, n) = binomial(r+n+1,n)
  - name: alternating-partial-row
    identity: sum((-1)^k*binomial(r,k), k, 0, n) = (-1)^n*binomial(r-1,n)
  - name: central-binomial-partial-sum
    identity: sum(binomial(2*k,k)/4^k, k, 0, n) = (2*n+1)*binomial(2*n,n)/4^n
  - name: reciprocal-central-partial-sum
    identity: sum(4^k/binomial(2*k,k), k, 0, n) = 2*(n+1)*4^n/(3*binomial(2*n,n))+1/3
  - name: squared-central-partial-sum
    identity: sum(binomial(2*k,k)^2/((k+1)*16^k), k, 0, n) = (2*n+1)^2*binomial(2*n,n)^2/((n+1)*16^n)
  - name: half-row-even
    identity: sum(binomial(2*n,k), k, 0, n) = 2^(2*n-1)+binomial(2*n,n)/2
  - name: half-row-odd
    identity: sum(binomial(2*n+1,k), k, 0, n) = 4^n
  - name: half-row-third-moment
    identity: sum(k^3*binomial(2*n,n-k), k, 1, n) = n^2*binomial(2*n,n)/2
  - name: half-row-squares
    identity: sum(binomial(2*n,k)^2, k, 0, n) = (binomial(4*n,2*n)+binomial(2*n,n)^2)/2
  - name: catalan-triangle-squares
    identity: sum((k/n*binomial(2*n,n-k))^2, k, 1, n) = binomial(4*n-2,2*n-1)/(2*n)
    for: n >= 1
  - name: banach-matchbox
    identity: sum(binomial(n+k,k)/2^k, k, 0, n) = 2^n
  - name: daubechies
    identity: sum(binomial(n+k,k)*(x^(n+1)*(1-x)^k+(1-x)^(n+1)*x^k), k, 0, n) = 1
  - name: binomial-over-k-plus-1
    identity: sum(binomial(n,k)*x^k/(k+1), k, 0, n) = ((1+x)^(n+1)-1)/((n+1)*x)
  - name: binomial-quotient-sum
    identity: sum(binomial(n,k)/binomial(2*n-1,k), k, 0, n) = 2
    for: n >= 1
  - name: staver-reciprocal-row
    identity: sum(1/binomial(n,k), k, 0, n) = (n+1)/2^(n+1)*sum(2^k/k, k, 1, n+1)
  - name: apery-zeta3-acceleration
    identity: >-
      5/2*sum((-1)^(k-1)/(k^3*binomial(2*k,k)), k, 1, n)
      = sum(1/k^3, k, 1, n)+sum((-1)^(k-1)/(2*k^3*binomial(n,k)*binomial(n+k,k)), k, 1, n)
  - name: girard-waring
    identity: sum((-1)^k*n/(n-k)*binomial(n-k,k)*(x*y)^k*(x+y)^(n-2*k), k, 0, floor(n/2)) = x^n+y^n
    for: n >= 1
  - name: ballot-squares
    identity: sum((binomial(n,k)-binomial(n,k-1))^2, k, 0, floor(n/2)) = binomial(2*n,n)/(n+1)
  - name: binomial-3n-thirds
    identity: sum(binomial(3*n,3*k), k, 0, n) = (8^n+2*(-1)^n)/3
  - name: alternating-row-delta
    identity: sum((-1)^k*binomial(n,k), k, 0, n) = delta(n)
  - name: even-entries-delta
    identity: sum(binomial(n,2*k), k) = 2^(n-1)+delta(n)/2
  - name: reed-dawson
    identity: sum(binomial(n,k)*binomial(2*k,k)*(-1/2)^k, k, 0, n) = (1-mod(n,2))*binomial(n,floor(n/2))/2^n
  - name: alternating-vandermonde
    identity: sum((-1)^k*binomial(x,k)*binomial(x,n-k), k, 0, n) = (1+(-1)^n)/2*(-1)^floor(n/2)*binomial(x,floor(n/2))
  - name: alternating-reciprocal-row
    identity: sum((-1)^k/binomial(n,k), k, 0, n) = (1+(-1)^n)*(n+1)/(n+2)
  - name: binomial-floor-half
    identity: sum(binomial(n,k)*2^k*binomial(n-k,floor((n-k)/2)), k, 0, n) = binomial(2*n+1,n)
  - name: touchard
    identity: sum(binomial(n,2*k)*2^(n-2*k)*catalan(k), k, 0, floor(n/2)) = catalan(n+1)
  - name: shapiro-convolution
    identity: sum(catalan(2*k)*catalan(2*n-2*k), k, 0, n) = 4^n*catalan(n)
  - name: schur-at-q-1
    identity: sum(binomial(2*n+2,n-3*k)*(3*k+1)/(n+1), k) = 1
  - name: siam-review-partial-sum
    identity: >-
      sum((-1)^(k+1)*(4*k+1)*factorial(2*k)/(factorial(k)*4^k*(2*k-1)*factorial(k+1)), k, 1, n)
      = 1 - (-1)^n*factorial(2*n)/(factorial(n)*4^n*factorial(n+1))
