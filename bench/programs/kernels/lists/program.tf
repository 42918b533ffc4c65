upto <- if(eq(#0, 0), list(), concat(list(#0), upto(sub(#0, 1))))
total <- if(#0, add(head(#0), total(tail(#0))), 0)
repeat <- if(eq(#0, 0), #1, repeat(sub(#0, 1), add(#1, total(upto(1000)))))
repeat(15000, 0)
