ack <- if(eq(#0, 0), add(#1, 1), if(eq(#1, 0), ack(sub(#0, 1), 1), ack(sub(#0, 1), ack(#0, sub(#1, 1)))))
ack(3, 10)
