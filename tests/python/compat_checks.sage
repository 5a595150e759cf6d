# A script written for Zeta, with the values of Sage. Its names are local, as other checks share the file.
import topzeta
import topzeta.compat as Zeta


def check_compat():
    s, q, t, sc_0 = SR.var("s q t sc_0")
    R.<a, b, c, d, e, f> = QQ[]
    P.<x, field> = ZZ[]
    U.<X> = QQ[]
    u, v = SR.var("u v")
    top, local = Zeta.topological_zeta_function, Zeta.local_zeta_function
    H = Zeta.Algebra([[vector([0, 0, 0]), vector([0, 0, 1/2]), (0, 0, 0)], [(0, 0, -1/2), (0, 0, 0), (0, 0, 0)],
                      [(0, 0, 0)] * 3])
    general_2_by_3 = (1 - t/q^3) / ((1 - t) * (1 - t/q))
    for found, expected in [
        (top(H, ncpus=1, strategy=Zeta.Strategy.NORMAL), 3 / (2 * s * (s - 1) * (2*s - 3))),
        (top(Zeta.Algebra(rank=2, operators=[matrix([[0, 1], [0, 0]])]), ncpus=Infinity), 1 / (s * (2*s - 1))),
        (top(Zeta.Algebra(matrix=matrix([[0, 1], [-1, 0]]), bilinear=True), 'reps'), s / (s - 1)),
        (Zeta.lookup('L(3,2)', 'ideals'), 1 / (s * (s - 1) * (3*s - 2))),
        (local(H, 'cc'), (1 - t) / ((1 - q*t) * (1 - q^2*t))),
        (local(matrix(R, [[a, b, c], [d, e, f/2 - a]]), 'ask'), general_2_by_3),
        (local(matrix(SR, [[u, v], [0, u]]), 'ask'), local('[[a, b], [0, a]]', 'ask')),
        (local(matrix(R, 2, 2), 'ask'), 1 / (1 - q^2*t)),
        (local(ones_matrix(2, 3), 'inc'), general_2_by_3),
        (local(2, 'inc', mu={(0, 1): 3}), general_2_by_3),
        (local(Graph([('u', 1), (1, (2, 3)), ((2, 3), 'u')]), 'adj', signs=-1), (1 - t/q^2) / ((1 - t) * (1 - q*t))),
        (local(graphs.CompleteGraph(3).adjacency_matrix(), 'adj', signs=1), local('[[0,a,b],[a,0,c],[b,c,0]]', 'ask')),
        (top(field^2 - x^3, 'poly'), (4*s + 5) / ((s + 1) * (6*s + 5))),
        (top(v^2 - u^3, 'poly'), (4*s + 5) / ((s + 1) * (6*s + 5))),
        (local(X^2, 'poly'), (q - 1) / (q - t^2)),
        (local([x, field], 'igusa'), (q^2 - 1) / (q^2 - t)),
        (Zeta.count_points([a*d - b*c - 1]), q^2 * (q^3 - q)),
        (local('Z[i]', 'ideals', symbolic=True).subs({sc_0: 2}), 1 / (1 - t)^2),
    ]:
        assert found.parent() is SR and (found - expected).simplify_rational() == 0, (found, expected)
    assert latex(topzeta.compute("representations", "Heisenberg")) == r"\frac{s}{s - 1}"

    # Each prints as if it were over Q.
    K.<i> = QuadraticField(-1)
    for subject, objects in [(GF(5)['x'].gen()^2 + 1, 'poly'), (RR['x'].gen(), 'poly'), (K['x'].gen() - i, 'poly'),
                             (i, 'poly'), (U.quotient(X^3).gen(), 'poly'), (u + 0.5, 'poly'), (u + I*v, 'poly'),
                             (1/u, 'poly'), (sin(u), 'poly'), (matrix(GF(3)['x'], [['x']]), 'ask'),
                             (matrix(R, [[a*b]]), 'ask'), (DiGraph([(0, 1), (1, 0)]), 'adj'),
                             (Graph([(0, 1), (0, 1)], multiedges=True), 'adj'), (ones_matrix(GF(2), 2), 'inc')]:
        try:
            local(subject, objects)
            assert False, subject
        except topzeta.InputError:
            pass


check_compat()
