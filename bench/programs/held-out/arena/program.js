let state = 2024;
function roll(sides) {
  state = (state * 48271) % 2147483647;
  return (state % sides) + 1;
}

class Fighter {
  get armour() {
    return 10;
  }
  get fullHealth() {
    return 60;
  }
  constructor(name) {
    this.name = name;
    this.wins = 0;
    this.dealt = 0;
    this.rest();
  }
  rest() {
    this.health = this.fullHealth;
    this.poison = 0;
  }
  alive() {
    return this.health > 0;
  }
  damage() {
    return roll(8);
  }
  hurt(amount) {
    this.health -= amount;
  }
  strike(foe) {
    const hit = roll(20) >= foe.armour;
    if (hit) {
      const amount = this.damage();
      foe.hurt(amount);
      this.dealt += amount;
    }
    return hit;
  }
  act(foe) {
    this.strike(foe);
  }
  turn(foe) {
    if (this.poison > 0) {
      this.poison -= 1;
      this.health -= 2;
    }
    if (this.alive()) this.act(foe);
  }
}

class Knight extends Fighter {
  get armour() {
    return 13;
  }
  hurt(amount) {
    super.hurt(Math.max(1, amount - 1));
  }
}

class Paladin extends Knight {
  get fullHealth() {
    return 45;
  }
  rest() {
    super.rest();
    this.prayers = 2;
  }
  act(foe) {
    if (this.health < 15 && this.prayers > 0) {
      this.prayers -= 1;
      this.health += roll(6) + roll(6);
    } else {
      this.strike(foe);
    }
  }
}

class Berserker extends Fighter {
  get armour() {
    return 7;
  }
  get fullHealth() {
    return 75;
  }
  damage() {
    return this.health * 2 < this.fullHealth ? roll(8) + roll(8) : roll(10);
  }
}

class Rogue extends Fighter {
  get fullHealth() {
    return 50;
  }
  damage() {
    return roll(6);
  }
  act(foe) {
    if (this.strike(foe) && roll(3) === 1) foe.poison = 3;
    this.strike(foe);
  }
}

function duel(a, b) {
  let turns = 0;
  a.rest();
  b.rest();
  while (a.alive() && b.alive()) {
    if (turns % 2 === 0) a.turn(b);
    else b.turn(a);
    turns++;
  }
  const winner = a.alive() ? a : b;
  winner.wins++;
  return turns;
}

const fighters = [
  new Fighter("Tom"),
  new Knight("Gawain"),
  new Paladin("Joan"),
  new Berserker("Ulf"),
  new Rogue("Vex"),
  new Rogue("Nim"),
];
const seasons = 700;
const lengths = [];
for (let season = 0; season < seasons; season++) {
  for (const a of fighters) {
    for (const b of fighters) {
      if (a !== b) lengths.push(duel(a, b));
    }
  }
}

const total = lengths.reduce((a, b) => a + b, 0);
const longest = lengths.reduce((a, b) => Math.max(a, b));
console.log(`${lengths.length} duels, ${total} turns, the longest ${longest}`);
for (const f of [...fighters].sort((a, b) => b.wins - a.wins)) {
  console.log(`${f.name.padEnd(8)}${String(f.wins).padStart(8)} wins${String(f.dealt).padStart(10)} damage`);
}
