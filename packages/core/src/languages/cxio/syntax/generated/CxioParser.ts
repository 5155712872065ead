// Generated from grammar/Cxio.g4 by `npm run generate`. Do not edit.
// @ts-nocheck

import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";

// for running tests with parameters, TODO: discuss strategy for typed parameters in CI
// eslint-disable-next-line no-unused-vars
type int = number;


import type { ScriptBuilder } from "../script-builder.js";


export class CxioParser extends antlr.Parser {
    public static readonly ADDR = 1;
    public static readonly AND = 2;
    public static readonly AS = 3;
    public static readonly BETWEEN = 4;
    public static readonly BODY = 5;
    public static readonly BOOL = 6;
    public static readonly CASE = 7;
    public static readonly CHAR = 8;
    public static readonly CHOICE = 9;
    public static readonly CLOSED = 10;
    public static readonly CODE = 11;
    public static readonly DATE = 12;
    public static readonly DATETIME = 13;
    public static readonly DECIMAL = 14;
    public static readonly DROP = 15;
    public static readonly ENDS = 16;
    public static readonly ENUM = 17;
    public static readonly FALSE = 18;
    public static readonly FROM = 19;
    public static readonly HEAD = 20;
    public static readonly IN = 21;
    public static readonly INFO = 22;
    public static readonly INT = 23;
    public static readonly INTO = 24;
    public static readonly IS = 25;
    public static readonly ITEM = 26;
    public static readonly LINE = 27;
    public static readonly MANY = 28;
    public static readonly MATCHES = 29;
    public static readonly NAME_WORD = 30;
    public static readonly NONE = 31;
    public static readonly ONCE = 32;
    public static readonly OPEN = 33;
    public static readonly RECV = 34;
    public static readonly RULE = 35;
    public static readonly SAYS = 36;
    public static readonly STRICT = 37;
    public static readonly STRING_TYPE = 38;
    public static readonly TIME = 39;
    public static readonly TRUE = 40;
    public static readonly UNIQUE = 41;
    public static readonly USES = 42;
    public static readonly WARN = 43;
    public static readonly ABOVE = 44;
    public static readonly BELOW = 45;
    public static readonly CHECK = 46;
    public static readonly COUNT = 47;
    public static readonly EMAIL = 48;
    public static readonly EXACT = 49;
    public static readonly FOR = 50;
    public static readonly HAS = 51;
    public static readonly KEY_WORD = 52;
    public static readonly LIKE = 53;
    public static readonly MAX = 54;
    public static readonly MIN = 55;
    public static readonly NOT = 56;
    public static readonly OPTIONAL = 57;
    public static readonly OR = 58;
    public static readonly SHAPE = 59;
    public static readonly SUM = 60;
    public static readonly TEXT = 61;
    public static readonly URI = 62;
    public static readonly UUID = 63;
    public static readonly WHEN = 64;
    public static readonly NULLABLE = 65;
    public static readonly ROUND = 66;
    public static readonly EQUAL = 67;
    public static readonly UNEQUAL = 68;
    public static readonly LESS = 69;
    public static readonly AT_MOST = 70;
    public static readonly MORE_THAN = 71;
    public static readonly AT_LEAST = 72;
    public static readonly PLUS = 73;
    public static readonly MINUS = 74;
    public static readonly STAR = 75;
    public static readonly DOT = 76;
    public static readonly LPAREN = 77;
    public static readonly RPAREN = 78;
    public static readonly COMMA = 79;
    public static readonly NUMBER = 80;
    public static readonly URL = 81;
    public static readonly KEY = 82;
    public static readonly NAME = 83;
    public static readonly STRING = 84;
    public static readonly WHITESPACE = 85;
    public static readonly LINE_COMMENT = 86;
    public static readonly BLOCK_COMMENT = 87;
    public static readonly OPEN_COMMENT = 88;
    public static readonly OPEN_STRING = 89;
    public static readonly STRAY = 90;
    public static readonly RULE_command = 0;
    public static readonly RULE_dropCommand = 1;
    public static readonly RULE_ruleCommand = 2;
    public static readonly RULE_heading = 3;
    public static readonly RULE_member = 4;
    public static readonly RULE_declaration = 5;
    public static readonly RULE_closed = 6;
    public static readonly RULE_itemRule = 7;
    public static readonly RULE_textRule = 8;
    public static readonly RULE_lineRule = 9;
    public static readonly RULE_like = 10;
    public static readonly RULE_shapeRule = 11;
    public static readonly RULE_whenRule = 12;
    public static readonly RULE_checkRule = 13;
    public static readonly RULE_remark = 14;
    public static readonly RULE_choiceRule = 15;
    public static readonly RULE_enumRule = 16;
    public static readonly RULE_enumValue = 17;
    public static readonly RULE_decorator = 18;
    public static readonly RULE_listed = 19;
    public static readonly RULE_expression = 20;
    public static readonly RULE_conjunction = 21;
    public static readonly RULE_negation = 22;
    public static readonly RULE_comparison = 23;
    public static readonly RULE_other = 24;
    public static readonly RULE_sum = 25;
    public static readonly RULE_product = 26;
    public static readonly RULE_times = 27;
    public static readonly RULE_factor = 28;
    public static readonly RULE_nested = 29;
    public static readonly RULE_path = 30;
    public static readonly RULE_step = 31;
    public static readonly RULE_infoCommand = 32;
    public static readonly RULE_head = 33;
    public static readonly RULE_directive = 34;
    public static readonly RULE_uses = 35;
    public static readonly RULE_body = 36;
    public static readonly RULE_line = 37;
    public static readonly RULE_item = 38;
    public static readonly RULE_value = 39;
    public static readonly RULE_ruleName = 40;
    public static readonly RULE_name = 41;
    public static readonly RULE_word = 42;

    public static readonly literalNames = [
        null, "'addr'", "'and'", "'as'", "'between'", "'body'", "'bool'", 
        "'case'", "'char'", "'choice'", "'closed'", "'code'", "'date'", 
        "'datetime'", "'decimal'", "'drop'", "'ends'", "'enum'", "'false'", 
        "'from'", "'head'", "'in'", "'info'", "'int'", "'into'", "'is'", 
        "'item'", "'line'", "'many'", "'matches'", "'name'", "'none'", "'once'", 
        "'open'", "'recv'", "'rule'", "'says'", "'strict'", "'string'", 
        "'time'", "'true'", "'unique'", "'uses'", "'warn'", "'above'", "'below'", 
        "'check'", "'count'", "'email'", "'exact'", "'for'", "'has'", "'key'", 
        "'like'", "'max'", "'min'", "'not'", "'optional'", "'or'", "'shape'", 
        "'sum'", "'text'", "'uri'", "'uuid'", "'when'", "'nullable'", "'round'", 
        "'='", "'!='", "'<'", "'<='", "'>'", "'>='", "'+'", "'-'", "'*'", 
        "'.'", "'('", "')'", "','"
    ];

    public static readonly symbolicNames = [
        null, "ADDR", "AND", "AS", "BETWEEN", "BODY", "BOOL", "CASE", "CHAR", 
        "CHOICE", "CLOSED", "CODE", "DATE", "DATETIME", "DECIMAL", "DROP", 
        "ENDS", "ENUM", "FALSE", "FROM", "HEAD", "IN", "INFO", "INT", "INTO", 
        "IS", "ITEM", "LINE", "MANY", "MATCHES", "NAME_WORD", "NONE", "ONCE", 
        "OPEN", "RECV", "RULE", "SAYS", "STRICT", "STRING_TYPE", "TIME", 
        "TRUE", "UNIQUE", "USES", "WARN", "ABOVE", "BELOW", "CHECK", "COUNT", 
        "EMAIL", "EXACT", "FOR", "HAS", "KEY_WORD", "LIKE", "MAX", "MIN", 
        "NOT", "OPTIONAL", "OR", "SHAPE", "SUM", "TEXT", "URI", "UUID", 
        "WHEN", "NULLABLE", "ROUND", "EQUAL", "UNEQUAL", "LESS", "AT_MOST", 
        "MORE_THAN", "AT_LEAST", "PLUS", "MINUS", "STAR", "DOT", "LPAREN", 
        "RPAREN", "COMMA", "NUMBER", "URL", "KEY", "NAME", "STRING", "WHITESPACE", 
        "LINE_COMMENT", "BLOCK_COMMENT", "OPEN_COMMENT", "OPEN_STRING", 
        "STRAY"
    ];
    public static readonly ruleNames = [
        "command", "dropCommand", "ruleCommand", "heading", "member", "declaration", 
        "closed", "itemRule", "textRule", "lineRule", "like", "shapeRule", 
        "whenRule", "checkRule", "remark", "choiceRule", "enumRule", "enumValue", 
        "decorator", "listed", "expression", "conjunction", "negation", 
        "comparison", "other", "sum", "product", "times", "factor", "nested", 
        "path", "step", "infoCommand", "head", "directive", "uses", "body", 
        "line", "item", "value", "ruleName", "name", "word",
    ];

    public get grammarFileName(): string { return "Cxio.g4"; }
    public get literalNames(): (string | null)[] { return CxioParser.literalNames; }
    public get symbolicNames(): (string | null)[] { return CxioParser.symbolicNames; }
    public get ruleNames(): string[] { return CxioParser.ruleNames; }
    public get serializedATN(): number[] { return CxioParser._serializedATN; }

    protected createFailedPredicateException(predicate?: string, message?: string): antlr.FailedPredicateException {
        return new antlr.FailedPredicateException(this, predicate, message);
    }


    public out!: ScriptBuilder;

