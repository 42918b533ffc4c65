// Tiles a rectangle with the twelve pentominoes, always filling the first empty square.
const pictures = {
  F: ".##/##./.#.",
  I: "#####",
  L: "####/#...",
  N: "##../.###",
  P: "###/##.",
  T: "###/.#./.#.",
  U: "#.#/###",
  V: "#../#../###",
  W: "#../##./.##",
  X: ".#./###/.#.",
  Y: "####/.#..",
  Z: "##./.#./.##",
};

function cellsOf(picture) {
  const cells = [];
  picture.split("/").forEach((row, r) => {
    for (let c = 0; c < row.length; c++) if (row[c] === "#") cells.push([r, c]);
  });
  return cells;
}

// Moves a shape so that its first square is at (0, 0).
function normal(cells) {
  const ordered = [...cells].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return ordered.map(([r, c]) => [r - ordered[0][0], c - ordered[0][1]]);
}

function orientations(cells) {
  const all = [];
  for (let i = 0; i < 8; i++) {
    cells = i === 4 ? cells.map(([r, c]) => [r, 0 - c]) : cells.map(([r, c]) => [c, 0 - r]);
    const shape = normal(cells);
    if (!all.some((other) => String(other) === String(shape))) all.push(shape);
  }
  return all;
}

const pieces = Object.keys(pictures).map((name) => ({
  name,
  used: false,
  shapes: orientations(cellsOf(pictures[name])),
}));
const height = 20;
const width = 3;
const board = Array.from({ length: height }, () => new Array(width).fill("."));
let placed = 0;

function fits(shape, row, col) {
  for (const p of shape) {
    const r = row + p[0],
      c = col + p[1];
    if (r >= height || c < 0 || c >= width || board[r][c] !== ".") return false;
  }
  return true;
}

function paint(shape, row, col, mark) {
  for (const p of shape) board[row + p[0]][col + p[1]] = mark;
}

function solve(square) {
  const row = Math.floor(square / width),
    col = square % width;
  if (row === height) return console.log(board.map((line) => line.join("")).join("/"));
  if (board[row][col] !== ".") return solve(square + 1);
  for (const piece of pieces) {
    if (piece.used) continue;
    for (const shape of piece.shapes) {
      if (!fits(shape, row, col)) continue;
      placed++;
      piece.used = true;
      paint(shape, row, col, piece.name);
      solve(square + 1);
      paint(shape, row, col, ".");
      piece.used = false;
    }
  }
}

solve(0);
console.log(`${placed} pieces put down`);
