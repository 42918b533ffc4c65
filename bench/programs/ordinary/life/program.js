const WIDTH = 80,
  HEIGHT = 60;

function boardOf(cell) {
  const board = [];
  for (let y = 0; y < HEIGHT; y++) {
    const row = [];
    for (let x = 0; x < WIDTH; x++) row.push(cell(x, y));
    board.push(row);
  }
  return board;
}

function neighbours(board, x, y) {
  let count = 0;
  for (let dy = -1; dy <= 1; dy++)
    for (let dx = -1; dx <= 1; dx++)
      if ((dx !== 0 || dy !== 0) && board[(y + dy + HEIGHT) % HEIGHT][(x + dx + WIDTH) % WIDTH]) count++;
  return count;
}

const step = (board) =>
  boardOf((x, y) => {
    const n = neighbours(board, x, y);
    return n === 3 || (n === 2 && board[y][x]);
  });

const population = (board) => board.reduce((total, row) => total + row.filter(Boolean).length, 0);

let board = boardOf((x, y) => (x * x + y * 31 + x * y) % 7 < 3);
for (let generation = 1; generation <= 900; generation++) {
  board = step(board);
  if (generation % 100 === 0) console.log(`generation ${generation} has ${population(board)}`);
}
for (const row of board.slice(0, 8)) console.log(row.map((alive) => (alive ? "#" : ".")).join(""));
