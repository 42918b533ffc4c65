sum <- if(eq(#0, 0), 0, add(#0, sum(sub(#0, 1))))
sum(10000000)
