function squareFree(n) {
  for (let k = 2; k * k <= n; k++) {
    if (n % (k * k) === 0) return false;
  }
  return true;
}

function fundamental(d) {
  if (d % 4 === 3) return squareFree(d);
  if (d % 16 === 4 || d % 16 === 8) return squareFree(d / 4);
  return false;
}

const forms = (a, b, c) => (b === 0 || a === b || a === c ? 1 : 2);

function classNumber(d) {
  let count = 0;
  for (let b = d % 2; 3 * b * b <= d; b += 2) {
    const product = (b * b + d) / 4;
    for (let a = Math.max(b, 1); a * a <= product; a++) {
      if (product % a === 0) count += forms(a, b, product / a);
    }
  }
  return count;
}

let sum = 0;
for (let d = 3; d <= 55000; d++) {
  if (fundamental(d) && classNumber(d) <= 10) sum += d;
}
console.log(sum);