    public constructor(input: antlr.TokenStream) {
        super(input);
        this.interpreter = new antlr.ParserATNSimulator(this, CxioParser._ATN, CxioParser.decisionsToDFA, new antlr.PredictionContextCache());
    }
    public command(): CommandContext {
        let localContext = new CommandContext(this.context, this.state);
        this.enterRule(localContext, 0, CxioParser.RULE_command);
        try {
            this.state = 89;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case CxioParser.RULE:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 86;
                this.ruleCommand();
                }
                break;
            case CxioParser.INFO:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 87;
                this.infoCommand();
                }
                break;
            case CxioParser.DROP:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 88;
                this.dropCommand();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public dropCommand(): DropCommandContext {
        let localContext = new DropCommandContext(this.context, this.state);
        this.enterRule(localContext, 2, CxioParser.RULE_dropCommand);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 91;
            this.match(CxioParser.DROP);
            this.state = 92;
            this.match(CxioParser.RULE);
            this.state = 93;
            this.ruleName();
             this.out.drop(); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public ruleCommand(): RuleCommandContext {
        let localContext = new RuleCommandContext(this.context, this.state);
        this.enterRule(localContext, 4, CxioParser.RULE_ruleCommand);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 96;
            localContext._RULE = this.match(CxioParser.RULE);
            this.state = 97;
            this.ruleName();
             this.out.openRule(localContext?._RULE); 
            this.state = 103;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 201459328) !== 0) || ((((_la - 46)) & ~0x1F) === 0 && ((1 << (_la - 46)) & 303129) !== 0)) {
                {
                this.state = 101;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case CxioParser.CASE:
                case CxioParser.CHOICE:
                case CxioParser.CLOSED:
                case CxioParser.ENUM:
                case CxioParser.ITEM:
                case CxioParser.LINE:
                case CxioParser.CHECK:
                case CxioParser.SHAPE:
                case CxioParser.TEXT:
                case CxioParser.WHEN:
                    {
                    this.state = 99;
                    this.member();
                    }
                    break;
                case CxioParser.EXACT:
                case CxioParser.FOR:
                    {
                    this.state = 100;
                    this.heading();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 105;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 106;
            localContext._ENDS = this.match(CxioParser.ENDS);
             this.out.closeRule(localContext?._ENDS); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public heading(): HeadingContext {
        let localContext = new HeadingContext(this.context, this.state);
        this.enterRule(localContext, 6, CxioParser.RULE_heading);
        try {
            this.state = 115;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case CxioParser.EXACT:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 109;
                this.match(CxioParser.EXACT);
                 this.out.exact(); 
                }
                break;
            case CxioParser.FOR:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 111;
                this.match(CxioParser.FOR);
                this.state = 112;
                this.expression();
                 this.out.scope(); 
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public member(): MemberContext {
        let localContext = new MemberContext(this.context, this.state);
        this.enterRule(localContext, 8, CxioParser.RULE_member);
        try {
            this.state = 119;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case CxioParser.CLOSED:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 117;
                this.closed();
                }
                break;
            case CxioParser.CASE:
            case CxioParser.CHOICE:
            case CxioParser.ENUM:
            case CxioParser.ITEM:
            case CxioParser.LINE:
            case CxioParser.CHECK:
            case CxioParser.SHAPE:
            case CxioParser.TEXT:
            case CxioParser.WHEN:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 118;
                this.declaration();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public declaration(): DeclarationContext {
        let localContext = new DeclarationContext(this.context, this.state);
        this.enterRule(localContext, 10, CxioParser.RULE_declaration);
        try {
            this.state = 132;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case CxioParser.ITEM:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 121;
                this.itemRule();
                }
                break;
            case CxioParser.LINE:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 122;
                this.lineRule();
                }
                break;
            case CxioParser.CHOICE:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 123;
                this.choiceRule();
                }
                break;
            case CxioParser.ENUM:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 124;
                this.enumRule();
                }
                break;
            case CxioParser.SHAPE:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 125;
                this.shapeRule();
                }
                break;
            case CxioParser.TEXT:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 126;
                this.textRule();
                }
                break;
            case CxioParser.CHECK:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 127;
                this.checkRule();
                }
                break;
            case CxioParser.WHEN:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 128;
                this.whenRule();
                }
                break;
            case CxioParser.CASE:
                this.enterOuterAlt(localContext, 9);
                {
                this.state = 129;
                this.match(CxioParser.CASE);
                this.state = 130;
                this.match(CxioParser.STRICT);
                 this.out.strict(); 
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public closed(): ClosedContext {
        let localContext = new ClosedContext(this.context, this.state);
        this.enterRule(localContext, 12, CxioParser.RULE_closed);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 134;
            localContext._CLOSED = this.match(CxioParser.CLOSED);
             this.out.closed(localContext?._CLOSED); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public itemRule(): ItemRuleContext {
        let localContext = new ItemRuleContext(this.context, this.state);
        this.enterRule(localContext, 14, CxioParser.RULE_itemRule);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 137;
            localContext._ITEM = this.match(CxioParser.ITEM);
            this.state = 138;
            localContext._name = this.name();
             this.out.declare('item', localContext?._ITEM, (localContext._name?.start)); 
            this.state = 143;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 4)) & ~0x1F) === 0 && ((1 << (_la - 4)) & 453642005) !== 0) || ((((_la - 36)) & ~0x1F) === 0 && ((1 << (_la - 36)) & 741151661) !== 0)) {
                {
                {
                this.state = 140;
                this.decorator();
                }
                }
                this.state = 145;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
             this.out.endDeclaration(); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public textRule(): TextRuleContext {
        let localContext = new TextRuleContext(this.context, this.state);
        this.enterRule(localContext, 16, CxioParser.RULE_textRule);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 148;
            localContext._TEXT = this.match(CxioParser.TEXT);
             this.out.declare('text', localContext?._TEXT, null); 
            this.state = 153;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 4)) & ~0x1F) === 0 && ((1 << (_la - 4)) & 453642005) !== 0) || ((((_la - 36)) & ~0x1F) === 0 && ((1 << (_la - 36)) & 741151661) !== 0)) {
                {
                {
                this.state = 150;
                this.decorator();
                }
                }
                this.state = 155;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
             this.out.endDeclaration(); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public lineRule(): LineRuleContext {
        let localContext = new LineRuleContext(this.context, this.state);
        this.enterRule(localContext, 18, CxioParser.RULE_lineRule);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 158;
            localContext._LINE = this.match(CxioParser.LINE);
            this.state = 159;
            localContext._name = this.name();
             this.out.declare('line', localContext?._LINE, (localContext._name?.start)); 
            this.state = 165;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 4)) & ~0x1F) === 0 && ((1 << (_la - 4)) & 453642069) !== 0) || ((((_la - 36)) & ~0x1F) === 0 && ((1 << (_la - 36)) & 741151661) !== 0)) {
                {
                this.state = 163;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case CxioParser.BETWEEN:
                case CxioParser.BOOL:
                case CxioParser.CHAR:
                case CxioParser.DATE:
                case CxioParser.DATETIME:
                case CxioParser.DECIMAL:
                case CxioParser.IN:
                case CxioParser.INT:
                case CxioParser.MANY:
                case CxioParser.MATCHES:
                case CxioParser.NONE:
                case CxioParser.ONCE:
                case CxioParser.SAYS:
                case CxioParser.STRING_TYPE:
                case CxioParser.TIME:
                case CxioParser.UNIQUE:
                case CxioParser.WARN:
                case CxioParser.ABOVE:
                case CxioParser.BELOW:
                case CxioParser.EMAIL:
                case CxioParser.KEY_WORD:
                case CxioParser.MAX:
                case CxioParser.MIN:
                case CxioParser.OPTIONAL:
                case CxioParser.URI:
                case CxioParser.UUID:
                case CxioParser.NULLABLE:
                    {
                    this.state = 161;
                    this.decorator();
                    }
                    break;
                case CxioParser.CLOSED:
                    {
                    this.state = 162;
                    this.closed();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 167;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 179;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case CxioParser.LIKE:
                {
                this.state = 168;
                this.like();
                }
                break;
            case CxioParser.CASE:
            case CxioParser.CHOICE:
            case CxioParser.ENDS:
            case CxioParser.ENUM:
            case CxioParser.ITEM:
            case CxioParser.LINE:
            case CxioParser.CHECK:
            case CxioParser.SHAPE:
            case CxioParser.TEXT:
            case CxioParser.WHEN:
                {
                this.state = 176;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 201458304) !== 0) || ((((_la - 46)) & ~0x1F) === 0 && ((1 << (_la - 46)) & 303105) !== 0)) {
                    {
                    this.state = 169;
                    this.declaration();
                    this.state = 173;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 201459328) !== 0) || ((((_la - 46)) & ~0x1F) === 0 && ((1 << (_la - 46)) & 303105) !== 0)) {
                        {
                        {
                        this.state = 170;
                        this.member();
                        }
                        }
                        this.state = 175;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    }
                }

                this.state = 178;
                this.match(CxioParser.ENDS);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
             this.out.endDeclaration(); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public like(): LikeContext {
        let localContext = new LikeContext(this.context, this.state);
        this.enterRule(localContext, 20, CxioParser.RULE_like);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 183;
            this.match(CxioParser.LIKE);
            this.state = 184;
            localContext._name = this.name();
             this.out.like((localContext._name?.start)); 
            this.state = 189;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 4)) & ~0x1F) === 0 && ((1 << (_la - 4)) & 453642005) !== 0) || ((((_la - 36)) & ~0x1F) === 0 && ((1 << (_la - 36)) & 741151661) !== 0)) {
                {
                {
                this.state = 186;
                this.decorator();
                }
                }
                this.state = 191;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public shapeRule(): ShapeRuleContext {
        let localContext = new ShapeRuleContext(this.context, this.state);
        this.enterRule(localContext, 22, CxioParser.RULE_shapeRule);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 192;
            localContext._SHAPE = this.match(CxioParser.SHAPE);
            this.state = 193;
            localContext._name = this.name();
             this.out.declare('shape', localContext?._SHAPE, (localContext._name?.start)); 
            this.state = 198;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 201459328) !== 0) || ((((_la - 46)) & ~0x1F) === 0 && ((1 << (_la - 46)) & 303105) !== 0)) {
                {
                {
                this.state = 195;
                this.member();
                }
                }
                this.state = 200;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 201;
            this.match(CxioParser.ENDS);
             this.out.endDeclaration(); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public whenRule(): WhenRuleContext {
        let localContext = new WhenRuleContext(this.context, this.state);
        this.enterRule(localContext, 24, CxioParser.RULE_whenRule);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 204;
            localContext._WHEN = this.match(CxioParser.WHEN);
            this.state = 205;
            this.expression();
             this.out.declare('when', localContext?._WHEN, null); 
            this.state = 210;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 201458304) !== 0) || ((((_la - 46)) & ~0x1F) === 0 && ((1 << (_la - 46)) & 303105) !== 0)) {
                {
                {
                this.state = 207;
                this.declaration();
                }
                }
                this.state = 212;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 213;
            this.match(CxioParser.ENDS);
             this.out.endDeclaration(); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public checkRule(): CheckRuleContext {
        let localContext = new CheckRuleContext(this.context, this.state);
        this.enterRule(localContext, 26, CxioParser.RULE_checkRule);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 216;
            localContext._CHECK = this.match(CxioParser.CHECK);
            this.state = 217;
            localContext._expression = this.expression();
             this.out.openCheck(localContext?._CHECK, (localContext._expression?.start), (localContext._expression?.stop)); 
            this.state = 222;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 36 || _la === 43) {
                {
                {
                this.state = 219;
                this.remark();
                }
                }
                this.state = 224;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
             this.out.endDeclaration(); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public remark(): RemarkContext {
        let localContext = new RemarkContext(this.context, this.state);
        this.enterRule(localContext, 28, CxioParser.RULE_remark);
        try {
            this.state = 232;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case CxioParser.WARN:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 227;
                localContext._k = this.match(CxioParser.WARN);
                 this.out.decorate(localContext?._k); 
                }
                break;
            case CxioParser.SAYS:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 229;
                localContext._k = this.match(CxioParser.SAYS);
                this.state = 230;
                localContext._a = this.match(CxioParser.STRING);
                 this.out.decorate(localContext?._k, localContext?._a); 
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public choiceRule(): ChoiceRuleContext {
        let localContext = new ChoiceRuleContext(this.context, this.state);
        this.enterRule(localContext, 30, CxioParser.RULE_choiceRule);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 234;
            localContext._CHOICE = this.match(CxioParser.CHOICE);
             this.out.declare('choice', localContext?._CHOICE, null); 
            this.state = 239;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 4)) & ~0x1F) === 0 && ((1 << (_la - 4)) & 453642005) !== 0) || ((((_la - 36)) & ~0x1F) === 0 && ((1 << (_la - 36)) & 741151661) !== 0)) {
                {
                {
                this.state = 236;
                this.decorator();
                }
                }
                this.state = 241;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 246;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 26 || _la === 27) {
                {
                this.state = 244;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case CxioParser.ITEM:
                    {
                    this.state = 242;
                    this.itemRule();
                    }
                    break;
                case CxioParser.LINE:
                    {
                    this.state = 243;
                    this.lineRule();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 248;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 249;
            this.match(CxioParser.ENDS);
             this.out.endDeclaration(); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public enumRule(): EnumRuleContext {
        let localContext = new EnumRuleContext(this.context, this.state);
        this.enterRule(localContext, 32, CxioParser.RULE_enumRule);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 252;
            this.match(CxioParser.ENUM);
            this.state = 253;
            localContext._name = this.name();
             this.out.openEnum((localContext._name?.start)); 
            this.state = 261;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 18 || _la === 40 || _la === 80 || _la === 84) {
                {
                {
                this.state = 255;
                this.enumValue();
                this.state = 257;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 79) {
                    {
                    this.state = 256;
                    this.match(CxioParser.COMMA);
                    }
                }

                }
                }
                this.state = 263;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 264;
            this.match(CxioParser.ENDS);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public enumValue(): EnumValueContext {
        let localContext = new EnumValueContext(this.context, this.state);
        this.enterRule(localContext, 34, CxioParser.RULE_enumValue);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 266;
            localContext._value = this.value();
             this.out.enumValue((localContext._value?.start)); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public decorator(): DecoratorContext {
        let localContext = new DecoratorContext(this.context, this.state);
        this.enterRule(localContext, 36, CxioParser.RULE_decorator);
        let _la: number;
        try {
            this.state = 318;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case CxioParser.BOOL:
            case CxioParser.DATE:
            case CxioParser.DATETIME:
            case CxioParser.DECIMAL:
            case CxioParser.INT:
            case CxioParser.NONE:
            case CxioParser.ONCE:
            case CxioParser.TIME:
            case CxioParser.OPTIONAL:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 269;
                localContext._k = this.tokenStream.LT(1);
                _la = this.tokenStream.LA(1);
                if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 2155900992) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 33554561) !== 0))) {
                    localContext._k = this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                 this.out.decorate(localContext?._k); 
                }
                break;
            case CxioParser.UNIQUE:
            case CxioParser.WARN:
            case CxioParser.EMAIL:
            case CxioParser.KEY_WORD:
            case CxioParser.URI:
            case CxioParser.UUID:
            case CxioParser.NULLABLE:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 271;
                localContext._k = this.tokenStream.LT(1);
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 41)) & ~0x1F) === 0 && ((1 << (_la - 41)) & 23070853) !== 0))) {
                    localContext._k = this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                 this.out.decorate(localContext?._k); 
                }
                break;
            case CxioParser.MANY:
            case CxioParser.STRING_TYPE:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 273;
                localContext._k = this.tokenStream.LT(1);
                _la = this.tokenStream.LA(1);
                if(!(_la === 28 || _la === 38)) {
                    localContext._k = this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 281;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 77) {
                    {
                    this.state = 274;
                    this.match(CxioParser.LPAREN);
                    this.state = 275;
                    localContext._a = this.match(CxioParser.NUMBER);
                    this.state = 278;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 79) {
                        {
                        this.state = 276;
                        this.match(CxioParser.COMMA);
                        this.state = 277;
                        localContext._b = this.match(CxioParser.NUMBER);
                        }
                    }

                    this.state = 280;
                    this.match(CxioParser.RPAREN);
                    }
                }

                 this.out.decorate(localContext?._k, localContext?._a, localContext?._b); 
                }
                break;
            case CxioParser.CHAR:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 284;
                localContext._k = this.match(CxioParser.CHAR);
                this.state = 285;
                this.match(CxioParser.LPAREN);
                this.state = 286;
                localContext._a = this.match(CxioParser.NUMBER);
                this.state = 287;
                this.match(CxioParser.RPAREN);
                 this.out.decorate(localContext?._k, localContext?._a); 
                }
                break;
            case CxioParser.MATCHES:
            case CxioParser.SAYS:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 289;
                localContext._k = this.tokenStream.LT(1);
                _la = this.tokenStream.LA(1);
                if(!(_la === 29 || _la === 36)) {
                    localContext._k = this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 290;
                localContext._a = this.match(CxioParser.STRING);
                 this.out.decorate(localContext?._k, localContext?._a); 
                }
                break;
            case CxioParser.BETWEEN:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 292;
                localContext._k = this.match(CxioParser.BETWEEN);
                this.state = 293;
                localContext._a = this.tokenStream.LT(1);
                _la = this.tokenStream.LA(1);
                if(!(_la === 80 || _la === 84)) {
                    localContext._a = this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 294;
                this.match(CxioParser.AND);
                this.state = 295;
                localContext._b = this.tokenStream.LT(1);
                _la = this.tokenStream.LA(1);
                if(!(_la === 80 || _la === 84)) {
                    localContext._b = this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                 this.out.decorate(localContext?._k, localContext?._a, localContext?._b); 
                }
                break;
            case CxioParser.ABOVE:
            case CxioParser.BELOW:
            case CxioParser.MAX:
            case CxioParser.MIN:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 297;
                localContext._k = this.tokenStream.LT(1);
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 44)) & ~0x1F) === 0 && ((1 << (_la - 44)) & 3075) !== 0))) {
                    localContext._k = this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 298;
                localContext._a = this.tokenStream.LT(1);
                _la = this.tokenStream.LA(1);
                if(!(_la === 80 || _la === 84)) {
                    localContext._a = this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                 this.out.decorate(localContext?._k, localContext?._a); 
                }
                break;
            case CxioParser.IN:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 300;
                localContext._k = this.match(CxioParser.IN);
                this.state = 316;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case CxioParser.ADDR:
                case CxioParser.AND:
                case CxioParser.AS:
                case CxioParser.BETWEEN:
                case CxioParser.BODY:
                case CxioParser.BOOL:
                case CxioParser.CASE:
                case CxioParser.CHAR:
                case CxioParser.CHOICE:
                case CxioParser.CLOSED:
                case CxioParser.CODE:
                case CxioParser.DATE:
                case CxioParser.DATETIME:
                case CxioParser.DECIMAL:
                case CxioParser.DROP:
                case CxioParser.ENDS:
                case CxioParser.ENUM:
                case CxioParser.FALSE:
                case CxioParser.FROM:
                case CxioParser.HEAD:
                case CxioParser.IN:
                case CxioParser.INFO:
                case CxioParser.INT:
                case CxioParser.INTO:
                case CxioParser.IS:
                case CxioParser.ITEM:
                case CxioParser.LINE:
                case CxioParser.MANY:
                case CxioParser.MATCHES:
                case CxioParser.NAME_WORD:
                case CxioParser.NONE:
                case CxioParser.ONCE:
                case CxioParser.OPEN:
                case CxioParser.RECV:
                case CxioParser.RULE:
                case CxioParser.SAYS:
                case CxioParser.STRICT:
                case CxioParser.STRING_TYPE:
                case CxioParser.TIME:
                case CxioParser.TRUE:
                case CxioParser.UNIQUE:
                case CxioParser.USES:
                case CxioParser.WARN:
                case CxioParser.ABOVE:
                case CxioParser.BELOW:
                case CxioParser.CHECK:
                case CxioParser.COUNT:
                case CxioParser.EMAIL:
                case CxioParser.EXACT:
                case CxioParser.FOR:
                case CxioParser.HAS:
                case CxioParser.KEY_WORD:
                case CxioParser.LIKE:
                case CxioParser.MAX:
                case CxioParser.MIN:
                case CxioParser.NOT:
                case CxioParser.OPTIONAL:
                case CxioParser.OR:
                case CxioParser.SHAPE:
                case CxioParser.SUM:
                case CxioParser.TEXT:
                case CxioParser.URI:
                case CxioParser.UUID:
                case CxioParser.WHEN:
                case CxioParser.NULLABLE:
                case CxioParser.ROUND:
                case CxioParser.MINUS:
                case CxioParser.NUMBER:
                case CxioParser.NAME:
                case CxioParser.STRING:
                    {
                    this.state = 301;
                    localContext._name = this.name();
                     this.out.decorate(localContext?._k, (localContext._name?.start)); 
                    }
                    break;
                case CxioParser.LPAREN:
                    {
                    this.state = 304;
                    this.match(CxioParser.LPAREN);
                     this.out.openList(localContext?._k); 
                    this.state = 306;
                    this.listed();
                    this.state = 311;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 79) {
                        {
                        {
                        this.state = 307;
                        this.match(CxioParser.COMMA);
                        this.state = 308;
                        this.listed();
                        }
                        }
                        this.state = 313;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 314;
                    this.match(CxioParser.RPAREN);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public listed(): ListedContext {
        let localContext = new ListedContext(this.context, this.state);
        this.enterRule(localContext, 38, CxioParser.RULE_listed);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 320;
            localContext._value = this.value();
             this.out.listed((localContext._value?.start)); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public expression(): ExpressionContext {
        let localContext = new ExpressionContext(this.context, this.state);
        this.enterRule(localContext, 40, CxioParser.RULE_expression);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 323;
            this.conjunction();
            this.state = 330;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 58) {
                {
                {
                this.state = 324;
                this.match(CxioParser.OR);
                this.state = 325;
                this.conjunction();
                 this.out.x.join('or'); 
                }
                }
                this.state = 332;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public conjunction(): ConjunctionContext {
        let localContext = new ConjunctionContext(this.context, this.state);
        this.enterRule(localContext, 42, CxioParser.RULE_conjunction);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 333;
            this.negation();
            this.state = 340;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 2) {
                {
                {
                this.state = 334;
                this.match(CxioParser.AND);
                this.state = 335;
                this.negation();
                 this.out.x.join('and'); 
                }
                }
                this.state = 342;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public negation(): NegationContext {
        let localContext = new NegationContext(this.context, this.state);
        this.enterRule(localContext, 44, CxioParser.RULE_negation);
        try {
            this.state = 349;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case CxioParser.NOT:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 343;
                localContext._NOT = this.match(CxioParser.NOT);
                 this.out.x.enter(localContext?._NOT); 
                this.state = 345;
                this.negation();
                 this.out.x.leave(); this.out.x.not(localContext?._NOT); 
                }
                break;
            case CxioParser.ADDR:
            case CxioParser.AND:
            case CxioParser.AS:
            case CxioParser.BETWEEN:
            case CxioParser.BODY:
            case CxioParser.BOOL:
            case CxioParser.CASE:
            case CxioParser.CHAR:
            case CxioParser.CHOICE:
            case CxioParser.CLOSED:
            case CxioParser.CODE:
            case CxioParser.DATE:
            case CxioParser.DATETIME:
            case CxioParser.DECIMAL:
            case CxioParser.DROP:
            case CxioParser.ENDS:
            case CxioParser.ENUM:
            case CxioParser.FALSE:
            case CxioParser.FROM:
            case CxioParser.HEAD:
            case CxioParser.IN:
            case CxioParser.INFO:
            case CxioParser.INT:
            case CxioParser.INTO:
            case CxioParser.IS:
            case CxioParser.ITEM:
            case CxioParser.LINE:
            case CxioParser.MANY:
            case CxioParser.MATCHES:
            case CxioParser.NAME_WORD:
            case CxioParser.NONE:
            case CxioParser.ONCE:
            case CxioParser.OPEN:
            case CxioParser.RECV:
            case CxioParser.RULE:
            case CxioParser.SAYS:
            case CxioParser.STRICT:
            case CxioParser.STRING_TYPE:
            case CxioParser.TIME:
            case CxioParser.TRUE:
            case CxioParser.UNIQUE:
            case CxioParser.USES:
            case CxioParser.WARN:
            case CxioParser.ABOVE:
            case CxioParser.BELOW:
            case CxioParser.CHECK:
            case CxioParser.COUNT:
            case CxioParser.EMAIL:
            case CxioParser.EXACT:
            case CxioParser.FOR:
            case CxioParser.HAS:
            case CxioParser.KEY_WORD:
            case CxioParser.LIKE:
            case CxioParser.MAX:
            case CxioParser.MIN:
            case CxioParser.OPTIONAL:
            case CxioParser.OR:
            case CxioParser.SHAPE:
            case CxioParser.SUM:
            case CxioParser.TEXT:
            case CxioParser.URI:
            case CxioParser.UUID:
            case CxioParser.WHEN:
            case CxioParser.NULLABLE:
            case CxioParser.ROUND:
            case CxioParser.MINUS:
            case CxioParser.DOT:
            case CxioParser.LPAREN:
            case CxioParser.NUMBER:
            case CxioParser.NAME:
            case CxioParser.STRING:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 348;
                this.comparison();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public comparison(): ComparisonContext {
        let localContext = new ComparisonContext(this.context, this.state);
        this.enterRule(localContext, 46, CxioParser.RULE_comparison);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 351;
            this.sum();
            this.state = 368;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case CxioParser.EQUAL:
            case CxioParser.UNEQUAL:
            case CxioParser.LESS:
            case CxioParser.AT_MOST:
            case CxioParser.MORE_THAN:
            case CxioParser.AT_LEAST:
                {
                this.state = 352;
                localContext._k = this.tokenStream.LT(1);
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 67)) & ~0x1F) === 0 && ((1 << (_la - 67)) & 63) !== 0))) {
                    localContext._k = this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                 this.out.x.compare(localContext?._k); 
                this.state = 354;
                this.other();
                }
                break;
            case CxioParser.IN:
                {
                this.state = 355;
                this.match(CxioParser.IN);
                this.state = 356;
                this.match(CxioParser.LPAREN);
                 this.out.x.compare(null); 
                this.state = 358;
                this.other();
                this.state = 363;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 79) {
                    {
                    {
                    this.state = 359;
                    this.match(CxioParser.COMMA);
                    this.state = 360;
                    this.other();
                    }
                    }
                    this.state = 365;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 366;
                this.match(CxioParser.RPAREN);
                }
                break;
            case CxioParser.AND:
            case CxioParser.CASE:
            case CxioParser.CHOICE:
            case CxioParser.CLOSED:
            case CxioParser.ENDS:
            case CxioParser.ENUM:
            case CxioParser.ITEM:
            case CxioParser.LINE:
            case CxioParser.SAYS:
            case CxioParser.WARN:
            case CxioParser.CHECK:
            case CxioParser.EXACT:
            case CxioParser.FOR:
            case CxioParser.OR:
            case CxioParser.SHAPE:
            case CxioParser.TEXT:
            case CxioParser.WHEN:
            case CxioParser.RPAREN:
            case CxioParser.COMMA:
                break;
            default:
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public other(): OtherContext {
        let localContext = new OtherContext(this.context, this.state);
        this.enterRule(localContext, 48, CxioParser.RULE_other);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 370;
            this.sum();
             this.out.x.other(); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public sum(): SumContext {
        let localContext = new SumContext(this.context, this.state);
        this.enterRule(localContext, 50, CxioParser.RULE_sum);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 373;
            this.product();
            this.state = 393;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 73)) & ~0x1F) === 0 && ((1 << (_la - 73)) & 131) !== 0)) {
                {
                this.state = 391;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case CxioParser.PLUS:
                    {
                    this.state = 374;
                    this.match(CxioParser.PLUS);
                    this.state = 375;
                    this.product();
                     this.out.x.join('+'); 
                    }
                    break;
                case CxioParser.MINUS:
                    {
                    this.state = 378;
                    this.match(CxioParser.MINUS);
                    this.state = 379;
                    this.product();
                     this.out.x.join('-'); 
                    }
                    break;
                case CxioParser.NUMBER:
                    {
                    this.state = 382;
                    localContext._NUMBER = this.match(CxioParser.NUMBER);
                     this.out.x.signed(localContext?._NUMBER); 
                    this.state = 387;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 75) {
                        {
                        {
                        this.state = 384;
                        this.times();
                        }
                        }
                        this.state = 389;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                     this.out.x.join('+'); 
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 395;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public product(): ProductContext {
        let localContext = new ProductContext(this.context, this.state);
        this.enterRule(localContext, 52, CxioParser.RULE_product);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 396;
            this.factor();
            this.state = 400;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 75) {
                {
                {
                this.state = 397;
                this.times();
                }
                }
                this.state = 402;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public times(): TimesContext {
        let localContext = new TimesContext(this.context, this.state);
        this.enterRule(localContext, 54, CxioParser.RULE_times);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 403;
            this.match(CxioParser.STAR);
            this.state = 404;
            this.factor();
             this.out.x.join('*'); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public factor(): FactorContext {
        let localContext = new FactorContext(this.context, this.state);
        this.enterRule(localContext, 56, CxioParser.RULE_factor);
        let _la: number;
        try {
            this.state = 483;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case CxioParser.FALSE:
            case CxioParser.TRUE:
            case CxioParser.NUMBER:
            case CxioParser.STRING:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 407;
                localContext._value = this.value();
                 this.out.x.literal((localContext._value?.start)); 
                }
                break;
            case CxioParser.MINUS:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 410;
                localContext._MINUS = this.match(CxioParser.MINUS);
                 this.out.x.enter(localContext?._MINUS); 
                this.state = 412;
                this.factor();
                 this.out.x.leave(); this.out.x.negate(localContext?._MINUS); 
                }
                break;
            case CxioParser.LPAREN:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 415;
                this.nested();
                this.state = 416;
                this.match(CxioParser.RPAREN);
                }
                break;
            case CxioParser.HAS:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 418;
                localContext._HAS = this.match(CxioParser.HAS);
                this.state = 419;
                localContext._path = this.path();
                 this.out.x.call('has', localContext?._HAS, (localContext._path?.stop)); 
                }
                break;
            case CxioParser.COUNT:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 422;
                localContext._COUNT = this.match(CxioParser.COUNT);
                this.state = 435;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case CxioParser.LPAREN:
                    {
                    this.state = 423;
                    this.match(CxioParser.LPAREN);
                    this.state = 424;
                    this.path();
                    this.state = 425;
                    localContext._RPAREN = this.match(CxioParser.RPAREN);
                     this.out.x.call('count', localContext?._COUNT, localContext?._RPAREN); 
                    }
                    break;
                case CxioParser.AND:
                case CxioParser.CASE:
                case CxioParser.CHOICE:
                case CxioParser.CLOSED:
                case CxioParser.ENDS:
                case CxioParser.ENUM:
                case CxioParser.IN:
                case CxioParser.ITEM:
                case CxioParser.LINE:
                case CxioParser.SAYS:
                case CxioParser.WARN:
                case CxioParser.CHECK:
                case CxioParser.EXACT:
                case CxioParser.FOR:
                case CxioParser.OR:
                case CxioParser.SHAPE:
                case CxioParser.TEXT:
                case CxioParser.WHEN:
                case CxioParser.EQUAL:
                case CxioParser.UNEQUAL:
                case CxioParser.LESS:
                case CxioParser.AT_MOST:
                case CxioParser.MORE_THAN:
                case CxioParser.AT_LEAST:
                case CxioParser.PLUS:
                case CxioParser.MINUS:
                case CxioParser.STAR:
                case CxioParser.DOT:
                case CxioParser.RPAREN:
                case CxioParser.COMMA:
                case CxioParser.NUMBER:
                    {
                     this.out.x.name(localContext?._COUNT); 
                    this.state = 432;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 76) {
                        {
                        {
                        this.state = 429;
                        this.step();
                        }
                        }
                        this.state = 434;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case CxioParser.SUM:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 437;
                localContext._SUM = this.match(CxioParser.SUM);
                this.state = 453;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case CxioParser.LPAREN:
                    {
                    this.state = 438;
                    this.match(CxioParser.LPAREN);
                    this.state = 439;
                    this.path();
                    this.state = 440;
                    this.match(CxioParser.COMMA);
                     this.out.x.enter(localContext?._SUM); 
                    this.state = 442;
                    this.expression();
                    this.state = 443;
                    localContext._RPAREN = this.match(CxioParser.RPAREN);
                     this.out.x.leave(); this.out.x.call('sum', localContext?._SUM, localContext?._RPAREN); 
                    }
                    break;
                case CxioParser.AND:
                case CxioParser.CASE:
                case CxioParser.CHOICE:
                case CxioParser.CLOSED:
                case CxioParser.ENDS:
                case CxioParser.ENUM:
                case CxioParser.IN:
                case CxioParser.ITEM:
                case CxioParser.LINE:
                case CxioParser.SAYS:
                case CxioParser.WARN:
                case CxioParser.CHECK:
                case CxioParser.EXACT:
                case CxioParser.FOR:
                case CxioParser.OR:
                case CxioParser.SHAPE:
                case CxioParser.TEXT:
                case CxioParser.WHEN:
                case CxioParser.EQUAL:
                case CxioParser.UNEQUAL:
                case CxioParser.LESS:
                case CxioParser.AT_MOST:
                case CxioParser.MORE_THAN:
                case CxioParser.AT_LEAST:
                case CxioParser.PLUS:
                case CxioParser.MINUS:
                case CxioParser.STAR:
                case CxioParser.DOT:
                case CxioParser.RPAREN:
                case CxioParser.COMMA:
                case CxioParser.NUMBER:
                    {
                     this.out.x.name(localContext?._SUM); 
                    this.state = 450;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 76) {
                        {
                        {
                        this.state = 447;
                        this.step();
                        }
                        }
                        this.state = 452;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case CxioParser.ROUND:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 455;
                localContext._ROUND = this.match(CxioParser.ROUND);
                this.state = 471;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case CxioParser.LPAREN:
                    {
                    this.state = 456;
                    this.match(CxioParser.LPAREN);
                     this.out.x.enter(localContext?._ROUND); 
                    this.state = 458;
                    this.expression();
                    this.state = 459;
                    this.match(CxioParser.COMMA);
                    this.state = 460;
                    localContext._NUMBER = this.match(CxioParser.NUMBER);
                    this.state = 461;
                    localContext._RPAREN = this.match(CxioParser.RPAREN);
                     this.out.x.leave(); this.out.x.round(localContext?._ROUND, localContext?._NUMBER, localContext?._RPAREN); 
                    }
                    break;
                case CxioParser.AND:
                case CxioParser.CASE:
                case CxioParser.CHOICE:
                case CxioParser.CLOSED:
                case CxioParser.ENDS:
                case CxioParser.ENUM:
                case CxioParser.IN:
                case CxioParser.ITEM:
                case CxioParser.LINE:
                case CxioParser.SAYS:
                case CxioParser.WARN:
                case CxioParser.CHECK:
                case CxioParser.EXACT:
                case CxioParser.FOR:
                case CxioParser.OR:
                case CxioParser.SHAPE:
                case CxioParser.TEXT:
                case CxioParser.WHEN:
                case CxioParser.EQUAL:
                case CxioParser.UNEQUAL:
                case CxioParser.LESS:
                case CxioParser.AT_MOST:
                case CxioParser.MORE_THAN:
                case CxioParser.AT_LEAST:
                case CxioParser.PLUS:
                case CxioParser.MINUS:
                case CxioParser.STAR:
                case CxioParser.DOT:
                case CxioParser.RPAREN:
                case CxioParser.COMMA:
                case CxioParser.NUMBER:
                    {
                     this.out.x.name(localContext?._ROUND); 
                    this.state = 468;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 76) {
                        {
                        {
                        this.state = 465;
                        this.step();
                        }
                        }
                        this.state = 470;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case CxioParser.ADDR:
            case CxioParser.AND:
            case CxioParser.AS:
            case CxioParser.BETWEEN:
            case CxioParser.BODY:
            case CxioParser.BOOL:
            case CxioParser.CASE:
            case CxioParser.CHAR:
            case CxioParser.CHOICE:
            case CxioParser.CLOSED:
            case CxioParser.CODE:
            case CxioParser.DATE:
            case CxioParser.DATETIME:
            case CxioParser.DECIMAL:
            case CxioParser.DROP:
            case CxioParser.ENDS:
            case CxioParser.ENUM:
            case CxioParser.FROM:
            case CxioParser.HEAD:
            case CxioParser.IN:
            case CxioParser.INFO:
            case CxioParser.INT:
            case CxioParser.INTO:
            case CxioParser.IS:
            case CxioParser.ITEM:
            case CxioParser.LINE:
            case CxioParser.MANY:
            case CxioParser.MATCHES:
            case CxioParser.NAME_WORD:
            case CxioParser.NONE:
            case CxioParser.ONCE:
            case CxioParser.OPEN:
            case CxioParser.RECV:
            case CxioParser.RULE:
            case CxioParser.SAYS:
            case CxioParser.STRICT:
            case CxioParser.STRING_TYPE:
            case CxioParser.TIME:
            case CxioParser.UNIQUE:
            case CxioParser.USES:
            case CxioParser.WARN:
            case CxioParser.ABOVE:
            case CxioParser.BELOW:
            case CxioParser.CHECK:
            case CxioParser.EMAIL:
            case CxioParser.EXACT:
            case CxioParser.FOR:
            case CxioParser.KEY_WORD:
            case CxioParser.LIKE:
            case CxioParser.MAX:
            case CxioParser.MIN:
            case CxioParser.OPTIONAL:
            case CxioParser.OR:
            case CxioParser.SHAPE:
            case CxioParser.TEXT:
            case CxioParser.URI:
            case CxioParser.UUID:
            case CxioParser.WHEN:
            case CxioParser.NULLABLE:
            case CxioParser.NAME:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 473;
                localContext._word = this.word();
                 this.out.x.name((localContext._word?.start)); 
                this.state = 478;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 76) {
                    {
                    {
                    this.state = 475;
                    this.step();
                    }
                    }
                    this.state = 480;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            case CxioParser.DOT:
                this.enterOuterAlt(localContext, 9);
                {
                this.state = 481;
                this.match(CxioParser.DOT);
                this.state = 482;
                this.path();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public nested(): NestedContext {
        let localContext = new NestedContext(this.context, this.state);
        this.enterRule(localContext, 58, CxioParser.RULE_nested);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 485;
            localContext._LPAREN = this.match(CxioParser.LPAREN);
             this.out.x.enter(localContext?._LPAREN); 
            this.state = 487;
            this.expression();
             this.out.x.leave(); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public path(): PathContext {
        let localContext = new PathContext(this.context, this.state);
        this.enterRule(localContext, 60, CxioParser.RULE_path);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 490;
            localContext._name = this.name();
             this.out.x.name((localContext._name?.start)); 
            this.state = 495;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 76) {
                {
                {
                this.state = 492;
                this.step();
                }
                }
                this.state = 497;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public step(): StepContext {
        let localContext = new StepContext(this.context, this.state);
        this.enterRule(localContext, 62, CxioParser.RULE_step);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 498;
            this.match(CxioParser.DOT);
            this.state = 499;
            localContext._name = this.name();
             this.out.x.step((localContext._name?.start)); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public infoCommand(): InfoCommandContext {
        let localContext = new InfoCommandContext(this.context, this.state);
        this.enterRule(localContext, 64, CxioParser.RULE_infoCommand);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 502;
            localContext._INFO = this.match(CxioParser.INFO);
            this.state = 503;
            localContext._name = this.name();
             this.out.openMessage(localContext?._INFO, (localContext._name?.start)); 
            this.state = 507;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 25) {
                {
                this.state = 505;
                this.match(CxioParser.IS);
                this.state = 506;
                this.value();
                }
            }

            this.state = 511;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 3) {
                {
                this.state = 509;
                this.match(CxioParser.AS);
                this.state = 510;
                this.value();
                }
            }

            this.state = 520;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 202901538) !== 0) || _la === 34 || _la === 42 || _la === 82) {
                {
                this.state = 518;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case CxioParser.ADDR:
                case CxioParser.CODE:
                case CxioParser.FROM:
                case CxioParser.RECV:
                case CxioParser.USES:
                    {
                    this.state = 513;
                    this.directive();
                    }
                    break;
                case CxioParser.HEAD:
                    {
                    this.state = 514;
                    this.head();
                    }
                    break;
                case CxioParser.BODY:
                    {
                    this.state = 515;
                    this.body();
                    }
                    break;
                case CxioParser.ITEM:
                case CxioParser.KEY:
                    {
                    this.state = 516;
                    this.item();
                    }
                    break;
                case CxioParser.LINE:
                    {
                    this.state = 517;
                    this.line();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 522;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 523;
            this.match(CxioParser.ENDS);
             this.out.closeMessage(); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public head(): HeadContext {
        let localContext = new HeadContext(this.context, this.state);
        this.enterRule(localContext, 66, CxioParser.RULE_head);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 526;
            this.match(CxioParser.HEAD);
            this.state = 530;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 526338) !== 0) || _la === 34 || _la === 42) {
                {
                {
                this.state = 527;
                this.directive();
                }
                }
                this.state = 532;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 533;
            this.match(CxioParser.ENDS);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public directive(): DirectiveContext {
        let localContext = new DirectiveContext(this.context, this.state);
        this.enterRule(localContext, 68, CxioParser.RULE_directive);
        let _la: number;
        try {
            this.state = 541;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case CxioParser.USES:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 535;
                this.uses();
                }
                break;
            case CxioParser.ADDR:
            case CxioParser.CODE:
            case CxioParser.FROM:
            case CxioParser.RECV:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 536;
                _la = this.tokenStream.LA(1);
                if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 526338) !== 0) || _la === 34)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 539;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case CxioParser.ADDR:
                case CxioParser.AND:
                case CxioParser.AS:
                case CxioParser.BETWEEN:
                case CxioParser.BODY:
                case CxioParser.BOOL:
                case CxioParser.CASE:
                case CxioParser.CHAR:
                case CxioParser.CHOICE:
                case CxioParser.CLOSED:
                case CxioParser.CODE:
                case CxioParser.DATE:
                case CxioParser.DATETIME:
                case CxioParser.DECIMAL:
                case CxioParser.DROP:
                case CxioParser.ENDS:
                case CxioParser.ENUM:
                case CxioParser.FALSE:
                case CxioParser.FROM:
                case CxioParser.HEAD:
                case CxioParser.IN:
                case CxioParser.INFO:
                case CxioParser.INT:
                case CxioParser.INTO:
                case CxioParser.IS:
                case CxioParser.ITEM:
                case CxioParser.LINE:
                case CxioParser.MANY:
                case CxioParser.MATCHES:
                case CxioParser.NAME_WORD:
                case CxioParser.NONE:
                case CxioParser.ONCE:
                case CxioParser.OPEN:
                case CxioParser.RECV:
                case CxioParser.RULE:
                case CxioParser.SAYS:
                case CxioParser.STRICT:
                case CxioParser.STRING_TYPE:
                case CxioParser.TIME:
                case CxioParser.TRUE:
                case CxioParser.UNIQUE:
                case CxioParser.USES:
                case CxioParser.WARN:
                case CxioParser.ABOVE:
                case CxioParser.BELOW:
                case CxioParser.CHECK:
                case CxioParser.COUNT:
                case CxioParser.EMAIL:
                case CxioParser.EXACT:
                case CxioParser.FOR:
                case CxioParser.HAS:
                case CxioParser.KEY_WORD:
                case CxioParser.LIKE:
                case CxioParser.MAX:
                case CxioParser.MIN:
                case CxioParser.NOT:
                case CxioParser.OPTIONAL:
                case CxioParser.OR:
                case CxioParser.SHAPE:
                case CxioParser.SUM:
                case CxioParser.TEXT:
                case CxioParser.URI:
                case CxioParser.UUID:
                case CxioParser.WHEN:
                case CxioParser.NULLABLE:
                case CxioParser.ROUND:
                case CxioParser.MINUS:
                case CxioParser.NUMBER:
                case CxioParser.NAME:
                case CxioParser.STRING:
                    {
                    this.state = 537;
                    this.name();
                    }
                    break;
                case CxioParser.URL:
                    {
                    this.state = 538;
                    this.match(CxioParser.URL);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public uses(): UsesContext {
        let localContext = new UsesContext(this.context, this.state);
        this.enterRule(localContext, 70, CxioParser.RULE_uses);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 543;
            this.match(CxioParser.USES);
            this.state = 544;
            this.match(CxioParser.RULE);
            this.state = 550;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case CxioParser.URL:
                {
                this.state = 545;
                localContext._URL = this.match(CxioParser.URL);
                 this.out.usesUrl(localContext?._URL); 
                }
                break;
            case CxioParser.ADDR:
            case CxioParser.AND:
            case CxioParser.AS:
            case CxioParser.BETWEEN:
            case CxioParser.BODY:
            case CxioParser.BOOL:
            case CxioParser.CASE:
            case CxioParser.CHAR:
            case CxioParser.CHOICE:
            case CxioParser.CLOSED:
            case CxioParser.CODE:
            case CxioParser.DATE:
            case CxioParser.DATETIME:
            case CxioParser.DECIMAL:
            case CxioParser.DROP:
            case CxioParser.ENDS:
            case CxioParser.ENUM:
            case CxioParser.FALSE:
            case CxioParser.FROM:
            case CxioParser.HEAD:
            case CxioParser.IN:
            case CxioParser.INFO:
            case CxioParser.INT:
            case CxioParser.INTO:
            case CxioParser.IS:
            case CxioParser.ITEM:
            case CxioParser.LINE:
            case CxioParser.MANY:
            case CxioParser.MATCHES:
            case CxioParser.NAME_WORD:
            case CxioParser.NONE:
            case CxioParser.ONCE:
            case CxioParser.OPEN:
            case CxioParser.RECV:
            case CxioParser.RULE:
            case CxioParser.SAYS:
            case CxioParser.STRICT:
            case CxioParser.STRING_TYPE:
            case CxioParser.TIME:
            case CxioParser.TRUE:
            case CxioParser.UNIQUE:
            case CxioParser.USES:
            case CxioParser.WARN:
            case CxioParser.ABOVE:
            case CxioParser.BELOW:
            case CxioParser.CHECK:
            case CxioParser.COUNT:
            case CxioParser.EMAIL:
            case CxioParser.EXACT:
            case CxioParser.FOR:
            case CxioParser.HAS:
            case CxioParser.KEY_WORD:
            case CxioParser.LIKE:
            case CxioParser.MAX:
            case CxioParser.MIN:
            case CxioParser.NOT:
            case CxioParser.OPTIONAL:
            case CxioParser.OR:
            case CxioParser.SHAPE:
            case CxioParser.SUM:
            case CxioParser.TEXT:
            case CxioParser.URI:
            case CxioParser.UUID:
            case CxioParser.WHEN:
            case CxioParser.NULLABLE:
            case CxioParser.ROUND:
            case CxioParser.MINUS:
            case CxioParser.NUMBER:
            case CxioParser.KEY:
            case CxioParser.NAME:
            case CxioParser.STRING:
                {
                this.state = 547;
                this.ruleName();
                 this.out.usesName(); 
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public body(): BodyContext {
        let localContext = new BodyContext(this.context, this.state);
        this.enterRule(localContext, 72, CxioParser.RULE_body);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 552;
            localContext._BODY = this.match(CxioParser.BODY);
             this.out.openBody(localContext?._BODY); 
            this.state = 556;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 30) {
                {
                this.state = 554;
                this.match(CxioParser.NAME_WORD);
                this.state = 555;
                this.name();
                }
            }

            this.state = 563;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 26)) & ~0x1F) === 0 && ((1 << (_la - 26)) & 65539) !== 0) || _la === 82) {
                {
                this.state = 561;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case CxioParser.USES:
                    {
                    this.state = 558;
                    this.uses();
                    }
                    break;
                case CxioParser.ITEM:
                case CxioParser.KEY:
                    {
                    this.state = 559;
                    this.item();
                    }
                    break;
                case CxioParser.LINE:
                    {
                    this.state = 560;
                    this.line();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 565;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 566;
            this.match(CxioParser.ENDS);
             this.out.closeBody(); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public line(): LineContext {
        let localContext = new LineContext(this.context, this.state);
        this.enterRule(localContext, 74, CxioParser.RULE_line);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 569;
            localContext._LINE = this.match(CxioParser.LINE);
            this.state = 570;
            localContext._name = this.name();
             this.out.openLine(localContext?._LINE, (localContext._name?.start)); 
            this.state = 576;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 26 || _la === 27 || _la === 82) {
                {
                this.state = 574;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case CxioParser.ITEM:
                case CxioParser.KEY:
                    {
                    this.state = 572;
                    this.item();
                    }
                    break;
                case CxioParser.LINE:
                    {
                    this.state = 573;
                    this.line();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 578;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 579;
            this.match(CxioParser.ENDS);
             this.out.closeLine(); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public item(): ItemContext {
        let localContext = new ItemContext(this.context, this.state);
        this.enterRule(localContext, 76, CxioParser.RULE_item);
        try {
            this.state = 592;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case CxioParser.KEY:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 582;
                localContext._KEY = this.match(CxioParser.KEY);
                this.state = 583;
                localContext._value = this.value();
                 this.out.item(localContext?._KEY, (localContext._value?.start)); 
                }
                break;
            case CxioParser.ITEM:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 586;
                this.match(CxioParser.ITEM);
                this.state = 587;
                localContext._name = this.name();
                this.state = 588;
                this.match(CxioParser.AS);
                this.state = 589;
                localContext._value = this.value();
                 this.out.item((localContext._name?.start), (localContext._value?.start)); 
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public value(): ValueContext {
        let localContext = new ValueContext(this.context, this.state);
        this.enterRule(localContext, 78, CxioParser.RULE_value);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 594;
            _la = this.tokenStream.LA(1);
            if(!(_la === 18 || _la === 40 || _la === 80 || _la === 84)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public ruleName(): RuleNameContext {
        let localContext = new RuleNameContext(this.context, this.state);
        this.enterRule(localContext, 80, CxioParser.RULE_ruleName);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 600;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 596;
                localContext._KEY = this.match(CxioParser.KEY);
                 this.out.namePart(localContext?._KEY); 
                }
                }
                this.state = 602;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 603;
            localContext._name = this.name();
             this.out.namePart((localContext._name?.start)); 
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public name(): NameContext {
        let localContext = new NameContext(this.context, this.state);
        this.enterRule(localContext, 82, CxioParser.RULE_name);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 606;
            _la = this.tokenStream.LA(1);
            if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294967294) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 4294967295) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & 1639431) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public word(): WordContext {
        let localContext = new WordContext(this.context, this.state);
        this.enterRule(localContext, 84, CxioParser.RULE_word);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 608;
            _la = this.tokenStream.LA(1);
            if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294705150) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 4009197311) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & 524291) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }

    public static readonly _serializedATN: number[] = [
        4,1,90,611,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,2,33,
        7,33,2,34,7,34,2,35,7,35,2,36,7,36,2,37,7,37,2,38,7,38,2,39,7,39,
        2,40,7,40,2,41,7,41,2,42,7,42,1,0,1,0,1,0,3,0,90,8,0,1,1,1,1,1,1,
        1,1,1,1,1,2,1,2,1,2,1,2,1,2,5,2,102,8,2,10,2,12,2,105,9,2,1,2,1,
        2,1,2,1,3,1,3,1,3,1,3,1,3,1,3,3,3,116,8,3,1,4,1,4,3,4,120,8,4,1,
        5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,3,5,133,8,5,1,6,1,6,1,
        6,1,7,1,7,1,7,1,7,5,7,142,8,7,10,7,12,7,145,9,7,1,7,1,7,1,8,1,8,
        1,8,5,8,152,8,8,10,8,12,8,155,9,8,1,8,1,8,1,9,1,9,1,9,1,9,1,9,5,
        9,164,8,9,10,9,12,9,167,9,9,1,9,1,9,1,9,5,9,172,8,9,10,9,12,9,175,
        9,9,3,9,177,8,9,1,9,3,9,180,8,9,1,9,1,9,1,10,1,10,1,10,1,10,5,10,
        188,8,10,10,10,12,10,191,9,10,1,11,1,11,1,11,1,11,5,11,197,8,11,
        10,11,12,11,200,9,11,1,11,1,11,1,11,1,12,1,12,1,12,1,12,5,12,209,
        8,12,10,12,12,12,212,9,12,1,12,1,12,1,12,1,13,1,13,1,13,1,13,5,13,
        221,8,13,10,13,12,13,224,9,13,1,13,1,13,1,14,1,14,1,14,1,14,1,14,
        3,14,233,8,14,1,15,1,15,1,15,5,15,238,8,15,10,15,12,15,241,9,15,
        1,15,1,15,5,15,245,8,15,10,15,12,15,248,9,15,1,15,1,15,1,15,1,16,
        1,16,1,16,1,16,1,16,3,16,258,8,16,5,16,260,8,16,10,16,12,16,263,
        9,16,1,16,1,16,1,17,1,17,1,17,1,18,1,18,1,18,1,18,1,18,1,18,1,18,
        1,18,1,18,3,18,279,8,18,1,18,3,18,282,8,18,1,18,1,18,1,18,1,18,1,
        18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,1,
        18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,5,18,310,8,18,10,18,12,
        18,313,9,18,1,18,1,18,3,18,317,8,18,3,18,319,8,18,1,19,1,19,1,19,
        1,20,1,20,1,20,1,20,1,20,5,20,329,8,20,10,20,12,20,332,9,20,1,21,
        1,21,1,21,1,21,1,21,5,21,339,8,21,10,21,12,21,342,9,21,1,22,1,22,
        1,22,1,22,1,22,1,22,3,22,350,8,22,1,23,1,23,1,23,1,23,1,23,1,23,
        1,23,1,23,1,23,1,23,5,23,362,8,23,10,23,12,23,365,9,23,1,23,1,23,
        3,23,369,8,23,1,24,1,24,1,24,1,25,1,25,1,25,1,25,1,25,1,25,1,25,
        1,25,1,25,1,25,1,25,1,25,5,25,386,8,25,10,25,12,25,389,9,25,1,25,
        5,25,392,8,25,10,25,12,25,395,9,25,1,26,1,26,5,26,399,8,26,10,26,
        12,26,402,9,26,1,27,1,27,1,27,1,27,1,28,1,28,1,28,1,28,1,28,1,28,
        1,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,
        1,28,1,28,1,28,1,28,5,28,431,8,28,10,28,12,28,434,9,28,3,28,436,
        8,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,5,28,
        449,8,28,10,28,12,28,452,9,28,3,28,454,8,28,1,28,1,28,1,28,1,28,
        1,28,1,28,1,28,1,28,1,28,1,28,1,28,5,28,467,8,28,10,28,12,28,470,
        9,28,3,28,472,8,28,1,28,1,28,1,28,5,28,477,8,28,10,28,12,28,480,
        9,28,1,28,1,28,3,28,484,8,28,1,29,1,29,1,29,1,29,1,29,1,30,1,30,
        1,30,5,30,494,8,30,10,30,12,30,497,9,30,1,31,1,31,1,31,1,31,1,32,
        1,32,1,32,1,32,1,32,3,32,508,8,32,1,32,1,32,3,32,512,8,32,1,32,1,
        32,1,32,1,32,1,32,5,32,519,8,32,10,32,12,32,522,9,32,1,32,1,32,1,
        32,1,33,1,33,5,33,529,8,33,10,33,12,33,532,9,33,1,33,1,33,1,34,1,
        34,1,34,1,34,3,34,540,8,34,3,34,542,8,34,1,35,1,35,1,35,1,35,1,35,
        1,35,1,35,3,35,551,8,35,1,36,1,36,1,36,1,36,3,36,557,8,36,1,36,1,
        36,1,36,5,36,562,8,36,10,36,12,36,565,9,36,1,36,1,36,1,36,1,37,1,
        37,1,37,1,37,1,37,5,37,575,8,37,10,37,12,37,578,9,37,1,37,1,37,1,
        37,1,38,1,38,1,38,1,38,1,38,1,38,1,38,1,38,1,38,1,38,3,38,593,8,
        38,1,39,1,39,1,40,1,40,5,40,599,8,40,10,40,12,40,602,9,40,1,40,1,
        40,1,40,1,41,1,41,1,42,1,42,1,42,0,0,43,0,2,4,6,8,10,12,14,16,18,
        20,22,24,26,28,30,32,34,36,38,40,42,44,46,48,50,52,54,56,58,60,62,
        64,66,68,70,72,74,76,78,80,82,84,0,11,6,0,6,6,12,14,23,23,31,32,
        39,39,57,57,6,0,41,41,43,43,48,48,52,52,62,63,65,65,2,0,28,28,38,
        38,2,0,29,29,36,36,2,0,80,80,84,84,2,0,44,45,54,55,1,0,67,72,4,0,
        1,1,11,11,19,19,34,34,4,0,18,18,40,40,80,80,84,84,4,0,1,66,74,74,
        80,80,83,84,8,0,1,17,19,39,41,46,48,50,52,55,57,59,61,65,83,83,655,
        0,89,1,0,0,0,2,91,1,0,0,0,4,96,1,0,0,0,6,115,1,0,0,0,8,119,1,0,0,
        0,10,132,1,0,0,0,12,134,1,0,0,0,14,137,1,0,0,0,16,148,1,0,0,0,18,
        158,1,0,0,0,20,183,1,0,0,0,22,192,1,0,0,0,24,204,1,0,0,0,26,216,
        1,0,0,0,28,232,1,0,0,0,30,234,1,0,0,0,32,252,1,0,0,0,34,266,1,0,
        0,0,36,318,1,0,0,0,38,320,1,0,0,0,40,323,1,0,0,0,42,333,1,0,0,0,
        44,349,1,0,0,0,46,351,1,0,0,0,48,370,1,0,0,0,50,373,1,0,0,0,52,396,
        1,0,0,0,54,403,1,0,0,0,56,483,1,0,0,0,58,485,1,0,0,0,60,490,1,0,
        0,0,62,498,1,0,0,0,64,502,1,0,0,0,66,526,1,0,0,0,68,541,1,0,0,0,
        70,543,1,0,0,0,72,552,1,0,0,0,74,569,1,0,0,0,76,592,1,0,0,0,78,594,
        1,0,0,0,80,600,1,0,0,0,82,606,1,0,0,0,84,608,1,0,0,0,86,90,3,4,2,
        0,87,90,3,64,32,0,88,90,3,2,1,0,89,86,1,0,0,0,89,87,1,0,0,0,89,88,
        1,0,0,0,90,1,1,0,0,0,91,92,5,15,0,0,92,93,5,35,0,0,93,94,3,80,40,
        0,94,95,6,1,-1,0,95,3,1,0,0,0,96,97,5,35,0,0,97,98,3,80,40,0,98,
        103,6,2,-1,0,99,102,3,8,4,0,100,102,3,6,3,0,101,99,1,0,0,0,101,100,
        1,0,0,0,102,105,1,0,0,0,103,101,1,0,0,0,103,104,1,0,0,0,104,106,
        1,0,0,0,105,103,1,0,0,0,106,107,5,16,0,0,107,108,6,2,-1,0,108,5,
        1,0,0,0,109,110,5,49,0,0,110,116,6,3,-1,0,111,112,5,50,0,0,112,113,
        3,40,20,0,113,114,6,3,-1,0,114,116,1,0,0,0,115,109,1,0,0,0,115,111,
        1,0,0,0,116,7,1,0,0,0,117,120,3,12,6,0,118,120,3,10,5,0,119,117,
        1,0,0,0,119,118,1,0,0,0,120,9,1,0,0,0,121,133,3,14,7,0,122,133,3,
        18,9,0,123,133,3,30,15,0,124,133,3,32,16,0,125,133,3,22,11,0,126,
        133,3,16,8,0,127,133,3,26,13,0,128,133,3,24,12,0,129,130,5,7,0,0,
        130,131,5,37,0,0,131,133,6,5,-1,0,132,121,1,0,0,0,132,122,1,0,0,
        0,132,123,1,0,0,0,132,124,1,0,0,0,132,125,1,0,0,0,132,126,1,0,0,
        0,132,127,1,0,0,0,132,128,1,0,0,0,132,129,1,0,0,0,133,11,1,0,0,0,
        134,135,5,10,0,0,135,136,6,6,-1,0,136,13,1,0,0,0,137,138,5,26,0,
        0,138,139,3,82,41,0,139,143,6,7,-1,0,140,142,3,36,18,0,141,140,1,
        0,0,0,142,145,1,0,0,0,143,141,1,0,0,0,143,144,1,0,0,0,144,146,1,
        0,0,0,145,143,1,0,0,0,146,147,6,7,-1,0,147,15,1,0,0,0,148,149,5,
        61,0,0,149,153,6,8,-1,0,150,152,3,36,18,0,151,150,1,0,0,0,152,155,
        1,0,0,0,153,151,1,0,0,0,153,154,1,0,0,0,154,156,1,0,0,0,155,153,
        1,0,0,0,156,157,6,8,-1,0,157,17,1,0,0,0,158,159,5,27,0,0,159,160,
        3,82,41,0,160,165,6,9,-1,0,161,164,3,36,18,0,162,164,3,12,6,0,163,
        161,1,0,0,0,163,162,1,0,0,0,164,167,1,0,0,0,165,163,1,0,0,0,165,
        166,1,0,0,0,166,179,1,0,0,0,167,165,1,0,0,0,168,180,3,20,10,0,169,
        173,3,10,5,0,170,172,3,8,4,0,171,170,1,0,0,0,172,175,1,0,0,0,173,
        171,1,0,0,0,173,174,1,0,0,0,174,177,1,0,0,0,175,173,1,0,0,0,176,
        169,1,0,0,0,176,177,1,0,0,0,177,178,1,0,0,0,178,180,5,16,0,0,179,
        168,1,0,0,0,179,176,1,0,0,0,180,181,1,0,0,0,181,182,6,9,-1,0,182,
        19,1,0,0,0,183,184,5,53,0,0,184,185,3,82,41,0,185,189,6,10,-1,0,
        186,188,3,36,18,0,187,186,1,0,0,0,188,191,1,0,0,0,189,187,1,0,0,
        0,189,190,1,0,0,0,190,21,1,0,0,0,191,189,1,0,0,0,192,193,5,59,0,
        0,193,194,3,82,41,0,194,198,6,11,-1,0,195,197,3,8,4,0,196,195,1,
        0,0,0,197,200,1,0,0,0,198,196,1,0,0,0,198,199,1,0,0,0,199,201,1,
        0,0,0,200,198,1,0,0,0,201,202,5,16,0,0,202,203,6,11,-1,0,203,23,
        1,0,0,0,204,205,5,64,0,0,205,206,3,40,20,0,206,210,6,12,-1,0,207,
        209,3,10,5,0,208,207,1,0,0,0,209,212,1,0,0,0,210,208,1,0,0,0,210,
        211,1,0,0,0,211,213,1,0,0,0,212,210,1,0,0,0,213,214,5,16,0,0,214,
        215,6,12,-1,0,215,25,1,0,0,0,216,217,5,46,0,0,217,218,3,40,20,0,
        218,222,6,13,-1,0,219,221,3,28,14,0,220,219,1,0,0,0,221,224,1,0,
        0,0,222,220,1,0,0,0,222,223,1,0,0,0,223,225,1,0,0,0,224,222,1,0,
        0,0,225,226,6,13,-1,0,226,27,1,0,0,0,227,228,5,43,0,0,228,233,6,
        14,-1,0,229,230,5,36,0,0,230,231,5,84,0,0,231,233,6,14,-1,0,232,
        227,1,0,0,0,232,229,1,0,0,0,233,29,1,0,0,0,234,235,5,9,0,0,235,239,
        6,15,-1,0,236,238,3,36,18,0,237,236,1,0,0,0,238,241,1,0,0,0,239,
        237,1,0,0,0,239,240,1,0,0,0,240,246,1,0,0,0,241,239,1,0,0,0,242,
        245,3,14,7,0,243,245,3,18,9,0,244,242,1,0,0,0,244,243,1,0,0,0,245,
        248,1,0,0,0,246,244,1,0,0,0,246,247,1,0,0,0,247,249,1,0,0,0,248,
        246,1,0,0,0,249,250,5,16,0,0,250,251,6,15,-1,0,251,31,1,0,0,0,252,
        253,5,17,0,0,253,254,3,82,41,0,254,261,6,16,-1,0,255,257,3,34,17,
        0,256,258,5,79,0,0,257,256,1,0,0,0,257,258,1,0,0,0,258,260,1,0,0,
        0,259,255,1,0,0,0,260,263,1,0,0,0,261,259,1,0,0,0,261,262,1,0,0,
        0,262,264,1,0,0,0,263,261,1,0,0,0,264,265,5,16,0,0,265,33,1,0,0,
        0,266,267,3,78,39,0,267,268,6,17,-1,0,268,35,1,0,0,0,269,270,7,0,
        0,0,270,319,6,18,-1,0,271,272,7,1,0,0,272,319,6,18,-1,0,273,281,
        7,2,0,0,274,275,5,77,0,0,275,278,5,80,0,0,276,277,5,79,0,0,277,279,
        5,80,0,0,278,276,1,0,0,0,278,279,1,0,0,0,279,280,1,0,0,0,280,282,
        5,78,0,0,281,274,1,0,0,0,281,282,1,0,0,0,282,283,1,0,0,0,283,319,
        6,18,-1,0,284,285,5,8,0,0,285,286,5,77,0,0,286,287,5,80,0,0,287,
        288,5,78,0,0,288,319,6,18,-1,0,289,290,7,3,0,0,290,291,5,84,0,0,
        291,319,6,18,-1,0,292,293,5,4,0,0,293,294,7,4,0,0,294,295,5,2,0,
        0,295,296,7,4,0,0,296,319,6,18,-1,0,297,298,7,5,0,0,298,299,7,4,
        0,0,299,319,6,18,-1,0,300,316,5,21,0,0,301,302,3,82,41,0,302,303,
        6,18,-1,0,303,317,1,0,0,0,304,305,5,77,0,0,305,306,6,18,-1,0,306,
        311,3,38,19,0,307,308,5,79,0,0,308,310,3,38,19,0,309,307,1,0,0,0,
        310,313,1,0,0,0,311,309,1,0,0,0,311,312,1,0,0,0,312,314,1,0,0,0,
        313,311,1,0,0,0,314,315,5,78,0,0,315,317,1,0,0,0,316,301,1,0,0,0,
        316,304,1,0,0,0,317,319,1,0,0,0,318,269,1,0,0,0,318,271,1,0,0,0,
        318,273,1,0,0,0,318,284,1,0,0,0,318,289,1,0,0,0,318,292,1,0,0,0,
        318,297,1,0,0,0,318,300,1,0,0,0,319,37,1,0,0,0,320,321,3,78,39,0,
        321,322,6,19,-1,0,322,39,1,0,0,0,323,330,3,42,21,0,324,325,5,58,
        0,0,325,326,3,42,21,0,326,327,6,20,-1,0,327,329,1,0,0,0,328,324,
        1,0,0,0,329,332,1,0,0,0,330,328,1,0,0,0,330,331,1,0,0,0,331,41,1,
        0,0,0,332,330,1,0,0,0,333,340,3,44,22,0,334,335,5,2,0,0,335,336,
        3,44,22,0,336,337,6,21,-1,0,337,339,1,0,0,0,338,334,1,0,0,0,339,
        342,1,0,0,0,340,338,1,0,0,0,340,341,1,0,0,0,341,43,1,0,0,0,342,340,
        1,0,0,0,343,344,5,56,0,0,344,345,6,22,-1,0,345,346,3,44,22,0,346,
        347,6,22,-1,0,347,350,1,0,0,0,348,350,3,46,23,0,349,343,1,0,0,0,
        349,348,1,0,0,0,350,45,1,0,0,0,351,368,3,50,25,0,352,353,7,6,0,0,
        353,354,6,23,-1,0,354,369,3,48,24,0,355,356,5,21,0,0,356,357,5,77,
        0,0,357,358,6,23,-1,0,358,363,3,48,24,0,359,360,5,79,0,0,360,362,
        3,48,24,0,361,359,1,0,0,0,362,365,1,0,0,0,363,361,1,0,0,0,363,364,
        1,0,0,0,364,366,1,0,0,0,365,363,1,0,0,0,366,367,5,78,0,0,367,369,
        1,0,0,0,368,352,1,0,0,0,368,355,1,0,0,0,368,369,1,0,0,0,369,47,1,
        0,0,0,370,371,3,50,25,0,371,372,6,24,-1,0,372,49,1,0,0,0,373,393,
        3,52,26,0,374,375,5,73,0,0,375,376,3,52,26,0,376,377,6,25,-1,0,377,
        392,1,0,0,0,378,379,5,74,0,0,379,380,3,52,26,0,380,381,6,25,-1,0,
        381,392,1,0,0,0,382,383,5,80,0,0,383,387,6,25,-1,0,384,386,3,54,
        27,0,385,384,1,0,0,0,386,389,1,0,0,0,387,385,1,0,0,0,387,388,1,0,
        0,0,388,390,1,0,0,0,389,387,1,0,0,0,390,392,6,25,-1,0,391,374,1,
        0,0,0,391,378,1,0,0,0,391,382,1,0,0,0,392,395,1,0,0,0,393,391,1,
        0,0,0,393,394,1,0,0,0,394,51,1,0,0,0,395,393,1,0,0,0,396,400,3,56,
        28,0,397,399,3,54,27,0,398,397,1,0,0,0,399,402,1,0,0,0,400,398,1,
        0,0,0,400,401,1,0,0,0,401,53,1,0,0,0,402,400,1,0,0,0,403,404,5,75,
        0,0,404,405,3,56,28,0,405,406,6,27,-1,0,406,55,1,0,0,0,407,408,3,
        78,39,0,408,409,6,28,-1,0,409,484,1,0,0,0,410,411,5,74,0,0,411,412,
        6,28,-1,0,412,413,3,56,28,0,413,414,6,28,-1,0,414,484,1,0,0,0,415,
        416,3,58,29,0,416,417,5,78,0,0,417,484,1,0,0,0,418,419,5,51,0,0,
        419,420,3,60,30,0,420,421,6,28,-1,0,421,484,1,0,0,0,422,435,5,47,
        0,0,423,424,5,77,0,0,424,425,3,60,30,0,425,426,5,78,0,0,426,427,
        6,28,-1,0,427,436,1,0,0,0,428,432,6,28,-1,0,429,431,3,62,31,0,430,
        429,1,0,0,0,431,434,1,0,0,0,432,430,1,0,0,0,432,433,1,0,0,0,433,
        436,1,0,0,0,434,432,1,0,0,0,435,423,1,0,0,0,435,428,1,0,0,0,436,
        484,1,0,0,0,437,453,5,60,0,0,438,439,5,77,0,0,439,440,3,60,30,0,
        440,441,5,79,0,0,441,442,6,28,-1,0,442,443,3,40,20,0,443,444,5,78,
        0,0,444,445,6,28,-1,0,445,454,1,0,0,0,446,450,6,28,-1,0,447,449,
        3,62,31,0,448,447,1,0,0,0,449,452,1,0,0,0,450,448,1,0,0,0,450,451,
        1,0,0,0,451,454,1,0,0,0,452,450,1,0,0,0,453,438,1,0,0,0,453,446,
        1,0,0,0,454,484,1,0,0,0,455,471,5,66,0,0,456,457,5,77,0,0,457,458,
        6,28,-1,0,458,459,3,40,20,0,459,460,5,79,0,0,460,461,5,80,0,0,461,
        462,5,78,0,0,462,463,6,28,-1,0,463,472,1,0,0,0,464,468,6,28,-1,0,
        465,467,3,62,31,0,466,465,1,0,0,0,467,470,1,0,0,0,468,466,1,0,0,
        0,468,469,1,0,0,0,469,472,1,0,0,0,470,468,1,0,0,0,471,456,1,0,0,
        0,471,464,1,0,0,0,472,484,1,0,0,0,473,474,3,84,42,0,474,478,6,28,
        -1,0,475,477,3,62,31,0,476,475,1,0,0,0,477,480,1,0,0,0,478,476,1,
        0,0,0,478,479,1,0,0,0,479,484,1,0,0,0,480,478,1,0,0,0,481,482,5,
        76,0,0,482,484,3,60,30,0,483,407,1,0,0,0,483,410,1,0,0,0,483,415,
        1,0,0,0,483,418,1,0,0,0,483,422,1,0,0,0,483,437,1,0,0,0,483,455,
        1,0,0,0,483,473,1,0,0,0,483,481,1,0,0,0,484,57,1,0,0,0,485,486,5,
        77,0,0,486,487,6,29,-1,0,487,488,3,40,20,0,488,489,6,29,-1,0,489,
        59,1,0,0,0,490,491,3,82,41,0,491,495,6,30,-1,0,492,494,3,62,31,0,
        493,492,1,0,0,0,494,497,1,0,0,0,495,493,1,0,0,0,495,496,1,0,0,0,
        496,61,1,0,0,0,497,495,1,0,0,0,498,499,5,76,0,0,499,500,3,82,41,
        0,500,501,6,31,-1,0,501,63,1,0,0,0,502,503,5,22,0,0,503,504,3,82,
        41,0,504,507,6,32,-1,0,505,506,5,25,0,0,506,508,3,78,39,0,507,505,
        1,0,0,0,507,508,1,0,0,0,508,511,1,0,0,0,509,510,5,3,0,0,510,512,
        3,78,39,0,511,509,1,0,0,0,511,512,1,0,0,0,512,520,1,0,0,0,513,519,
        3,68,34,0,514,519,3,66,33,0,515,519,3,72,36,0,516,519,3,76,38,0,
        517,519,3,74,37,0,518,513,1,0,0,0,518,514,1,0,0,0,518,515,1,0,0,
        0,518,516,1,0,0,0,518,517,1,0,0,0,519,522,1,0,0,0,520,518,1,0,0,
        0,520,521,1,0,0,0,521,523,1,0,0,0,522,520,1,0,0,0,523,524,5,16,0,
        0,524,525,6,32,-1,0,525,65,1,0,0,0,526,530,5,20,0,0,527,529,3,68,
        34,0,528,527,1,0,0,0,529,532,1,0,0,0,530,528,1,0,0,0,530,531,1,0,
        0,0,531,533,1,0,0,0,532,530,1,0,0,0,533,534,5,16,0,0,534,67,1,0,
        0,0,535,542,3,70,35,0,536,539,7,7,0,0,537,540,3,82,41,0,538,540,
        5,81,0,0,539,537,1,0,0,0,539,538,1,0,0,0,540,542,1,0,0,0,541,535,
        1,0,0,0,541,536,1,0,0,0,542,69,1,0,0,0,543,544,5,42,0,0,544,550,
        5,35,0,0,545,546,5,81,0,0,546,551,6,35,-1,0,547,548,3,80,40,0,548,
        549,6,35,-1,0,549,551,1,0,0,0,550,545,1,0,0,0,550,547,1,0,0,0,551,
        71,1,0,0,0,552,553,5,5,0,0,553,556,6,36,-1,0,554,555,5,30,0,0,555,
        557,3,82,41,0,556,554,1,0,0,0,556,557,1,0,0,0,557,563,1,0,0,0,558,
        562,3,70,35,0,559,562,3,76,38,0,560,562,3,74,37,0,561,558,1,0,0,
        0,561,559,1,0,0,0,561,560,1,0,0,0,562,565,1,0,0,0,563,561,1,0,0,
        0,563,564,1,0,0,0,564,566,1,0,0,0,565,563,1,0,0,0,566,567,5,16,0,
        0,567,568,6,36,-1,0,568,73,1,0,0,0,569,570,5,27,0,0,570,571,3,82,
        41,0,571,576,6,37,-1,0,572,575,3,76,38,0,573,575,3,74,37,0,574,572,
        1,0,0,0,574,573,1,0,0,0,575,578,1,0,0,0,576,574,1,0,0,0,576,577,
        1,0,0,0,577,579,1,0,0,0,578,576,1,0,0,0,579,580,5,16,0,0,580,581,
        6,37,-1,0,581,75,1,0,0,0,582,583,5,82,0,0,583,584,3,78,39,0,584,
        585,6,38,-1,0,585,593,1,0,0,0,586,587,5,26,0,0,587,588,3,82,41,0,
        588,589,5,3,0,0,589,590,3,78,39,0,590,591,6,38,-1,0,591,593,1,0,
        0,0,592,582,1,0,0,0,592,586,1,0,0,0,593,77,1,0,0,0,594,595,7,8,0,
        0,595,79,1,0,0,0,596,597,5,82,0,0,597,599,6,40,-1,0,598,596,1,0,
        0,0,599,602,1,0,0,0,600,598,1,0,0,0,600,601,1,0,0,0,601,603,1,0,
        0,0,602,600,1,0,0,0,603,604,3,82,41,0,604,605,6,40,-1,0,605,81,1,
        0,0,0,606,607,7,9,0,0,607,83,1,0,0,0,608,609,7,10,0,0,609,85,1,0,
        0,0,61,89,101,103,115,119,132,143,153,163,165,173,176,179,189,198,
        210,222,232,239,244,246,257,261,278,281,311,316,318,330,340,349,
        363,368,387,391,393,400,432,435,450,453,468,471,478,483,495,507,
        511,518,520,530,539,541,550,556,561,563,574,576,592,600
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!CxioParser.__ATN) {
            CxioParser.__ATN = new antlr.ATNDeserializer().deserialize(CxioParser._serializedATN);
        }

        return CxioParser.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(CxioParser.literalNames, CxioParser.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return CxioParser.vocabulary;
    }

    private static readonly decisionsToDFA = CxioParser._ATN.decisionToState.map( (ds: antlr.DecisionState, index: number) => new antlr.DFA(ds, index) );
}

export class CommandContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ruleCommand(): RuleCommandContext | null {
        return this.getRuleContext(0, RuleCommandContext);
    }
    public infoCommand(): InfoCommandContext | null {
        return this.getRuleContext(0, InfoCommandContext);
    }
    public dropCommand(): DropCommandContext | null {
        return this.getRuleContext(0, DropCommandContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_command;
    }
}


export class DropCommandContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public DROP(): antlr.TerminalNode {
        return this.getToken(CxioParser.DROP, 0)!;
    }
    public RULE(): antlr.TerminalNode {
        return this.getToken(CxioParser.RULE, 0)!;
    }
    public ruleName(): RuleNameContext {
        return this.getRuleContext(0, RuleNameContext)!;
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_dropCommand;
    }
}


export class RuleCommandContext extends antlr.ParserRuleContext {
    public _RULE?: Token | null;
    public _ENDS?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public RULE(): antlr.TerminalNode {
        return this.getToken(CxioParser.RULE, 0)!;
    }
    public ruleName(): RuleNameContext {
        return this.getRuleContext(0, RuleNameContext)!;
    }
    public ENDS(): antlr.TerminalNode {
        return this.getToken(CxioParser.ENDS, 0)!;
    }
    public member(): MemberContext[];
    public member(i: number): MemberContext | null;
    public member(i?: number): MemberContext[] | MemberContext | null {
        if (i === undefined) {
            return this.getRuleContexts(MemberContext);
        }

        return this.getRuleContext(i, MemberContext);
    }
    public heading(): HeadingContext[];
    public heading(i: number): HeadingContext | null;
    public heading(i?: number): HeadingContext[] | HeadingContext | null {
        if (i === undefined) {
            return this.getRuleContexts(HeadingContext);
        }

        return this.getRuleContext(i, HeadingContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_ruleCommand;
    }
}


export class HeadingContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public EXACT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.EXACT, 0);
    }
    public FOR(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.FOR, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_heading;
    }
}


export class MemberContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public closed(): ClosedContext | null {
        return this.getRuleContext(0, ClosedContext);
    }
    public declaration(): DeclarationContext | null {
        return this.getRuleContext(0, DeclarationContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_member;
    }
}


export class DeclarationContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public itemRule(): ItemRuleContext | null {
        return this.getRuleContext(0, ItemRuleContext);
    }
    public lineRule(): LineRuleContext | null {
        return this.getRuleContext(0, LineRuleContext);
    }
    public choiceRule(): ChoiceRuleContext | null {
        return this.getRuleContext(0, ChoiceRuleContext);
    }
    public enumRule(): EnumRuleContext | null {
        return this.getRuleContext(0, EnumRuleContext);
    }
    public shapeRule(): ShapeRuleContext | null {
        return this.getRuleContext(0, ShapeRuleContext);
    }
    public textRule(): TextRuleContext | null {
        return this.getRuleContext(0, TextRuleContext);
    }
    public checkRule(): CheckRuleContext | null {
        return this.getRuleContext(0, CheckRuleContext);
    }
    public whenRule(): WhenRuleContext | null {
        return this.getRuleContext(0, WhenRuleContext);
    }
    public CASE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CASE, 0);
    }
    public STRICT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.STRICT, 0);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_declaration;
    }
}


