const WIDTH = 400;
const SIGHT = 60;
const TOP_SPEED = 4;

class Vec {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  plus(other) {
    return new Vec(this.x + other.x, this.y + other.y);
  }
  minus(other) {
    return new Vec(this.x - other.x, this.y - other.y);
  }
  times(k) {
    return new Vec(this.x * k, this.y * k);
  }
  length() {
    return Math.sqrt(this.x * this.x + this.y * this.y);
  }
}

class Bird {
  constructor(position, velocity) {
    this.position = position;
    this.velocity = velocity;
  }
  steer(flock) {
    let centre = new Vec(0, 0),
      heading = new Vec(0, 0),
      away = new Vec(0, 0),
      seen = 0;
    for (const other of flock) {
      if (other === this) continue;
      const offset = other.position.minus(this.position);
      const distance = offset.length();
      if (distance < SIGHT) {
        seen++;
        centre = centre.plus(offset);
        heading = heading.plus(other.velocity);
        if (distance < 12) away = away.minus(offset);
      }
    }
    if (seen > 0) {
      const pull = centre.times(0.01 / seen),
        match = heading.times(0.05 / seen);
      this.velocity = this.velocity.plus(pull).plus(match).plus(away.times(0.05));
    }
    const speed = this.velocity.length();
    if (speed > TOP_SPEED) this.velocity = this.velocity.times(TOP_SPEED / speed);
  }
  move() {
    this.position = this.position.plus(this.velocity);
    if (this.position.x < 0 || this.position.x > WIDTH) this.velocity.x = -this.velocity.x;
    if (this.position.y < 0 || this.position.y > WIDTH) this.velocity.y = -this.velocity.y;
  }
}

let state = 42;
function random() {
  state = (state * 16807) % 2147483647;
  return state / 2147483647;
}

const flock = Array.from(
  { length: 150 },
  () => new Bird(new Vec(random() * WIDTH, random() * WIDTH), new Vec(random() - 0.5, random() - 0.5)),
);

for (let step = 1; step <= 400; step++) {
  for (const bird of flock) bird.steer(flock);
  for (const bird of flock) bird.move();
  if (step % 100 === 0) {
    const centre = flock
      .reduce((total, bird) => total.plus(bird.position), new Vec(0, 0))
      .times(1 / flock.length);
    console.log(`step ${step}: centre (${centre.x.toFixed(3)}, ${centre.y.toFixed(3)})`);
  }
}
