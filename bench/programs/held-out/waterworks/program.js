let state = 77;
function random(n) {
  state = (state * 16807) % 2147483647;
  return state % n;
}

class Pipe {
  constructor(to, capacity) {
    this.to = to;
    this.capacity = capacity;
    this.flow = 0;
    this.back = null;
  }
  spare() {
    return this.capacity - this.flow;
  }
}

function connect(net, a, b, capacity) {
  const there = new Pipe(b, capacity);
  const back = new Pipe(a, capacity);
  there.back = back;
  back.back = there;
  net[a].push(there);
  net[b].push(back);
}

function build(side) {
  const n = side * side;
  const net = Array.from({ length: n + 2 }, () => []);
  for (let row = 0; row < side; row++) {
    connect(net, n, row * side, 100);
    connect(net, row * side + side - 1, n + 1, 100);
    for (let col = 0; col < side; col++) {
      const here = row * side + col;
      if (col + 1 < side) connect(net, here, here + 1, 1 + random(30));
      if (row + 1 < side) connect(net, here, here + side, 1 + random(30));
    }
  }
  return net;
}

function search(net, source, sink) {
  const via = new Array(net.length).fill(null);
  const queue = [source];
  for (let i = 0; i < queue.length && via[sink] === null; i++) {
    for (const pipe of net[queue[i]]) {
      if (pipe.spare() > 0 && pipe.to !== source && via[pipe.to] === null) {
        via[pipe.to] = pipe;
        queue.push(pipe.to);
      }
    }
  }
  return via;
}

function trace(via, source, sink) {
  const path = [];
  for (let at = sink; at !== source; at = via[at].back.to) path.push(via[at]);
  return path;
}

function survey(side) {
  const net = build(side);
  const source = side * side;
  const sink = source + 1;
  let total = 0;
  let rounds = 0;
  let via = search(net, source, sink);
  while (via[sink] !== null) {
    const path = trace(via, source, sink);
    const amount = Math.min(...path.map((p) => p.spare()));
    for (const pipe of path) {
      pipe.flow += amount;
      pipe.back.flow -= amount;
    }
    total += amount;
    rounds++;
    via = search(net, source, sink);
  }
  const upstream = via.filter((p) => p !== null).length;
  console.log(
    `${side}x${side}: flow ${total} after ${rounds} paths, ${upstream} junctions before the bottleneck`,
  );
}

[10, 20, 30, 40, 55].forEach(survey);