export class ClosedContext extends antlr.ParserRuleContext {
    public _CLOSED?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public CLOSED(): antlr.TerminalNode {
        return this.getToken(CxioParser.CLOSED, 0)!;
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_closed;
    }
}


export class ItemRuleContext extends antlr.ParserRuleContext {
    public _ITEM?: Token | null;
    public _name?: NameContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ITEM(): antlr.TerminalNode {
        return this.getToken(CxioParser.ITEM, 0)!;
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public decorator(): DecoratorContext[];
    public decorator(i: number): DecoratorContext | null;
    public decorator(i?: number): DecoratorContext[] | DecoratorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DecoratorContext);
        }

        return this.getRuleContext(i, DecoratorContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_itemRule;
    }
}


export class TextRuleContext extends antlr.ParserRuleContext {
    public _TEXT?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public TEXT(): antlr.TerminalNode {
        return this.getToken(CxioParser.TEXT, 0)!;
    }
    public decorator(): DecoratorContext[];
    public decorator(i: number): DecoratorContext | null;
    public decorator(i?: number): DecoratorContext[] | DecoratorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DecoratorContext);
        }

        return this.getRuleContext(i, DecoratorContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_textRule;
    }
}


export class LineRuleContext extends antlr.ParserRuleContext {
    public _LINE?: Token | null;
    public _name?: NameContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LINE(): antlr.TerminalNode {
        return this.getToken(CxioParser.LINE, 0)!;
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public like(): LikeContext | null {
        return this.getRuleContext(0, LikeContext);
    }
    public ENDS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ENDS, 0);
    }
    public decorator(): DecoratorContext[];
    public decorator(i: number): DecoratorContext | null;
    public decorator(i?: number): DecoratorContext[] | DecoratorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DecoratorContext);
        }

        return this.getRuleContext(i, DecoratorContext);
    }
    public closed(): ClosedContext[];
    public closed(i: number): ClosedContext | null;
    public closed(i?: number): ClosedContext[] | ClosedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ClosedContext);
        }

        return this.getRuleContext(i, ClosedContext);
    }
    public declaration(): DeclarationContext | null {
        return this.getRuleContext(0, DeclarationContext);
    }
    public member(): MemberContext[];
    public member(i: number): MemberContext | null;
    public member(i?: number): MemberContext[] | MemberContext | null {
        if (i === undefined) {
            return this.getRuleContexts(MemberContext);
        }

        return this.getRuleContext(i, MemberContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_lineRule;
    }
}


