function isSafe(column, placed) {
  for (let other = placed, distance = 1; other !== null; other = other.rest, distance++)
    if (other.column === column || other.column === column + distance || other.column === column - distance)
      return false;
  return true;
}
function queens(size) {
  const columns = Array.from({ length: size }, (_, i) => i + 1);
  const place = (placed, row) =>
    row === size
      ? [placed]
      : columns
          .filter((column) => isSafe(column, placed))
          .flatMap((column) => place({ column, rest: placed }, row + 1));
  return place(null, 0);
}
for (const size of [9, 10, 11, 11, 10, 9]) {
  const found = queens(size);
  const row = [size, found.length, found.reduce((total, { column }) => total + column, 0)];
  console.log(`[${row.map((x) => x.toFixed(6)).join(" ")}]`);
}
