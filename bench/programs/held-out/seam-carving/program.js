const WIDTH = 600;
const HEIGHT = 800;

let a = 17;
let b = 404;
let counter = 0;
function wrap(n) {
  while (n > 1008) n -= 1009;
  return n;
}
function noise() {
  const c = wrap(a + b + counter);
  counter = counter <= 995 ? counter + 1 : 0;
  a = b;
  b = c;
  return c;
}

function bestAbove(row, i) {
  const left = i === 0 ? i : i - 1;
  const right = i + 1 === WIDTH ? i : i + 1;
  return Math.min(row[i], row[left], row[right]);
}

const step = (costs, pixels) => pixels.map((pixel, i) => pixel + bestAbove(costs, i));

function seam(picture) {
  const costs = picture.reduce(step, new Array(WIDTH).fill(0));
  return Math.min(...costs);
}

function makePicture() {
  const picture = [];
  for (let y = 0; y < HEIGHT; y++) {
    const row = [];
    for (let x = 0; x < WIDTH; x++) row.push(noise());
    picture.push(row);
  }
  return picture;
}

const seams = Array.from({ length: 6 }, () => seam(makePicture()));
console.log(`(arr ${seams.map((n) => `(val ${n})`).join(" ")})`);
