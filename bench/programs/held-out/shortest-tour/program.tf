// The shortest round trip through some towns, by trying every order. A town is [x, y].
x <- head(#0)
y <- head(tail(#0))
square <- mul(#0, #0)
distance <- sqrt(add(square(sub(x(#0), x(#1))), square(sub(y(#0), y(#1)))))
min <- if(le(#0, #1), #0, #1)

home <- list(0, 0)

// The shortest way home from a town through all of some others: (here, others)
finish <- if(#1, choose(#0, list(), #1), distance(#0, home))

// Tries each of the untried towns as the next: (here, tried, untried)
choose <- if(#2,
    min(
        add(distance(#0, head(#2)), finish(head(#2), concat(#1, tail(#2)))),
        choose(#0, concat(list(head(#2)), #1), tail(#2))),
    1000000)

// Towns that lie scattered: (how many, a number that sets their places)
towns <- if(eq(#0, 0),
    list(),
    concat(list(town(mul(#0, #1))), towns(sub(#0, 1), #1)))
town <- list(sub(mul(#0, 7), square(#0)), sub(square(sub(#0, 6)), mul(#0, 2.5)))

tour <- finish(home, towns(9, #0))

tour(1)
tour(1.25)
tour(0.75)
tour(1.5)
