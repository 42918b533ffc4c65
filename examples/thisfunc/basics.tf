// Parameters are numbered: #0 is the first.
fact <- if(eq(#0, 0), 1, mul(#0, fact(sub(#0, 1))))
fact(10)

square <- mul(#0, #0)
hypotenuse <- sqrt(add(square(#0), square(#1)))
hypotenuse(3, 4)

map(square, [1, 2, 3, 4])
filter(le(#0, 2), [1, 2, 3, 4])
