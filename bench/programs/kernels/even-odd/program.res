let rec even = n => n == 0 ? 1 : odd(n - 1)
and odd = n => n == 0 ? 0 : even(n - 1)
Console.log(even(300000001))