export class LikeContext extends antlr.ParserRuleContext {
    public _name?: NameContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LIKE(): antlr.TerminalNode {
        return this.getToken(CxioParser.LIKE, 0)!;
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public decorator(): DecoratorContext[];
    public decorator(i: number): DecoratorContext | null;
    public decorator(i?: number): DecoratorContext[] | DecoratorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DecoratorContext);
        }

        return this.getRuleContext(i, DecoratorContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_like;
    }
}


export class ShapeRuleContext extends antlr.ParserRuleContext {
    public _SHAPE?: Token | null;
    public _name?: NameContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public SHAPE(): antlr.TerminalNode {
        return this.getToken(CxioParser.SHAPE, 0)!;
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public ENDS(): antlr.TerminalNode {
        return this.getToken(CxioParser.ENDS, 0)!;
    }
    public member(): MemberContext[];
    public member(i: number): MemberContext | null;
    public member(i?: number): MemberContext[] | MemberContext | null {
        if (i === undefined) {
            return this.getRuleContexts(MemberContext);
        }

        return this.getRuleContext(i, MemberContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_shapeRule;
    }
}


export class WhenRuleContext extends antlr.ParserRuleContext {
    public _WHEN?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public WHEN(): antlr.TerminalNode {
        return this.getToken(CxioParser.WHEN, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public ENDS(): antlr.TerminalNode {
        return this.getToken(CxioParser.ENDS, 0)!;
    }
    public declaration(): DeclarationContext[];
    public declaration(i: number): DeclarationContext | null;
    public declaration(i?: number): DeclarationContext[] | DeclarationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DeclarationContext);
        }

        return this.getRuleContext(i, DeclarationContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_whenRule;
    }
}


export class CheckRuleContext extends antlr.ParserRuleContext {
    public _CHECK?: Token | null;
    public _expression?: ExpressionContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public CHECK(): antlr.TerminalNode {
        return this.getToken(CxioParser.CHECK, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public remark(): RemarkContext[];
    public remark(i: number): RemarkContext | null;
    public remark(i?: number): RemarkContext[] | RemarkContext | null {
        if (i === undefined) {
            return this.getRuleContexts(RemarkContext);
        }

        return this.getRuleContext(i, RemarkContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_checkRule;
    }
}


export class RemarkContext extends antlr.ParserRuleContext {
    public _k?: Token | null;
    public _a?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public WARN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.WARN, 0);
    }
    public SAYS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.SAYS, 0);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.STRING, 0);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_remark;
    }
}


