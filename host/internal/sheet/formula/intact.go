package formula

import (
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// This file keeps a verdict with the inputs beside it. People copy, sort, drag and insert, and references then
// follow the cells and not their meaning. Wherever they part, the status is STALE.

func orFalse(condition string) string { return "IFERROR(" + condition + ",FALSE)" }

// position is the number of the case that a cell lies in, and line that of the column.
func (w writer) position(address string) string {
	if w.Across {
		return "COLUMN(" + address + ")"
	}
	return "ROW(" + address + ")"
}

func (w writer) line(address string) string {
	if w.Across {
		return "ROW(" + address + ")"
	}
	return "COLUMN(" + address + ")"
}

func (w writer) firstLine() int {
	return slices.IndexFunc(w.Inputs, func(l bind.Link) bool { return l.At.IsLine() })
}

// reads is true while a label has its text.
func (w writer) reads(label bind.Label) string {
	const longest = 100
	text := "CLEAN(LEFT(" + w.address(label.At, 0) + "," + strconv.Itoa(longest) + "))"
	if len([]rune(label.Text)) < longest && cleaned(label.Text, longest) == label.Text {
		text = w.address(label.At, 0)
	}
	return "EXACT(" + text + "," + quote(cleaned(label.Text, longest)) + ")"
}

// intact is true while each input is in the case's own row and under its own header, and the headers read as they did.
func (w writer) intact() string {
	var parts []string
	if w.Headers != nil {
		parts = append(parts, w.address(w.Headers.At, 0)+"="+quote(w.Headers.Text))
	} else {
		for _, label := range w.Labels() {
			parts = append(parts, w.reads(label))
		}
	}
	here := w.position("")
	if w.Kind == bind.MappedTable {
		here = w.position(w.source(w.firstLine()))
	}
	for i, link := range w.Inputs {
		source := ""
		if link.IsBound() {
			source = w.source(i)
		}
		switch {
		case link.At.IsLine() && link.Header.Text != "":
			parts = append(parts, w.position(source)+"="+here, w.isUnder(source, link))
		case link.At.IsLine():
			parts = append(parts, w.position(source)+"="+here)
		case link.Header.Text != "":
			offset := strconv.Itoa(link.At.Row - link.Header.At.Row)
			parts = append(parts, "ROW("+source+")-ROW("+w.address(link.Header.At, 0)+")="+offset)
		case link.IsBound():
			parts = append(parts, "ROW("+source+")>0") // A cell that was deleted has no row.
		}
		if other := w.sameColumn(link); other.IsCell() {
			parts = append(parts, "COLUMN("+source+")=COLUMN("+w.address(other, 0)+")")
		}
	}
	return orFalse(joined("AND", "TRUE", parts))
}

// sameColumn returns another input's cell in the column of a single cell, if there is one. Inserting columns keeps
// the two in line. Moving one aside does not, and a value that is then typed beside its label would not be read.
func (p *Plan) sameColumn(link bind.Link) bind.Place {
	for _, other := range p.Inputs {
		isInLine := other.At.Sheet == link.At.Sheet && other.At.Col == link.At.Col && other.At.Row != link.At.Row
		if link.At.IsCell() && other.At.IsCell() && isInLine {
			return other.At
		}
	}
	return bind.Place{}
}

// isUnder allows for a header that is merged over several columns.
func (w writer) isUnder(source string, link bind.Link) string {
	header := w.line(w.address(link.Header.At, 0))
	offset := link.At.Col - link.Header.At.Col
	if w.Across {
		offset = link.At.Row - link.Header.At.Row
	}
	if offset != 0 {
		header += "+" + strconv.Itoa(offset)
	}
	return w.line(source) + "=" + header
}

// isCurrent is true while the case's working is all there, beside its status, and can read every input.
func (w writer) isCurrent() string {
	intact := w.cell(Intact, 0)
	count := 0
	var cells xlsx.Range
	for key, cell := range w.places {
		if key.role == Step || key.role == Ratio || key.role == Omitted {
			count++
			cells = cells.Union(cell.In(w.row).Ref().Range())
		}
	}
	working := w.area(w.Find(Intact, 0).At.Sheet, cells)
	parts := []string{intact + "=TRUE", "COUNTA(" + working + ")=" + strconv.Itoa(count)}
	if w.Kind == bind.Table {
		parts = append(parts, w.position(intact)+"="+w.position(""))
	}
	if inputs := w.Chain.Inputs; len(inputs) > 0 {
		// The range starts a cell early, as IronCalc cannot count in a single cell.
		first, last := w.Find(Intact, 0), w.Find(Step, len(inputs)-1)
		steps := xlsx.Range{From: first.In(w.row).Ref(), To: last.In(w.row).Ref()}
		parts = append(parts, "COUNTIF("+w.area(first.At.Sheet, steps)+","+quote(Stale)+")=0")
	}
	return orFalse(joined("AND", "", parts))
}

// Fixed is a formula that is written once for a table, with its value.
type Fixed struct {
	At      bind.Place `json:"at"`
	Formula string     `json:"formula,omitempty"`
	Text    string     `json:"text"`
}

// GuardHeaders adds the cell that watches a table's header. It reads as text while the header is as it was, and as changed
// otherwise. others are the texts in the header besides the table's own, and end is the last column to watch before any steps.
func (p *Plan) GuardHeaders(at bind.Place, text, changed string, others []string, end int) {
	w := writer{p, p.First, at.Sheet}
	var parts []string
	for _, label := range p.Labels() {
		parts = append(parts, w.reads(label))
	}
	if counts := w.newHeaders(at, slices.Concat(p.Head.Texts, others), end); len(counts) > 0 {
		parts = append(parts, strings.Join(counts, "+")+"=0")
	}
	p.Headers = &Fixed{At: at, Text: text, Formula: when(orFalse(joined("AND", "TRUE", parts)), quote(text), quote(changed))}
}

// Beyond is how many columns after a table are watched for new headers.
const Beyond = 20

// watched returns the ranges in which a new header would belong to the table.
func (w writer) watched(own bind.Place, end int) []string {
	cells := func(top, left, bottom, right int) string {
		return w.onSheet(w.Sheet) + xlsx.Range{From: w.Line(left).In(top).Ref(), To: w.Line(right).In(bottom).Ref()}.Absolute()
	}
	switch {
	case w.Kind == bind.MappedTable:
		return []string{cells(w.Head.Top, 1, w.Head.Row, end)}
	case w.Mapped:
		return []string{cells(w.Head.Top, w.Head.Left, w.Head.Row, w.Head.Right)}
	case w.Tag != "":
		return []string{cells(w.Head.Top, w.Head.Left, w.First-1, w.Head.Right)}
	}
	after := own.Col
	if w.Across {
		after = own.Row
	}
	return []string{cells(w.Head.Top, 1, w.First-1, end), cells(w.Head.Row, after+1, w.Head.Row, after+Beyond)}
}

// newHeaders counts the headers of inputs that the table had no column for. A fill would read such a column, or hold it against the map.
func (w writer) newHeaders(own bind.Place, existing []string, end int) (counts []string) {
	const longest = 5000
	length := 0
	for _, cells := range w.watched(own, end) {
		for _, pattern := range w.unboundPatterns(existing) {
			count := "COUNTIF(" + cells + "," + quote(pattern) + ")"
			length += len([]rune(count))
			if length < longest {
				counts = append(counts, count)
			}
		}
	}
	return counts
}

// unboundPatterns returns COUNTIF's patterns for those headers, leaving out any that matches a text that is there already.
func (w writer) unboundPatterns(existing []string) (patterns []string) {
	add := func(start string, isPrefix bool) {
		matches := func(text string) bool {
			text, start := entry.WordKey(text), entry.WordKey(start)
			return text == start || isPrefix && strings.HasPrefix(text, start)
		}
		pattern := start
		if isPrefix {
			pattern += "*"
		}
		isPlain := strings.TrimSpace(start) != "" && !strings.ContainsAny(start, "*?~=<>")
		if isPlain && !slices.ContainsFunc(existing, matches) && !slices.Contains(patterns, pattern) {
			patterns = append(patterns, pattern)
		}
	}
	for _, wordsOf := range []func(*chain.Input) []string{
		func(in *chain.Input) []string { return []string{in.Name, in.Label.Ja, in.Label.En} },
		func(in *chain.Input) []string { return append([]string{in.Symbol}, in.Also...) },
	} {
		for i, in := range w.Chain.Inputs {
			isRead := w.Inputs[i].IsGiven()
			if w.Mapped {
				isRead = w.Inputs[i].At.IsLine()
			}
			if isRead {
				continue
			}
			for _, word := range wordsOf(in) {
				if entry.IsSymbol(word) && word != in.Name {
					add(word, false)
					add(word+" ", true)
				} else {
					add(word, true)
				}
			}
		}
	}
	return patterns
}

// keyCells are the cells of a mapped table's own sheet that a case rests on.
func (p *Plan) keyCells() (places []bind.Place) {
	for _, link := range p.Inputs {
		if link.At.Sheet == p.Sheet && link.IsBound() {
			places = append(places, link.At)
		}
	}
	for _, label := range p.Labels() {
		if label.At.Sheet == p.Sheet {
			places = append(places, label.At)
		}
	}
	return places
}

// key joins those cells in one text. On the sheet of steps it reads the table that was filled. In a result it reads the
// result's own row and sheet, which are others once the table is sorted or copied.
func (w writer) key() string {
	var addresses []string
	for _, at := range w.keyCells() {
		addresses = append(addresses, w.address(at, w.row))
	}
	return "IFERROR(" + strings.Join(addresses, `&"|"&`) + `&"","#")`
}

func (p *Plan) keyValue(c *bind.Case) string {
	var texts []string
	for i, link := range p.Inputs {
		if link.At.Sheet != p.Sheet || !link.IsBound() {
			continue
		}
		switch own := c.Own(i); own.Kind {
		case xlsx.Error:
			return "#"
		case xlsx.Bool:
			texts = append(texts, strings.ToUpper(bind.Shown(*own)))
		case xlsx.Number:
			texts = append(texts, strconv.FormatFloat(own.Number, 'G', literalDigits, 64))
		default:
			texts = append(texts, bind.Shown(*own))
		}
	}
	for _, label := range p.Labels() {
		if label.At.Sheet == p.Sheet {
			texts = append(texts, label.Text)
		}
	}
	return strings.Join(texts, "|")
}

func (w writer) hasSameKey() string { return "EXACT(" + w.key() + "," + w.cell(Key, 0) + ")" }

// copy reads a result from the cell that computes it.
func (w writer) copy(cell *Cell, conditions ...string) string {
	value := w.cell(cell.Role, cell.Index)
	if w.Kind == bind.Form {
		return value
	}
	stale := "NA()"
	switch cell.Role {
	case Status:
		stale = quote(Stale)
	case Message:
		stale = quote(w.staleMessage())
	case Governing, Cautions:
		stale = `""`
	}
	// The label keeps a copy that a later fill left behind from reading something else.
	isBeside := w.position(w.source(w.firstLine())) + "=" + w.position("")
	conditions = append(conditions, isBeside, w.hasSameKey(), w.reads(cell.Key))
	return when(orFalse(joined("AND", "", conditions)), value, stale)
}

// copyOfRepeating also watches the rows that a case takes values from.
func (w writer) copyOfRepeating(cell *Cell, c *bind.Case) string {
	var conditions []string
	for _, borrowed := range c.Borrowed {
		if borrowed.Before == 0 || borrowed.Input == bind.NameInput {
			continue
		}
		more := []string{writer{w.Plan, borrowed.From.Row, w.sheet}.hasSameKey()}
		if cell.Role == Status {
			more = append(more, w.address(cell.At, borrowed.Before)+"<>"+quote(Stale))
		}
		for _, condition := range more {
			if !slices.Contains(conditions, condition) {
				conditions = append(conditions, condition)
			}
		}
	}
	if len(conditions) == 0 {
		return ""
	}
	return w.copy(cell, conditions...)
}

func (w writer) staleMessage() string {
	return w.options.T("the sheet has changed in a way that its formulas cannot follow: run kugi fill again")
}
