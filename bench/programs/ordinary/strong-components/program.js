// Tarjan's strongly connected components, on random webs of links that get ever denser.
let state = 2024;
function rand(n) {
  state = (state * 16807) % 2147483647;
  return state % n;
}

function randomGraph(n, edges) {
  const graph = Array.from({ length: n }, () => []);
  for (let i = 0; i < edges; i++) {
    const from = rand(n),
      to = rand(n);
    if (!graph[from].includes(to)) graph[from].push(to);
  }
  return graph;
}

function components(graph) {
  const n = graph.length;
  const index = new Array(n).fill(null),
    low = new Array(n).fill(0),
    onStack = new Array(n).fill(false);
  const stack = [],
    found = [];
  let counter = 0;
  function visit(v) {
    index[v] = low[v] = counter++;
    stack.push(v);
    onStack[v] = true;
    for (const w of graph[v]) {
      if (index[w] === null) {
        visit(w);
        low[v] = Math.min(low[v], low[w]);
      } else if (onStack[w]) {
        low[v] = Math.min(low[v], index[w]);
      }
    }
    if (low[v] === index[v]) {
      const group = [];
      let w;
      do {
        w = stack.pop();
        onStack[w] = false;
        group.push(w);
      } while (w !== v);
      found.push(group);
    }
  }
  for (let v = 0; v < n; v++) if (index[v] === null) visit(v);
  return found;
}

const pages = 2000;
const trials = 25;
const pad = (x, width) => String(x).padStart(width);
console.log("links  components  largest");
for (let links = 1000; links <= 6000; links += 500) {
  let count = 0,
    largest = 0;
  for (let trial = 0; trial < trials; trial++) {
    const groups = components(randomGraph(pages, links));
    count += groups.length;
    largest += Math.max(...groups.map((g) => g.length));
  }
  console.log(
    `${pad(links, 5)} ${pad(Math.floor(count / trials), 11)} ${pad(Math.floor(largest / trials), 8)}`,
  );
}
