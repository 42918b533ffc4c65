// impure. The nodes are those of src/compiler/languages/impure/syntax.ts, and `recovery` is in recovery.ts there.
// A level of nesting passes through few rules, since each costs a native frame. For speed, common things come first,
// and each kind of node is written out, since V8 is slow to spread objects of many shapes.

{
  const { recovery, reserved } = options;
  // Inside any bracket, a line end is white space.
  const { brackets } = recovery;

  const NO_PARTS = [];

  function node(kind, parts) {
    return { kind, parts, span: span() };
  }

  function leaf(kind, text) {
    return { kind, parts: NO_PARTS, span: span(), text };
  }

  function lacks(expected, opened) {
    return recovery.lacks(expected, offset(), opened);
  }

  // What ends too early lacks its closer, and anything else the separator that is `expected`.
  function lacksEnd(expected) {
    return lacks(brackets.length > 0 && recovery.endsBracket(offset()) ? "closer" : expected, brackets.at(-1));
  }

  // `[first, ...rest]`, with no room to spare.
  function before(first, rest) {
    const all = new Array(rest.length + 1);
    all[0] = first;
    for (let index = 0; index < rest.length; index++) all[index + 1] = rest[index];
    return all;
  }

  function run(first, links) {
    if (links.length === 0) return first;
    const parts = before(first, links.map((link) => link[1]));
    return { kind: "operators", parts, span: source.span(first.span.start, parts.at(-1).span.end), operators: links.map((link) => link[0]) };
  }

  // Each suffix is a node that lacks its first part.
  function attach(first, suffixes) {
    let left = first;
    for (let index = 0; index < suffixes.length; index++) {
      const suffix = suffixes[index];
      suffix.parts = before(left, suffix.parts);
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
    { return { kind: "macro", parts: [body], span: span(), name, ...parameters }; }

Value = Expression / Lack

Expression
  = first:Operand links:(_ @Operator __ @(Operand / Lack))* store:(_ @Store __ Deeper @(Expression / Lack))?
    { return store ? shallower({ kind: "assign", parts: [run(first, links), store[1]], span: span(), operator: store[0] }) : run(first, links); }

Store = $(("//" / "<<" / ">>" / [-+*/%])? "=" ![=>])

Operator = Logical / Tighter

Logical = $("&&" / "||")

Tighter
  = $( ([-+%] ![/*] / "*" ("*" / !"/") / "/" ("/" / !"*") / "<<" / ">>" / "|" !"|" / "&" !"&" / [<>^]) ![=>]
     / [=!] "=" !"=" / [<>] "=" / "i" [sn] !WordPart)

Operand
  = first:(Primary / Prefixed) suffixes:(_ @Suffix)* steps:(_ @Step)* { return attach(attach(first, suffixes), steps); }
  / Control
  / Var
  / Try
  / "!" ![!=] Deeper __ first:(Operand / Lack) links:(_ @Tighter __ @(Operand / Lack))*
    { return shallower(node("not", [run(first, links)])); }

Prefixed
  = operator:$("-" / "~" / "!!") Deeper __ first:(Primary / Prefixed / Lack) suffixes:(_ @Suffix)*
    { return shallower({ kind: "prefix", parts: [attach(first, suffixes)], span: span(), operator }); }

// `a--b` subtracts a negative.
Step = operator:("++" / @"--" !(Blank* ([0-9([] / Name))) { return { kind: "step", parts: NO_PARTS, span: span(), operator }; }

Control
  = opened:Here "if" !WordPart Deeper __ test:Value __ (":" / &{ return lacks("colon", opened); }) __
    consequent:Value alternative:(__ ":" __ @Value)?
    { return shallower(node("if", alternative ? [test, consequent, alternative] : [test, consequent])); }
  / opened:Here "while" !WordPart Deeper __ test:Value __ (":" / &{ return lacks("colon", opened); }) __ body:Value
    { return shallower(node("while", [test, body])); }
  / "lambda" !WordPart Deeper __ parameters:Parameters __ body:Value { return shallower({ kind: "lambda", parts: [body], span: span(), ...parameters }); }
  / "raise" !WordPart Deeper __ value:Value { return shallower(node("raise", [value])); }

Try
  = opened:Here "try" !WordPart Deeper __ body:Value handler:(__ @Handler)? cleanup:(__ "finally" !WordPart __ @Value)?
    (&{ return handler || cleanup; } / __ &{ return lacks("handler", opened); })
    {
      const caught = handler ? { kind: "catch", parts: [body, handler.value], span: span(), names: [handler.name] } : body;
      return shallower(cleanup ? node("finally", [caught, cleanup]) : caught);
    }

Handler
  = "catch" !WordPart __ name:(Name / &{ return lacks("caught name"); } @NoName) __ (":" / &{ return lacks("caught name"); }) __ value:Value
    { return { name, value }; }

Var
  = "var" !WordPart Deeper __ declared:Declarator|1.., _ "," __ &(Name _ ("=" !"=" / [,;)}\n] / End))|
    { return shallower({ kind: "var", parts: declared.map(({ value }) => value), span: span(), names: declared.map(({ name }) => name) }); }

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
    { return { kind: "class", parts: base ? [base, ...items] : items, span: span(), hasBase: base !== null }; }

Suffix
  = "(" Open operands:(!")" value:Value dots:(__ "..")? { return dots ? node("spread", [value]) : value; })|.., __ "," __| __
    (&{ return operands.length > 0; } ",")? Close
    { return node("call", operands); }
  / "[" Open from:(&":" @Omitted / Value) __ bounds:(":" __ @(&[:\]] @Omitted / Value) __)|..2| step:Omitted Close
    { return bounds.length > 0 ? node("slice", [from, bounds[0], bounds[1] ?? step]) : node("index", [from]); }
  / "." !"." __ text:(Word / &{ return lacks("attribute"); } { return ""; }) { return leaf("attribute", text); }

Open = Deeper &{ return brackets.push(offset() - 1); } __

Close
  = __ (Closer / &{ return lacksEnd("comma"); } BracketRubble __ (Closer / &{ return recovery.isSpare(offset()); } .)?)
    { shallower(brackets.pop()); }

Closer = closer:[)\]}] &{ return "([{"[")]}".indexOf(closer)] === input[brackets.at(-1)]; }

Atom
  = Name
  / Number
  / value:(String / @("None" { return null; } / "True" { return true; } / "False" { return false; }) !WordPart)
    { return { kind: "constant", parts: NO_PARTS, span: span(), value }; }

Number
  = text:$("0" ([xX] [0-9a-fA-F]+ / [oO] [0-7]+ / [bB] [01]+)) Apart { return leaf("integer", text); }
  / text:$((Digits ("." !"." Digits?)? / "." Digits) Exponent?) Apart
    { return leaf(/[.eE]/.test(text) ? "float" : "integer", text.includes("_") ? text.replaceAll("_", "") : text); }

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

Name = text:Word !{ return reserved.has(text); } { return leaf("name", text); }

// After something complete, where a line end may end a top-level expression.
_ = Blank* (("\n" &{ return brackets.length > 0; } / Comment) Blank*)*

__ = White* (Comment White*)*

Comment = "#" RestOfLine / opened:Here "/*" ([^*]+ / "*" !"/")* ("*/" / &{ return lacks("comment end", opened); })

// What follows is for text with mistakes.

Lack = &{ return lacks("value", brackets.at(-1)); } { return node("hole", []); }

NoName = "" { return leaf("name", ""); }

Misbegun = hole:Lack Piece ItemRubble { return hole; }

ItemRubble = (__ !{ return recovery.endsItem(offset()); } Piece)*

BracketRubble = (__ !{ return recovery.endsBracket(offset()); } Piece)*

// Rubble is read as far as it can be, for the names and the blocks in it.
Piece = piece:Expression { recovery.salvage(piece); } / Scrap
