function tak(x, y, z) {
  while (y < x) {
    const a = tak(x - 1, y, z);
    const b = tak(y - 1, z, x);
    z = tak(z - 1, x, y);
    x = a;
    y = b;
  }
  return z;
}
console.log(tak(32, 22, 12));