export class ChoiceRuleContext extends antlr.ParserRuleContext {
    public _CHOICE?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public CHOICE(): antlr.TerminalNode {
        return this.getToken(CxioParser.CHOICE, 0)!;
    }
    public ENDS(): antlr.TerminalNode {
        return this.getToken(CxioParser.ENDS, 0)!;
    }
    public decorator(): DecoratorContext[];
    public decorator(i: number): DecoratorContext | null;
    public decorator(i?: number): DecoratorContext[] | DecoratorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DecoratorContext);
        }

        return this.getRuleContext(i, DecoratorContext);
    }
    public itemRule(): ItemRuleContext[];
    public itemRule(i: number): ItemRuleContext | null;
    public itemRule(i?: number): ItemRuleContext[] | ItemRuleContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ItemRuleContext);
        }

        return this.getRuleContext(i, ItemRuleContext);
    }
    public lineRule(): LineRuleContext[];
    public lineRule(i: number): LineRuleContext | null;
    public lineRule(i?: number): LineRuleContext[] | LineRuleContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LineRuleContext);
        }

        return this.getRuleContext(i, LineRuleContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_choiceRule;
    }
}


export class EnumRuleContext extends antlr.ParserRuleContext {
    public _name?: NameContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ENUM(): antlr.TerminalNode {
        return this.getToken(CxioParser.ENUM, 0)!;
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public ENDS(): antlr.TerminalNode {
        return this.getToken(CxioParser.ENDS, 0)!;
    }
    public enumValue(): EnumValueContext[];
    public enumValue(i: number): EnumValueContext | null;
    public enumValue(i?: number): EnumValueContext[] | EnumValueContext | null {
        if (i === undefined) {
            return this.getRuleContexts(EnumValueContext);
        }

        return this.getRuleContext(i, EnumValueContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(CxioParser.COMMA);
    	} else {
    		return this.getToken(CxioParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_enumRule;
    }
}


export class EnumValueContext extends antlr.ParserRuleContext {
    public _value?: ValueContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public value(): ValueContext {
        return this.getRuleContext(0, ValueContext)!;
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_enumValue;
    }
}


export class DecoratorContext extends antlr.ParserRuleContext {
    public _k?: Token | null;
    public _a?: Token | null;
    public _b?: Token | null;
    public _name?: NameContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NONE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NONE, 0);
    }
    public ONCE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ONCE, 0);
    }
    public OPTIONAL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.OPTIONAL, 0);
    }
    public INT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.INT, 0);
    }
    public DECIMAL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.DECIMAL, 0);
    }
    public BOOL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.BOOL, 0);
    }
    public DATE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.DATE, 0);
    }
    public TIME(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.TIME, 0);
    }
    public DATETIME(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.DATETIME, 0);
    }
    public EMAIL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.EMAIL, 0);
    }
    public URI(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.URI, 0);
    }
    public UUID(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.UUID, 0);
    }
    public UNIQUE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.UNIQUE, 0);
    }
    public KEY_WORD(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.KEY_WORD, 0);
    }
    public WARN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.WARN, 0);
    }
    public NULLABLE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NULLABLE, 0);
    }
    public MANY(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MANY, 0);
    }
    public STRING_TYPE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.STRING_TYPE, 0);
    }
    public LPAREN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.LPAREN, 0);
    }
    public RPAREN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.RPAREN, 0);
    }
    public NUMBER(): antlr.TerminalNode[];
    public NUMBER(i: number): antlr.TerminalNode | null;
    public NUMBER(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(CxioParser.NUMBER);
    	} else {
    		return this.getToken(CxioParser.NUMBER, i);
    	}
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(CxioParser.COMMA);
    	} else {
    		return this.getToken(CxioParser.COMMA, i);
    	}
    }
    public CHAR(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CHAR, 0);
    }
    public STRING(): antlr.TerminalNode[];
    public STRING(i: number): antlr.TerminalNode | null;
    public STRING(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(CxioParser.STRING);
    	} else {
    		return this.getToken(CxioParser.STRING, i);
    	}
    }
    public MATCHES(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MATCHES, 0);
    }
    public SAYS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.SAYS, 0);
    }
    public AND(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.AND, 0);
    }
    public BETWEEN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.BETWEEN, 0);
    }
    public MIN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MIN, 0);
    }
    public MAX(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MAX, 0);
    }
    public ABOVE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ABOVE, 0);
    }
    public BELOW(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.BELOW, 0);
    }
    public IN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.IN, 0);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public listed(): ListedContext[];
    public listed(i: number): ListedContext | null;
    public listed(i?: number): ListedContext[] | ListedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ListedContext);
        }

        return this.getRuleContext(i, ListedContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_decorator;
    }
}


