// A JavaScript program made of parts in three languages.
import { factorial } from "../dude/fact.dude";
import { sort } from "../thisfunc/sort.tf";
import { histogram } from "./histogram.pure";

const digits = [...String(factorial(30))].map(Number);

console.log(`30! = ${digits.join("")}`);
for (const [digit, count] of histogram(sort(digits))) console.log(digit, "#".repeat(count));
