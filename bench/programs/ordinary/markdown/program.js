// Turns a little Markdown into HTML: headings, lists, paragraphs, *emphasis*, `code` and links.
let state = 7;
function rand(n) {
  state = (state * 48271) % 2147483647;
  return state % n;
}

const pieces = [
  "the",
  "garden",
  "needs",
  "water",
  "*every*",
  "morning",
  "and",
  "`a < b`",
  "salt & pepper",
  "[home](index.html)",
  "*very `odd` indeed*",
  "tomatoes",
  "grow",
  "slowly",
];
const sentence = () => Array.from({ length: 3 + rand(8) }, () => pieces[rand(pieces.length)]).join(" ");
function randomLine() {
  const kind = rand(10);
  if (kind === 0) return "#".repeat(1 + rand(3)) + " " + sentence();
  if (kind < 4) return "- " + sentence();
  if (kind < 6) return "";
  return sentence();
}

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function inline(text) {
  let out = "",
    i = 0;
  while (i < text.length) {
    const c = text[i];
    if (c === "*" || c === "`") {
      const stop = text.indexOf(c, i + 1);
      const inner = text.slice(i + 1, stop);
      out += c === "*" ? `<em>${inline(inner)}</em>` : `<code>${escape(inner)}</code>`;
      i = stop + 1;
    } else if (c === "[") {
      const middle = text.indexOf("](", i),
        stop = text.indexOf(")", i);
      out += `<a href='${text.slice(middle + 2, stop)}'>${inline(text.slice(i + 1, middle))}</a>`;
      i = stop + 1;
    } else {
      out += c === "&" ? "&amp;" : c === "<" ? "&lt;" : c;
      i++;
    }
  }
  return out;
}

function convert(document) {
  const html = [];
  let block = null;
  const enter = (tag) => {
    if (block === tag) return;
    if (block !== null) html.push(`</${block}>`);
    if (tag !== null) html.push(`<${tag}>`);
    block = tag;
  };
  for (const line of document.split("\n")) {
    if (line === "") {
      enter(null);
    } else if (line[0] === "#") {
      const level = line.indexOf(" ");
      enter(null);
      html.push(`<h${level}>${inline(line.slice(level + 1))}</h${level}>`);
    } else if (line.startsWith("- ")) {
      enter("ul");
      html.push(`<li>${inline(line.slice(2))}</li>`);
    } else {
      enter("p");
      html.push(inline(line));
    }
  }
  enter(null);
  return html;
}

const html = convert(Array.from({ length: 22000 }, randomLine).join("\n"));
for (const line of html.slice(0, 12)) console.log(line);
console.log(
  `${html.length} lines, ${html.reduce((n, l) => n + l.length, 0)} characters, ${html.filter((l) => l.includes("<em>")).length} with emphasis`,
);
