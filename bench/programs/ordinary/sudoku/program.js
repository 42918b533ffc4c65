const PUZZLE = [
  "8........",
  "..36.....",
  ".7..9.2..",
  ".5...7...",
  "....457..",
  "...1...3.",
  "..1....68",
  "..85...1.",
  ".9....4..",
];

const readGrid = (rows) => rows.map((row) => [...row].map((c) => (c === "." ? 0 : Number(c))));

function fits(grid, row, column, digit) {
  const top = row - (row % 3),
    left = column - (column % 3);
  for (let i = 0; i < 9; i++)
    if (
      grid[row][i] === digit ||
      grid[i][column] === digit ||
      grid[top + Math.floor(i / 3)][left + (i % 3)] === digit
    )
      return false;
  return true;
}

let tries = 0;
function solve(grid, cell) {
  if (cell === 81) return true;
  const row = Math.floor(cell / 9),
    column = cell % 9;
  if (grid[row][column] !== 0) return solve(grid, cell + 1);
  for (let digit = 1; digit <= 9; digit++) {
    if (!fits(grid, row, column, digit)) continue;
    tries++;
    grid[row][column] = digit;
    if (solve(grid, cell + 1)) return true;
    grid[row][column] = 0;
  }
  return false;
}

for (let turn = 0; turn < 7; turn++) {
  const band = Math.floor(turn / 3) * 3;
  const grid = readGrid([...PUZZLE.slice(band), ...PUZZLE.slice(0, band)]);
  if (solve(grid, 0)) console.log(`${grid[turn].join("")} ${tries}`);
}
