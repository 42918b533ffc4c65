// DL. The nodes are those of src/languages/dl/syntax.ts.

Program = _ @Expression _ (End / &{ return missing("end"); })

// At the REPL, a `let` with no `in` is a definition.
Entry = _ @(!End @(Definition / Expression) _)*

Definition
  = opened:Here "(" _ "let" !WordPart binding:Binding body:(&")" { return null; } / In) _
    (")" / &{ return missing("close", opened); })
    { return { kind: body ? "let" : "definition", ...binding, body, span: span() }; }

Expression
  = opened:Here "(" Deeper _ form:Form _ (")" / &{ return missing("close", opened); })
    { return shallower({ ...form, span: span() }); }
  / NoValue

Form
  = "val" !WordPart _ digits:($([-+]? [0-9]+) / &{ return missing("integer"); }) { return { kind: "val", digits }; }
  / "var" !WordPart name:Name { return { kind: "var", name }; }
  / "let" !WordPart binding:Binding body:In { return { kind: "let", ...binding, body }; }
  / "function" !WordPart name:Name _ body:Expression { return { kind: "function", name, body }; }
  / "set" !WordPart name:Name _ value:Expression { return { kind: "set", name, value }; }
  / "if" !WordPart _ left:Expression _ right:Expression _
    ("then" !WordPart / &{ return missing("then"); }) _ consequent:Expression _
    ("else" !WordPart / &{ return missing("else"); }) _ alternative:Expression
    { return { kind: "if", left, right, consequent, alternative }; }
  / kind:("add" / "call" / "gen" / "at") !WordPart _ left:Expression _ right:Expression { return { kind, left, right }; }
  / "block" !WordPart _ first:Expression rest:(_ &"(" @Expression)* { return { kind: "block", items: [first, ...rest] }; }
  / "arr" !WordPart items:(_ &"(" @Expression)* { return { kind: "arr", items }; }
  / &{ return missing("form"); }

Binding = name:Name _ ("=" / &{ return missing("equals"); }) _ value:Expression _ { return { name, value }; }

In = ("in" !WordPart / &{ return missing("in"); }) _ @Expression

Name = _ @(text:Word { return { text, span: span() }; } / &{ return missing("name"); })

_ = (Blank / "\n" / ("//" / ";") RestOfLine)*
