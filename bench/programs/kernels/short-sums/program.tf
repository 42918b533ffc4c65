sum <- if(eq(#0, 0), 0, add(#0, sum(sub(#0, 1))))
repeat <- if(eq(#0, 0), #1, repeat(sub(#0, 1), add(#1, sum(100))))
repeat(400000, 0)
