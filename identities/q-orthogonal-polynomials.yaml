# Three-term recurrences of the polynomials of the q-Askey scheme and their relatives. The names are model-labelled,
# from memory.
identities:
  - name: askey-wilson-recurrence
    where:
      - P(n) = qhyper([q^(-n), a*b*c*d*q^(n-1), a*z, a/z], [a*b, a*c, a*d], q, q)
      - A(n) = (1-a*b*q^n)*(1-a*c*q^n)*(1-a*d*q^n)*(1-a*b*c*d*q^(n-1))/(a*(1-a*b*c*d*q^(2*n-1))*(1-a*b*c*d*q^(2*n)))
      - C(n) = a*(1-q^n)*(1-b*c*q^(n-1))*(1-b*d*q^(n-1))*(1-c*d*q^(n-1))/((1-a*b*c*d*q^(2*n-2))*(1-a*b*c*d*q^(2*n-1)))
    identity: (z+1/z)*P(n) = A(n)*P(n+1) + (a+1/a-A(n)-C(n))*P(n) + C(n)*P(n-1)
    for: n >= 1
  - name: q-racah-recurrence
    where:
      - R(n) = qhyper([q^(-n), a*b*q^(n+1), q^(-x), c*d*q^(x+1)], [a*q, b*d*q, c*q], q, q)
      - A(n) = (1-a*q^(n+1))*(1-a*b*q^(n+1))*(1-b*d*q^(n+1))*(1-c*q^(n+1))/((1-a*b*q^(2*n+1))*(1-a*b*q^(2*n+2)))
      - C(n) = q*(1-q^n)*(1-b*q^n)*(c-a*b*q^n)*(d-a*q^n)/((1-a*b*q^(2*n))*(1-a*b*q^(2*n+1)))
    identity: -(1-q^(-x))*(1-c*d*q^(x+1))*R(n) = A(n)*R(n+1) - (A(n)+C(n))*R(n) + C(n)*R(n-1)
    for: n >= 1
  - name: big-q-jacobi-recurrence
    where:
      - P(n) = qhyper([q^(-n), a*b*q^(n+1), x], [a*q, c*q], q, q)
      - A(n) = (1-a*q^(n+1))*(1-a*b*q^(n+1))*(1-c*q^(n+1))/((1-a*b*q^(2*n+1))*(1-a*b*q^(2*n+2)))
      - C(n) = -a*c*q^(n+1)*(1-q^n)*(1-a*b*q^n/c)*(1-b*q^n)/((1-a*b*q^(2*n))*(1-a*b*q^(2*n+1)))
    identity: (x-1)*P(n) = A(n)*P(n+1) - (A(n)+C(n))*P(n) + C(n)*P(n-1)
    for: n >= 1
  - name: little-q-jacobi-recurrence
    where:
      - P(n) = qhyper([q^(-n), a*b*q^(n+1)], [a*q], q, q*x)
      - A(n) = q^n*(1-a*q^(n+1))*(1-a*b*q^(n+1))/((1-a*b*q^(2*n+1))*(1-a*b*q^(2*n+2)))
      - C(n) = a*q^n*(1-q^n)*(1-b*q^n)/((1-a*b*q^(2*n))*(1-a*b*q^(2*n+1)))
    identity: -x*P(n) = A(n)*P(n+1) - (A(n)+C(n))*P(n) + C(n)*P(n-1)
    for: n >= 1
  - name: q-laguerre-recurrence
    where: L(n) = qpochhammer(q^(alpha+1),q,n)/qpochhammer(q,q,n)*qhyper([q^(-n)], [q^(alpha+1)], q, -q^(n+alpha+1)*x)
    identity: >-
      -q^(2*n+alpha+1)*x*L(n)
      = (1-q^(n+1))*L(n+1) - ((1-q^(n+1)) + q*(1-q^(n+alpha)))*L(n) + q*(1-q^(n+alpha))*L(n-1)
    for: n >= 1
  - name: q-charlier-recurrence
    where: C(n) = qhyper([q^(-n), q^(-x)], [0], q, -q^(n+1)/a)
    identity: q^(2*n+1)*(1-q^(-x))*C(n) = a*C(n+1) - (a + q*(1-q^n)*(a+q^n))*C(n) + q*(1-q^n)*(a+q^n)*C(n-1)
    for: n >= 1
  - name: stieltjes-wigert-recurrence
    where: S(n) = qhyper([q^(-n)], [0], q, -q^(n+1)*x)/qpochhammer(q,q,n)
    identity: -q^(2*n+1)*x*S(n) = (1-q^(n+1))*S(n+1) - (1+q-q^(n+1))*S(n) + q*S(n-1)
    for: n >= 1
  - name: rogers-szego-recurrence
    where: H(n) = sum(qbinomial(n,k,q)*x^k, k, 0, n)
    identity: H(n+1) = (1+x)*H(n) - (1-q^n)*x*H(n-1)
    for: n >= 1
