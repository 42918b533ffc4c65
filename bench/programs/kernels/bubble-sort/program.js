function sort(v) {
  const n = v.length;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n - 1 - i; j++) {
      if (v[j] > v[j + 1]) {
        const larger = v[j];
        v[j] = v[j + 1];
        v[j + 1] = larger;
      }
    }
  }
  return v;
}
console.log(sort(Array.from({ length: 12000 }, (_, i) => (i * 7919) % 12007))[6000]);
