const SIZE = 80;
const STEPS = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
];

let state = 31;
function random(n) {
  state = (state * 16807) % 2147483647;
  return state % n;
}

const grid = Array.from({ length: SIZE }, () => Array(SIZE).fill(null));
let animals = [];

class Animal {
  constructor(x, y) {
    this.x = x;
    this.y = y;
    this.age = 0;
    this.alive = true;
    grid[y][x] = this;
    animals.push(this);
  }
  choose(wanted) {
    const places = [];
    for (const step of STEPS) {
      const x = (this.x + step[0] + SIZE) % SIZE,
        y = (this.y + step[1] + SIZE) % SIZE;
      if (wanted(grid[y][x])) places.push([x, y]);
    }
    return places.length > 0 ? places[random(places.length)] : null;
  }
  move(place) {
    if (place === null) return;
    const { x, y } = this;
    grid[y][x] = null;
    this.x = place[0];
    this.y = place[1];
    grid[this.y][this.x] = this;
    this.age++;
    if (this.age % this.breeding === 0) this.breed(x, y);
  }
  wander() {
    this.move(this.choose((cell) => cell === null));
  }
  die() {
    this.alive = false;
    grid[this.y][this.x] = null;
  }
}

class Fish extends Animal {
  breeding = 4;
  breed(x, y) {
    new Fish(x, y);
  }
  live() {
    this.wander();
  }
}

class Shark extends Animal {
  breeding = 10;
  energy = 3;
  breed(x, y) {
    new Shark(x, y);
  }
  live() {
    const prey = this.choose((cell) => cell instanceof Fish);
    if (prey === null) this.wander();
    else {
      grid[prey[1]][prey[0]].die();
      this.energy = Math.min(this.energy + 1.5, 4);
      this.move(prey);
    }
    this.energy -= 0.9;
    if (this.energy <= 0) this.die();
  }
}

for (let y = 0; y < SIZE; y++)
  for (let x = 0; x < SIZE; x++) {
    const roll = random(100);
    if (roll < 30) new Fish(x, y);
    else if (roll < 34) new Shark(x, y);
  }

for (let day = 1; day <= 240; day++) {
  for (const animal of [...animals]) if (animal.alive) animal.live();
  animals = animals.filter((animal) => animal.alive);
  if (day % 40 === 0) {
    const sharks = animals.filter((animal) => animal instanceof Shark).length;
    const pad = (n, width) => String(n).padStart(width);
    console.log(`day ${pad(day, 3)}: ${pad(animals.length - sharks, 5)} fish ${pad(sharks, 5)} sharks`);
  }
}
