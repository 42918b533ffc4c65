class Parser {
  constructor(text) {
    this.text = text;
    this.at = 0;
  }
  peek() {
    while (this.text[this.at] === " " || this.text[this.at] === "\n") this.at++;
    return this.text[this.at];
  }
  accept(c) {
    if (this.peek() !== c) return false;
    this.at++;
    return true;
  }
  expect(c) {
    if (!this.accept(c)) throw new Error(`expected ${c} at ${this.at}`);
  }
  string() {
    this.expect('"');
    const start = this.at;
    while (this.text[this.at] !== '"') this.at++;
    return this.text.slice(start, this.at++);
  }
  number() {
    const start = this.at;
    while (this.text[this.at] >= "0" && this.text[this.at] <= "9") this.at++;
    return Number(this.text.slice(start, this.at));
  }
  value() {
    if (this.accept("[")) {
      const items = [];
      while (!this.accept("]")) {
        items.push(this.value());
        this.accept(",");
      }
      return items;
    }
    if (this.accept("{")) {
      const fields = new Map();
      while (!this.accept("}")) {
        const key = this.string();
        this.expect(":");
        fields.set(key, this.value());
        this.accept(",");
      }
      return fields;
    }
    return this.peek() === '"' ? this.string() : this.number();
  }
}

const record = (i) =>
  `{"id": ${i}, "name": "user${(i * 7) % 1000}", "scores": [${i % 97}, ${i % 89}, ${(i * i) % 1009}], "home": {"city": "town${i % 13}"}}`;

function main() {
  let text = "[",
    total = 0;
  for (let i = 0; i < 2000; i++) text += record(i) + ",\n";
  text += "]";
  for (let pass = 0; pass < 50; pass++)
    for (const user of new Parser(text).value())
      total += user.get("scores").reduce((a, b) => a + b, 0) + user.get("home").get("city").length;
  console.log(`${text.length} ${total}`);
}
main();
