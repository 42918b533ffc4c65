// Insertion sort. An empty list is false, which ends each recursion.
insert <- if(
  #1,
  if(
    le(#0, head(#1)),
    concat(list(#0), #1),
    concat(list(head(#1)), insert(#0, tail(#1)))
  ),
  list(#0)
)
sort <- if(#0, insert(head(#0), sort(tail(#0))), list())

sort([31, 4, 15, 9, 26, 5])
