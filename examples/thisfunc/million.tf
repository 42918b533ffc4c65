// Builds a list of a million numbers and adds them up, both by plain recursion.
countdown <- if(eq(#0, 0), list(), concat(list(#0), countdown(sub(#0, 1))))
total <- if(#0, add(head(#0), total(tail(#0))), 0)

total(countdown(1000000))
