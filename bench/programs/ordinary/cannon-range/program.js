// How far does a cannon ball fly through air, and at which angle does it fly furthest?
const gravity = 9.81;
const drag = 0.002;
const dt = 0.0005;
const radians = (degrees) => (degrees * Math.PI) / 180;

// Euler's method, until the ball is under the ground.
function reach(muzzle, angle) {
  let x = 0,
    y = 0,
    vx = muzzle * Math.cos(radians(angle)),
    vy = muzzle * Math.sin(radians(angle));
  while (y >= 0) {
    const friction = drag * Math.sqrt(vx * vx + vy * vy);
    x += vx * dt;
    y += vy * dt;
    vx -= friction * vx * dt;
    vy -= (gravity + friction * vy) * dt;
  }
  return x;
}

// Cuts a third off the interval each time.
function search(muzzle, low, high) {
  while (high - low > 0.01) {
    const third = (high - low) / 3;
    if (reach(muzzle, low + third) <= reach(muzzle, high - third)) low += third;
    else high -= third;
  }
  return (low + high) / 2;
}

// A row is the muzzle speed, the best angle, and the reach at that angle.
function best(muzzle) {
  const angle = search(muzzle, 10, 80);
  return `[${muzzle}, ${angle}, ${reach(muzzle, angle)}]`;
}

console.log(`[${[25, 50, 100].map(best).join(", ")}]`);
console.log(`[${[200, 300, 400].map(best).join(", ")}]`);
