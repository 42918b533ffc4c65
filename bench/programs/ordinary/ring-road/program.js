const ROAD = 1000;
const LIMIT = 5;
let seed = 7;

function chance(p) {
  seed = (seed * 16807) % 2147483647;
  return seed / 2147483647 < p;
}

const lineUp = (count) => Array.from({ length: count }, (_, i) => ({ position: i * 2, speed: 0 }));

function drive(car, ahead) {
  const gap = (ahead.position - car.position - 1 + ROAD) % ROAD;
  let speed = Math.min(car.speed + 1, LIMIT, gap);
  if (speed > 0 && chance(0.25)) speed--;
  return { position: (car.position + speed) % ROAD, speed };
}

const tick = (cars) => cars.map((car, i) => drive(car, cars[(i + 1) % cars.length]));

function run(cars, steps) {
  let distance = 0;
  let waits = 0;
  for (let step = 0; step < steps; step++) {
    cars = tick(cars);
    distance += cars.map((car) => car.speed).reduce((a, b) => a + b, 0);
    waits += cars.filter((car) => car.speed === 0).length;
  }
  return { distance, waits };
}

console.log('"cars, flow, share standing still"');
for (let count = 50; count <= 400; count += 50) {
  const steps = 1500;
  const { distance, waits } = run(lineUp(count), steps);
  const row = [count, distance / steps / ROAD, waits / steps / count];
  console.log(`[${row.map((x) => x.toFixed(6)).join(" ")}]`);
}
