fib <- if(le(#0, 1), #0, add(fib(sub(#0, 1)), fib(sub(#0, 2))))
fib(37)
