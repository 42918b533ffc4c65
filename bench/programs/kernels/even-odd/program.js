function even(n) {
  for (;;) {
    if (n === 0) return 1;
    n--;
    if (n === 0) return 0;
    n--;
  }
}
console.log(even(300000001));
