function ack(m, n) {
  for (; m !== 0; m--) n = n === 0 ? 1 : ack(m, n - 1);
  return n + 1;
}
console.log(ack(3, 10));
