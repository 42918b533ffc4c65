// Which floor should a lift go to next? Three policies serve the same day's calls.
const FLOORS = 30;
let state = 1;
function rand(n) {
  state = (state * 48271) % 2147483647;
  return state % n;
}

class Call {
  constructor(floor, made) {
    this.floor = floor;
    this.made = made;
  }
}

const nearestOf = (calls, here) =>
  calls.reduce((best, c) => (Math.abs(c.floor - here) < Math.abs(best.floor - here) ? c : best), calls[0]);

const oldest = (calls) => calls[0];
const nearest = (calls, here) => nearestOf(calls, here);
function sweep(calls, here, direction) {
  const ahead = calls.filter((c) => (c.floor - here) * direction > 0);
  return nearestOf(ahead.length > 0 ? ahead : calls, here);
}

function simulate(policy, ticks) {
  const waits = [];
  let calls = [],
    here = 0,
    direction = 1,
    turns = 0;
  state = 1;
  for (let now = 0; now < ticks; now++) {
    if (rand(100) < 45) calls.push(new Call(rand(4) === 0 ? 0 : rand(FLOORS), now));
    const served = calls.filter((c) => c.floor === here);
    if (served.length > 0) {
      served.forEach((c) => waits.push(now - c.made));
      calls = calls.filter((c) => c.floor !== here);
    } else if (calls.length > 0) {
      const way = policy(calls, here, direction).floor > here ? 1 : -1;
      if (way !== direction) turns++;
      direction = way;
      here += way;
    }
  }
  return [waits.sort((a, b) => a - b), turns];
}

for (const [name, policy] of [
  ["oldest", oldest],
  ["nearest", nearest],
  ["sweep", sweep],
]) {
  const [waits, turns] = simulate(policy, 120000);
  const mean = waits.reduce((a, b) => a + b, 0) / waits.length;
  console.log(
    `${name.padEnd(8)} served ${waits.length}, mean wait ${mean.toFixed(2)}, median ${waits[Math.floor(waits.length / 2)]}, worst ${waits.at(-1)}, ${turns} turns`,
  );
}
