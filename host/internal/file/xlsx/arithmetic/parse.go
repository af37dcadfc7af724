package arithmetic

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
)

// longestFormula is Excel's 8,192 characters in bytes. It bounds the depth of the parser's calls.
const longestFormula = 3 * 8192

// operators lists the binary operators from the loosest to the tightest. All group from the left,
// and a sign or a % is tighter than any: 2^3^2 is 64, and -2^2 is 4.
var operators = [][]string{{"<=", ">=", "<>", "<", ">", "="}, {"&"}, {"+", "-"}, {"*", "/"}, {"^"}}

var errorCodes = strings.Fields("#NULL! #DIV/0! #VALUE! #REF! #NAME? #NUM! #N/A")

type parser struct {
	text string
	at   int
	uses map[int]a1.Use // by the offset at which each starts
}

func parse(formula string) (node, error) {
	if len(formula) > longestFormula {
		return nil, unsupported("more characters than Excel allows")
	}
	p := &parser{text: strings.TrimPrefix(strings.TrimSpace(formula), "="), uses: map[int]a1.Use{}}
	for _, use := range a1.ParseFormula(p.text).Uses {
		start, _ := use.Offsets()
		p.uses[start] = use
	}
	root, err := p.expression(0)
	if err != nil {
		return nil, err
	}
	if p.rest() != "" {
		return nil, p.unexpected()
	}
	return root, nil
}

// rest passes over spaces, and returns what is still to be read.
func (p *parser) rest() string {
	rest := strings.TrimLeft(p.text[p.at:], " \t\r\n")
	p.at = len(p.text) - len(rest)
	return rest
}

// take reads the first of the marks that comes next, and returns it or "".
func (p *parser) take(marks ...string) string {
	for _, mark := range marks {
		if strings.HasPrefix(p.rest(), mark) {
			p.at += len(mark)
			return mark
		}
	}
	return ""
}

func (p *parser) unexpected() error {
	rest := p.rest()
	switch {
	case rest == "":
		return unsupported("an end that is missing")
	case rest[0] == '{':
		return unsupported("an array constant")
	case rest[0] == ':':
		return unsupported("a range between computed ends")
	}
	return unsupported("%.20q", rest)
}

func (p *parser) expression(level int) (node, error) {
	if level == len(operators) {
		return p.signed()
	}
	left, err := p.expression(level + 1)
	if err != nil {
		return nil, err
	}
	for {
		operator := p.take(operators[level]...)
		if operator == "" {
			return left, nil
		}
		right, err := p.expression(level + 1)
		if err != nil {
			return nil, err
		}
		left = &binary{operator: operator, left: left, right: right}
	}
}

func (p *parser) signed() (node, error) {
	if sign := p.take("+", "-"); sign != "" {
		inner, err := p.signed()
		return &unary{operator: sign, inner: inner}, err
	}
	inner, err := p.operand()
	if err != nil {
		return nil, err
	}
	for p.take("%") != "" {
		inner = &unary{operator: "%", inner: inner}
	}
	return inner, nil
}

func (p *parser) operand() (node, error) {
	rest := p.rest()
	use, isUse := p.uses[p.at]
	switch {
	case rest == "":
		return nil, p.unexpected()
	case isUse && rest[0] != '.':
		return p.use(use)
	case rest[0] == '.' || rest[0] >= '0' && rest[0] <= '9':
		return p.number()
	case rest[0] == '"':
		return p.quoted()
	case rest[0] == '(':
		return p.bracketed()
	}
	if code := p.take(errorCodes...); code != "" {
		return literal(errorValue(code)), nil
	}
	return nil, p.unexpected()
}

func (p *parser) number() (node, error) {
	end := a1.EndOfNumber(p.text, p.at)
	written := p.text[p.at:end]
	number, err := strconv.ParseFloat(written, 64)
	if err != nil {
		return nil, p.unexpected()
	}
	// Excel cuts off further digits, and LibreOffice keeps them.
	if number != shown(number) || isTiny(number) {
		return nil, unsupported("the number %s, which Excel cannot hold", written)
	}
	p.at = end
	return literal(numberValue(number)), nil
}

var quotedText = regexp.MustCompile(`^"(?:[^"]|"")*"`)

func (p *parser) quoted() (node, error) {
	quoted := quotedText.FindString(p.rest())
	if quoted == "" {
		return nil, p.unexpected()
	}
	p.at += len(quoted)
	return literal{Kind: Text, Text: strings.ReplaceAll(quoted[1:len(quoted)-1], `""`, `"`)}, nil
}

func (p *parser) bracketed() (node, error) {
	p.take("(")
	inner, err := p.expression(0)
	if err != nil {
		return nil, err
	}
	if p.take(")") == "" {
		return nil, p.unexpected()
	}
	if _, isReference := inner.(*reference); isReference {
		return inner, nil
	}
	return &unary{operator: "()", inner: inner}, nil
}

// use reads a reference, a name, TRUE, FALSE or a call.
func (p *parser) use(use a1.Use) (node, error) {
	start, end := use.Offsets()
	written := p.text[start:end]
	p.at = end
	switch upper := strings.ToUpper(written); {
	case use.External && strings.HasPrefix(written, "#"):
		return literal(errorValue("#REF!")), nil
	case use.External:
		return nil, unsupported("a reference to another workbook")
	case use.LastSheet != "":
		return nil, unsupported("a reference across sheets")
	case strings.HasSuffix(written, "]"):
		return nil, unsupported("the table reference %s", written)
	case strings.HasSuffix(written, "("):
		return p.call(strings.TrimSuffix(upper, "("))
	case upper == "TRUE" || upper == "FALSE":
		return literal(boolValue(upper == "TRUE")), nil
	}
	return &reference{use: use}, nil
}

func (p *parser) call(name string) (node, error) {
	function, known := functions[name]
	if !known {
		return nil, Unsupported{What: strings.TrimPrefix(strings.TrimPrefix(name, "_XLFN."), "_XLWS.")}
	}
	made := &call{function: function}
	for p.take(")") == "" {
		if len(made.arguments) > 0 && p.take(",") == "" {
			return nil, p.unexpected()
		}
		if p.take(",", ")") != "" {
			return nil, unsupported("an empty argument of %s", name)
		}
		argument, err := p.expression(0)
		if err != nil {
			return nil, err
		}
		made.arguments = append(made.arguments, argument)
	}
	if count := len(made.arguments); count < function.fewest || count > function.most {
		return nil, unsupported("%s with %d arguments", name, count)
	}
	return made, nil
}
