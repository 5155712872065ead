// The CXIO rule and message language. `npm run generate` turns this file into packages/core/src/languages/cxio/syntax/generated.
//
// The grammar is LL(1), and its actions feed a builder, so the parser needs neither a token buffer nor a parse tree.
// Keep it so: the token stream has one token of lookahead, and the generator script refuses a grammar that needs more.
grammar Cxio;

options { caseInsensitive = true; }

@parser::header {
import type { ScriptBuilder } from "../script-builder.js";
}

@parser::members {
public out!: ScriptBuilder;
}

// A script is parsed one command at a time, so that a fault in one does not hide the next.
command     : ruleCommand | infoCommand | dropCommand ;
dropCommand : DROP RULE ruleName { this.out.drop(); } ;

// Rules

ruleCommand : RULE ruleName { this.out.openRule($RULE); } (member | heading)* ENDS { this.out.closeRule($ENDS); } ;
heading     : EXACT { this.out.exact(); } | FOR expression { this.out.scope(); } ;
member      : closed | declaration ;
declaration : itemRule | lineRule | choiceRule | enumRule | shapeRule | textRule | checkRule | whenRule
            | CASE STRICT { this.out.strict(); }
            ;
closed      : CLOSED { this.out.closed($CLOSED); } ;

itemRule    : ITEM name { this.out.declare('item', $ITEM, $name.start); } decorator* { this.out.endDeclaration(); } ;
textRule    : TEXT { this.out.declare('text', $TEXT, null); } decorator* { this.out.endDeclaration(); } ;
lineRule    : LINE name { this.out.declare('line', $LINE, $name.start); } (decorator | closed)*
              (like | (declaration member*)? ENDS) { this.out.endDeclaration(); } ;
like        : LIKE name { this.out.like($name.start); } decorator* ;
shapeRule   : SHAPE name { this.out.declare('shape', $SHAPE, $name.start); } member* ENDS { this.out.endDeclaration(); } ;
whenRule    : WHEN expression { this.out.declare('when', $WHEN, null); } declaration* ENDS { this.out.endDeclaration(); } ;
checkRule   : CHECK expression { this.out.openCheck($CHECK, $expression.start, $expression.stop); }
              remark* { this.out.endDeclaration(); } ;
remark      : k=WARN { this.out.decorate($k); } | k=SAYS a=STRING { this.out.decorate($k, $a); } ;
choiceRule  : CHOICE { this.out.declare('choice', $CHOICE, null); }
              decorator* (itemRule | lineRule)* ENDS { this.out.endDeclaration(); } ;
enumRule    : ENUM name { this.out.openEnum($name.start); } (enumValue COMMA?)* ENDS ;
enumValue   : value { this.out.enumValue($value.start); } ;

decorator
    : k=(NONE | ONCE | OPTIONAL | INT | DECIMAL | BOOL | DATE | TIME | DATETIME)      { this.out.decorate($k); }
    | k=(EMAIL | URI | UUID | UNIQUE | KEY_WORD | WARN | NULLABLE)                    { this.out.decorate($k); }
    | k=(MANY | STRING_TYPE) (LPAREN a=NUMBER (COMMA b=NUMBER)? RPAREN)?              { this.out.decorate($k, $a, $b); }
    | k=CHAR LPAREN a=NUMBER RPAREN                                                   { this.out.decorate($k, $a); }
    | k=(MATCHES | SAYS) a=STRING                                                     { this.out.decorate($k, $a); }
    | k=BETWEEN a=(NUMBER | STRING) AND b=(NUMBER | STRING)                           { this.out.decorate($k, $a, $b); }
    | k=(MIN | MAX | ABOVE | BELOW) a=(NUMBER | STRING)                               { this.out.decorate($k, $a); }
    | k=IN (name { this.out.decorate($k, $name.start); } | LPAREN { this.out.openList($k); } listed (COMMA listed)* RPAREN)
    ;
listed      : value { this.out.listed($value.start); } ;

// Expressions. `a +1` is a name and a signed number, so a number may go on with a sum.

