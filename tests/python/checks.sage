# Follows examples/python/fil4.sage. Each kind of Sage algebra must give what its catalogue name gives.
import os
import signal

import topzeta

assert zeta.parent() is QQ['s'].fraction_field()
assert zeta == sage_eval(topzeta.compute("subalgebras", "Fil4").text, locals={'s': s})
for algebra, name in [(lie_algebras.Heisenberg(QQ, 1), "Heisenberg"),
                      (LieAlgebra(ZZ, {('x', 'y'): {'z': 2}}, names='x,y,z'), "Heisenberg"),
                      (LieAlgebra(QQ, 2, step=3), "L(5,9)"),
                      (lie_algebras.sl(QQ, 2), "sl(2)"),
                      (FiniteDimensionalAlgebra(QQ, [identity_matrix(2), matrix([[0, 1], [0, 0]])]), "Z[X]/X^2"),
                      ([[vector([1, 0]), vector([0, 1])], [vector([0, 1]), vector([0, 0 / 1])]], "Z[X]/X^2")]:
    assert zeta_function("subalgebras", algebra) == zeta_function("subalgebras", name, quiet=True), algebra

local = zeta_function("ideals", lie_algebras.Heisenberg(QQ, 1), local=True, quiet=True)
q, t = local.parent().gens()
assert local == 1 / ((1 - t) * (1 - q * t) * (1 - q^2 * t^3))

for algebra in [lie_algebras.Heisenberg(GF(5), 1), lie_algebras.witt(QQ)]:
    try:
        zeta_function("ideals", algebra)
        assert False, algebra
    except topzeta.InputError:
        pass

try:
    zeta_function("subalgebras", "sl(4)", progress=lambda _: os.kill(os.getpid(), signal.SIGINT))
except KeyboardInterrupt:
    print("checked")
