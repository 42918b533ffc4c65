// Reads a web server's log (made up here) and reports on pages, hours and visitors.
let state = 31337;
function rand(n) {
  state = (state * 48271) % 2147483647;
  return state % n;
}
const pick = (v) => v[rand(v.length)];
const two = (n) => String(n).padStart(2, "0");
const pad = (x, width) => String(x).padStart(width);

const paths = ["/", "/about", "/shop", "/shop/cart", "/blog", "/blog/first-post", "/login", "/img/logo.png"];
const makeLine = () =>
  `10.0.${rand(8)}.${rand(250)} [${two(rand(24))}:${two(rand(60))}] ${pick(["GET", "GET", "GET", "POST"])} ` +
  `${pick(paths)}?id=${rand(1000)} ${pick([200, 200, 200, 200, 304, 404, 500])} ${rand(9000)}`;

function parse(line) {
  const fields = line.split(" ");
  return {
    visitor: fields[0],
    hour: Number(fields[1].slice(1, 3)),
    method: fields[2],
    path: fields[3].split("?")[0],
    status: Number(fields[4]),
    bytes: Number(fields[5]),
  };
}

function groupBy(key, items) {
  const groups = new Map();
  for (const item of items) {
    const k = key(item);
    if (!groups.has(k)) groups.set(k, []);
    groups.get(k).push(item);
  }
  return groups;
}

const lines = Array.from({ length: 25000 }, makeLine);
const hits = lines.map(parse);

console.log("page".padEnd(18) + pad("hits", 8) + pad("errors", 8) + pad("mean size", 12));
const pages = groupBy((h) => h.path, hits);
for (const path of [...pages.keys()].sort()) {
  const these = pages.get(path);
  const errors = these.filter((h) => h.status >= 400).length;
  const bytes = these.reduce((n, h) => n + h.bytes, 0);
  console.log(
    path.padEnd(18) + pad(these.length, 8) + pad(errors, 8) + pad((bytes / these.length).toFixed(1), 12),
  );
}

const hours = groupBy((h) => h.hour, hits);
for (let hour = 0; hour < 24; hour++)
  console.log(`${two(hour)}h ${"#".repeat(Math.floor(hours.get(hour).length / 100))}`);

const posters = groupBy(
  (h) => h.visitor,
  hits.filter((h) => h.method === "POST"),
);
const ranked = [...posters].sort((a, b) => b[1].length - a[1].length || (a[0] < b[0] ? -1 : 1));
for (const [visitor, posts] of ranked.slice(0, 5)) console.log(`${visitor} posted ${posts.length} times`);
