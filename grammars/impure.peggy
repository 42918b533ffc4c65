// impure. The nodes are those of src/compiler/languages/impure/syntax.ts, and `recovery` is in recovery.ts there.
// A level of nesting passes through few rules, since each costs a native frame. For speed, common things come first,
// and a rule that mostly fails looks at one character before it tries its choices.

{
  const { recovery, reserved } = options;
  // Inside any bracket, a line end is white space.
  const { brackets } = recovery;

  const NO_PARTS = [];

  function node(kind, parts, fields) {
    return Object.assign({ kind, parts, span: span() }, fields);
  }

  function lacks(expected, opened) {
    return recovery.lacks(expected, offset(), opened);
  }

  // What ends too early lacks its closer, and anything else the separator that is `expected`.
  function lacksEnd(expected) {
    return lacks(brackets.length > 0 && recovery.endsBracket(offset()) ? "closer" : expected, brackets.at(-1));
  }

  function run(first, links) {
    if (links.length === 0) return first;
    const parts = [first].concat(links.map((link) => link[1]));
    return { kind: "operators", parts, operators: links.map((link) => link[0]), span: source.span(first.span.start, parts.at(-1).span.end) };
  }

  // Each suffix is a node that lacks its first part.
  function attach(first, suffixes) {
    let left = first;
    for (const suffix of suffixes) {
      suffix.parts = [left].concat(suffix.parts);
      suffix.span = source.span(first.span.start, suffix.span.end);
      left = suffix;
    }
    return left;
  }
}

Program = Breaks items:(@Item Breaks)* { return recovery.finish(items); }

Entry = Program

Breaks = @__ (";" @__)*

Item = !End Begin item:(Macro / Expression / Misbegun) ItemEnd { return recovery.end(item, range().end); }

Begin = &{ return recovery.begin(offset()); }

// A `:` after the first item in braces shows that to be a dictionary's key.
ItemEnd
  = &(_ ([;\n] / &{ return brackets.length === 0; } End / &{ return brackets.length > 0; } ("}" / ":" &{ return recovery.isSound(); })))
  / _ &{ return lacksEnd("item end"); } (&{ return recovery.startsLine(offset()); } / ItemRubble)

Macro
  = name:Name _ "=" __ parameters:("const" !WordPart { return {}; } / "macro" !WordPart __ @Parameters) __ body:Value
    { return node("macro", [body], { name, ...parameters }); }

Value = Expression / Lack

Expression
  = first:Operand links:(_ @Operator __ @(Operand / Lack))* store:(_ @Store __ Deeper @(Expression / Lack))?
    { return store ? shallower(node("assign", [run(first, links), store[1]], { operator: store[0] })) : run(first, links); }

Store = &[-+*/%<>=] @$(("//" / "<<" / ">>" / [-+*/%])? "=" ![=>])

Operator = &[-+*/%<>=!&|^i] @(Logical / Tighter)

Logical = $("&&" / "||")

