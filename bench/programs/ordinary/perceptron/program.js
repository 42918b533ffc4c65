let state = 5;
function random() {
  state = (state * 16807) % 2147483647;
  return state / 2147483647;
}

const sum = (values) => values.reduce((total, x) => total + x, 0);
const dot = (a, b) => sum(a.map((x, i) => x * b[i]));
const squash = (x) => x / (1 + Math.abs(x));
const slope = (y) => (1 - Math.abs(y)) ** 2;

const layer = (inputs, outputs) =>
  Array.from({ length: outputs }, () => Array.from({ length: inputs + 1 }, () => random() - 0.5));
function forward(weights, inputs) {
  const biased = [...inputs, 1];
  return weights.map((row) => squash(dot(row, biased)));
}
function adjust(weights, inputs, errors, rate) {
  for (let i = 0; i < weights.length; i++) {
    const row = weights[i];
    for (let j = 0; j < inputs.length; j++) row[j] += rate * errors[i] * inputs[j];
    row[row.length - 1] += rate * errors[i];
  }
}

function sample() {
  const x = random() * 4 - 2,
    y = random() * 4 - 2;
  const r = x * x + y * y;
  return { point: [x, y], label: r > 0.8 && r < 2.8 ? 1 : -1 };
}

const samples = Array.from({ length: 500 }, sample);
const hidden = layer(2, 16);
const output = layer(16, 1);

function train({ point, label }) {
  const middle = forward(hidden, point);
  const [answer] = forward(output, middle);
  const miss = label - answer;
  const error = miss * slope(answer);
  const blame = middle.map((value, i) => error * output[0][i] * slope(value));
  adjust(output, middle, [error], 0.05);
  adjust(hidden, point, blame, 0.05);
  return miss * miss;
}
const isRight = ({ point, label }) => forward(output, forward(hidden, point))[0] * label > 0;

for (let epoch = 1; epoch <= 120; epoch++) {
  const loss = sum(samples.map(train)) / samples.length;
  if (epoch % 30 === 0)
    console.log(`epoch ${epoch}: loss ${loss.toFixed(4)}, ${samples.filter(isRight).length} right`);
}