expression  : conjunction (OR conjunction { this.out.x.join('or'); })* ;
conjunction : negation (AND negation { this.out.x.join('and'); })* ;
negation    : NOT { this.out.x.enter($NOT); } negation { this.out.x.leave(); this.out.x.not($NOT); } | comparison ;
comparison  : sum ( k=(EQUAL | UNEQUAL | LESS | AT_MOST | MORE_THAN | AT_LEAST) { this.out.x.compare($k); } other
                  | IN LPAREN { this.out.x.compare(null); } other (COMMA other)* RPAREN
                  )? ;
other       : sum { this.out.x.other(); } ;
sum         : product ( PLUS product { this.out.x.join('+'); }
                      | MINUS product { this.out.x.join('-'); }
                      | NUMBER { this.out.x.signed($NUMBER); } times* { this.out.x.join('+'); }
                      )* ;
product     : factor times* ;
times       : STAR factor { this.out.x.join('*'); } ;
factor      : value { this.out.x.literal($value.start); }
            | MINUS { this.out.x.enter($MINUS); } factor { this.out.x.leave(); this.out.x.negate($MINUS); }
            | nested RPAREN
            | HAS path { this.out.x.call('has', $HAS, $path.stop); }
            | COUNT (LPAREN path RPAREN { this.out.x.call('count', $COUNT, $RPAREN); } | { this.out.x.name($COUNT); } step*)
            | SUM ( LPAREN path COMMA { this.out.x.enter($SUM); } expression RPAREN
                    { this.out.x.leave(); this.out.x.call('sum', $SUM, $RPAREN); }
                  | { this.out.x.name($SUM); } step*
                  )
            | ROUND ( LPAREN { this.out.x.enter($ROUND); } expression COMMA NUMBER RPAREN
                      { this.out.x.leave(); this.out.x.round($ROUND, $NUMBER, $RPAREN); }
                    | { this.out.x.name($ROUND); } step*
                    )
            | word { this.out.x.name($word.start); } step*
            | DOT path
            ;
nested      : LPAREN { this.out.x.enter($LPAREN); } expression { this.out.x.leave(); } ;
path        : name { this.out.x.name($name.start); } step* ;
step        : DOT name { this.out.x.step($name.start); } ;

// Messages

infoCommand : INFO name { this.out.openMessage($INFO, $name.start); } (IS value)? (AS value)?
              (directive | head | body | item | line)* ENDS { this.out.closeMessage(); } ;
head        : HEAD directive* ENDS ;
directive   : uses | (FROM | RECV | ADDR | CODE) (name | URL) ;
uses        : USES RULE (URL { this.out.usesUrl($URL); } | ruleName { this.out.usesName(); }) ;
body        : BODY { this.out.openBody($BODY); } (NAME_WORD name)? (uses | item | line)* ENDS { this.out.closeBody(); } ;
line        : LINE name { this.out.openLine($LINE, $name.start); } (item | line)* ENDS { this.out.closeLine(); } ;
item        : KEY value { this.out.item($KEY, $value.start); }
            | ITEM name AS value { this.out.item($name.start, $value.start); }
            ;
value       : STRING | NUMBER | TRUE | FALSE ;

// A stored rule's name may hold colons, which the lexer has already taken for keys.
ruleName    : (KEY { this.out.namePart($KEY); })* name { this.out.namePart($name.start); } ;

// No keyword is reserved.
name
    : NAME | STRING | NUMBER | MINUS | TRUE | FALSE | NOT | HAS | COUNT | SUM | ROUND
    | ABOVE | ADDR | AND | AS | BELOW | BETWEEN | BODY | BOOL | CASE | CHAR | CHECK | CHOICE | CLOSED | CODE | DATE
    | DATETIME | DECIMAL | DROP | EMAIL | ENDS | ENUM | EXACT | FOR | FROM | HEAD | IN | INFO | INT | INTO | IS | ITEM
    | KEY_WORD | LIKE | LINE | MANY | MATCHES | MAX | MIN | NAME_WORD | NONE | ONCE | OPEN | OPTIONAL | OR | RECV | RULE
    | SAYS | SHAPE | STRICT | STRING_TYPE | TEXT | TIME | UNIQUE | URI | USES | UUID | WARN | WHEN | NULLABLE
    ;

