// dude. The nodes are those of src/languages/dude/syntax.ts.

Program = _ @(@Function _)* (End / &{ return missing("function"); })

// At the REPL, the last `;` may be left out.
Entry = _ @(!End @(Function / If / Command) _)*

Command = @(Assignment / Expression) _ (";" / End / &{ return missing("semicolon"); })

Function
  = opened:Here role:$(("Alg" / "Sub") !WordPart) _
    name:(Name / &{ return missing("function name", opened); }) _
    (";" / &{ return missing("heading semicolon", opened); }) _
    ("arg" !WordPart / &{ return missing("arg", opened); }) _
    parameters:Parameters
    body:Statements
    ("end" !WordPart / &{ return missing("end", opened); }) Semicolon
    { return { kind: "function", role, name, parameters, body, span: span() }; }

Parameters
  = ";" { return []; }
  / @Parameter|1.., _ "," _| _ (";" / &{ return missing("parameter separator"); })

Parameter = Name / &{ return missing("parameter"); }

Statements = _ @(@(If / @Assignment Semicolon / @Misbegun) _)*

Misbegun = opened:Here Name _ &{ return missing("equals", opened); }

Assignment
  = target:Name _ "=" !"=" _ value:Expression
    { return { kind: "assignment", target, value, span: span() }; }

If
  = opened:Here "if" !WordPart Deeper _ test:Expression _
    ("then" !WordPart / &{ return missing("then", opened); })
    consequent:Statements
    alternative:("else" !WordPart @Statements)?
    ("end" !WordPart / &{ return missing("end", opened); }) Semicolon
    { return shallower({ kind: "if", test, consequent, alternative: alternative ?? [], span: span() }); }

Semicolon = _ (";" / &{ return missing("semicolon"); })

// Precedence is applied afterwards, so that a level of brackets costs few native frames.
Expression
  = first:Operand links:(_ operator:Operator _ operand:Operand { return { operator, operand }; })*
    { return links.length === 0 ? first : { kind: "operators", first, links, span: span() }; }

// What only begins like an operator is left for `mistakes.ts` to name.
Operator = $([+\-/:%=] !"=" / "*" ![*=] / "<" ![=>])

Operand
  = digits:$[0-9]+ { return { kind: "integer", digits, span: span() }; }
  / name:Name operands:(_ @Arguments)?
    { return operands ? { kind: "call", name, operands, span: span() } : name; }
  / "-" Deeper _ operand:Operand { return shallower({ kind: "negation", operand, span: span() }); }
  / opened:Here "(" Deeper _ inner:Expression _ (")" / &{ return missing("close", opened); })
    { return shallower({ kind: "group", inner, span: span() }); }
  / NoValue

Arguments
  = opened:Here "(" Deeper _ operands:(&")" { return []; } / Expression|1.., _ "," _|) _
    (")" / &{ return missing("close arguments", opened); })
    { return shallower(operands); }

Name = !Keyword text:Word { return { kind: "name", text, span: span() }; }

Keyword = ("Alg" / "Sub" / "arg" / "if" / "then" / "else" / "end") !WordPart

_ = (Blank / "\n" / "//" RestOfLine)*
