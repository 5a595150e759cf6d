T := EmptySCTable(3, 0, "antisymmetric");;
SetEntrySCTable(T, 1, 2, [1, 3]);
SetEntrySCTable(T, 1, 3, [-2, 1]);
SetEntrySCTable(T, 2, 3, [2, 2]);
L := LieAlgebraByStructureConstants(Rationals, T);