// A name in an expression. It is a list of its own, since a rule inside `name` would slow every line of a message.
word
    : NAME
    | ABOVE | ADDR | AND | AS | BELOW | BETWEEN | BODY | BOOL | CASE | CHAR | CHECK | CHOICE | CLOSED | CODE | DATE
    | DATETIME | DECIMAL | DROP | EMAIL | ENDS | ENUM | EXACT | FOR | FROM | HEAD | IN | INFO | INT | INTO | IS | ITEM
    | KEY_WORD | LIKE | LINE | MANY | MATCHES | MAX | MIN | NAME_WORD | NONE | ONCE | OPEN | OPTIONAL | OR | RECV | RULE
    | SAYS | SHAPE | STRICT | STRING_TYPE | TEXT | TIME | UNIQUE | URI | USES | UUID | WARN | WHEN | NULLABLE
    ;

ADDR: 'addr'; AND: 'and'; AS: 'as'; BETWEEN: 'between'; BODY: 'body';
BOOL: 'bool'; CASE: 'case'; CHAR: 'char'; CHOICE: 'choice'; CLOSED: 'closed';
CODE: 'code'; DATE: 'date'; DATETIME: 'datetime'; DECIMAL: 'decimal'; DROP: 'drop';
ENDS: 'ends'; ENUM: 'enum'; FALSE: 'false'; FROM: 'from'; HEAD: 'head';
IN: 'in'; INFO: 'info'; INT: 'int'; INTO: 'into'; IS: 'is';
ITEM: 'item'; LINE: 'line'; MANY: 'many'; MATCHES: 'matches'; NAME_WORD: 'name';
NONE: 'none'; ONCE: 'once'; OPEN: 'open'; RECV: 'recv'; RULE: 'rule';
SAYS: 'says'; STRICT: 'strict'; STRING_TYPE: 'string'; TIME: 'time'; TRUE: 'true';
UNIQUE: 'unique'; USES: 'uses'; WARN: 'warn'; ABOVE: 'above'; BELOW: 'below';
CHECK: 'check'; COUNT: 'count'; EMAIL: 'email'; EXACT: 'exact'; FOR: 'for';
HAS: 'has'; KEY_WORD: 'key'; LIKE: 'like'; MAX: 'max'; MIN: 'min';
NOT: 'not'; OPTIONAL: 'optional'; OR: 'or'; SHAPE: 'shape'; SUM: 'sum';
TEXT: 'text'; URI: 'uri'; UUID: 'uuid'; WHEN: 'when'; NULLABLE: 'nullable';
ROUND: 'round';

EQUAL: '='; UNEQUAL: '!='; LESS: '<'; AT_MOST: '<='; MORE_THAN: '>'; AT_LEAST: '>=';
PLUS: '+'; MINUS: '-'; STAR: '*'; DOT: '.';

LPAREN : '(' ;
RPAREN : ')' ;
COMMA  : ',' ;

NUMBER : [+\-]? [0-9]+ ('.' [0-9]+)? ('e' [+\-]? [0-9]+)? ;
URL    : ('http' 's'? | 'ftp' | 'file' | 's3') '://' ~[ \t\r\n]+ ;
KEY    : (WORD | QUOTED) SPACE* ':' ;
NAME   : WORD ;
STRING : QUOTED ;

WHITESPACE    : SPACE+ -> skip ;
LINE_COMMENT  : '//' ~[\r\n]* -> skip ;
BLOCK_COMMENT : COMMENT_START '*'+ '/' -> skip ;

// Faults are tokens too, so the lexer never fails and the parser words every error.
OPEN_COMMENT : COMMENT_START '*'* EOF ;
OPEN_STRING  : (STRAIGHT_START | CURLY_START) EOF ;
STRAY        : . ;

fragment WORD options { caseInsensitive = false; } : [\p{L}\p{M}\p{Nd}_\-]+ ;
fragment QUOTED         : STRAIGHT_START '"' | CURLY_START [\u201C\u201D] ;
fragment STRAIGHT_START : '"' (~'"' | '""')* ;
fragment CURLY_START    : [\u201C\u201D\u201E] (~[\u201C\u201D] | '\u201D\u201D')* ;
fragment COMMENT_START  : '/*' (~'*' | '*'+ ~[*/])* ;
fragment SPACE          : [ \t\r\n\f\u00A0\u202F\u3000\uFEFF] ;
