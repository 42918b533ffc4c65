const cons = (head, tail) => ({ head, tail });
const random = (n, seed) => (n === 0 ? null : cons(seed, random(n - 1, (seed * 75 + 74) % 65537)));
const evens = (list) => (list === null ? null : cons(list.head, odds(list.tail)));
const odds = (list) => (list === null ? null : evens(list.tail));
function merge(a, b) {
  if (a === null) return b;
  if (b === null) return a;
  return a.head <= b.head ? cons(a.head, merge(a.tail, b)) : cons(b.head, merge(a, b.tail));
}
const sort = (list) =>
  list === null || list.tail === null ? list : merge(sort(evens(list)), sort(odds(list)));
let total = 0;
for (let n = 400; n !== 0; n--) total += sort(random(2000, n)).head;
console.log(total);
