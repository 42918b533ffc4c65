// Polynomials as lists of coefficients, lowest power first.
cons <- concat(list(#0), #1)

// (p, q)
plus <- if(#0,
    if(#1, cons(add(head(#0), head(#1)), plus(tail(#0), tail(#1))), #0),
    #1)

// (number, p)
scale <- if(#1, cons(mul(#0, head(#1)), scale(#0, tail(#1))), list())

// (p, q)
times <- if(#0, plus(scale(head(#0), #1), cons(0, times(tail(#0), #1))), list())

// (p, n)
power <- if(eq(#1, 0), list(1), times(#0, power(#0, sub(#1, 1))))

// Horner's rule: (p, x)
valueAt <- if(#0, add(head(#0), mul(#1, valueAt(tail(#0), #1))), 0)

// (p, the power of its first coefficient)
weigh <- if(#0, cons(mul(#1, head(#0)), weigh(tail(#0), add(#1, 1))), list())
derivative <- tail(weigh(#0, 0))

// The chances of each total of n throws of a loaded die, and the mean and variance of that total.
die <- list(0, 0.125, 0.125, 0.125, 0.125, 0.25, 0.25)
mean <- valueAt(derivative(#0), 1)
variance <- sub(add(valueAt(derivative(derivative(#0)), 1), mean(#0)), mul(mean(#0), mean(#0)))
describe <- list(length(#0), mean(#0), variance(#0))
throws <- describe(power(die, #0))

map(throws, list(10, 50, 100, 150, 200, 250, 300))
