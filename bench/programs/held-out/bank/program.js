class Refused {
  constructor(reason) {
    this.reason = reason;
  }
}

class Account {
  kind = "current";
  constructor(owner) {
    this.owner = owner;
    this.balance = 5000;
    this.moves = 0;
  }
  floor() {
    return 0;
  }
  fee() {
    return 0;
  }
  deposit(amount) {
    this.balance += amount;
    this.moves++;
  }
  withdraw(amount) {
    const cost = amount + this.fee(amount);
    if (this.balance - cost < this.floor()) throw new Refused(`${this.kind} is short`);
    this.balance -= cost;
    this.moves++;
  }
  monthEnd() {
    this.balance += 300;
  }
}
class Savings extends Account {
  kind = "savings";
  floor() {
    return 500;
  }
  monthEnd() {
    this.balance += 300 + Math.floor(this.balance * 0.0025);
  }
}
class Credit extends Account {
  kind = "credit";
  floor() {
    return -2000;
  }
  fee(amount) {
    return Math.floor(amount / 100);
  }
}

let seed = 3;
function random(n) {
  seed = (seed * 1103 + 12345) % 1000003;
  return seed % n;
}

function main() {
  const accounts = new Map(),
    names = [],
    refusals = new Map();
  for (let i = 0; i < 600; i++) {
    const name = `client-${i}`;
    names.push(name);
    accounts.set(name, new [Account, Savings, Credit][i % 3](name));
  }
  for (let month = 0; month < 120; month++) {
    for (let n = 0; n < 15000; n++) {
      const payer = accounts.get(names[random(600)]),
        payee = accounts.get(names[random(600)]),
        amount = 1 + random(400);
      try {
        payer.withdraw(amount);
        payee.deposit(amount);
      } catch (problem) {
        refusals.set(problem.reason, 1 + (refusals.get(problem.reason) ?? 0));
      }
    }
    for (const account of accounts.values()) account.monthEnd();
  }
  const cell = (number) => String(number).padStart(8);
  for (const [reason, count] of refusals) console.log(reason.padEnd(20) + cell(count));
  for (const name of names.slice(0, 6)) {
    const { owner, balance, moves } = accounts.get(name);
    console.log(owner.padEnd(20) + cell(balance) + cell(moves));
  }
}
main();
