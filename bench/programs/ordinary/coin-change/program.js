const COINS = [1, 5, 10, 25, 50];
function ways(amount, kinds) {
  if (amount === 0) return 1;
  if (amount < 0 || kinds === 0) return 0;
  return ways(amount, kinds - 1) + ways(amount - COINS[kinds - 1], kinds);
}
let total = 0;
for (let amount = 1; amount <= 290; amount++) total += ways(amount, 5);
console.log(total);
