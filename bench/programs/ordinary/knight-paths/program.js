const twoTo = (n) => (n === 0 ? 1 : 2 * twoTo(n - 1));
const inside = (x) => x >= 0 && x < 5;

function visit(row, column, visited, left) {
  if (!inside(row) || !inside(column)) return 0;
  const square = twoTo(row * 5 + column);
  if (Math.floor(visited / square) % 2 !== 0) return 0;
  if (left === 1) return 1;
  return (
    jumps(row, column, visited + square, left - 1, 1, 2) +
    jumps(row, column, visited + square, left - 1, 2, 1)
  );
}
function jumps(row, column, visited, left, down, across) {
  return (
    visit(row + down, column + across, visited, left) +
    visit(row + down, column - across, visited, left) +
    visit(row - down, column + across, visited, left) +
    visit(row - down, column - across, visited, left)
  );
}
console.log(visit(0, 0, 0, 25));
