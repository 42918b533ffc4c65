let rec sum = n => n == 0. ? 0. : n +. sum(n -. 1.)
Console.log(sum(10000000.))
