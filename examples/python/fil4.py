"""The subalgebra zeta function of Fil4, and the first numbers of its subrings."""
import topzeta

zeta = topzeta.compute("subalgebras", "Fil4", time_limit=600)
print(zeta)
print("Poles:", ", ".join(str(pole) for pole in zeta.poles or {}))
print("Subrings of index 1, 2, 4, 8:", topzeta.count("subalgebras", "Fil4", prime=2, up_to=3))
