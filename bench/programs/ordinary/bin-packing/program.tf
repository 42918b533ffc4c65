// Packing parcels into crates that hold 100 kg: three rules compared.
// A crate is the room that it has left.
cons <- concat(list(#0), #1)
sum <- if(#0, add(head(#0), sum(tail(#0))), 0)

// Weights come from the logistic map. parcels(count, x)
chaos <- mul(3.99, mul(#0, sub(1, #0)))
wholePart <- if(le(add(#1, 1), #0), wholePart(#0, add(#1, 1)), #1)
weight <- add(5, wholePart(mul(60, #0), 0))
parcels <- if(#0, cons(weight(#1), parcels(sub(#0, 1), chaos(#1))), list())

// Insertion sort, heaviest first.
insert <- if(#1,
             if(le(head(#1), #0), cons(#0, #1), cons(head(#1), insert(#0, tail(#1)))),
             list(#0))
sort <- if(#0, insert(head(#0), sort(tail(#0))), list())

// nextFit(parcels, room, crates used) never goes back to a crate.
nextFit <- if(#0,
              if(le(head(#0), #1),
                 nextFit(tail(#0), sub(#1, head(#0)), #2),
                 nextFit(tail(#0), sub(100, head(#0)), add(#2, 1))),
              #2)

// stow(weight, crates) uses the first crate with room.
stow <- if(#1,
           if(le(#0, head(#1)),
              cons(sub(head(#1), #0), tail(#1)),
              cons(head(#1), stow(#0, tail(#1)))),
           list(sub(100, #0)))
firstFit <- if(#0, firstFit(tail(#0), stow(head(#0), #1)), #1)

isFull <- eq(#0, 0)
summary <- list(length(#0), length(filter(isFull, #0)))

// [total weight, next fit, [first fit, full crates], [the same, heaviest first]]
compare <- list(sum(#0),
                nextFit(#0, 0, 0),
                summary(firstFit(#0, list())),
                summary(firstFit(sort(#0), list())))
lorry <- compare(parcels(4000, #0))

map(lorry, list(0.11, 0.23, 0.37, 0.41))
map(lorry, list(0.53, 0.67, 0.79, 0.83))
