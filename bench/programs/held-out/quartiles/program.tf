// Sorts samples of a chaotic sequence by quicksort, and adds up the spreads between their quartiles.
not <- nand(#0, 1)
cons <- concat(list(#0), #1)
nth <- if(eq(#1, 0), head(#0), nth(tail(#0), sub(#1, 1)))

// (value, count)
next <- mul(3.99, mul(#0, sub(1, #0)))
sample <- if(eq(#1, 0), list(), cons(#0, sample(next(#0), sub(#1, 1))))

// (list, pivot)
below <- if(
    #0,
    if(le(head(#0), #1), cons(head(#0), below(tail(#0), #1)), below(tail(#0), #1)),
    list())
above <- if(
    #0,
    if(not(le(head(#0), #1)), cons(head(#0), above(tail(#0), #1)), above(tail(#0), #1)),
    list())
sort <- if(
    #0,
    concat(
        sort(below(tail(#0), head(#0))),
        cons(head(#0), sort(above(tail(#0), head(#0))))),
    list())

spread <- sub(nth(#0, 750), nth(#0, 250))

// (count, total)
trials <- if(
    eq(#0, 0),
    #1,
    trials(sub(#0, 1), add(#1, spread(sort(sample(div(#0, 1001), 1000))))))
trials(400, 0)
