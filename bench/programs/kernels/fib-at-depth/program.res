let rec fib = n => n < 2 ? n : fib(n - 1) + fib(n - 2)
let rec dive = n => n == 0 ? fib(37) : 1 + dive(n - 1)
Console.log(dive(100000))
