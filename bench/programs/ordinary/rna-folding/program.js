// Nussinov's algorithm: fold a strand of RNA so that as many bases as possible pair up.
let state = 5;
function rand(n) {
  state = (state * 16807) % 2147483647;
  return state % n;
}
const strand = (n) => Array.from({ length: n }, () => "ACGU"[rand(4)]).join("");

const partner = { A: "U", U: "A", C: "G", G: "C" };
const MIN_LOOP = 3;

// best[i][j] is the most pairs among the bases from i up to j, without j.
function table(rna) {
  const n = rna.length;
  const best = Array.from({ length: n + 1 }, () => new Array(n + 1).fill(0));
  for (let i = n - 1; i >= 0; i--) {
    const wanted = partner[rna[i]];
    for (let j = i + 1; j <= n; j++) {
      let most = best[i + 1][j];
      for (let k = i + MIN_LOOP + 1; k < j; k++) {
        if (rna[k] === wanted) most = Math.max(most, 1 + best[i + 1][k] + best[k + 1][j]);
      }
      best[i][j] = most;
    }
  }
  return best;
}

function brackets(rna, best, i, j) {
  if (i >= j) return "";
  if (best[i][j] === best[i + 1][j]) return "." + brackets(rna, best, i + 1, j);
  let k = i + MIN_LOOP + 1;
  while (rna[k] !== partner[rna[i]] || best[i][j] !== 1 + best[i + 1][k] + best[k + 1][j]) k++;
  return "(" + brackets(rna, best, i + 1, k) + ")" + brackets(rna, best, k + 1, j);
}

for (const n of [30, 70, 150, 300, 450]) {
  const rna = strand(n);
  const best = table(rna);
  console.log(`${n} bases, ${best[0][n]} pairs`);
  console.log(rna.slice(0, 70));
  console.log(brackets(rna, best, 0, n).slice(0, 70));
}
