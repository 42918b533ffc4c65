let rec tak = (x, y, z) => y < x ? tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) : z
Console.log(tak(32, 22, 12))