export class ListedContext extends antlr.ParserRuleContext {
    public _value?: ValueContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public value(): ValueContext {
        return this.getRuleContext(0, ValueContext)!;
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_listed;
    }
}


export class ExpressionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public conjunction(): ConjunctionContext[];
    public conjunction(i: number): ConjunctionContext | null;
    public conjunction(i?: number): ConjunctionContext[] | ConjunctionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ConjunctionContext);
        }

        return this.getRuleContext(i, ConjunctionContext);
    }
    public OR(): antlr.TerminalNode[];
    public OR(i: number): antlr.TerminalNode | null;
    public OR(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(CxioParser.OR);
    	} else {
    		return this.getToken(CxioParser.OR, i);
    	}
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_expression;
    }
}


export class ConjunctionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public negation(): NegationContext[];
    public negation(i: number): NegationContext | null;
    public negation(i?: number): NegationContext[] | NegationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(NegationContext);
        }

        return this.getRuleContext(i, NegationContext);
    }
    public AND(): antlr.TerminalNode[];
    public AND(i: number): antlr.TerminalNode | null;
    public AND(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(CxioParser.AND);
    	} else {
    		return this.getToken(CxioParser.AND, i);
    	}
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_conjunction;
    }
}


export class NegationContext extends antlr.ParserRuleContext {
    public _NOT?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NOT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NOT, 0);
    }
    public negation(): NegationContext | null {
        return this.getRuleContext(0, NegationContext);
    }
    public comparison(): ComparisonContext | null {
        return this.getRuleContext(0, ComparisonContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_negation;
    }
}


