// In how many ways can 600 dice show each total? The counts are kept modulo 1000003,
// and each die makes a new table from the last. Prints the counts for 2095 to 2104.
function plus(a, b) {
  const total = a + b;
  return total <= 1000002 ? total : total - 1000003;
}

const size = 3601;

// The sum of the entries of the table just below a total, one for each face.
function below(table, total, faces) {
  let sum = 0;
  for (let face = 1; face <= faces && face <= total; face++) sum = plus(sum, table[total - face]);
  return sum;
}

function throwDice(dice) {
  if (dice === 0) return Array.from({ length: size }, (_, total) => (total === 0 ? 1 : 0));
  const table = throwDice(dice - 1);
  return table.map((_, total) => below(table, total, 6));
}

const counts = throwDice(600);
console.log(
  `(arr ${counts
    .slice(2095, 2105)
    .map((n) => `(val ${n})`)
    .join(" ")})`,
);
