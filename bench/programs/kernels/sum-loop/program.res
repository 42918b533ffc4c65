let rec sum = (n, total) => n == 0. ? total : sum(n -. 1., total +. n)
Console.log(sum(130000000., 0.))
