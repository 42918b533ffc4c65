// ThisFunc. The nodes are those of src/languages/thisfunc/syntax.ts.
// Each parse reads one line, so that a malformed one does not hide the rest.

Program = Entry

Entry = @(Declaration / Exit / Expression) LineEnd

LineEnd = _ (&"\n" / End / &{ return missing("line end"); })

Declaration
  = name:Name _ "<-" _ body:Expression { return { kind: "declaration", name, body, span: span() }; }

Exit = "exit" !WordPart (_ "(" _ ")")? &(_ ("\n" / End)) { return { kind: "exit", span: span() }; }

Expression
  = text:$([-+]? ([0-9]+ ("." [0-9]*)? / "." [0-9]+) ([eE] [-+]? [0-9]+)?)
    { return { kind: "number", value: Number(text), span: span() }; }
  / "#" digits:$[0-9]+ { return { kind: "parameter", index: Number(digits), span: span() }; }
  / name:Name operands:(_ @Arguments)? { return operands ? { kind: "call", name, operands, span: span() } : name; }
  / opened:Here "[" Deeper Space items:(&"]" { return []; } / Expression|1.., Space "," Space|) Space
    ("]" / &{ return missing("close", opened); })
    { return shallower({ kind: "list", items, span: span() }); }
  / NoValue

Arguments
  = opened:Here "(" Deeper Space operands:(&")" { return []; } / Expression|1.., Space "," Space|) Space
    (")" / &{ return missing("close", opened); })
    { return shallower(operands); }

Name = text:Word { return { kind: "name", text, span: span() }; }

// Inside a bracket, a line end is white space.
Space = _ ("\n" _)*

_ = Blank* (("//" / ";" / "#" ![0-9]) RestOfLine)?