export class ComparisonContext extends antlr.ParserRuleContext {
    public _k?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public sum(): SumContext {
        return this.getRuleContext(0, SumContext)!;
    }
    public other(): OtherContext[];
    public other(i: number): OtherContext | null;
    public other(i?: number): OtherContext[] | OtherContext | null {
        if (i === undefined) {
            return this.getRuleContexts(OtherContext);
        }

        return this.getRuleContext(i, OtherContext);
    }
    public IN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.IN, 0);
    }
    public LPAREN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.LPAREN, 0);
    }
    public RPAREN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.RPAREN, 0);
    }
    public EQUAL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.EQUAL, 0);
    }
    public UNEQUAL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.UNEQUAL, 0);
    }
    public LESS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.LESS, 0);
    }
    public AT_MOST(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.AT_MOST, 0);
    }
    public MORE_THAN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MORE_THAN, 0);
    }
    public AT_LEAST(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.AT_LEAST, 0);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(CxioParser.COMMA);
    	} else {
    		return this.getToken(CxioParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_comparison;
    }
}


export class OtherContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public sum(): SumContext {
        return this.getRuleContext(0, SumContext)!;
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_other;
    }
}


export class SumContext extends antlr.ParserRuleContext {
    public _NUMBER?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public product(): ProductContext[];
    public product(i: number): ProductContext | null;
    public product(i?: number): ProductContext[] | ProductContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ProductContext);
        }

        return this.getRuleContext(i, ProductContext);
    }
    public PLUS(): antlr.TerminalNode[];
    public PLUS(i: number): antlr.TerminalNode | null;
    public PLUS(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(CxioParser.PLUS);
    	} else {
    		return this.getToken(CxioParser.PLUS, i);
    	}
    }
    public MINUS(): antlr.TerminalNode[];
    public MINUS(i: number): antlr.TerminalNode | null;
    public MINUS(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(CxioParser.MINUS);
    	} else {
    		return this.getToken(CxioParser.MINUS, i);
    	}
    }
    public NUMBER(): antlr.TerminalNode[];
    public NUMBER(i: number): antlr.TerminalNode | null;
    public NUMBER(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(CxioParser.NUMBER);
    	} else {
    		return this.getToken(CxioParser.NUMBER, i);
    	}
    }
    public times(): TimesContext[];
    public times(i: number): TimesContext | null;
    public times(i?: number): TimesContext[] | TimesContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TimesContext);
        }

        return this.getRuleContext(i, TimesContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_sum;
    }
}


