// What Sout's keywords, operators and library names mean.
import { describeKeywords, describeLibrary } from "../../names/library.ts";

export const KEYWORDS = describeKeywords({
  var: ["(var name value)", "A new variable, seen from here to the end of the function or program."],
  put: ["(put name value)", "Stores into the nearest variable of that name, or declares one."],
  def: ["(def name {a b} body ...)", "A function. It gives the first value that an item of its body gives."],
  sout: ["(sout value)", "Prints a line, and gives no value."],
  "if then else": ["(if test then a else b)", "`then`, `else` and the second branch may each be left out."],
  not: ["(not test)", "Whether a boolean is false, or a number is 0."],
  "true false": ["true, false", "The booleans."],
});

export const LIBRARY = describeLibrary({
  Operators: {
    "+(a, others..)": "The sum.",
    "-(a, others..)": "Subtracts the others from `a`. `(- a)` negates.",
    "*(a, others..)": "The product.",
    "/(a, others..)": "Divides `a` by the others. `(/ a)` is 1/a.",
    "%(a, b)": "The remainder, with the sign of `b`.",
    "<(a, b)": "Whether the number `a` is less than `b`.",
    ">(a, b)": "Whether the number `a` is greater than `b`.",
    "<=(a, b)": "Whether the number `a` is at most `b`.",
    ">=(a, b)": "Whether the number `a` is at least `b`.",
    "=(a, b)": "Whether two values of one type are equal. Lists compare item by item.",
    "&(test, others..)": "Whether all are true. It stops at the first that is not.",
    "|(test, others..)": "Whether any is true. It stops at the first that is.",
  },
  Lists: {
    "head(list)": "The first item.",
    "tail(list)": "The list without its first item.",
    "cons(item, list)": "The list with one more item in front.",
    "empty(list)": "Whether a list or a string has nothing in it.",
    "length(list)": "The number of items, or of a string's characters.",
    "concat(a, b)": "Two lists, or two strings, joined.",
    "map(f, list)": "A list of `f`'s results for each item.",
    "filter(f, list)": "A list of the items for which `f` is true.",
    "reduce(f, initial, list)": "Folds from the left, with `(f total item)`.",
  },
  Files: {
    "readFile(path)": "The file's text.",
    "writeFile(path, text)": "Writes the text in UTF-8, and gives no value.",
  },
});
