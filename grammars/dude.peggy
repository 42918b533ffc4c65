// dude. The nodes are those of src/compiler/languages/dude/syntax.ts.

{
  function operators(first, links) {
    return links.length === 0 ? first : { kind: "operators", first, links, span: span() };
  }

  function hole() {
    return { kind: "hole", span: span() };
  }
}

Program = _ before:(Strays { return hole(); })? functions:Definition* { return before ? [before, ...functions] : functions; }

// Statements after a function's `end` are most likely its own, cut off by an `end` too many.
Definition
  = definition:Function _ strays:Strays?
    { return strays ? { ...definition, body: [...definition.body, ...strays], span: span() } : definition; }

// At the REPL, the last `;` may be left out.
Entry = _ @(Recovered @(Function / If / Command / Misplaced) _)*

Command = @(Assignment / first:Operand links:Link* { return operators(first, links); }) (_ End / Semicolon)

Function
  = opened:Here role:Role _ name:(Name / NoName) _
    (";" / &{ return missing("heading semicolon", opened); } ("(" [^)\n]* ")" _)? ";"?) _
    parameters:(Arg Recovered _ @Parameters / NoArg)
    body:LastStatements
    (Ending / Recovered &{ return missing("end", opened); })
    { return { kind: "function", role, name, parameters, body, span: span() }; }

Role = Recovered @$(("Alg" / "Sub") !WordPart) / MisspeltRole

Parameters
  = ";" { return []; }
  / names:(@Name !(_ "=") / &{ return missing("parameter"); })|1.., _ "," _| _
    (";" / &{ return missing("parameter separator"); } Rest)
    { return names.filter(Boolean); }

Statements = _ @(!(EndOfBody / Else) @Statement _)*

// Where an `else` cannot come next, it is one more misplaced word.
LastStatements = _ @(!EndOfBody @Statement _)*

EndOfBody = ("end" / "Alg" / "Sub") !WordPart

Statement = Recovered @(If / @Assignment Semicolon / Misbegun / Misplaced)

Assignment
  = target:Name _ "=" !"=" _ value:Expression
    { return { kind: "assignment", target, value, span: span() }; }

If
  = opened:Here "if" !WordPart Deeper _ test:Expression _
    (Then / &{ return missing("then", opened); } Rest)
    consequent:Statements
    alternative:(Else @LastStatements)?
    (Ending / Recovered &{ return missing("end", opened); })
    {
      const hasElse = alternative !== null;
      return shallower({ kind: "if", test, consequent, alternative: alternative ?? [], hasElse, span: span() });
    }

Ending = "end" !WordPart Recovered (Label / Semicolon)

Semicolon = _ (";" / &{ return missing("semicolon"); } Rest)

// Precedence is applied afterwards, so that a level of brackets costs few native frames.
Expression = first:(Operand / Hole) links:Link* { return operators(first, links); }

Link = _ operator:(Operator / ForeignOperator) _ operand:(Operand / Hole) { return { operator, operand }; }

Operator = $([+\-/:%=] ![=>] / "*" ![*=] / "<" ![=>])

Operand
  = digits:$[0-9]+ { return { kind: "integer", digits, span: span() }; }
  / name:Name operands:(_ @Arguments)?
    { return operands ? { kind: "call", name, operands, span: span() } : name; }
  / "-" Deeper _ operand:(Operand / Hole) { return shallower({ kind: "negation", operand, span: span() }); }
  / opened:Here "(" Deeper _ inner:Expression _ (")" / &{ return missing("close", opened); })
    { return shallower({ kind: "group", inner, span: span() }); }

Arguments
  = opened:Here "(" Deeper _ operands:(&")" { return []; } / Expression|1.., _ "," _|) _
    (")" / &{ return missing("close arguments", opened); })
    { return shallower(operands); }

Name = !Keyword text:Word { return { kind: "name", text, span: span() }; }

Keyword = ("Alg" / "Sub" / "arg" / "if" / "then" / "else" / "end") !WordPart

Arg = "arg" !WordPart

Then = "then" !WordPart

Else = "else" !WordPart

_ = (White / "//" RestOfLine / ForeignComment)*

// What follows is for text with mistakes.

// Outside any function: statements if they are plainly such, and otherwise whatever comes before the next function.
Strays
  = !Role !End Recovered &{ return missing("function"); }
    @( &(Keyword / Assigning) @(!Role @Statement _)*
     / (!Role ("//" RestOfLine / Scrap))* { return [hole()]; })

MisspeltRole
  = &(Name _ Name _ ";"? _ "arg"i) Recovered &{ return missing("function"); } word:Word
    { return /^a/i.test(word) ? "Alg" : "Sub"; }

NoName = &{ return missing("function name"); } (!Arg WordPart+)? { return { kind: "name", text: "", span: span() }; }

// It may come after some junk, be misspelt, or be left out with or without the parameters.
NoArg
  = &{ return missing("arg"); }
    @( (!(Arg / "=") Scrap)|..20| Arg _ @Parameters
     / (Word _ &(Name / ";"))? !Assigning &(Name / ";") @Parameters
     / "" { return []; })

// As in `end if;` or `end gcd;`.
Label = Blank+ &(("if" / Name) Blank* (";" / "\n" / End)) &{ return missing("bare end"); } Word _ ";"?

Misbegun = opened:Here Name _ &{ return missing("equals", opened); } Junk { return hole(); }

Misplaced = !End &{ return missing("statement"); } Scrap Junk { return hole(); }

// Reading on as if it were one of dude's keeps the rest of the calculation in the tree.
ForeignOperator = &ForeignSign Recovered &{ return missing("operator"); } ForeignSign { return "+"; }

ForeignSign = [<>=!] "=" / "<>" / "=>" / "&&" / "||" / "**" / [>&|^] / ("and" / "or" / "mod" / "div") !WordPart !(_ "=")

ForeignComment = &("/*" / "#") Recovered &{ return missing("comment"); } ("/*" (!"*/" .)* "*/"? / "#" RestOfLine)

// What is left of a statement or test that stopped short. Nothing is, if an assignment starts at once.
Rest = &Assigning !((!Then [^;\n])|..200| Then) / Junk

// Up to a keyword, or a line that starts with an assignment.
Junk = (!(";" / Keyword / "\n" Blank* Assigning) ("(" [^()\n]* ")" / "//" RestOfLine / Scrap))* (";" / Then)?

Assigning = Name Blank* "=" !"="
