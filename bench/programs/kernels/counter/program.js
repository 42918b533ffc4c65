function counter() {
  let count = 0;
  return () => (count += 1);
}
function repeat(next, n) {
  let last = 0;
  for (; n !== 0; n--) last = next();
  return last;
}
console.log(repeat(counter(), 100000000));
