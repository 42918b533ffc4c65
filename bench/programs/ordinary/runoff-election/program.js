// An instant-runoff election. A ballot is a list of candidates, the favourite first.
let state = 42;
function random(n) {
  state = (state * 16807) % 2147483647;
  return state % n;
}

const without = (x, l) => l.filter((y) => y !== x);

function ranking(left, places) {
  const ballot = [];
  while (ballot.length < places) {
    const choice = left[random(left.length)];
    ballot.push(choice);
    left = without(choice, left);
  }
  return ballot;
}

const candidates = ["Ada", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal"];
const cast = (n) => Array.from({ length: n }, () => ranking(candidates, 2 + random(6)));
const votes = (name, ballots) => ballots.filter((ballot) => ballot[0] === name).length;

function count(running, ballots) {
  const table = running.map((name) => [name, votes(name, ballots)]);
  console.log(`[${table.map(([name, n]) => `["${name}" ${n.toFixed(6)}]`).join(" ")}]`);
  if (running.length === 1) return running[0];
  const [loser] = table.reduce((a, b) => (b[1] < a[1] ? b : a));
  return count(
    without(loser, running),
    ballots.map((b) => without(loser, b)).filter((b) => b.length > 0),
  );
}

console.log(`"The winner is ${count(candidates, cast(30000))}"`);
