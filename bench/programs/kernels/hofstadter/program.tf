female <- if(eq(#0, 0), 1, sub(#0, male(female(sub(#0, 1)))))
male <- if(eq(#0, 0), 0, sub(#0, female(male(sub(#0, 1)))))
female(170)
