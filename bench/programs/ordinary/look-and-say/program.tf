// Conway's look-and-say sequence: 1, 11, 21, 1211, 111221, ...

// reverse(list)
onto <- if(#0, onto(tail(#0), concat(list(head(#0)), #1)), #1)
reverse <- onto(#0, list())

// runs(rest, digit, count, said so far, backwards)
runs <- if(#0,
    if(eq(head(#0), #1),
        runs(tail(#0), #1, add(#2, 1), #3),
        runs(tail(#0), head(#0), 1, concat(list(#1, #2), #3))),
    concat(list(#1, #2), #3))
say <- reverse(runs(tail(#0), head(#0), 1, list()))

// term(n)
term <- if(le(#0, 1), list(1), say(term(sub(#0, 1))))

// How often each digit occurs.
isOne <- eq(#0, 1)
isTwo <- eq(#0, 2)
isThree <- eq(#0, 3)
census <- list(length(filter(isOne, #0)), length(filter(isTwo, #0)), length(filter(isThree, #0)))

// The growth from one term to the next tends to Conway's constant.
growth <- div(length(say(#0)), length(#0))
report <- list(length(#0), census(#0), growth(#0))

map(term, list(1, 2, 3, 4, 5, 6))
report(term(20))
report(term(35))
report(term(48))
