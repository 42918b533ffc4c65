// Solves x^2 - d y^2 = 1 by the continued fraction of the root of d, and lists the records.
const isqrt = (n) => Math.floor(Math.sqrt(n));

function period(d) {
  const root = isqrt(d),
    terms = [];
  let m = 0,
    q = 1,
    a = root;
  while (a !== 2 * root) {
    m = q * a - m;
    q = (d - m * m) / q;
    a = Math.floor((root + m) / q);
    terms.push(a);
  }
  return terms;
}

function solve(d, cycle) {
  const terms = cycle.length % 2 === 0 ? cycle : cycle.concat(cycle);
  let x = BigInt(isqrt(d)),
    y = 1n,
    oldX = 1n,
    oldY = 0n;
  for (const term of terms.slice(0, -1)) {
    const a = BigInt(term);
    const newX = a * x + oldX,
      newY = a * y + oldY;
    oldX = x;
    oldY = y;
    x = newX;
    y = newY;
  }
  return [x, y];
}

let record = 0n;
let oddPeriods = 0;
for (let d = 2; d < 25001; d++) {
  if (isqrt(d) ** 2 === d) continue;
  const cycle = period(d);
  const [x, y] = solve(d, cycle);
  if (x * x - BigInt(d) * y * y !== 1n) throw new Error(`wrong for ${d}`);
  if (cycle.length % 2 === 1) oddPeriods++;
  if (x > record) {
    record = x;
    console.log(
      `d = ${d}: period ${cycle.length}, x has ${String(x).length} digits and ends in ${String(x).slice(-6)}`,
    );
  }
}
console.log(`${oddPeriods} odd periods`);
