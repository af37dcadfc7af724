package a1

import "strings"

// Formula is the text of a formula with everything that it refers to picked out.
type Formula struct {
	Text string
	Uses []Use
	// Opaque is set when the formula may read cells that its text does not name.
	Opaque bool
}

// Use is one reference: to cells (IsSpan), or else to a defined name, a function or a table.
type Use struct {
	Sheet, LastSheet string // LastSheet is set for Sheet1:Sheet3!A1
	External         bool   // in another workbook
	IsSpan           bool
	Span             Span
	Name             string
	Selector         string // what stands between the outer brackets of Table[...]
	// The offsets in the text: of the whole reference, of what follows its sheet, and of its end.
	first, start, end int
}

// Offsets returns where the reference starts and ends in the formula's text, with its sheet.
func (u Use) Offsets() (start, end int) { return u.first, u.end }

// AppendMoved appends the formula as it reads when copied down by rows and right by cols.
func (f *Formula) AppendMoved(dst []byte, rows, cols int) []byte {
	done := 0
	for i := range f.Uses {
		if use := &f.Uses[i]; use.IsSpan {
			dst = append(dst, f.Text[done:use.start]...)
			dst = use.Span.appendMoved(dst, rows, cols)
			done = use.end
		}
	}
	return append(dst, f.Text[done:]...)
}

// Replace returns the formula with each reference replaced by what with returns for it.
// The text of a function is its name and the opening bracket.
func (f *Formula) Replace(with func(use Use, text string) string) string {
	var replaced strings.Builder
	done := 0
	for _, use := range f.Uses {
		replaced.WriteString(f.Text[done:use.first])
		replaced.WriteString(with(use, f.Text[use.first:use.end]))
		done = use.end
	}
	replaced.WriteString(f.Text[done:])
	return replaced.String()
}

// ParseFormula finds the references in a formula as a file stores it. It accepts any text.
func ParseFormula(text string) *Formula {
	p := formulaParser{Formula: &Formula{Text: text}}
	for p.at < len(text) {
		p.step()
	}
	return p.Formula
}

type formulaParser struct {
	*Formula
	at    int
	calls []call
}

// call is an open bracket.
type call struct {
	resizes  bool // SUMIF and AVERAGEIF stretch their third argument to the size of their first
	argument int
	size     Ref
}

// step reads one text, error, reference or mark.
func (p *formulaParser) step() {
	switch b := p.Text[p.at]; {
	case b == '"':
		p.at = endOfQuoted(p.Text, p.at)
	case b == '#':
		first := p.at
		p.at = endOfWord(p.Text, p.at+1)
		if p.peek() == '!' { // #REF!A1 is what remains of a deleted sheet
			p.at++
			p.operand(Use{External: true, first: first})
		}
	case b == '\'' || b == '[' || isWordByte(b):
		start := p.at
		p.operand(p.qualifier())
		p.at = max(p.at, start+1)
	default:
		p.punctuation(b)
		p.at++
	}
}

func (p *formulaParser) punctuation(b byte) {
	switch last := len(p.calls) - 1; {
	case b == ':':
		p.Opaque = true // a range between computed ends, as in A1:INDEX(B:B,5)
	case b == '(' || b == '{':
		p.calls = append(p.calls, call{})
	case (b == ')' || b == '}') && last >= 0:
		p.calls = p.calls[:last]
	case b == ',' && last >= 0:
		p.calls[last].argument++
	}
}

func (p *formulaParser) peek() byte { return byteAt(p.Text, p.at) }

// qualifier reads the workbook and sheets before a "!", if there is one.
func (p *formulaParser) qualifier() (use Use) {
	text, end := p.Text, p.at
	use.first = p.at
	if text[end] == '\'' {
		end = endOfQuoted(text, end)
	} else {
		if text[end] == '[' {
			end = endOfBrackets(text, end)
		}
		end = endOfWord(text, end)
		if byteAt(text, end) == ':' { // Sheet1:Sheet3!A1, but not A1:Sheet3!B2
			if _, err := ParseRef(text[p.at:end]); err != nil {
				end = endOfWord(text, end+1)
			}
		}
	}
	if byteAt(text, end) != '!' {
		return use
	}
	sheets := text[p.at:end]
	if len(sheets) >= 2 && sheets[0] == '\'' {
		sheets = strings.ReplaceAll(sheets[1:len(sheets)-1], "''", "'")
	}
	sheets = strings.TrimPrefix(sheets, "[0]") // this workbook
	use.External = strings.Contains(sheets, "[")
	use.Sheet, use.LastSheet, _ = strings.Cut(sheets, ":")
	p.at = end + 1
	return use
}

// operand reads the address, name, table or function that follows a qualifier.
func (p *formulaParser) operand(use Use) {
	start := p.at
	use.Span, p.at = scanSpan(p.Text, start)
	if p.at > start {
		use.IsSpan = true
		use.start, use.end = start, p.at
		p.Uses = append(p.Uses, use)
		p.checkResize(use.Span.Range())
		return
	}
	p.at = endOfWord(p.Text, start)
	use.Name = p.Text[start:p.at]
	switch p.peek() {
	case '[':
		open := p.at
		p.at = endOfBrackets(p.Text, open)
		use.Selector = strings.TrimSuffix(p.Text[open+1:p.at], "]")
	case '(':
		name := strings.ToUpper(use.Name)
		p.Opaque = p.Opaque || name == "INDIRECT" || name == "OFFSET" || name == "EVALUATE"
		p.calls = append(p.calls, call{resizes: name == "SUMIF" || name == "AVERAGEIF"})
		p.at++
	}
	if isNumber := isDigit(byteAt(p.Text, start)); p.at > start && !isNumber {
		use.start, use.end = start, p.at
		p.Uses = append(p.Uses, use)
	}
}

// checkResize marks a SUMIF whose third argument reads more cells than it names.
func (p *formulaParser) checkResize(cells Range) {
	if len(p.calls) == 0 || !p.calls[len(p.calls)-1].resizes {
		return
	}
	size := Ref{Row: cells.To.Row - cells.From.Row, Col: cells.To.Col - cells.From.Col}
	switch open := &p.calls[len(p.calls)-1]; open.argument {
	case 0:
		open.size = size
	case 2:
		p.Opaque = p.Opaque || size != open.size
	}
}

func byteAt(text string, i int) byte {
	if i < len(text) {
		return text[i]
	}
	return 0
}

func endOfWord(text string, i int) int {
	for i < len(text) && isWordByte(text[i]) {
		i++
	}
	return i
}

func endOfQuoted(text string, open int) int {
	for i := open + 1; i < len(text); i++ {
		if text[i] != text[open] {
			continue
		}
		i++
		if isDoubled := byteAt(text, i) == text[open]; !isDoubled {
			return i
		}
	}
	return len(text)
}

func endOfBrackets(text string, open int) int {
	depth := 0
	for i := open; i < len(text); i++ {
		switch text[i] {
		case '\'': // escapes the next character
			i++
		case '[':
			depth++
		case ']':
			depth--
			if depth == 0 {
				return i + 1
			}
		}
	}
	return len(text)
}
