even <- if(eq(#0, 0), 1, odd(sub(#0, 1)))
odd <- if(eq(#0, 0), 0, even(sub(#0, 1)))
even(300000001)
