// An SEIR epidemic with fading immunity, by the Runge-Kutta method.
// A state is [susceptible, exposed, infectious, recovered], as shares of the town.
sus <- head(#0)
exposed <- head(tail(#0))
ill <- head(tail(tail(#0)))
immune <- head(tail(tail(tail(#0))))

// Vectors: plus(u, v) and scale(k, v)
plus <- if(#0, concat(list(add(head(#0), head(#1))), plus(tail(#0), tail(#1))), list())
scale <- if(#1, concat(list(mul(#0, head(#1))), scale(#0, tail(#1))), list())
max <- if(le(#0, #1), #1, #0)

dt <- 0.05

// flows(caught, fallen ill, recovered, lost immunity)
flows <- list(sub(#3, #0), sub(#0, #1), sub(#1, #2), sub(#2, #3))

// slope(state, contact rate)
slope <- flows(mul(#1, mul(sus(#0), ill(#0))),
               div(exposed(#0), 4),
               div(ill(#0), 7),
               div(immune(#0), 300))

// ahead(state, rate, slope, time) is the slope a little later.
ahead <- slope(plus(#0, scale(#3, #2)), #1)

// Each stage takes (state, rate, the slopes so far).
step <- stage2(#0, #1, slope(#0, #1))
stage2 <- stage3(#0, #1, #2, ahead(#0, #1, #2, div(dt, 2)))
stage3 <- stage4(#0, #1, #2, #3, ahead(#0, #1, #3, div(dt, 2)))
stage4 <- plus(#0, scale(div(dt, 6),
                         plus(plus(#2, ahead(#0, #1, #4, dt)), scale(2, plus(#3, #4)))))

// run(state, rate, steps, peak) gives [rate, the peak, those ill at the end].
run <- if(#2,
          run(step(#0, #1), #1, sub(#2, 1), max(#3, ill(#0))),
          list(#1, #3, ill(#0)))

outbreak <- run(list(0.999, 0.001, 0, 0), #0, 30000, 0)

map(outbreak, list(0.2, 0.25, 0.3))
map(outbreak, list(0.4, 0.6, 0.9))
