tak <- if(le(#0, #1), #2, tak(tak(sub(#0, 1), #1, #2), tak(sub(#1, 1), #2, #0), tak(sub(#2, 1), #0, #1)))
tak(32, 22, 12)
