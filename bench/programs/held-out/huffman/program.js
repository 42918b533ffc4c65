class Tree {
  constructor(weight, letter, zero, one) {
    this.weight = weight;
    this.letter = letter;
    this.zero = zero;
    this.one = one;
  }
}

function takeLightest(trees) {
  let best = 0;
  for (let i = 1; i < trees.length; i++) if (trees[i].weight < trees[best].weight) best = i;
  return trees.splice(best, 1)[0];
}

function build(text) {
  const counts = new Map();
  for (const c of text) counts.set(c, (counts.get(c) ?? 0) + 1);
  const trees = [...counts].map(([letter, count]) => new Tree(count, letter, null, null));
  while (trees.length > 1) {
    const a = takeLightest(trees),
      b = takeLightest(trees);
    trees.push(new Tree(a.weight + b.weight, null, a, b));
  }
  return trees[0];
}

function collect(tree, prefix, codes) {
  if (tree.letter !== null) return codes.set(tree.letter, prefix);
  collect(tree.zero, prefix + "0", codes);
  return collect(tree.one, prefix + "1", codes);
}

function encode(text, tree) {
  const codes = collect(tree, "", new Map());
  let bits = "";
  for (const c of text) bits += codes.get(c);
  return bits;
}

function decode(bits, tree) {
  let text = "",
    node = tree;
  for (const bit of bits) {
    node = bit === "0" ? node.zero : node.one;
    if (node.letter !== null) {
      text += node.letter;
      node = tree;
    }
  }
  return text;
}

let total = 0;
for (let n = 0; n < 150; n++) {
  const text = `parcel ${n * 7919} left the depot at dawn, and reached the quay by noon. `.repeat(200);
  const tree = build(text),
    bits = encode(text, tree);
  if (decode(bits, tree) !== text) throw new Error("the text came back changed");
  total += bits.length;
}
console.log(`${total} bits`);
