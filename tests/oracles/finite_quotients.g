# The class number and the twist-isoclasses of exp(L / modulus L), from its character table.

# Each of `brackets` is [i, j, k, c], for a term c e_k of [e_i, e_j]. The class is at most 4.
FiniteQuotient := function(rank, brackets, modulus)
    local bracket, product, elements, places;
    bracket := function(x, y)
        local z, t;
        z := 0 * x;
        for t in brackets do
            z[t[3]] := z[t[3]] + t[4] * (x[t[1]] * y[t[2]] - x[t[2]] * y[t[1]]);
        od;
        return z;
    end;
    product := function(x, y)
        local z;
        z := bracket(x, y);
        z := x + y + z / 2 + bracket(x - y, z) / 12 - bracket(y, bracket(x, z)) / 24;
        return List(z, c -> c mod modulus);
    end;
    elements := Tuples([0 .. modulus - 1], rank);
    places := List([1 .. rank], i -> modulus ^ (rank - i));
    return Image(IsomorphismPcGroup(Group(List(IdentityMat(rank),
        g -> PermList(List(elements, x -> 1 + product(x, g) * places))))));
end;

# Two characters are twists of each other if and only if they agree on the derived subgroup.
PrintCounts := function(group, prime, largest)
    local table, derived, twists, n;
    table := CharacterTable(group);
    derived := ClassPositionsOfDerivedSubgroup(table);
    twists := Set(Irr(table), character -> character{derived});
    Print(Size(group), " ", Length(Irr(table)));
    for n in [0 .. largest] do
        Print(" ", Number(twists, values -> values[1] = prime ^ n));
    od;
    Print("\n");
end;
