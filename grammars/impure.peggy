// impure. The nodes are those of src/languages/impure/syntax.ts.
// A level of nesting passes through few rules, since each costs a native frame.

{
  // Inside any bracket, a line end is white space.
  let brackets = 0;

  function node(kind, parts, fields) {
    return { kind, parts, span: span(), ...fields };
  }

  function closed(result) {
    brackets--;
    return shallower(result);
  }

  function run(first, links) {
    if (links.length === 0) return first;
    const parts = [first, ...links.map((link) => link[1])];
    return { kind: "operators", parts, operators: links.map((link) => link[0]), span: source.span(first.span.start, parts.at(-1).span.end) };
  }

  // Each suffix is a node that lacks its first part.
  function attach(first, suffixes) {
    return suffixes.reduce((left, suffix) => ({ ...suffix, parts: [left, ...suffix.parts], span: source.span(first.span.start, suffix.span.end) }), first);
  }
}

Program = Breaks @(!End @(Macro / Expression) _ (&[;\n] / End / &{ return missing("line end"); }) Breaks)*

Entry = Program

Breaks = __ (";" __)*

Macro
  = name:Name _ "=" __ "const" !WordPart __ body:Expression { return node("macro", [body], { name }); }
  / name:Name _ "=" __ "macro" !WordPart __ parameters:Parameters __ body:Expression
    { return node("macro", [body], { name, ...parameters }); }

Expression
  = first:Operand links:(_ @Operator __ @Operand)* store:(_ @Store __ Deeper @Expression)?
    { return store ? shallower(node("assign", [run(first, links), store[1]], { operator: store[0] })) : run(first, links); }

Store = $(("//" / "<<" / ">>" / [-+*/%])? "=" ![=>])

Operator = Logical / Tighter

Logical = $("&&" / "||")

