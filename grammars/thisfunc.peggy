// ThisFunc. The nodes are those of src/compiler/languages/thisfunc/syntax.ts.

{
  let lineStart = 0;
}

Program = Gap @(@Line Gap)*

Entry = Program

// A line has at most one error, and none spreads to the next.
Line
  = !End &{ lineStart = offset(); return true; } Recovered
    @(Exit / @(Declaration / Value / &{ return missing("value"); } . { return { kind: "hole", span: span() }; }) LineEnd)

LineEnd = _ (&"\n" / End / &{ return missing("line end"); } (Break / [^\n])*)

Declaration = name:Name _ "<-" _ body:Body { return { kind: "declaration", name, body, span: span() }; }

// One on the next line is a mistake, but still this declaration's.
Body = Value / &{ return missing("value"); } "\n" !(_ Name _ "<-") &(Blank / [^#\n]* "#" [0-9]) Blank* @Value / Hole

// What comes after it is not read.
Exit = exit:("exit" !WordPart (_ "(" _ ")")? { return { kind: "exit", span: span() }; }) _ &("\n" / End) .* { return exit; }

Value
  = text:$([-+]? ([0-9]+ ("." [0-9]*)? / "." [0-9]+) ([eE] [-+]? [0-9]+)?)
    { return { kind: "number", value: Number(text), span: span() }; }
  / "#" digits:$[0-9]+ { return { kind: "parameter", index: Number(digits), span: span() }; }
  / name:Name operands:(_ @Arguments)? { return operands ? { kind: "call", name, operands, span: span() } : name; }
  / opened:Here "[" Deeper Space items:(&"]" { return []; } / (Value / Hole)|1.., Space "," Space|) Space
    ("]" / &{ return missing("close", opened); })
    { return shallower({ kind: "list", items, span: span() }); }

Arguments
  = opened:Here "(" Deeper Space operands:(&")" { return []; } / (Value / Hole)|1.., Space "," Space|) Space
    (")" / &{ return missing("close", opened); })
    { return shallower(operands); }

Name = text:Word { return { kind: "name", text, span: span() }; }

// Inside a bracket a line end is white space, unless line-ends.ts finds that the bracket is never closed.
Space = _ (Break _)*

Break = &"\n" &{ return offset() < options.lineEnds.of(lineStart); } "\n"

Gap = _ ("\n" _)*

_ = Blank* (("//" / ";" / "#" ![0-9]) RestOfLine)?
