function female(n) {
  return n === 0 ? 1 : n - male(female(n - 1));
}
function male(n) {
  return n === 0 ? 0 : n - female(male(n - 1));
}
console.log(female(170));