export class ProductContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public factor(): FactorContext {
        return this.getRuleContext(0, FactorContext)!;
    }
    public times(): TimesContext[];
    public times(i: number): TimesContext | null;
    public times(i?: number): TimesContext[] | TimesContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TimesContext);
        }

        return this.getRuleContext(i, TimesContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_product;
    }
}


export class TimesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public STAR(): antlr.TerminalNode {
        return this.getToken(CxioParser.STAR, 0)!;
    }
    public factor(): FactorContext {
        return this.getRuleContext(0, FactorContext)!;
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_times;
    }
}


export class FactorContext extends antlr.ParserRuleContext {
    public _value?: ValueContext;
    public _MINUS?: Token | null;
    public _HAS?: Token | null;
    public _path?: PathContext;
    public _COUNT?: Token | null;
    public _RPAREN?: Token | null;
    public _SUM?: Token | null;
    public _ROUND?: Token | null;
    public _NUMBER?: Token | null;
    public _word?: WordContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public value(): ValueContext | null {
        return this.getRuleContext(0, ValueContext);
    }
    public MINUS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MINUS, 0);
    }
    public factor(): FactorContext | null {
        return this.getRuleContext(0, FactorContext);
    }
    public nested(): NestedContext | null {
        return this.getRuleContext(0, NestedContext);
    }
    public RPAREN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.RPAREN, 0);
    }
    public HAS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.HAS, 0);
    }
    public path(): PathContext | null {
        return this.getRuleContext(0, PathContext);
    }
    public COUNT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.COUNT, 0);
    }
    public LPAREN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.LPAREN, 0);
    }
    public step(): StepContext[];
    public step(i: number): StepContext | null;
    public step(i?: number): StepContext[] | StepContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StepContext);
        }

        return this.getRuleContext(i, StepContext);
    }
    public SUM(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.SUM, 0);
    }
    public COMMA(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.COMMA, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public ROUND(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ROUND, 0);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NUMBER, 0);
    }
    public word(): WordContext | null {
        return this.getRuleContext(0, WordContext);
    }
    public DOT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.DOT, 0);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_factor;
    }
}


export class NestedContext extends antlr.ParserRuleContext {
    public _LPAREN?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(CxioParser.LPAREN, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_nested;
    }
}


export class PathContext extends antlr.ParserRuleContext {
    public _name?: NameContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public step(): StepContext[];
    public step(i: number): StepContext | null;
    public step(i?: number): StepContext[] | StepContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StepContext);
        }

        return this.getRuleContext(i, StepContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_path;
    }
}


export class StepContext extends antlr.ParserRuleContext {
    public _name?: NameContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public DOT(): antlr.TerminalNode {
        return this.getToken(CxioParser.DOT, 0)!;
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_step;
    }
}


export class InfoCommandContext extends antlr.ParserRuleContext {
    public _INFO?: Token | null;
    public _name?: NameContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public INFO(): antlr.TerminalNode {
        return this.getToken(CxioParser.INFO, 0)!;
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public ENDS(): antlr.TerminalNode {
        return this.getToken(CxioParser.ENDS, 0)!;
    }
    public IS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.IS, 0);
    }
    public value(): ValueContext[];
    public value(i: number): ValueContext | null;
    public value(i?: number): ValueContext[] | ValueContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ValueContext);
        }

        return this.getRuleContext(i, ValueContext);
    }
    public AS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.AS, 0);
    }
    public directive(): DirectiveContext[];
    public directive(i: number): DirectiveContext | null;
    public directive(i?: number): DirectiveContext[] | DirectiveContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DirectiveContext);
        }

        return this.getRuleContext(i, DirectiveContext);
    }
    public head(): HeadContext[];
    public head(i: number): HeadContext | null;
    public head(i?: number): HeadContext[] | HeadContext | null {
        if (i === undefined) {
            return this.getRuleContexts(HeadContext);
        }

        return this.getRuleContext(i, HeadContext);
    }
    public body(): BodyContext[];
    public body(i: number): BodyContext | null;
    public body(i?: number): BodyContext[] | BodyContext | null {
        if (i === undefined) {
            return this.getRuleContexts(BodyContext);
        }

        return this.getRuleContext(i, BodyContext);
    }
    public item(): ItemContext[];
    public item(i: number): ItemContext | null;
    public item(i?: number): ItemContext[] | ItemContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ItemContext);
        }

        return this.getRuleContext(i, ItemContext);
    }
    public line(): LineContext[];
    public line(i: number): LineContext | null;
    public line(i?: number): LineContext[] | LineContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LineContext);
        }

        return this.getRuleContext(i, LineContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_infoCommand;
    }
}


export class HeadContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public HEAD(): antlr.TerminalNode {
        return this.getToken(CxioParser.HEAD, 0)!;
    }
    public ENDS(): antlr.TerminalNode {
        return this.getToken(CxioParser.ENDS, 0)!;
    }
    public directive(): DirectiveContext[];
    public directive(i: number): DirectiveContext | null;
    public directive(i?: number): DirectiveContext[] | DirectiveContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DirectiveContext);
        }

        return this.getRuleContext(i, DirectiveContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_head;
    }
}


export class DirectiveContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public uses(): UsesContext | null {
        return this.getRuleContext(0, UsesContext);
    }
    public FROM(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.FROM, 0);
    }
    public RECV(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.RECV, 0);
    }
    public ADDR(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ADDR, 0);
    }
    public CODE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CODE, 0);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public URL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.URL, 0);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_directive;
    }
}


export class UsesContext extends antlr.ParserRuleContext {
    public _URL?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public USES(): antlr.TerminalNode {
        return this.getToken(CxioParser.USES, 0)!;
    }
    public RULE(): antlr.TerminalNode {
        return this.getToken(CxioParser.RULE, 0)!;
    }
    public URL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.URL, 0);
    }
    public ruleName(): RuleNameContext | null {
        return this.getRuleContext(0, RuleNameContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_uses;
    }
}


export class BodyContext extends antlr.ParserRuleContext {
    public _BODY?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public BODY(): antlr.TerminalNode {
        return this.getToken(CxioParser.BODY, 0)!;
    }
    public ENDS(): antlr.TerminalNode {
        return this.getToken(CxioParser.ENDS, 0)!;
    }
    public NAME_WORD(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NAME_WORD, 0);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public uses(): UsesContext[];
    public uses(i: number): UsesContext | null;
    public uses(i?: number): UsesContext[] | UsesContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UsesContext);
        }

        return this.getRuleContext(i, UsesContext);
    }
    public item(): ItemContext[];
    public item(i: number): ItemContext | null;
    public item(i?: number): ItemContext[] | ItemContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ItemContext);
        }

        return this.getRuleContext(i, ItemContext);
    }
    public line(): LineContext[];
    public line(i: number): LineContext | null;
    public line(i?: number): LineContext[] | LineContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LineContext);
        }

        return this.getRuleContext(i, LineContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_body;
    }
}


export class LineContext extends antlr.ParserRuleContext {
    public _LINE?: Token | null;
    public _name?: NameContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LINE(): antlr.TerminalNode {
        return this.getToken(CxioParser.LINE, 0)!;
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public ENDS(): antlr.TerminalNode {
        return this.getToken(CxioParser.ENDS, 0)!;
    }
    public item(): ItemContext[];
    public item(i: number): ItemContext | null;
    public item(i?: number): ItemContext[] | ItemContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ItemContext);
        }

        return this.getRuleContext(i, ItemContext);
    }
    public line(): LineContext[];
    public line(i: number): LineContext | null;
    public line(i?: number): LineContext[] | LineContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LineContext);
        }

        return this.getRuleContext(i, LineContext);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_line;
    }
}


export class ItemContext extends antlr.ParserRuleContext {
    public _KEY?: Token | null;
    public _value?: ValueContext;
    public _name?: NameContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public KEY(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.KEY, 0);
    }
    public value(): ValueContext {
        return this.getRuleContext(0, ValueContext)!;
    }
    public ITEM(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ITEM, 0);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public AS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.AS, 0);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_item;
    }
}


export class ValueContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.STRING, 0);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NUMBER, 0);
    }
    public TRUE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.TRUE, 0);
    }
    public FALSE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.FALSE, 0);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_value;
    }
}


export class RuleNameContext extends antlr.ParserRuleContext {
    public _KEY?: Token | null;
    public _name?: NameContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public KEY(): antlr.TerminalNode[];
    public KEY(i: number): antlr.TerminalNode | null;
    public KEY(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(CxioParser.KEY);
    	} else {
    		return this.getToken(CxioParser.KEY, i);
    	}
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_ruleName;
    }
}


export class NameContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NAME, 0);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.STRING, 0);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NUMBER, 0);
    }
    public MINUS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MINUS, 0);
    }
    public TRUE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.TRUE, 0);
    }
    public FALSE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.FALSE, 0);
    }
    public NOT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NOT, 0);
    }
    public HAS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.HAS, 0);
    }
    public COUNT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.COUNT, 0);
    }
    public SUM(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.SUM, 0);
    }
    public ROUND(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ROUND, 0);
    }
    public ABOVE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ABOVE, 0);
    }
    public ADDR(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ADDR, 0);
    }
    public AND(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.AND, 0);
    }
    public AS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.AS, 0);
    }
    public BELOW(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.BELOW, 0);
    }
    public BETWEEN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.BETWEEN, 0);
    }
    public BODY(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.BODY, 0);
    }
    public BOOL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.BOOL, 0);
    }
    public CASE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CASE, 0);
    }
    public CHAR(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CHAR, 0);
    }
    public CHECK(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CHECK, 0);
    }
    public CHOICE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CHOICE, 0);
    }
    public CLOSED(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CLOSED, 0);
    }
    public CODE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CODE, 0);
    }
    public DATE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.DATE, 0);
    }
    public DATETIME(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.DATETIME, 0);
    }
    public DECIMAL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.DECIMAL, 0);
    }
    public DROP(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.DROP, 0);
    }
    public EMAIL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.EMAIL, 0);
    }
    public ENDS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ENDS, 0);
    }
    public ENUM(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ENUM, 0);
    }
    public EXACT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.EXACT, 0);
    }
    public FOR(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.FOR, 0);
    }
    public FROM(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.FROM, 0);
    }
    public HEAD(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.HEAD, 0);
    }
    public IN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.IN, 0);
    }
    public INFO(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.INFO, 0);
    }
    public INT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.INT, 0);
    }
    public INTO(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.INTO, 0);
    }
    public IS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.IS, 0);
    }
    public ITEM(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ITEM, 0);
    }
    public KEY_WORD(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.KEY_WORD, 0);
    }
    public LIKE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.LIKE, 0);
    }
    public LINE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.LINE, 0);
    }
    public MANY(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MANY, 0);
    }
    public MATCHES(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MATCHES, 0);
    }
    public MAX(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MAX, 0);
    }
    public MIN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MIN, 0);
    }
    public NAME_WORD(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NAME_WORD, 0);
    }
    public NONE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NONE, 0);
    }
    public ONCE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ONCE, 0);
    }
    public OPEN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.OPEN, 0);
    }
    public OPTIONAL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.OPTIONAL, 0);
    }
    public OR(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.OR, 0);
    }
    public RECV(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.RECV, 0);
    }
    public RULE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.RULE, 0);
    }
    public SAYS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.SAYS, 0);
    }
    public SHAPE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.SHAPE, 0);
    }
    public STRICT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.STRICT, 0);
    }
    public STRING_TYPE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.STRING_TYPE, 0);
    }
    public TEXT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.TEXT, 0);
    }
    public TIME(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.TIME, 0);
    }
    public UNIQUE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.UNIQUE, 0);
    }
    public URI(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.URI, 0);
    }
    public USES(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.USES, 0);
    }
    public UUID(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.UUID, 0);
    }
    public WARN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.WARN, 0);
    }
    public WHEN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.WHEN, 0);
    }
    public NULLABLE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NULLABLE, 0);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_name;
    }
}


export class WordContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NAME, 0);
    }
    public ABOVE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ABOVE, 0);
    }
    public ADDR(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ADDR, 0);
    }
    public AND(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.AND, 0);
    }
    public AS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.AS, 0);
    }
    public BELOW(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.BELOW, 0);
    }
    public BETWEEN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.BETWEEN, 0);
    }
    public BODY(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.BODY, 0);
    }
    public BOOL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.BOOL, 0);
    }
    public CASE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CASE, 0);
    }
    public CHAR(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CHAR, 0);
    }
    public CHECK(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CHECK, 0);
    }
    public CHOICE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CHOICE, 0);
    }
    public CLOSED(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CLOSED, 0);
    }
    public CODE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.CODE, 0);
    }
    public DATE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.DATE, 0);
    }
    public DATETIME(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.DATETIME, 0);
    }
    public DECIMAL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.DECIMAL, 0);
    }
    public DROP(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.DROP, 0);
    }
    public EMAIL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.EMAIL, 0);
    }
    public ENDS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ENDS, 0);
    }
    public ENUM(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ENUM, 0);
    }
    public EXACT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.EXACT, 0);
    }
    public FOR(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.FOR, 0);
    }
    public FROM(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.FROM, 0);
    }
    public HEAD(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.HEAD, 0);
    }
    public IN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.IN, 0);
    }
    public INFO(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.INFO, 0);
    }
    public INT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.INT, 0);
    }
    public INTO(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.INTO, 0);
    }
    public IS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.IS, 0);
    }
    public ITEM(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ITEM, 0);
    }
    public KEY_WORD(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.KEY_WORD, 0);
    }
    public LIKE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.LIKE, 0);
    }
    public LINE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.LINE, 0);
    }
    public MANY(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MANY, 0);
    }
    public MATCHES(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MATCHES, 0);
    }
    public MAX(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MAX, 0);
    }
    public MIN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.MIN, 0);
    }
    public NAME_WORD(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NAME_WORD, 0);
    }
    public NONE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NONE, 0);
    }
    public ONCE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.ONCE, 0);
    }
    public OPEN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.OPEN, 0);
    }
    public OPTIONAL(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.OPTIONAL, 0);
    }
    public OR(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.OR, 0);
    }
    public RECV(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.RECV, 0);
    }
    public RULE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.RULE, 0);
    }
    public SAYS(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.SAYS, 0);
    }
    public SHAPE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.SHAPE, 0);
    }
    public STRICT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.STRICT, 0);
    }
    public STRING_TYPE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.STRING_TYPE, 0);
    }
    public TEXT(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.TEXT, 0);
    }
    public TIME(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.TIME, 0);
    }
    public UNIQUE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.UNIQUE, 0);
    }
    public URI(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.URI, 0);
    }
    public USES(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.USES, 0);
    }
    public UUID(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.UUID, 0);
    }
    public WARN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.WARN, 0);
    }
    public WHEN(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.WHEN, 0);
    }
    public NULLABLE(): antlr.TerminalNode | null {
        return this.getToken(CxioParser.NULLABLE, 0);
    }
    public override get ruleIndex(): number {
        return CxioParser.RULE_word;
    }
}
