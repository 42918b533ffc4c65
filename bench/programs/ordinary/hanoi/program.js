// The towers of Hanoi. Each peg is an object that counts the discs put on it.
class Peg {
  landed = 0;
  put() {
    this.landed++;
  }
}

let moves = 0;
function move(n, from, to, spare) {
  if (n <= 0) return;
  move(n - 1, from, spare, to);
  to.put();
  moves++;
  move(n - 1, spare, to, from);
}

const pegs = [new Peg(), new Peg(), new Peg()];
move(24, pegs[0], pegs[2], pegs[1]);
console.log(`(arr (val ${moves}) (arr ${pegs.map((peg) => `(val ${peg.landed})`).join(" ")}))`);
