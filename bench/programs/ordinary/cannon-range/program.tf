// How far does a cannon ball fly through air, and at which angle does it fly furthest?
gravity <- 9.81
drag <- 0.002
dt <- 0.0005
radians <- div(mul(#0, 3.141592653589793), 180)
speed <- sqrt(add(mul(#0, #0), mul(#1, #1)))

// fly(x, y, vx, vy): Euler's method, until the ball is under the ground.
fly <- if(le(0, #1), advance(#0, #1, #2, #3, mul(drag, speed(#2, #3))), #0)
advance <- fly(
    add(#0, mul(#2, dt)),
    add(#1, mul(#3, dt)),
    sub(#2, mul(mul(#4, #2), dt)),
    sub(#3, mul(add(gravity, mul(#4, #3)), dt)))

// reach(muzzle speed, angle in degrees)
reach <- fly(0, 0, mul(#0, cos(radians(#1))), mul(#0, sin(radians(#1))))

// search(muzzle speed, low, high): cuts a third off the interval each time.
third <- div(sub(#1, #0), 3)
search <- if(le(sub(#2, #1), 0.01),
    div(add(#1, #2), 2),
    narrow(#0, #1, #2, add(#1, third(#1, #2)), sub(#2, third(#1, #2))))
narrow <- if(le(reach(#0, #3), reach(#0, #4)), search(#0, #3, #2), search(#0, #1, #4))

// A row is the muzzle speed, the best angle, and the reach at that angle.
row <- list(#0, #1, reach(#0, #1))
best <- row(#0, search(#0, 10, 80))

map(best, list(25, 50, 100))
map(best, list(200, 300, 400))