Tighter = $("==" !"=" / "!=" !"=" / "<=" / ">=" / ("is" / "in") !WordPart / ("**" / "//" / "<<" / ">>" / [-+*/%] ![/*] / "|" !"|" / "&" !"&" / "^" / "<" !">" / ">" ) ![=>])

Operand
  = "!" ![!=] Deeper __ first:Operand links:(_ @Tighter __ @Operand)* { return shallower(node("not", [run(first, links)])); }
  / Control
  / prefixes:(@Prefix __)* primary:Primary suffixes:(_ @Suffix)* steps:(_ @Step)*
    {
      const inner = attach(primary, suffixes);
      const wrap = (operand, { operator, start }) => shallower({ kind: "prefix", operator, parts: [operand], span: source.span(start, inner.span.end) });
      return attach(prefixes.reduceRight(wrap, inner), steps);
    }

Prefix = start:Here operator:$("-" / "~" / "!!") Deeper { return { operator, start }; }

// `a--b` subtracts a negative.
Step = operator:("++" / @"--" !(Blank* ([0-9([] / Name))) { return node("step", [], { operator }); }

Control
  = opened:Here "if" !WordPart Deeper __ test:Expression __ (":" / &{ return missing("colon", opened); }) __
    consequent:Expression alternative:(__ ":" __ @Expression)?
    { return shallower(node("if", alternative ? [test, consequent, alternative] : [test, consequent])); }
  / opened:Here "while" !WordPart Deeper __ test:Expression __ (":" / &{ return missing("colon", opened); }) __ body:Expression
    { return shallower(node("while", [test, body])); }
  / "lambda" !WordPart Deeper __ parameters:Parameters __ body:Expression { return shallower(node("lambda", [body], parameters)); }
  / "raise" !WordPart Deeper __ value:Expression { return shallower(node("raise", [value])); }
  / Try
  / Var

Try
  = opened:Here "try" !WordPart Deeper __ body:Expression
    handler:(__ "catch" !WordPart __ @(Name / &{ return missing("caught name"); }) __ (":" / &{ return missing("caught name"); }) __ @Expression)?
    cleanup:(__ "finally" !WordPart __ @Expression)?
    (&{ return handler || cleanup; } / __ &{ return missing("handler", opened); })
    {
      const caught = handler ? node("catch", [body, handler[1]], { names: [handler[0]] }) : body;
      return shallower(cleanup ? node("finally", [caught, cleanup]) : caught);
    }

Var
  = "var" !WordPart Deeper __ declared:Declarator|1.., _ "," __ &(Name _ ("=" !"=" / [,;)}\n] / End))|
    { return shallower(node("var", declared.map(({ value }) => value), { names: declared.map(({ name }) => name) })); }

Declarator
  = name:(Name / &{ return missing("variable"); }) value:(_ "=" __ @Expression)?
    { return { name, value: value ?? node("constant", [], { value: null }) }; }

Parameters
  = opened:Here ("(" / &{ return missing("parameters"); }) __ names:Name|.., __ "," __| __ rest:".."? __
    (")" / "," __ &{ return missing("parameter", opened); } / &{ return missing("parameter", opened); })
    { return { names, collects: rest !== null && names.length > 0 }; }

Primary
  = Atom
  / opened:Here "(" Open inner:Expression __ (")" / &{ return missing("close", opened); }) { return closed(node("group", [inner])); }
  / opened:Here "[" Open items:(!"]" @Expression)|.., __ "," __| __ (&{ return items.length > 0; } "," __)?
    ("]" / &{ return missing("close", opened); })
    { return closed(node("vector", items)); }
  / opened:Here "{" Open first:(!"}" @Expression __)?
    pairs:(&{ return first; } ":" __ @Expression __ @("," __ !"}" @Expression __ (":" / &{ return missing("pair", opened); }) __ @Expression __)* ("," __)?)?
    items:(!{ return pairs; } (";" __)+ @(!"}" @Expression __)?)*
    ("}" / &{ return missing(pairs ? "close" : "close block", opened); })
    { return closed(first && !pairs ? node("block", [first, ...items.filter(Boolean)]) : node("dictionary", first ? [first, pairs[0], ...pairs[1].flat()] : [])); }
  / Class
  / NoValue

Class
  = "class" !WordPart __ base:(opened:Here "(" Open value:Expression __ (")" / &{ return missing("base", opened); }) __ { return closed(value); })?
    opened:Here ("{" / &{ return missing("class body"); }) Open items:(!"}" @Expression __ (&[;}] / &{ return missing("close block", opened); }) Breaks)* "}"
    { return closed(node("class", base ? [base, ...items] : items, { hasBase: base !== null })); }

Suffix
  = opened:Here "(" Open operands:(!")" value:Expression dots:(__ "..")? { return dots ? node("spread", [value]) : value; })|.., __ "," __| __
    (&{ return operands.length > 0; } "," __)? (")" / &{ return missing("close", opened); })
    { return closed(node("call", operands)); }
  / opened:Here "[" Open from:(&":" { return null; } / Expression) __ bounds:(":" __ @(&[:\]] { return null; } / Expression) __)|..2|
    ("]" / &{ return missing("close", opened); })
    {
      const bound = (value) => value ?? node("constant", [], { value: null });
      return closed(bounds.length > 0 ? node("slice", [from, bounds[0], bounds[1]].map(bound)) : node("index", [from]));
    }
  / "." !"." __ text:(Word / &{ return missing("attribute"); }) { return node("attribute", [], { text }); }

Open = Deeper &{ return ++brackets; } __

Atom
  = text:$("0" [xX] [0-9a-fA-F]+ / "0" [oO] [0-7]+ / "0" [bB] [01]+) Apart { return node("integer", [], { text }); }
  / text:$((Digits "." !"." Digits? / "." Digits) Exponent? / Digits Exponent) Apart { return node("float", [], { text: text.replaceAll("_", "") }); }
  / text:Digits Apart { return node("integer", [], { text: text.replaceAll("_", "") }); }
  / value:(String / ("None" { return null; } / "True" { return true; } / "False" { return false; }) !WordPart)
    { return node("constant", [], { value: typeof value === "string" ? value : value[0] }); }
  / Name

Digits = $([0-9]+ ("_" [0-9]+)*)

Exponent = [eE] [-+]? [0-9]+

Apart = !WordPart / &{ return missing("digit"); }

String
  = opened:Here '"' parts:($[^"\\\n]+ / Escape)* ('"' / &{ return missing("quote", opened); }) { return parts.join(""); }
  / opened:Here "'" parts:($[^'\\\n]+ / Escape)* ("'" / &{ return missing("quote", opened); }) { return parts.join(""); }

// As in Python, an unknown escape keeps its backslash.
Escape
  = "\\" letter:[abfnrtv] { return "\x07\b\f\n\r\t\v"["abfnrtv".indexOf(letter)]; }
  / "\\" @[\\'"]
  / "\\\n" { return ""; }
  / "\\" digits:$[0-7]|1..3| { return String.fromCodePoint(parseInt(digits, 8)); }
  / "\\" digits:("x" @$Hex|2| / "u" @$Hex|4| / "U" @$("00" ("0" Hex / "10") Hex|4|)) { return String.fromCodePoint(parseInt(digits, 16)); }
  / &("\\" [xuU]) &{ return missing("escape"); } .
  / "\\"

Hex = [0-9a-fA-F]

Name = !Keyword text:Word { return node("name", [], { text }); }

Keyword
  = ("if" / "while" / "lambda" / "var" / "class" / "try" / "catch" / "finally" / "raise" / "const" / "macro" / "is" / "in" / "None" / "True" / "False")
    !WordPart

// After something complete, where a line end may end a top-level expression.
_ = (Gap / "\n" &{ return brackets > 0; })*

__ = (Gap / "\n")*

Gap = Blank / "#" RestOfLine / opened:Here "/*" ([^*]+ / "*" !"/")* ("*/" / &{ return missing("comment end", opened); })
