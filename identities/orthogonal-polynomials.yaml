# Recurrences, difference equations and alternative forms of the polynomials of the Askey scheme. The names are model-
# labelled, from memory.
identities:
  - name: hermite-recurrence
    where: h(n) = sum((-1)^k*factorial(n)*(2*x)^(n-2*k)/(factorial(k)*factorial(n-2*k)), k, 0, floor(n/2))
    identity: h(n+1) = 2*x*h(n) - 2*n*h(n-1)
    for: n >= 1
  - name: chebyshev-recurrence
    where: T(n) = hyper([-n, n], [1/2], (1-x)/2)
    identity: T(n+1) = 2*x*T(n) - T(n-1)
    for: n >= 1
  - name: bessel-polynomial-recurrence
    where: y(n) = hyper([-n, n+1], [], -x/2)
    identity: y(n+1) = (2*n+1)*x*y(n) + y(n-1)
    for: n >= 1
  - name: chebyshev-u-at-one
    identity: sum((-1)^k*binomial(n-k,k)*2^(n-2*k), k, 0, floor(n/2)) = n+1
  - name: legendre-murphy-squares
    identity: >-
      sum(binomial(n,k)*binomial(n+k,k)*((x-1)/2)^k, k, 0, n)
      = sum(binomial(n,k)^2*(x-1)^(n-k)*(x+1)^k, k, 0, n)/2^n
  - name: legendre-rodrigues-laplace
    identity: >-
      sum((-1)^k*binomial(n,k)*binomial(2*n-2*k,n)*x^(n-2*k), k, 0, floor(n/2))/2^n
      = sum(binomial(n,2*k)*binomial(2*k,k)*x^(n-2*k)*(x^2-1)^k/4^k, k, 0, floor(n/2))
  - name: gegenbauer-two-forms
    identity: >-
      sum((-1)^k*pochhammer(a,n-k)*(2*x)^(n-2*k)/(factorial(k)*factorial(n-2*k)), k, 0, floor(n/2))
      = pochhammer(2*a,n)/factorial(n)*hyper([-n, n+2*a], [a+1/2], (1-x)/2)
  - name: hermite-laguerre
    identity: >-
      factorial(2*n)*sum((-1)^k*(2*x)^(2*n-2*k)/(factorial(k)*factorial(2*n-2*k)), k, 0, n)
      = (-4)^n*pochhammer(1/2,n)*hyper([-n], [1/2], x^2)
  - name: legendre-bonnet
    where: p(n) = hyper([-n, n+1], [1], (1-x)/2)
    identity: (n+1)*p(n+1) = (2*n+1)*x*p(n) - n*p(n-1)
    for: n >= 1
  - name: laguerre-recurrence
    where: L(n) = sum((-1)^k*binomial(n+a,n-k)*x^k/factorial(k), k, 0, n)
    identity: (n+1)*L(n+1) = (2*n+a+1-x)*L(n) - (n+a)*L(n-1)
    for: n >= 1
  - name: jacobi-recurrence
    where: p(n) = pochhammer(a+1,n)/factorial(n)*hyper([-n, n+a+b+1], [a+1], (1-x)/2)
    identity: >-
      2*(n+1)*(n+a+b+1)*(2*n+a+b)*p(n+1)
      = (2*n+a+b+1)*((2*n+a+b+2)*(2*n+a+b)*x+a^2-b^2)*p(n) - 2*(n+a)*(n+b)*(2*n+a+b+2)*p(n-1)
    for: n >= 1
  - name: charlier-difference-equation
    where: y(n,x) = hyper([-n, -x], [], -1/a)
    identity: -n*y(n,x) = a*y(n,x+1) - (x+a)*y(n,x) + x*y(n,x-1)
  - name: meixner-recurrence
    where: M(n) = hyper([-n, -x], [b], 1-1/c)
    identity: (c-1)*x*M(n) = c*(n+b)*M(n+1) - (n+(n+b)*c)*M(n) + n*M(n-1)
    for: n >= 1
  - name: krawtchouk-recurrence
    where: K(n) = hyper([-n, -x], [-N], 1/p)
    identity: -x*K(n) = p*(N-n)*K(n+1) - (p*(N-n)+n*(1-p))*K(n) + n*(1-p)*K(n-1)
    for: n >= 1
  - name: krawtchouk-difference-equation
    where: y(n,x) = hyper([-n, -x], [-N], 1/p)
    identity: -n*y(n,x) = p*(N-x)*y(n,x+1) - (p*(N-x)+x*(1-p))*y(n,x) + x*(1-p)*y(n,x-1)
  - name: hahn-difference-equation
    where:
      - y(n,x) = hyper([-n, n+a+b+1, -x], [a+1, -N], 1)
      - U(x) = (x+a+1)*(x-N)
      - D(x) = x*(x-b-N-1)
    identity: n*(n+a+b+1)*y(n,x) = U(x)*y(n,x+1) - (U(x)+D(x))*y(n,x) + D(x)*y(n,x-1)
  - name: dual-hahn-recurrence
    where:
      - R(n) = hyper([-n, -x, x+c+d+1], [c+1, -N], 1)
      - A(n) = (n+c+1)*(n-N)
      - C(n) = n*(n-d-N-1)
    identity: x*(x+c+d+1)*R(n) = A(n)*R(n+1) - (A(n)+C(n))*R(n) + C(n)*R(n-1)
    for: n >= 1
  - name: racah-recurrence
    where:
      - R(n) = hyper([-n, n+a+b+1, -x, x+c+d+1], [a+1, b+d+1, c+1], 1)
      - A(n) = (n+a+1)*(n+a+b+1)*(n+b+d+1)*(n+c+1)/((2*n+a+b+1)*(2*n+a+b+2))
      - C(n) = n*(n+a+b-c)*(n+a-d)*(n+b)/((2*n+a+b)*(2*n+a+b+1))
    identity: x*(x+c+d+1)*R(n) = A(n)*R(n+1) - (A(n)+C(n))*R(n) + C(n)*R(n-1)
    for: n >= 1
  - name: racah-difference-equation
    where:
      - y(n,x) = hyper([-n, n+a+b+1, -x, x+c+d+1], [a+1, b+d+1, c+1], 1)
      - U(x) = (x+a+1)*(x+b+d+1)*(x+c+1)*(x+c+d+1)/((2*x+c+d+1)*(2*x+c+d+2))
      - D(x) = x*(x-a+c+d)*(x-b+c)*(x+d)/((2*x+c+d)*(2*x+c+d+1))
    identity: n*(n+a+b+1)*y(n,x) = U(x)*y(n,x+1) - (U(x)+D(x))*y(n,x) + D(x)*y(n,x-1)
  - name: wilson-recurrence
    where:
      - W(n) = hyper([-n, n+a+b+c+d-1, a+I*x, a-I*x], [a+b, a+c, a+d], 1)
      - A(n) = (n+a+b+c+d-1)*(n+a+b)*(n+a+c)*(n+a+d)/((2*n+a+b+c+d-1)*(2*n+a+b+c+d))
      - C(n) = n*(n+b+c-1)*(n+b+d-1)*(n+c+d-1)/((2*n+a+b+c+d-2)*(2*n+a+b+c+d-1))
    identity: -(a^2+x^2)*W(n) = A(n)*W(n+1) - (A(n)+C(n))*W(n) + C(n)*W(n-1)
    for: n >= 1
  - name: wilson-difference-equation
    where:
      - y(n,x) = hyper([-n, n+a+b+c+d-1, a+I*x, a-I*x], [a+b, a+c, a+d], 1)
      - U(x) = (a-I*x)*(b-I*x)*(c-I*x)*(d-I*x)/(2*I*x*(2*I*x-1))
      - D(x) = (a+I*x)*(b+I*x)*(c+I*x)*(d+I*x)/(2*I*x*(2*I*x+1))
    identity: n*(n+a+b+c+d-1)*y(n,x) = U(x)*y(n,x+I) - (U(x)+D(x))*y(n,x) + D(x)*y(n,x-I)
  - name: reflected-hahn
    identity: hyper([-n, n+3, -y], [2, z], 1) = (-1)^n*hyper([-n, n+3, y+z], [2, z], 1)
  - name: charlier-in-n
    where: c(n) = sum(binomial(n,k)*binomial(x,k)*factorial(k)*(-1/mu)^k, k)
    identity: (n-1)*c(n-2) + (x-n+1-mu)*c(n-1) + mu*c(n) = 0
    for: n >= 2
  - name: legendre-difference
    where: P(n) = sum(binomial(n,k)*binomial(-n-1,k)*((1-x)/2)^k, k, 0, n)
    identity: P(n+1) - P(n) = (n+1)*(x-1)*hyper([n+2, -n], [2], (1-x)/2)
