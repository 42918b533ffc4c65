fib <- if(le(#0, 1), #0, add(fib(sub(#0, 1)), fib(sub(#0, 2))))
dive <- if(eq(#0, 0), fib(37), add(1, dive(sub(#0, 1))))
dive(100000)
