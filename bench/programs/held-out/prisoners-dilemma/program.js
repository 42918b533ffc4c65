// Axelrod's tournament, with noise: now and then a move comes out wrong.
let state = 99;
function chance(p) {
  state = (state * 48271) % 2147483647;
  return state / 2147483647 < p;
}

class Player {
  name = "Saint";
  score = 0;
  seen = [];
  choose() {
    return "C";
  }
  remember(move, points) {
    this.seen.push(move);
    this.score += points;
  }
}
class Villain extends Player {
  name = "Villain";
  choose() {
    return "D";
  }
}
class Coin extends Player {
  name = "Coin";
  choose() {
    return chance(0.5) ? "C" : "D";
  }
}
class TitForTat extends Player {
  name = "Tit for tat";
  choose() {
    return this.seen.length === 0 ? "C" : this.seen[this.seen.length - 1];
  }
}
class Generous extends TitForTat {
  name = "Generous";
  choose() {
    return super.choose() === "D" && !chance(0.3) ? "D" : "C";
  }
}
class Grudger extends Player {
  name = "Grudger";
  angry = false;
  choose() {
    return this.angry ? "D" : "C";
  }
  remember(move, points) {
    super.remember(move, points);
    if (move === "D") this.angry = true;
  }
}
class Judge extends Player {
  name = "Judge";
  choose() {
    return this.seen.slice(-5).filter((m) => m === "D").length >= 3 ? "D" : "C";
  }
}

const payoff = { C: { C: 3, D: 0 }, D: { C: 5, D: 1 } };
const shaky = (move) => (chance(0.02) ? (move === "C" ? "D" : "C") : move);

function play(a, b, rounds) {
  for (let i = 0; i < rounds; i++) {
    const x = shaky(a.choose()),
      y = shaky(b.choose());
    a.remember(y, payoff[x][y]);
    b.remember(x, payoff[y][x]);
  }
}

const kinds = [Player, Villain, Coin, TitForTat, Generous, Grudger, Judge];
const totals = new Map();
for (let season = 0; season < 100; season++) {
  for (const First of kinds) {
    for (const Second of kinds) {
      const a = new First(),
        b = new Second();
      play(a, b, 200);
      for (const p of [a, b]) totals.set(p.name, (totals.get(p.name) ?? 0) + p.score);
    }
  }
}

for (const [name, score] of [...totals].sort((a, b) => b[1] - a[1]))
  console.log(name.padEnd(12) + String(score).padStart(10));
