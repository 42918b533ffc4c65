// Sout. The nodes are those of src/languages/sout/syntax.ts.

Program = items:Items (End / &{ return missing("end"); }) { return { kind: "sequence", items, span: span() }; }

Entry = Program

Items = _ @(@Item _)*

Item
  = opened:Here "(" Deeper _ form:Form _ (")" / &{ return missing("close", opened); })
    { return shallower({ ...form, span: span() }); }
  / opened:Here "[" Deeper items:Items ("]" / &{ return missing("close", opened); })
    { return shallower({ kind: "list", items, span: span() }); }
  / value:(Number / String / Boolean) { return { kind: "literal", value, span: span() }; }
  / Operator
  / Name

Form
  = kind:("var" / "put") !WordPart _ name:NewName _ value:(Item / NoValue) { return { kind, name, value }; }
  / "def" !WordPart _ name:NewName _ parameters:Parameters items:Items { return { kind: "def", name, parameters, items }; }
  / "sout" !WordPart _ value:(Item / NoValue) { return { kind: "sout", value }; }
  / "if" !WordPart _ test:Branch _ ("then" !WordPart _)? consequent:Branch _
    alternative:("else" !WordPart _ @Branch / &")" { return null; } / Item / "" { return null; })
    { return { kind: "if", test, consequent, alternative }; }
  / !Number head:(Operator / Name) operands:Items { return { kind: "call", head, operands }; }
  / items:Items { return { kind: "sequence", items }; }

Branch = !(("then" / "else") !WordPart) @Item / NoValue

Parameters
  = opened:Here ("{" / &{ return missing("parameters"); }) _ @(@Name _)* ("}" / &{ return missing("close", opened); })

Number = text:$("-"? ([0-9]+ ("." [0-9]*)? / "." [0-9]+) ([eE] [-+]? [0-9]+)?) Apart { return Number(text); }

String
  = opened:Here '"' parts:($[^"\\]+ / "\\" @Escape)* ('"' / &{ return missing("quote", opened); }) { return parts.join(""); }

Escape = "n" { return "\n"; } / "t" { return "\t"; } / ["\\] / &{ return missing("escape"); }

Boolean = "true" !WordPart { return true; } / "false" !WordPart { return false; }

// What only begins like an operator is left for `mistakes.ts` to name.
Operator
  = text:$("<=" / ">=" / [-+*/%<>=&|] ![+*/=>&|] / "not" !WordPart) { return { kind: "operator", text, span: span() }; }

NewName = Name / &{ return missing("name"); }

Name = !Keyword text:Word Apart { return { kind: "name", text, span: span() }; }

// `n-1` is a slip for `(- n 1)`, not two items.
Apart = ![-+*/%<>=.\p{ID_Continue}] / &{ return missing("space"); }

Keyword = ("var" / "put" / "def" / "sout" / "if" / "not" / "true" / "false") !WordPart

_ = (Blank / "\n" / [;#] RestOfLine / opened:Here "$" [^$]* ("$" / &{ return missing("comment end", opened); }))*
