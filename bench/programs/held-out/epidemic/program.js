const plus = (u, v) => u.map((x, i) => x + v[i]);
const scale = (k, v) => v.map((x) => k * x);
const DT = 0.05;

function slope([susceptible, exposed, ill, immune], rate) {
  const caught = rate * (susceptible * ill);
  const fallenIll = exposed / 4;
  const recovered = ill / 7;
  const lost = immune / 300;
  return [lost - caught, caught - fallenIll, fallenIll - recovered, recovered - lost];
}

const ahead = (state, rate, k, time) => slope(plus(state, scale(time, k)), rate);

function step(state, rate) {
  const k1 = slope(state, rate);
  const k2 = ahead(state, rate, k1, DT / 2);
  const k3 = ahead(state, rate, k2, DT / 2);
  const k4 = ahead(state, rate, k3, DT);
  return plus(state, scale(DT / 6, plus(plus(k1, k4), scale(2, plus(k2, k3)))));
}

function outbreak(rate) {
  let state = [0.999, 0.001, 0, 0];
  let peak = 0;
  for (let i = 0; i < 30000; i++) {
    peak = Math.max(peak, state[2]);
    state = step(state, rate);
  }
  return [rate, peak, state[2]];
}

const show = (x) => (Array.isArray(x) ? `[${x.map(show).join(", ")}]` : String(x));
console.log(show([0.2, 0.25, 0.3].map(outbreak)));
console.log(show([0.4, 0.6, 0.9].map(outbreak)));
