// What to write in place of the names, words and operators that other languages have.
import { adviceTable } from "../../syntax/advice.ts";

const RETURN =
  "A function gives the value of its body, and a block that of its last item. To leave early, write `call_cc(lambda(return) {...; return(value); ...})`.";
export const MODULES = "The library needs no import or prefix: `sqrt`, `pi` and the rest are global.";
export const FOR_LOOPS =
  "Write `for_int(x, vector, body)`, or `for(start, test, body)` with the step in the body: `for(i = 0, i < 3, {printn(i); i++})`.";

/** The original interpreter's own names. */
export const LEFT_OUT: ReadonlySet<string> = new Set(["eval", "compile", "load", "save", "system"]);

export const FOREIGN_NAMES = adviceTable({
  "true false null nil none undefined": "The constants are `True`, `False` and `None`.",
  "println puts console": "Print a line with `printn`.",
  append: "Add to a vector with `push(v, x)`.",
  "length size": "Write `len(v)`.",
  "break continue":
    "A loop ends by its test, or through `call_cc`: `call_cc(lambda(break) while ...: break(None))`.",
  return: RETURN,
  pass: "To do nothing, write `None`.",
  "this self": "A method's first parameter is the instance: `area(self) = ...`.",
  super: "Call the base class's function: `Base.init(self)`.",
  "math Math operator": MODULES,
  "random randint": "`randf()` gives a float from 0 up to 1, and `randrange(low, high)` an integer.",
  "fib fact tak":
    "The original interpreter has it as a sample, which is left out here. Define it in the program.",
  enumerate: "Loop over the indexes: `for_int(i, range(len(v)), ...)`.",
  "set tuple": "A vector is `[a, b]`. The keys of a dictionary serve as a set.",
  "Exception ValueError TypeError KeyError IndexError ZeroDivisionError RuntimeError":
    'Any value can be raised: `raise "text"`. A caught run-time error names its kind in `e.kind`, as a string.',
});

export const FOREIGN_SYNTAX = adviceTable({
  "else then": "Write `if test: a: b`. The second `:` is the else.",
  elif: "Write `if test: a: if other: b: c`. The second `:` is the else.",
  and: "Write `a && b`.",
  or: "Write `a || b`.",
  not: "Write `!a`, or `!(a in v)`.",
  "<>": "Write `a != b`.",
  ":= <-": "Assign with `=`.",
  "=> ->": "A function is `lambda(a, b) body`, or `f(a, b) = body`.",
  "?": "Write `if test: a: b`.",
  "def function fn func fun": "Define a function with `f(a, b) = body`.",
  return: RETURN,
  let: "Declare a local with `var`, or just assign a global.",
  "global nonlocal": "None is needed: a name that is not a parameter or a `var` is global.",
  throw: "Write `raise value`.",
  except: "Write `try a catch e: b`.",
  new: "Call the class itself: `Shape(3)`.",
  "do until repeat": "The loop is `while test: body`.",
});
