// Plays out every game of noughts and crosses. Prints the wins of each player, six digits each.
// The board is a number of nine digits: 0 is empty, 1 is a cross and 2 is a nought.
const cell = (board, place) => Math.floor(board / place) % 10;

const line = (board, player, start, step) =>
  cell(board, start) === player &&
  cell(board, start * step) === player &&
  cell(board, start * step * step) === player;

const won = (b, p) =>
  line(b, p, 1, 10) ||
  line(b, p, 1000, 10) ||
  line(b, p, 1000000, 10) ||
  line(b, p, 1, 1000) ||
  line(b, p, 10, 1000) ||
  line(b, p, 100, 1000) ||
  line(b, p, 1, 10000) ||
  line(b, p, 100, 100);

// The games from this board on that the hero wins.
function wins(board, player, hero) {
  let total = 0;
  for (let place = 1; place <= 100000000; place *= 10) {
    if (cell(board, place) !== 0) continue;
    const next = board + player * place;
    if (!won(next, player)) total += wins(next, 3 - player, hero);
    else if (player === hero) total++;
  }
  return total;
}

console.log(String(wins(0, 1, 1) * 1000000 + wins(0, 1, 2)));
