// The CXIO rule and message language. `npm run generate` turns this file into packages/core/src/cxio/generated.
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

ruleCommand : RULE ruleName { this.out.openRule($RULE); } member* ENDS { this.out.closeRule($ENDS); } ;
member      : closed | declaration ;
declaration : itemRule | lineRule | choiceRule | enumRule | CASE STRICT { this.out.strict(); } ;
closed      : CLOSED { this.out.closed(); } ;

itemRule    : ITEM name { this.out.declare('item', $ITEM, $name.start); } decorator* { this.out.endDeclaration(); } ;
lineRule    : LINE name { this.out.declare('line', $LINE, $name.start); }
              (decorator | closed)* (declaration member*)? ENDS { this.out.endDeclaration(); } ;
choiceRule  : CHOICE { this.out.declare('choice', $CHOICE, null); }
              decorator* (itemRule | lineRule)* ENDS { this.out.endDeclaration(); } ;
enumRule    : ENUM name { this.out.openEnum($name.start); } (enumValue COMMA?)* ENDS ;
enumValue   : value { this.out.enumValue($value.start); } ;

decorator
    : k=(NONE | ONCE | INT | DECIMAL | BOOL | DATE | TIME | DATETIME | UNIQUE | WARN) { this.out.decorate($k); }
    | k=MANY (LPAREN a=NUMBER (COMMA b=NUMBER)? RPAREN)?                              { this.out.decorate($k, $a, $b); }
    | k=STRING_TYPE (LPAREN a=NUMBER RPAREN)?                                         { this.out.decorate($k, $a); }
    | k=CHAR LPAREN a=NUMBER RPAREN                                                   { this.out.decorate($k, $a); }
    | k=(MATCHES | SAYS) a=STRING                                                     { this.out.decorate($k, $a); }
    | k=BETWEEN a=(NUMBER | STRING) AND b=(NUMBER | STRING)                           { this.out.decorate($k, $a, $b); }
    | k=IN name                                                                       { this.out.decorate($k, $name.start); }
    ;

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
    : NAME | STRING | NUMBER
    | ADDR | AND | AS | BETWEEN | BODY | BOOL | CASE | CHAR | CHOICE | CLOSED | CODE | DATE | DATETIME | DECIMAL | DROP
    | ENDS | ENUM | FALSE | FROM | HEAD | IN | INFO | INT | INTO | IS | ITEM | LINE | MANY | MATCHES | NAME_WORD | NONE
    | ONCE | OPEN | RECV | RULE | SAYS | STRICT | STRING_TYPE | TIME | TRUE | UNIQUE | USES | WARN
    ;

ADDR: 'addr'; AND: 'and'; AS: 'as'; BETWEEN: 'between'; BODY: 'body';
BOOL: 'bool'; CASE: 'case'; CHAR: 'char'; CHOICE: 'choice'; CLOSED: 'closed';
CODE: 'code'; DATE: 'date'; DATETIME: 'datetime'; DECIMAL: 'decimal'; DROP: 'drop';
ENDS: 'ends'; ENUM: 'enum'; FALSE: 'false'; FROM: 'from'; HEAD: 'head';
IN: 'in'; INFO: 'info'; INT: 'int'; INTO: 'into'; IS: 'is';
ITEM: 'item'; LINE: 'line'; MANY: 'many'; MATCHES: 'matches'; NAME_WORD: 'name';
NONE: 'none'; ONCE: 'once'; OPEN: 'open'; RECV: 'recv'; RULE: 'rule';
SAYS: 'says'; STRICT: 'strict'; STRING_TYPE: 'string'; TIME: 'time'; TRUE: 'true';
UNIQUE: 'unique'; USES: 'uses'; WARN: 'warn';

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
