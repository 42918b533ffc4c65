// Conway's look-and-say sequence: 1, 11, 21, 1211, 111221, ...
function say(digits) {
  const said = [];
  let digit = digits[0],
    count = 0;
  for (const d of digits) {
    if (d === digit) {
      count++;
    } else {
      said.push(count, digit);
      digit = d;
      count = 1;
    }
  }
  said.push(count, digit);
  return said;
}

const term = (n) => (n <= 1 ? [1] : say(term(n - 1)));

// How often each digit occurs.
const census = (digits) => [1, 2, 3].map((wanted) => digits.filter((d) => d === wanted).length);

// The growth from one term to the next tends to Conway's constant.
const growth = (digits) => say(digits).length / digits.length;
const report = (digits) => [digits.length, census(digits), growth(digits)];

const show = (x) => (Array.isArray(x) ? `[${x.map(show).join(", ")}]` : String(x));
console.log(show([1, 2, 3, 4, 5, 6].map(term)));
for (const n of [20, 35, 48]) console.log(show(report(term(n))));
