function insert(tree, key) {
  if (tree === null) return { key, left: null, right: null };
  return key <= tree.key
    ? { key: tree.key, left: insert(tree.left, key), right: tree.right }
    : { key: tree.key, left: tree.left, right: insert(tree.right, key) };
}
const fold = (combine, tree) =>
  tree === null ? 0 : combine(tree.key, fold(combine, tree.left), fold(combine, tree.right));
const total = (tree) => fold((key, a, b) => key + a + b, tree);
const height = (tree) => fold((key, a, b) => 1 + Math.max(a, b), tree);

let seed = 0;
const next = (step) => (seed = (seed + step) % 100003);

let result = 0;
for (let round = 0; round < 200; round++) {
  let tree = null;
  for (let n = 0; n < 5000; n++) tree = insert(tree, next(61805));
  result += total(tree) + height(tree);
}
console.log(`(val ${result})`);
