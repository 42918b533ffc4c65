let state = 17;
function random() {
  state = (state * 48271) % 2147483647;
  return (state % 2001) - 1000;
}

const system = (n) => Array.from({ length: n }, () => Array.from({ length: n + 1 }, () => random() / 100));

function pivotRow(rows, column) {
  let best = column;
  for (let i = column + 1; i < rows.length; i++)
    if (Math.abs(rows[i][column]) > Math.abs(rows[best][column])) best = i;
  return best;
}

function solve(equations) {
  const rows = equations.map((row) => [...row]),
    n = equations.length;
  for (let column = 0; column < n; column++) {
    const p = pivotRow(rows, column);
    const top = rows[p];
    if (top[column] === 0) throw new Error("singular");
    rows[p] = rows[column];
    rows[column] = top;
    for (let i = column + 1; i < n; i++) {
      const factor = rows[i][column] / top[column];
      for (let j = column; j <= n; j++) rows[i][j] -= factor * top[j];
    }
  }
  const x = Array(n).fill(0);
  for (let i = n - 1; i >= 0; i--) {
    let rest = rows[i][n];
    for (let j = i + 1; j < n; j++) rest -= rows[i][j] * x[j];
    x[i] = rest / rows[i][i];
  }
  return x;
}

function satisfies(x, row) {
  let total = 0;
  for (let j = 0; j < x.length; j++) total += row[j] * x[j];
  return Math.abs(total - row.at(-1)) < 1e-6;
}

for (let n = 40; n <= 360; n += 40) {
  const equations = system(n);
  const x = solve(equations);
  const good = equations.filter((row) => satisfies(x, row)).length;
  console.log(
    `${n} unknowns: first ${x[0].toFixed(6)}, largest ${Math.max(...x).toFixed(6)}, ${good} equations hold`,
  );
}
