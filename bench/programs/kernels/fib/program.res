let rec fib = n => n < 2 ? n : fib(n - 1) + fib(n - 2)
Console.log(fib(37))
