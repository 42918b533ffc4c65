class Node {
  constructor(key, value) {
    this.key = key;
    this.value = value;
    this.prev = null;
    this.next = null;
  }
}

class Cache {
  constructor(capacity) {
    this.capacity = capacity;
    this.nodes = new Map();
    this.first = null;
    this.last = null;
    this.hits = 0;
    this.misses = 0;
  }
  unlink(node) {
    if (node.prev === null) this.first = node.next;
    else node.prev.next = node.next;
    if (node.next === null) this.last = node.prev;
    else node.next.prev = node.prev;
  }
  pushFront(node) {
    node.prev = null;
    node.next = this.first;
    if (this.first !== null) this.first.prev = node;
    else this.last = node;
    this.first = node;
  }
  get(key, compute) {
    let node = this.nodes.get(key);
    if (node) {
      this.hits++;
      this.unlink(node);
    } else {
      this.misses++;
      if (this.nodes.size === this.capacity) {
        this.nodes.delete(this.last.key);
        this.unlink(this.last);
      }
      node = new Node(key, compute(key));
      this.nodes.set(key, node);
    }
    this.pushFront(node);
    return node.value;
  }
}

let state = 7;
function random(n) {
  state = (state * 16807) % 2147483647;
  return state % n;
}

for (const capacity of [16, 256, 1024, 4096]) {
  const cache = new Cache(capacity);
  let total = 0;
  for (let i = 0; i < 400000; i++) {
    const page = random(10) < 8 ? random(500) : random(20000);
    total += cache.get(page, (key) => (key * key) % 1000);
  }
  console.log(`capacity ${capacity} hits ${cache.hits} misses ${cache.misses} total ${total}`);
}
