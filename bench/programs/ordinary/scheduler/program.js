const SLICE = 4;

class Queue {
  constructor(before) {
    this.items = [];
    this.before = before;
  }
  size() {
    return this.items.length;
  }
  add(item) {
    const items = this.items;
    let i = items.length;
    items.push(item);
    while (i > 0 && this.before(item, items[(i - 1) >> 1])) {
      items[i] = items[(i - 1) >> 1];
      i = (i - 1) >> 1;
    }
    items[i] = item;
  }
  take() {
    const items = this.items,
      first = items[0],
      last = items.pop(),
      n = items.length;
    if (n === 0) return first;
    let i = 0;
    for (;;) {
      let child = 2 * i + 1;
      if (child + 1 < n && this.before(items[child + 1], items[child])) child++;
      if (child >= n || !this.before(items[child], last)) break;
      items[i] = items[child];
      i = child;
    }
    items[i] = last;
    return first;
  }
}

class Job {
  constructor(id, arrival, work, priority) {
    this.id = id;
    this.arrival = arrival;
    this.left = work;
    this.priority = priority;
  }
  run() {
    const used = Math.min(this.left, SLICE);
    this.left -= used;
    this.priority++;
    return used;
  }
}

let seed = 7;
function random(n) {
  seed = (seed * 16807) % 2147483647;
  return seed % n;
}

function simulate(count) {
  const ready = new Queue((a, b) => a.priority < b.priority || (a.priority === b.priority && a.id < b.id));
  let clock = 0,
    made = 0,
    arrival = 0,
    waited = 0,
    longest = 0,
    switches = 0;
  while (made < count || ready.size() > 0) {
    if (ready.size() === 0) clock = Math.max(clock, arrival);
    while (made < count && arrival <= clock) {
      ready.add(new Job(made++, arrival, 1 + random(30), random(10)));
      arrival += random(32);
    }
    const job = ready.take();
    clock += job.run();
    switches++;
    if (job.left > 0) ready.add(job);
    else {
      waited += clock - job.arrival;
      longest = Math.max(longest, clock - job.arrival);
    }
  }
  console.log(`${switches} switches, mean turnaround ${(waited / count).toFixed(2)}, longest ${longest}`);
}
simulate(250000);
