# One sum in terms of another. The names are model-labelled, from memory.
identities:
  - name: strehl-franel
    identity: sum(binomial(n,k)^3, k, 0, n) = sum(binomial(n,k)^2*binomial(2*k,n), k, 0, n)
  - name: macmahon-cubes
    identity: >-
      sum(binomial(n,k)^3*x^k, k, 0, n)
      = sum(binomial(n+k,3*k)*binomial(3*k,2*k)*binomial(2*k,k)*x^k*(1+x)^(n-2*k), k, 0, floor(n/2))
  - name: euler-series-transformation
    identity: >-
      sum(binomial(n,k)*binomial(a,k)*x^k, k, 0, n)
      = sum(binomial(n,k)*binomial(a+k,k)*x^k*(1-x)^(n-k), k, 0, n)
  - name: gauss-one-minus-z
    identity: hyper([-n, b], [c], z) = pochhammer(c-b,n)/pochhammer(c,n)*hyper([-n, b], [b-c-n+1], 1-z)
  - name: thomae-terminating
    identity: hyper([-n, a, b], [d, e], 1) = pochhammer(e-a,n)/pochhammer(e,n)*hyper([-n, a, d-b], [d, a+1-n-e], 1)
  - name: sheppard
    identity: >-
      hyper([-n, a, b], [d, e], 1)
      = pochhammer(d-a,n)*pochhammer(e-a,n)/(pochhammer(d,n)*pochhammer(e,n))*hyper([-n, a, a+b-n-d-e+1],
      [a-n-d+1, a-n-e+1], 1)
  - name: whipple-7f6-to-4f3
    identity: >-
      hyper([a, 1+a/2, b, c, d, e, -n], [a/2, 1+a-b, 1+a-c, 1+a-d, 1+a-e, 1+a+n], 1)
      = pochhammer(1+a,n)*pochhammer(1+a-d-e,n)/(pochhammer(1+a-d,n)*pochhammer(1+a-e,n))*hyper([1+a-b-c, d, e, -n],
      [1+a-b, 1+a-c, d+e-a-n], 1)
  - name: whipple-6f5-to-3f2
    identity: >-
      hyper([a, 1+a/2, b, c, d, -n], [a/2, 1+a-b, 1+a-c, 1+a-d, 1+a+n], -1)
      = pochhammer(1+a,n)/pochhammer(1+a-d,n)*hyper([1+a-b-c, d, -n], [1+a-b, 1+a-c], 1)
  - name: whipple-nearly-poised
    identity: >-
      hyper([a, b, c, -n], [1+a-b, 1+a-c, w], 1)
      = pochhammer(w-a,n)/pochhammer(w,n)*hyper([1+a-w, a/2, (a+1)/2, 1+a-b-c, -n],
      [1+a-b, 1+a-c, (1+a-w-n)/2, 1+(a-w-n)/2], 1)
  - name: gauss-quadratic
    identity: hyper([-2*n, 2*b], [b-n+1/2], z) = hyper([-n, b], [b-n+1/2], 4*z*(1-z))
  - name: whipple-quadratic-3f2
    identity: >-
      hyper([-n, b, c], [1-n-b, 1-n-c], z)
      = (1-z)^n*hyper([-n/2, (1-n)/2, 1-n-b-c], [1-n-b, 1-n-c], -4*z/(1-z)^2)
  - name: bailey-cubic-first
    identity: >-
      hyper([-n, 2*b+n-1, 2-n-2*b], [b, 3/2-n-b], z/4)
      = (1-z)^n*hyper([-n/3, (1-n)/3, (2-n)/3], [b, 3/2-n-b], -27*z/(4*(1-z)^3))
  - name: apery-zeta2-two-forms
    identity: sum(binomial(n,k)^2*binomial(n+k,k), k, 0, n) = sum((-1)^(n-k)*binomial(n,k)*binomial(n+k,k)^2, k, 0, n)
  - name: domb-chan-zudilin
    identity: >-
      sum(binomial(n,k)^2*binomial(2*k,k)*binomial(2*n-2*k,n-k), k, 0, n)
      = sum((-1)^k*binomial(n+2*k,3*k)*binomial(2*k,k)^2*binomial(3*k,k)*16^(n-k), k, 0, n)
  - name: coker-narayana
    identity: >-
      sum(binomial(n,k)*binomial(n,k-1)*x^(k-1)/n, k, 1, n)
      = sum(binomial(n-1,2*k)*binomial(2*k,k)/(k+1)*x^k*(1+x)^(n-1-2*k), k, 0, floor((n-1)/2))
    for: n >= 1
  - name: simons
    identity: >-
      sum((-1)^(n+k)*factorial(n+k)*(1+x)^k/(factorial(n-k)*factorial(k)^2), k, 0, n)
      = sum(factorial(n+k)*x^k/(factorial(n-k)*factorial(k)^2), k, 0, n)
  - name: jensen-two
    identity: sum(binomial(x+2*k,k)*binomial(y-2*k,n-k), k, 0, n) = sum(binomial(x+y-k,n-k)*2^k, k, 0, n)
  - name: euler-transformation
    identity: hyper([-n, c+m], [c], z) = (1-z)^(n-m)*hyper([c+n, -m], [c], z)
    for: m >= 0, n >= 0
  - name: strehl-with-shift
    identity: >-
      sum(binomial(n,k)^2*binomial(2*k,n)*binomial(2*k,k+a)/binomial(2*k,k), k, 0, n)
      = sum(binomial(n,k)^2*binomial(n,k+a), k, 0, n)
