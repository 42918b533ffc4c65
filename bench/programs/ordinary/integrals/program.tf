// Numerical methods: Simpson's rule, Newton's method and bisection.
abs <- if(le(0, #0), #0, sub(0, #0))
square <- mul(#0, #0)
mean <- div(add(#0, #1), 2)

// A cube root: (x, guess)
improve <- div(add(mul(2, #1), div(#0, square(#1))), 3)
newton <- if(
    le(abs(sub(mul(#1, square(#1)), #0)), 0.000000001),
    #1,
    newton(#0, improve(#0, #1)))
cubeRoot <- newton(#0, 1)

curve <- div(cubeRoot(add(1, square(#0))), add(1, sqrt(#0)))

// One strip, (from, to), and many: (from, width, count, total)
strip <- mul(div(sub(#1, #0), 6), add(add(curve(#0), curve(#1)), mul(4, curve(mean(#0, #1)))))
strips <- if(
    eq(#2, 0),
    #3,
    strips(add(#0, #1), #1, sub(#2, 1), add(#3, strip(#0, add(#0, #1)))))
area <- strips(0, div(#0, 7000), 7000, 0)

// Where the area reaches a goal: (goal, low, high)
bisect <- if(
    le(sub(#2, #1), 0.000001),
    #1,
    if(le(area(mean(#1, #2)), #0), bisect(#0, mean(#1, #2), #2), bisect(#0, #1, mean(#1, #2))))
reach <- bisect(#0, 0, 64)

map(reach, list(1, 2, 3, 5, 8, 13, 21, 34))
