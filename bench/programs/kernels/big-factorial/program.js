let product = 1n;
for (let n = 2n; n <= 40000n; n++) product *= n;
console.log(String(product % 1000000007n));
