up <- if(eq(#0, 0), 0, add(down(sub(#0, 1)), #0))
down <- if(eq(#0, 0), 0, sub(up(sub(#0, 1)), #0))
up(10000000)