Tighter
  = $( ([-+%] ![/*] / "*" ("*" / !"/") / "/" ("/" / !"*") / "<<" / ">>" / "|" !"|" / "&" !"&" / [<>^]) ![=>]
     / [=!] "=" !"=" / [<>] "=" / "i" [sn] !WordPart)

Operand
  = first:(Primary / Prefixed) suffixes:(_ &[([.] @Suffix)* steps:(_ &[-+] @Step)* { return attach(attach(first, suffixes), steps); }
  / Control
  / Var
  / Try
  / "!" ![!=] Deeper __ first:(Operand / Lack) links:(_ @Tighter __ @(Operand / Lack))*
    { return shallower(node("not", [run(first, links)])); }

Prefixed
  = operator:$("-" / "~" / "!!") Deeper __ first:(Primary / Prefixed / Lack) suffixes:(_ @Suffix)*
    { return shallower(node("prefix", [attach(first, suffixes)], { operator })); }

// `a--b` subtracts a negative.
Step = operator:("++" / @"--" !(Blank* ([0-9([] / Name))) { return node("step", [], { operator }); }

Control
  = opened:Here "if" !WordPart Deeper __ test:Value __ (":" / &{ return lacks("colon", opened); }) __
    consequent:Value alternative:(__ ":" __ @Value)?
    { return shallower(node("if", alternative ? [test, consequent, alternative] : [test, consequent])); }
  / opened:Here "while" !WordPart Deeper __ test:Value __ (":" / &{ return lacks("colon", opened); }) __ body:Value
    { return shallower(node("while", [test, body])); }
  / "lambda" !WordPart Deeper __ parameters:Parameters __ body:Value { return shallower(node("lambda", [body], parameters)); }
  / "raise" !WordPart Deeper __ value:Value { return shallower(node("raise", [value])); }

Try
  = opened:Here "try" !WordPart Deeper __ body:Value handler:(__ @Handler)? cleanup:(__ "finally" !WordPart __ @Value)?
    (&{ return handler || cleanup; } / __ &{ return lacks("handler", opened); })
    {
      const caught = handler ? node("catch", [body, handler.value], { names: [handler.name] }) : body;
      return shallower(cleanup ? node("finally", [caught, cleanup]) : caught);
    }

Handler
  = "catch" !WordPart __ name:(Name / &{ return lacks("caught name"); } @NoName) __ (":" / &{ return lacks("caught name"); }) __ value:Value
    { return { name, value }; }

Var
  = "var" !WordPart Deeper __ declared:Declarator|1.., _ "," __ &(Name _ ("=" !"=" / [,;)}\n] / End))|
    { return shallower(node("var", declared.map(({ value }) => value), { names: declared.map(({ name }) => name) })); }

Declarator = name:(Name / &{ return lacks("variable"); } @NoName) value:(_ "=" __ @Value / Omitted) { return { name, value }; }

Omitted = "" { return node("omitted", []); }

Parameters
  = opened:Here "(" __ names:Name|.., __ "," __| __ rest:".."? __
    (")" / ("," __)? &{ return lacks("parameter", opened); } ([^()\n]* ")")?)
    { return { names, collects: rest !== null && names.length > 0 }; }
  / &{ return lacks("parameters"); } names:Name|.., _ "," _| (_ ":")? { return { names, collects: false }; }

Primary
  = Atom
  / "(" Open inner:Value Close { return node("group", [inner]); }
  / "[" Open items:(!"]" @Value)|.., __ "," __| __ (&{ return items.length > 0; } ",")? Close { return node("vector", items); }
  / "{" Open Breaks first:(!BlockEnd @Item __)? pairs:(&{ return first; } @Pairs)? items:(!{ return pairs; } Breaks @Items)? Close
    { return first && !pairs ? node("block", [first, ...items]) : node("dictionary", first ? [first, ...pairs] : []); }
  / Class

Items = (!BlockEnd @Item Breaks)*

BlockEnd = "}" / End / &{ return recovery.endsBlock(offset()); }

// All but the first key.
Pairs
  = ":" __ value:Value others:(__ "," __ !"}" @Value __ (":" / &{ return lacks("pair"); }) __ @Value)* (__ ",")?
    { return [value, ...others.flat()]; }

Class
  = "class" !WordPart __ base:("(" Open @Value Close __)?
    items:("{" Open @Items Close / &{ return lacks("class body"); } { return []; })
    { return node("class", base ? [base, ...items] : items, { hasBase: base !== null }); }

Suffix
  = "(" Open operands:(!")" value:Value dots:(__ "..")? { return dots ? node("spread", [value]) : value; })|.., __ "," __| __
    (&{ return operands.length > 0; } ",")? Close
    { return node("call", operands); }
  / "[" Open from:(&":" @Omitted / Value) __ bounds:(":" __ @(&[:\]] @Omitted / Value) __)|..2| step:Omitted Close
    { return bounds.length > 0 ? node("slice", [from, bounds[0], bounds[1] ?? step]) : node("index", [from]); }
  / "." !"." __ text:(Word / &{ return lacks("attribute"); } { return ""; }) { return node("attribute", [], { text }); }

Open = Deeper &{ return brackets.push(offset() - 1); } __

Close
  = __ (Closer / &{ return lacksEnd("comma"); } BracketRubble __ (Closer / &{ return recovery.isSpare(offset()); } .)?)
    { shallower(brackets.pop()); }

Closer = closer:[)\]}] &{ return "([{"[")]}".indexOf(closer)] === input[brackets.at(-1)]; }

Atom
  = Name
  / &[0-9.] @Number
  / value:(String / @("None" { return null; } / "True" { return true; } / "False" { return false; }) !WordPart)
    { return node("constant", [], { value }); }

Number
  = text:$("0" ([xX] [0-9a-fA-F]+ / [oO] [0-7]+ / [bB] [01]+)) Apart { return node("integer", [], { text }); }
  / text:$((Digits ("." !"." Digits?)? / "." Digits) Exponent?) Apart
    { return node(/[.eE]/.test(text) ? "float" : "integer", [], { text: text.replaceAll("_", "") }); }

Digits = $([0-9]+ ("_" [0-9]+)*)

Exponent = [eE] [-+]? [0-9]+

Apart = !WordPart / &{ return lacks("digit"); }

String
  = opened:Here '"' parts:($[^"\\\n]+ / Escape)* ('"' / &{ return lacks("quote", opened); }) { return parts.join(""); }
  / opened:Here "'" parts:($[^'\\\n]+ / Escape)* ("'" / &{ return lacks("quote", opened); }) { return parts.join(""); }

// As in Python, an unknown escape keeps its backslash.
Escape
  = "\\" letter:[abfnrtv] { return "\x07\b\f\n\r\t\v"["abfnrtv".indexOf(letter)]; }
  / "\\" @[\\'"]
  / "\\\n" { return ""; }
  / "\\" digits:$[0-7]|1..3| { return String.fromCodePoint(parseInt(digits, 8)); }
  / "\\" digits:("x" @$Hex|2| / "u" @$Hex|4| / "U" @$("00" ("0" Hex / "10") Hex|4|)) { return String.fromCodePoint(parseInt(digits, 16)); }
  / &("\\" [xuU]) &{ return lacks("escape"); } @.
  / "\\"

Hex = [0-9a-fA-F]

Name = text:Word !{ return reserved.has(text); } { return { kind: "name", parts: NO_PARTS, span: span(), text }; }

// After something complete, where a line end may end a top-level expression.
_ = NoGap / (" " / "\n" &{ return brackets.length > 0; } / Gap)*

__ = NoGap / (" " / "\n" / Gap)*

// The common case, for which Peggy need build no array.
NoGap = @" "? !([\n#/] / Blank)

Gap = Blank / "#" RestOfLine / opened:Here "/*" ([^*]+ / "*" !"/")* ("*/" / &{ return lacks("comment end", opened); })

// What follows is for text with mistakes.

Lack = &{ return lacks("value", brackets.at(-1)); } { return node("hole", []); }

NoName = "" { return node("name", [], { text: "" }); }

Misbegun = hole:Lack Piece ItemRubble { return hole; }

ItemRubble = (__ !{ return recovery.endsItem(offset()); } Piece)*

BracketRubble = (__ !{ return recovery.endsBracket(offset()); } Piece)*

// Rubble is read as far as it can be, for the names and the blocks in it.
Piece = piece:Expression { recovery.salvage(piece); } / Word / .
