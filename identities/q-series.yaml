# Terminating basic hypergeometric series and q-binomial sums. The names are model-labelled, from memory.
identities:
  - name: q-binomial-theorem-terminating
    identity: qhyper([q^(-n)], [], q, z) = qpochhammer(z*q^(-n),q,n)
  - name: rothe-q-binomial-theorem
    identity: sum(qbinomial(n,k,q)*q^(k*(k-1)/2)*x^k*y^(n-k), k, 0, n) = y^n*qpochhammer(-x/y,q,n)
  - name: q-pfaff-saalschuetz
    identity: >-
      qhyper([a, b, q^(-n)], [c, a*b*q^(1-n)/c], q, q)
      = qpochhammer(c/a,q,n)*qpochhammer(c/b,q,n)/(qpochhammer(c,q,n)*qpochhammer(c/(a*b),q,n))
  - name: bailey-daum-terminating
    identity: >-
      qhyper([a, q^(-n)], [a*q^(n+1)], q, -q^(n+1))
      = qpochhammer(-q,q,n)*qpochhammer(a*q,q,n)/qpochhammer(a*q^2,q^2,n)
  - name: jackson-q-dixon-3phi2
    identity: >-
      qhyper([q^(-2*n), b, c], [q^(1-2*n)/b, q^(1-2*n)/c], q, q^(2-n)/(b*c))
      = qpochhammer(b,q,n)*qpochhammer(c,q,n)*qpochhammer(q,q,2*n)*qpochhammer(b*c,q,2*n)/(qpochhammer(q,q,n)
      *qpochhammer(b*c,q,n)*qpochhammer(b,q,2*n)*qpochhammer(c,q,2*n))
  - name: q-dixon-cubes
    identity: sum((-1)^k*q^(k*(3*k+1)/2)*qbinomial(2*n,n+k,q)^3, k, -n, n) = qpochhammer(q,q,3*n)/qpochhammer(q,q,n)^3
  - name: very-well-poised-6phi5
    identity: >-
      qhyper([a, q*sqrt(a), -q*sqrt(a), b, c, q^(-n)],
      [sqrt(a), -sqrt(a), a*q/b, a*q/c, a*q^(n+1)], q, a*q^(n+1)/(b*c))
      = qpochhammer(a*q,q,n)*qpochhammer(a*q/(b*c),q,n)/(qpochhammer(a*q/b,q,n)*qpochhammer(a*q/c,q,n))
  - name: jackson-8phi7
    identity: >-
      qhyper([a, q*sqrt(a), -q*sqrt(a), b, c, d, a^2*q^(n+1)/(b*c*d), q^(-n)],
      [sqrt(a), -sqrt(a), a*q/b, a*q/c, a*q/d, b*c*d*q^(-n)/a, a*q^(n+1)], q, q)
      = qpochhammer(a*q,q,n)*qpochhammer(a*q/(b*c),q,n)*qpochhammer(a*q/(b*d),q,n)*qpochhammer(a*q/(c*d),q,n)
      /(qpochhammer(a*q/b,q,n)*qpochhammer(a*q/c,q,n)*qpochhammer(a*q/d,q,n)*qpochhammer(a*q/(b*c*d),q,n))
  - name: q-karlsson-minton-4phi3
    identity: >-
      qhyper([q^(-n), b, c*q^2, d*q], [b*q, c, d], q, q^(n-2))
      = b^3*qpochhammer(q,q,n)*qpochhammer(c/b,q,2)*(1-d/b)/(qpochhammer(b*q,q,n)*qpochhammer(c,q,2)*(1-d))
    for: n >= 3
  - name: q-karlsson-minton-vanishing
    identity: qhyper([q^(-n), b*q, c*q^2], [b, c], q, q^(n-3)) = 0
    for: n >= 4
  - name: bailey-4phi3-second
    identity: >-
      qhyper([a, a*q, b^2*q^(2*n-2), q^(-2*n)], [b, b*q, a^2], q^2, q^2)
      = a^n*qpochhammer(-q,q,n)*qpochhammer(b/a,q,n)*(1-b*q^(n-1))/(qpochhammer(-a,q,n)
      *qpochhammer(b,q,n)*(1-b*q^(2*n-1)))
  - name: bailey-nearly-poised-4phi3
    identity: >-
      qhyper([a, -q*sqrt(a), b, q^(-n)], [-sqrt(a), a*q/b, b^2*q^(1-n)], q, q)
      = qpochhammer(a/b^2,q,n)*qpochhammer(1/b,q,n)*qpochhammer(q*sqrt(a)/b,q,n)/(qpochhammer(a*q/b,q,n)
      *qpochhammer(1/b^2,q,n)*qpochhammer(sqrt(a)/b,q,n))
  - name: bailey-carlitz-4phi3
    identity: >-
      qhyper([q^(-2*n), b, c, -q^(1-2*n)/(b*c)], [q^(1-2*n)/b, q^(1-2*n)/c, -b*c], q, q)
      = qpochhammer(q,q^2,n)*qpochhammer(b^2,q^2,n)*qpochhammer(c^2,q^2,n)*qpochhammer(b*c,q,2*n)
      /(qpochhammer(b,q,2*n)*qpochhammer(c,q,2*n)*qpochhammer(b^2*c^2,q^2,n))
  - name: gessel-stanton-quadratic
    identity: >-
      sum((1-a*q^(3*k))/(1-a)*qpochhammer(a,q,k)*qpochhammer(b,q,k)*qpochhammer(q/b,q,k)*qpochhammer(d,q^2,k)
      *qpochhammer(a^2*q^(2*n+1)/d,q^2,k)*qpochhammer(q^(-2*n),q^2,k)/(qpochhammer(q^2,q^2,k)
      *qpochhammer(a*q^2/b,q^2,k)*qpochhammer(a*b*q,q^2,k)*qpochhammer(a*q/d,q,k)*qpochhammer(d*q^(-2*n)/a,q,k)
      *qpochhammer(a*q^(2*n+1),q,k))*q^k, k, 0, n)
      = qpochhammer(a*q,q,2*n)*qpochhammer(a*b*q/d,q^2,n)*qpochhammer(a*q^2/(b*d),q^2,n)/(qpochhammer(a*q/d,q,2*n)
      *qpochhammer(a*q^2/b,q^2,n)*qpochhammer(a*b*q,q^2,n))
  - name: finite-quintuple-product
    identity: sum((1+x*q^k)*qbinomial(n,k,q)*qpochhammer(x,q,n+1)/qpochhammer(x^2*q^k,q,n+1)*x^k*q^(k^2), k, 0, n) = 1
  - name: finite-pentagonal-theorem
    identity: sum((-1)^k*q^(k*(3*k+1)/2)*qbinomial(2*n,n+k,q), k) = qpochhammer(q,q,2*n)/qpochhammer(q,q,n)
  - name: mixed-base-2phi1
    identity: qhyper([q^(-n), q^(1-n)], [q*b^2], q^2, q^2) = qpochhammer(b^2,q^2,n)/qpochhammer(b^2,q,n)*q^(-n*(n-1)/2)
  - name: gauss-mixed-base
    identity: sum(q^k*qbinomial(n,k,q^2), k, 0, n) = qpochhammer(-q,q,n)
  - name: finite-durfee-square
    identity: sum(qbinomial(n,k,q)*q^(k^2)*z^k/qpochhammer(z*q,q,k), k, 0, n) = 1/qpochhammer(z*q,q,n)
  - name: q-binomial-convolution
    identity: sum(qbinomial(n,k,q)*qpochhammer(a,q,k)*qpochhammer(b,q,n-k)*b^k, k, 0, n) = qpochhammer(a*b,q,n)
  - name: q-binomial-partial-sum
    identity: >-
      sum(qpochhammer(b,q,k)/qpochhammer(q,q,k)*q^k, k, 0, n)
      = (-q+b*q^(n+1))*qpochhammer(b,q,n)/(qpochhammer(q,q,n)*q*(b-1))
  - name: q-alternating-partial-row-sum
    identity: >-
      sum((-1)^k*q^(k*(k-1)/2-(n-1)*k)*qbinomial(n,k,q), k, 0, m)
      = (-1)^m*q^(m*(m-1)/2-(n-1)*m)*qbinomial(n-1,m,q)
    for: m >= 0, n >= 0
  - name: very-well-poised-partial-sum
    identity: >-
      sum(qpochhammer(a,q,k)*qpochhammer(q*sqrt(a),q,k)*qpochhammer(-q*sqrt(a),q,k)*qpochhammer(b,q,k)
      *qpochhammer(c,q,k)*qpochhammer(a/(b*c),q,k)/(qpochhammer(q,q,k)*qpochhammer(sqrt(a),q,k)
      *qpochhammer(-sqrt(a),q,k)*qpochhammer(a*q/b,q,k)*qpochhammer(a*q/c,q,k)*qpochhammer(b*c*q,q,k))*q^k, k, 0, n)
      = qpochhammer(a*q,q,n)*qpochhammer(b*q,q,n)*qpochhammer(c*q,q,n)*qpochhammer(a*q/(b*c),q,n)/(qpochhammer(q,q,n)
      *qpochhammer(a*q/b,q,n)*qpochhammer(a*q/c,q,n)*qpochhammer(b*c*q,q,n))
  - name: gosper-bibasic
    identity: >-
      sum((1-a*p^k*q^k)/(1-a)*qpochhammer(a,p,k)*qpochhammer(c,q,k)/(qpochhammer(q,q,k)
      *qpochhammer(a*p/c,p,k))*c^(-k), k, 0, n)
      = qpochhammer(a*p,p,n)*qpochhammer(c*q,q,n)/(qpochhammer(q,q,n)*qpochhammer(a*p/c,p,n))*c^(-n)
  - name: gasper-rahman-bibasic
    identity: >-
      sum((1-a*d*p^k*q^k)*(1-b*p^k/(d*q^k))/((1-a*d)*(1-b/d))*qpochhammer(a,p,k)*qpochhammer(b,p,k)*qpochhammer(c,q,k)
      *qpochhammer(a*d^2/(b*c),q,k)/(qpochhammer(d*q,q,k)*qpochhammer(a*d*q/b,q,k)*qpochhammer(a*d*p/c,p,k)
      *qpochhammer(b*c*p/d,p,k))*q^k, k, -m, n)
      = (1-a)*(1-b)*(1-c)*(1-a*d^2/(b*c))/(d*(1-a*d)*(1-b/d)*(1-c/d)*(1-a*d/(b*c)))*(qpochhammer(a*p,p,n)
      *qpochhammer(b*p,p,n)*qpochhammer(c*q,q,n)*qpochhammer(a*d^2*q/(b*c),q,n)/(qpochhammer(d*q,q,n)
      *qpochhammer(a*d*q/b,q,n)*qpochhammer(a*d*p/c,p,n)*qpochhammer(b*c*p/d,p,n)) - qpochhammer(c/(a*d),p,m+1)
      *qpochhammer(d/(b*c),p,m+1)*qpochhammer(1/d,q,m+1)*qpochhammer(b/(a*d),q,m+1)/(qpochhammer(1/c,q,m+1)
      *qpochhammer(b*c/(a*d^2),q,m+1)*qpochhammer(1/a,p,m+1)*qpochhammer(1/b,p,m+1)))
    for: m >= 0, n >= 0
  - name: q-sum-of-cubes
    identity: sum(q^(2*n-2*k)*(1-q^k)^2*(1-q^(2*k))/((1-q)^2*(1-q^2)), k, 1, n) = qbinomial(n+1,2,q)^2
  - name: gauss-alternating-sum
    identity: sum((-1)^k*qbinomial(n,k,q), k, 0, n) = (1+(-1)^n)/2*qpochhammer(q,q^2,floor(n/2))
  - name: andrews-q-watson
    identity: >-
      qhyper([q^(-n), a*q^n, c, -c], [sqrt(a*q), -sqrt(a*q), c^2], q, q)
      = (1+(-1)^n)/2*c^n*qpochhammer(q,q^2,floor(n/2))*qpochhammer(a*q/c^2,q^2,floor(n/2))
      /(qpochhammer(a*q,q^2,floor(n/2))*qpochhammer(c^2*q,q^2,floor(n/2)))
  - name: q-kummer-terminating
    identity: >-
      qhyper([q^(-n), b], [q^(1-n)/b], q, -q/b)
      = (1+(-1)^n)/2*qpochhammer(q,q^2,floor(n/2))*qpochhammer(b^2,q^2,floor(n/2))/qpochhammer(b,q,n)
  - name: q-gauss-second-terminating
    identity: >-
      qhyper([q^(-n), b^2], [b*q^((1-n)/2), -b*q^((1-n)/2)], q, -q)
      = (1+(-1)^n)/2*qpochhammer(q,q^2,floor(n/2))/(b^n*qpochhammer(q/b^2,q^2,floor(n/2)))
  - name: ekhad-zeilberger-q-fibonacci
    identity: >-
      sum((-1)^k*q^(k*(k-1)/2)*qbinomial(n-k,k,q), k, 0, floor(n/2))
      = (delta(mod(n,3),0) + delta(mod(n,3),1))*(-1)^floor(n/3)*q^(n*(n-1)/6)
  - name: andrews-cubic-sum
    identity: >-
      sum(qpochhammer(q^(-n),q,k)*qpochhammer(a*q^n,q,k)*qpochhammer(a,q^3,k)/(qpochhammer(q,q,k)
      *qpochhammer(a,q,2*k))*q^k, k, 0, n)
      = delta(mod(n,3),0)*a^floor(n/3)*qpochhammer(q,q,n)*qpochhammer(a,q^3,floor(n/3))/(qpochhammer(a,q,n)
      *qpochhammer(q^3,q^3,floor(n/3)))
  - name: jackson-2phi1-3phi2-first
    identity: >-
      qhyper([q^(-n), b], [c], q, z)
      = qpochhammer(b*z*q^(-n)/c,q,n)*qhyper([q^(-n), c/b, 0], [c, c*q/(b*z)], q, q)
  - name: jackson-2phi1-3phi2-second
    identity: >-
      qhyper([q^(-n), b], [c], q, z)
      = qpochhammer(c/b,q,n)/qpochhammer(c,q,n)*(b*z/q)^n*qhyper([q^(-n), q/z, q^(1-n)/c], [b*q^(1-n)/c, 0], q, q)
  - name: jackson-2phi1-3phi1
    identity: >-
      qhyper([q^(-n), b], [c], q, z)
      = qpochhammer(c/b,q,n)/qpochhammer(c,q,n)*b^n*qhyper([q^(-n), b, q/z], [b*q^(1-n)/c], q, z/c)
  - name: terminating-3phi2-first
    identity: >-
      qhyper([q^(-n), b, c], [d, e], q, q)
      = qpochhammer(d*e/(b*c),q,n)/qpochhammer(e,q,n)*(b*c/d)^n*qhyper([q^(-n), d/b, d/c], [d, d*e/(b*c)], q, q)
  - name: terminating-3phi2-third
    identity: >-
      qhyper([q^(-n), b, c], [d, e], q, d*e*q^n/(b*c))
      = qpochhammer(e/c,q,n)/qpochhammer(e,q,n)*qhyper([q^(-n), c, d/b], [d, c*q^(1-n)/e], q, q)
  - name: sears-carlitz
    identity: >-
      qhyper([q^(-n), b, c], [q^(1-n)/b, q^(1-n)/c], q, q^(1-n)*z/(b*c))
      = qpochhammer(z*q^(-n),q,n)*qhyper([q^(-n/2), -q^(-n/2), q^((1-n)/2), -q^((1-n)/2), q^(1-n)/(b*c)],
      [q^(1-n)/b, q^(1-n)/c, z*q^(-n), q/z], q, q)
  - name: sears-4phi3-first
    identity: >-
      qhyper([q^(-n), a, b, c], [d, e, a*b*c*q^(1-n)/(d*e)], q, q)
      = a^n*qpochhammer(e/a,q,n)*qpochhammer(b*c*q^(1-n)/(d*e),q,n)/(qpochhammer(e,q,n)
      *qpochhammer(a*b*c*q^(1-n)/(d*e),q,n))*qhyper([q^(-n), a, d/b, d/c], [d, a*q^(1-n)/e, d*e/(b*c)], q, q)
  - name: sears-4phi3-second
    identity: >-
      qhyper([q^(-n), a, b, c], [a*b*c*q^(1-n)/(e*f), e, f], q, q)
      = qpochhammer(a,q,n)*qpochhammer(e*f/(a*b),q,n)*qpochhammer(e*f/(a*c),q,n)/(qpochhammer(e,q,n)
      *qpochhammer(f,q,n)*qpochhammer(e*f/(a*b*c),q,n))*qhyper([q^(-n), e/a, f/a, e*f/(a*b*c)],
      [e*f/(a*b), e*f/(a*c), q^(1-n)/a], q, q)
  - name: watson-8phi7
    identity: >-
      qhyper([a, q*sqrt(a), -q*sqrt(a), b, c, d, e, q^(-n)],
      [sqrt(a), -sqrt(a), a*q/b, a*q/c, a*q/d, a*q/e, a*q^(n+1)], q, a^2*q^(n+2)/(b*c*d*e))
      = qpochhammer(a*q,q,n)*qpochhammer(a*q/(d*e),q,n)/(qpochhammer(a*q/d,q,n)*qpochhammer(a*q/e,q,n))
      *qhyper([a*q/(b*c), d, e, q^(-n)], [a*q/b, a*q/c, d*e*q^(-n)/a], q, q)
  - name: q-clausen
    identity: >-
      qhyper([q^(-n), b, b*z*q^(-n), b*q^(-n)/z], [b*q^(1/2-n), -b*q^(1/2-n), -b*q^(-n)], q, q)^2
      = qhyper([q^(-2*n), b^2, b*q^(-n), b*z*q^(-n), b*q^(-n)/z],
      [b^2*q^(-2*n), b*q^(1/2-n), -b*q^(1/2-n), -b*q^(-n)], q, q)
  - name: schur-rogers-ramanujan-second
    identity: >-
      sum(q^(k^2+k)*qbinomial(n-k,k,q), k, 0, floor(n/2))
      = sum((-1)^k*q^(k*(5*k-3)/2)*qbinomial(n+1, floor((n+1-5*k)/2)+1, q), k)
  - name: bressoud-rogers-ramanujan-first
    identity: sum(q^(k^2)*qbinomial(n,k,q), k) = sum((-1)^k*q^(k*(5*k+1)/2)*qbinomial(2*n,n+2*k,q), k)
  - name: paule-rogers-ramanujan
    identity: >-
      sum(2*q^(k^2)/(qpochhammer(q,q,k)*qpochhammer(q,q,n-k)), k)
      = sum((-1)^k*(1+q^k)*q^(k*(5*k-1)/2)/(qpochhammer(q,q,n-k)*qpochhammer(q,q,n+k)), k)
  - name: watson-rogers-ramanujan
    identity: >-
      sum(a^k*q^(k^2)/(qpochhammer(q,q,k)*qpochhammer(q,q,n-k)), k, 0, n)
      = sum((-1)^k*a^(2*k)*q^(k*(5*k-1)/2)*(1-a*q^(2*k))*qpochhammer(a,q,k)/((1-a)*qpochhammer(q,q,k)
      *qpochhammer(q,q,n-k)*qpochhammer(a*q,q,n+k)), k, 0, n)
  - name: terminating-2phi1-recurrence
    where: f(n) = qhyper([q^(-n), b], [c], q, z)
    identity: >-
      f(n)
      = -(z*q^2 - q^2*q^n - c*q*q^n + q^(2*n)*q*c - q^n*z*b*q + q^(2*n)*c)*f(n-1)/(q*q^n*(q-q^n*c))
      + (q-q^n)*(z*b*q-q^n*c)*f(n-2)/(q*q^n*(q-q^n*c))
    for: n >= 2
  - name: q-chu-vandermonde-recurrence
    where: S(n) = qhyper([q^(-n), b], [c], q, q)
    identity: S(n) + (-b+q^(n-1)*c)/(1-q^(n-1)*c)*S(n-1) = 0
    for: n >= 1
  - name: q-vandermonde
    identity: sum(q^((m-k)*(r-k))*qbinomial(m,k,q)*qbinomial(n,r-k,q), k) = qbinomial(m+n,r,q)
    for: m >= 0, n >= 0, r >= 0
  - name: q-hockey-stick
    identity: sum(q^(k-m)*qbinomial(k,m,q), k, m, n) = qbinomial(n+1,m+1,q)
    for: 0 <= m <= n
  - name: gould-q-saalschuetz
    identity: >-
      sum(q^((a-k)*(b-k))*qbinomial(m+n+k,k,q)*qbinomial(n,a-k,q)*qbinomial(m,b-k,q), k)
      = qbinomial(m+a,b,q)*qbinomial(n+b,a,q)
    for: a >= 0, b >= 0, m >= 0, n >= 0
  - name: q-binomial-orthogonality
    identity: sum((-1)^(k-m)*q^((k-m)*(k-m-1)/2)*qbinomial(n,k,q)*qbinomial(k,m,q), k, m, n) = delta(m,n)
    for: 0 <= m <= n
  - name: macmahon-finite-triple-product
    identity: sum(q^(k^2)*x^k*qbinomial(m+n,m+k,q^2), k, -m, n) = qpochhammer(-q/x,q^2,m)*qpochhammer(-q*x,q^2,n)
    for: m >= 0, n >= 0
  - name: q-karlsson-minton-general
    identity: >-
      qhyper([q^(-n), b, c*q^m], [b*q, c], q, q)
      = b^n*qpochhammer(q,q,n)*qpochhammer(c/b,q,m)/(qpochhammer(b*q,q,n)*qpochhammer(c,q,m))
    for: 0 <= m <= n
  - name: q-binomial-quotient-in-n
    identity: qbinomial(n+1,k+1,q)/qbinomial(n,k+1,q) = (1-q^(n+1))/(1-q^(n-k))
    for: 0 <= k <= n - 1
  - name: q-binomial-quotient-in-k
    identity: qbinomial(n+1,k+1,q)/qbinomial(n+1,k,q) = (1-q^(n-k+1))/(1-q^(k+1))
    for: n >= 0, 0 <= k <= n + 1
  - name: schur
    identity: sum(q^(6*k^2+k)*qbinomial(2*n+2,n-3*k,q)*(1-q^(6*k+2))/(1-q^(2*n+2)), k) = 1
  - name: q-chu-vandermonde
    identity: qhyper([q^(-n), b], [c], q, q) = qpochhammer(c/b,q,n)*b^n/qpochhammer(c,q,n)
  - name: q-minton-recurrence
    where: f(n) = qhyper([q^(-n), b, q*c], [q*b, c], q, q)
    identity: f(n) = (q^n-1)*b*f(n-1)/(b*q^n-1)
    for: n >= 2
