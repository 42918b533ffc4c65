function sample(value, count) {
  const values = [];
  for (; count > 0; count--) {
    values.push(value);
    value = 3.99 * (value * (1 - value));
  }
  return values;
}
function sort(values) {
  if (values.length === 0) return values;
  const [pivot, ...rest] = values;
  return [...sort(rest.filter((x) => x <= pivot)), pivot, ...sort(rest.filter((x) => x > pivot))];
}
let total = 0;
for (let trial = 400; trial > 0; trial--) {
  const sorted = sort(sample(trial / 1001, 1000));
  total += sorted[750] - sorted[250];
}
console.log(total);
