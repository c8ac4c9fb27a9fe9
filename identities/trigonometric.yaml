# Sums of sines and cosines, and sums with a periodic value. The names are model-labelled, from memory.
identities:
  - name: dirichlet-kernel
    identity: 1 + 2*sum(cos(k*x), k, 1, n) = sin((2*n+1)*x/2)/sin(x/2)
  - name: lagrange-sines
    identity: sum(sin(k*x), k, 1, n) = sin(n*x/2)*sin((n+1)*x/2)/sin(x/2)
  - name: odd-sines
    identity: sum(sin((2*k-1)*x), k, 1, n) = sin(n*x)^2/sin(x)
  - name: odd-cosines
    identity: sum(cos((2*k-1)*x), k, 1, n) = sin(2*n*x)/(2*sin(x))
  - name: binomial-cosines
    identity: sum(binomial(n,k)*cos(k*x), k, 0, n) = 2^n*cos(x/2)^n*cos(n*x/2)
  - name: de-moivre
    identity: (cos(x) + I*sin(x))^n = cos(n*x) + I*sin(n*x)
  - name: viete-cosine
    identity: sum((-1)^k*binomial(n,2*k)*cos(x)^(n-2*k)*sin(x)^(2*k), k, 0, floor(n/2)) = cos(n*x)
  - name: alternating-cubes
    identity: sum((-1)^k*binomial(n,k)^3, k, 0, n) = cos(pi*n/2)*factorial(3*n/2)/factorial(n/2)^3
  - name: trisection-one
    identity: sum(binomial(n,3*k+1), k) = (2^n+2*cos(pi*(n-2)/3))/3
  - name: quadrisection
    identity: sum(binomial(n,4*k), k) = (2^(n-1)+2^(n/2)*cos(pi*n/4))/2
    for: n >= 1
  - name: alternating-odd-entries-base-three
    identity: sum((-3)^k*binomial(n,2*k+1), k) = 2^n*sin(pi*n/3)/sqrt(3)
  - name: period-six-diagonal
    identity: sum((-1)^k*binomial(n-k,k), k, 0, floor(n/2)) = 2/sqrt(3)*sin(pi*(n+1)/3)
