class Employee {
  constructor(name, department) {
    this.name = name;
    this.department = department;
    this.earned = 0;
  }
  bonus() {
    return 0;
  }
  tax(gross) {
    return gross <= 300 ? 0 : gross <= 900 ? (gross - 300) * 0.2 : 120 + (gross - 900) * 0.4;
  }
  pay(week) {
    const gross = this.gross(week) + this.bonus(week);
    const net = gross - this.tax(gross);
    this.earned += net;
    return net;
  }
}
class Salaried extends Employee {
  title = "salaried";
  constructor(name, department, salary) {
    super(name, department);
    this.salary = salary;
  }
  gross() {
    return this.salary / 52;
  }
}
class Manager extends Salaried {
  title = "manager";
  bonus(week) {
    return week % 13 === 0 ? this.salary * 0.02 : 0;
  }
}
class Hourly extends Employee {
  title = "hourly";
  constructor(name, department, rate) {
    super(name, department);
    this.rate = rate;
  }
  gross(week) {
    const hours = 30 + ((week * 7 + this.name.length) % 20);
    return Math.min(hours, 40) * this.rate + Math.max(hours - 40, 0) * this.rate * 1.5;
  }
}
class Seller extends Hourly {
  title = "seller";
  bonus(week) {
    return ((week * 37) % 500) * 0.35;
  }
}

const departments = ["Accounts", "Design", "Legal", "Sales", "Shipping", "Support", "Workshop"];

function hire(i) {
  const name = `E${i}`,
    department = departments[i % departments.length];
  if (i % 10 === 0) return new Manager(name, department, 60000 + i * 7);
  if (i % 3 === 0) return new Salaried(name, department, 28000 + i * 3);
  if (i % 3 === 1) return new Hourly(name, department, 11.5 + (i % 9));
  return new Seller(name, department, 9.25 + (i % 5));
}

const staff = Array.from({ length: 6000 }, (_, i) => hire(i));
const costs = new Map();
for (let week = 1; week <= 520; week++)
  for (const person of staff)
    costs.set(person.department, (costs.get(person.department) ?? 0) + person.pay(week));

console.log(`${"Department".padEnd(10)}${"Net pay".padStart(16)}  Best paid`);
for (const department of departments) {
  const members = staff.filter((person) => person.department === department);
  const [best] = members.sort((a, b) => b.earned - a.earned);
  console.log(
    `${department.padEnd(10)}${costs.get(department).toFixed(2).padStart(16)}  ${best.name} (${best.title})`,
  );
}
