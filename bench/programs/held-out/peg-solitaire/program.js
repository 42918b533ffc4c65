function power(n) {
  return n === 0 ? 1 : 2 * power(n - 1);
}
const hole = (row, col) => power((row * (row + 1)) / 2 + col);
const hasPeg = (board, bit) => Math.floor(board / bit) % 2 === 1;

function wins(board, pegs) {
  if (pegs === 1) return 1;
  let found = 0;
  for (let row = 0; row < 3; row++) {
    for (let col = 0; col <= row; col++) {
      const top = hole(row, col);
      const left = hole(row + 2, col);
      const right = hole(row + 2, col + 2);
      found += line(board, pegs, top, hole(row + 1, col), left);
      found += line(board, pegs, top, hole(row + 1, col + 1), right);
      found += line(board, pegs, left, hole(row + 2, col + 1), right);
    }
  }
  return found;
}

function line(board, pegs, a, middle, b) {
  if (!hasPeg(board, middle)) return 0;
  const atA = hasPeg(board, a);
  const atB = hasPeg(board, b);
  if (atA && !atB) return wins(board - a - middle + b, pegs - 1);
  if (atB && !atA) return wins(board - b - middle + a, pegs - 1);
  return 0;
}

const startingAt = (row, col) => wins(power(15) - 1 - hole(row, col), 14);
console.log(startingAt(2, 1));
