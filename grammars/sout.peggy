// Sout. The nodes are those of src/compiler/languages/sout/syntax.ts, and `recovery` is in recovery.ts there.

{
  const { recovery } = options;

  function lacks(expected, opened) {
    return recovery.lacks(expected, offset(), opened);
  }

  function hole(items = []) {
    return { kind: "hole", items, span: span() };
  }
}

Program = _ items:(@(Item / StrayLine) _)* { return { kind: "sequence", items, span: span() }; }

Entry = Program

Items = _ @(@(Item / !BracketEnd @Stray) _)*

Item
  = "(" !{ return recovery.isCutOff(offset() - 1); } Open _ form:Form _ surplus:Surplus Close
    { form.span = span(); return surplus.length > 0 ? hole([form, ...surplus]) : form; }
  / "[" Open items:Items Close { return { kind: "list", items, span: span() }; }
  / value:(Number / String / Boolean) { return { kind: "literal", value, span: span() }; }
  / Operator
  / Name

// `Item` gives it its span, with the brackets.
Form
  = kind:("var" / "put") !WordPart _ name:NewName _ value:(Item / Lack) { return { kind, name, value, span: null }; }
  / "def" !WordPart _ name:NewName _ parameters:Parameters items:Items { return { kind: "def", name, parameters, items, span: null }; }
  / "sout" !WordPart _ value:(Item / Lack) { return { kind: "sout", value, span: null }; }
  / "if" !WordPart _ test:Branch _ ("then" !WordPart _)? consequent:Branch _ alternative:("else" !WordPart _ @Branch / Item)?
    { return { kind: "if", test, consequent, alternative, span: null }; }
  / !Number head:(Operator / Name) operands:Items { return { kind: "call", head, operands, span: null }; }
  / items:Items { return { kind: "sequence", items, span: null }; }

Branch = !(("then" / "else") !WordPart) @Item / Lack

Parameters
  = opened:Here "{" _ names:(@(Name / ![(){}] &{ return lacks("parameter"); } Scrap { return null; }) _)*
    ("}" / &{ return lacks("closer", opened); })
    { return names.filter(Boolean); }
  / &{ return lacks("parameters"); } { return []; }

Open = Deeper &{ return recovery.open(offset() - 1); }

Close
  = (&{ return recovery.isCloser(offset()); } . / &{ return recovery.lacksCloser(offset()); } (&{ return recovery.isMistyped(); } [)\]}])?)
    { shallower(recovery.close()); }

BracketEnd = [)\]}] / End / &{ return recovery.isCutOff(offset()); }

Number = text:$("-"? ([0-9]+ ("." [0-9]*)? / "." [0-9]+) ([eE] [-+]? [0-9]+)?) Apart { return Number(text); }

String
  = opened:Here '"' parts:($[^"\\\n]+ / "\\" @Escape / @"\n" &{ return recovery.spansLine(opened, offset()); })*
    ('"' / &{ return lacks("quote", opened); })
    { return parts.join(""); }

Escape = "n" { return "\n"; } / "t" { return "\t"; } / ["\\] / &{ return lacks("escape"); }

Boolean = "true" !WordPart { return true; } / "false" !WordPart { return false; }

// What only begins like an operator is left for `mistakes.ts` to name.
Operator
  = text:$("<=" / ">=" / [-+*/%<>=&|] ![+*/=>&|] / "not" !WordPart) { return { kind: "operator", text, span: span() }; }

NewName = Name / &{ return lacks("name"); } Keyword? { return { kind: "name", text: "", span: span() }; }

Name = !Keyword text:Word Apart { return { kind: "name", text, span: span() }; }

// `n-1` is a slip for `(- n 1)`, not two items.
Apart = ![-+*/%<>=.\p{ID_Continue}] / &{ return lacks("space"); }

Keyword = ("var" / "put" / "def" / "sout" / "if" / "not" / "true" / "false") !WordPart

_ = (White / [;#] RestOfLine / opened:Here "$" [^$]* ("$" / &{ return lacks("comment end", opened); }))*

// What follows is for text with mistakes.

Lack = &{ return lacks("value"); } { return hole(); }

// The items after all that a form takes.
Surplus = (!(BracketEnd / &{ return recovery.isOutside(offset()); }) &{ return lacks("surplus"); } @(Item / Stray) _)*

Stray = !End &{ return lacks("item"); } items:("{" Open @Items Close / Junk { return []; }) { return hole(items); }

Junk = &{ return input[offset() - 1] !== "("; } "//" RestOfLine / "/*" (!"*/" .)* "*/"? / Scrap

StrayLine = stray:Stray names:(StrayName / [^\n("$;#] { return []; })* { return hole([stray, ...names.flat()]); }

StrayName = text:Word { return { kind: "name", text, span: span() }; }
