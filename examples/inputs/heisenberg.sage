brackets = {('x','y'): {'z': 1}}
L.<x,y,z> = LieAlgebra(QQ, brackets, nilpotent=True)
