# The subalgebra zeta function of Fil4, from a Lie algebra of Sage, as an element of Q(s).
from topzeta.sage import zeta_function

L = LieAlgebra(QQ, {('a', 'b'): {'c': 1}, ('a', 'c'): {'d': 1}, ('a', 'd'): {'e': 1}, ('b', 'c'): {'e': 1}},
               names='a,b,c,d,e')
zeta = zeta_function("subalgebras", L)
s = zeta.parent().gen()
print(zeta.parent())
print(zeta.denominator().factor())
print("Residue at 0:", (s * zeta)(0))
