# Transformations with many parameters, which take far longer than the other files. The names are model-labelled, from
# memory.
identities:
  - name: bailey-9f8
    identity: >-
      hyper([a, 1+a/2, b, c, d, e, f, 2+3*a-b-c-d-e-f+n, -n],
      [a/2, 1+a-b, 1+a-c, 1+a-d, 1+a-e, 1+a-f, b+c+d+e+f-2*a-n-1, 1+a+n], 1)
      = pochhammer(1+a,n)*pochhammer(2+2*a-b-c-d-e,n)*pochhammer(2+2*a-b-c-d-f,n)*pochhammer(1+a-e-f,n)
      /(pochhammer(2+2*a-b-c-d,n)*pochhammer(1+a-e,n)*pochhammer(1+a-f,n)*pochhammer(2+2*a-b-c-d-e-f,n))
      *hyper([1+2*a-b-c-d, 1+(1+2*a-b-c-d)/2, 1+a-c-d, 1+a-b-d, 1+a-b-c, e, f, 2+3*a-b-c-d-e-f+n, -n],
      [(1+2*a-b-c-d)/2, 1+a-b, 1+a-c, 1+a-d, 2+2*a-b-c-d-e, 2+2*a-b-c-d-f, e+f-a-n, 2+2*a-b-c-d+n], 1)
  - name: bailey-nearly-poised-5phi4
    identity: >-
      qhyper([a, b, c, d, q^(-n)], [a*q/b, a*q/c, a*q/d, a^2*q^(-n)/(q*a^2/(b*c*d))^2], q, q)
      = qpochhammer((q*a^2/(b*c*d))*q/a, q, n)*qpochhammer((q*a^2/(b*c*d))^2*q/a, q, n)
      /(qpochhammer((q*a^2/(b*c*d))*q, q, n)*qpochhammer((q*a^2/(b*c*d))^2*q/a^2, q, n))
      *qhyper([q*a^2/(b*c*d), q*sqrt(q*a^2/(b*c*d)), -q*sqrt(q*a^2/(b*c*d)), a*q/(c*d), a*q/(b*d), a*q/(b*c), sqrt(a), -sqrt(a), sqrt(a*q), -sqrt(a*q), (q*a^2/(b*c*d))^2*q^(n+1)/a, q^(-n)],
      [sqrt(q*a^2/(b*c*d)), -sqrt(q*a^2/(b*c*d)), a*q/b, a*q/c, a*q/d, (q*a^2/(b*c*d))*q/sqrt(a), -(q*a^2/(b*c*d))*q/sqrt(a), (q*a^2/(b*c*d))*sqrt(q/a), -(q*a^2/(b*c*d))*sqrt(q/a), a*q^(-n)/(q*a^2/(b*c*d)), (q*a^2/(b*c*d))*q^(n+1)], q, q)
  - name: bailey-nearly-poised-7phi6
    identity: >-
      qhyper([a, q*sqrt(a), -q*sqrt(a), b, c, d, q^(-n)],
      [sqrt(a), -sqrt(a), a*q/b, a*q/c, a*q/d, a^2*q^(2-n)/(q*a^2/(b*c*d))^2], q, q)
      = qpochhammer((q*a^2/(b*c*d))/(a*q), q, n)*qpochhammer((q*a^2/(b*c*d))^2/(a*q), q, n)
      /(qpochhammer((q*a^2/(b*c*d))*q, q, n)
      *qpochhammer((q*a^2/(b*c*d))^2/(a^2*q), q, n))*(1-(q*a^2/(b*c*d))^2*q^(2*n-1)/a)/(1-(q*a^2/(b*c*d))^2/(a*q))
      *qhyper([q*a^2/(b*c*d), q*sqrt(q*a^2/(b*c*d)), -q*sqrt(q*a^2/(b*c*d)), a*q/(c*d), a*q/(b*d), a*q/(b*c), sqrt(a*q), -sqrt(a*q), q*sqrt(a), -q*sqrt(a), (q*a^2/(b*c*d))^2*q^(n-1)/a, q^(-n)],
      [sqrt(q*a^2/(b*c*d)), -sqrt(q*a^2/(b*c*d)), a*q/b, a*q/c, a*q/d, (q*a^2/(b*c*d))*sqrt(q/a), -(q*a^2/(b*c*d))*sqrt(q/a), (q*a^2/(b*c*d))/sqrt(a), -(q*a^2/(b*c*d))/sqrt(a), a*q^(2-n)/(q*a^2/(b*c*d)), (q*a^2/(b*c*d))*q^(n+1)], q, q)
  - name: bailey-10phi9
    identity: >-
      qhyper([a, q*sqrt(a), -q*sqrt(a), b, c, d, e, f, (q*a^2/(b*c*d))*a*q^(n+1)/(e*f), q^(-n)],
      [sqrt(a), -sqrt(a), a*q/b, a*q/c, a*q/d, a*q/e, a*q/f, e*f*q^(-n)/(q*a^2/(b*c*d)), a*q^(n+1)], q, q)
      = qpochhammer(a*q,q,n)*qpochhammer(a*q/(e*f),q,n)*qpochhammer((q*a^2/(b*c*d))*q/e, q, n)
      *qpochhammer((q*a^2/(b*c*d))*q/f, q, n)/(qpochhammer(a*q/e,q,n)*qpochhammer(a*q/f,q,n)
      *qpochhammer((q*a^2/(b*c*d))*q/(e*f), q, n)*qpochhammer((q*a^2/(b*c*d))*q, q, n))
      *qhyper([q*a^2/(b*c*d), q*sqrt(q*a^2/(b*c*d)), -q*sqrt(q*a^2/(b*c*d)), a*q/(c*d), a*q/(b*d), a*q/(b*c), e, f, (q*a^2/(b*c*d))*a*q^(n+1)/(e*f), q^(-n)],
      [sqrt(q*a^2/(b*c*d)), -sqrt(q*a^2/(b*c*d)), a*q/b, a*q/c, a*q/d, (q*a^2/(b*c*d))*q/e, (q*a^2/(b*c*d))*q/f, e*f*q^(-n)/a, (q*a^2/(b*c*d))*q^(n+1)], q, q)
