sum <- if(eq(#0, 0), #1, sum(sub(#0, 1), add(#1, #0)))
sum(130000000, 0)
