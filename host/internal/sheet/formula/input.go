package formula

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

func (w writer) source(input int) string { return w.address(w.Inputs[input].At, w.row) }

// isGiven is true where an input has a value.
func (w writer) isGiven(in *chain.Input) string {
	switch link := w.Inputs[in.Step.Index]; {
	case link.Constant != "" || !chain.IsAbsent(in.Default):
		return "TRUE"
	case !link.IsBound():
		return "FALSE"
	}
	return "TRIM(" + w.source(in.Step.Index) + `)<>""`
}

// either is for an input that another stands in for.
func (w writer) either(in *chain.Input, ifOtherGiven, otherwise string) string {
	if in.Unless == nil {
		return otherwise
	}
	switch given := w.isGiven(in.Unless); given {
	case "TRUE":
		return ifOtherGiven
	case "FALSE":
		return otherwise
	default:
		return when(given, ifOtherGiven, otherwise)
	}
}

// input turns the user's cell into a value in N and mm, a blank, or #N/A if kugi would refuse it.
func (w writer) input(in *chain.Input) string {
	link, blank := w.Inputs[in.Step.Index], "NA()"
	switch {
	case !chain.IsAbsent(in.Default):
		blank = literal(in.Type, in.Default)
	case in.Unless != nil:
		blank = w.either(in, `""`, "NA()")
	case in.Optional:
		blank = `""`
	}
	if link.Constant != "" {
		v, _ := entry.Parse(in.Type, link.Constant, quantity.Unit{Size: link.Size}, quantity.DecimalUnknown) // The map's reader has checked it.
		return w.either(in, "NA()", literal(in.Type, v))
	}
	if !link.IsBound() {
		return blank
	}
	source := w.source(in.Step.Index)
	return w.guarded(link.UnitFrom, when("TRIM("+source+`)=""`, blank, w.either(in, "NA()", w.reading(in, link, source))))
}

func (w writer) reading(in *chain.Input, link bind.Link, source string) string {
	if in.Type.Kind != chain.Number {
		words, values := spellings(in.Type)
		match := "MATCH(" + source + `&"",` + array(words) + ",0)"
		if in.Type.Kind == chain.Bool {
			return when("ISLOGICAL("+source+")", source, match+"<="+strconv.Itoa(len(entry.Yes)))
		}
		return "INDEX(" + array(values) + "," + match + ")"
	}
	if link.Size == 0 && !in.Type.Dim.None() {
		return "NA()"
	}
	value := source
	if link.Size != 0 && link.Size != 1 {
		value += "*" + number(link.Size)
	}
	var allowed []string
	if in.Whole {
		allowed = append(allowed, value+"=INT("+value+")")
	}
	for _, bound := range in.Bounds {
		allowed = append(allowed, value+comparisons[bound.Op]+number(bound.Value))
	}
	if len(allowed) > 0 {
		value = when(joined("AND", "TRUE", allowed), value, "NA()")
	}
	return when("ISNUMBER("+source+")", value, "NA()")
}

// spellings returns the words that a formula knows for a truth or a choice, and for a choice what each means.
func spellings(t chain.Type) (words, values []string) {
	if t.Kind == chain.Bool {
		return slices.Concat(entry.Yes, entry.No), nil
	}
	words, values = t.Options.Values(), t.Options.Values()
	for i, option := range t.Options.List {
		v, err := entry.Parse(t, option.Label.Ja, quantity.Unit{}, quantity.DecimalUnknown)
		if label := option.Label.Ja; err == nil && v == float64(i) && len(label) <= 60 && excelTellsApart(append(words, label)) {
			words, values = append(words, label), append(values, option.Value)
		}
	}
	return words, values
}

// excelReads reports whether the usual formula reads a cell as kugi does.
func (p *Plan) excelReads(input int, cell *xlsx.Cell) bool {
	switch t := p.Chain.Inputs[input].Type; {
	case cell.Kind == xlsx.Number || cell.Kind == xlsx.Blank || cell.Kind == xlsx.Error || !p.Inputs[input].IsBound():
		return true
	case cell.Kind == xlsx.Bool:
		return t.Kind == chain.Bool
	case cell.Kind == xlsx.Date || t.Kind == chain.Number:
		return cell.Kind == xlsx.Text && cell.Text == ""
	case t.Kind == chain.Bool:
		return slices.Contains(entry.Yes, cell.Text) || slices.Contains(entry.No, cell.Text)
	default:
		return slices.ContainsFunc(t.Options.List, func(o chain.Option) bool { return o.Value == cell.Text })
	}
}

func (w writer) unchanged(input int, cell *xlsx.Cell) string {
	switch source := w.source(input); {
	case cell.Kind == xlsx.Error:
		return "ISERROR(" + source + ")"
	case cell.Kind == xlsx.Bool:
		return source + "=" + literal(chain.Type{Kind: chain.Bool}, cell.Number)
	case cell.Kind == xlsx.Number || cell.Kind == xlsx.Date:
		return source + "=" + number(cell.Number)
	case len(cell.Text) > 200 || strings.ContainsFunc(cell.Text, unicode.IsControl):
		return "ISTEXT(" + source + ")*(CLEAN(LEFT(" + source + ",50))=" + quote(cleaned(cell.Text, 50)) + ")*(LEN(" + source + ")=" + strconv.Itoa(len([]rune(cell.Text))) + ")"
	default:
		return "EXACT(" + source + "," + quote(cell.Text) + ")"
	}
}

func cleaned(text string, most int) string {
	runes := []rune(text)
	return string(slices.DeleteFunc(runes[:min(most, len(runes))], func(r rune) bool { return r < ' ' }))
}

func (w writer) allUnchanged(c *bind.Case) string {
	var parts []string
	for i, link := range w.Inputs {
		if link.IsBound() {
			parts = append(parts, w.unchanged(i, &c.Cells[i]))
		}
	}
	return "IFERROR(" + joined("AND", "TRUE", parts) + ",FALSE)"
}

// inputAsRead gives what kugi made of a cell such as "88.8 mm", for as long as the cell stays so.
func (w writer) inputAsRead(in *chain.Input, c *bind.Case) string {
	i, read := in.Step.Index, "NA()"
	switch v, present := c.Value(in.Step); {
	case isFaulty(in.Step, c):
	case present:
		read = w.either(in, "NA()", literal(in.Type, v))
	default:
		read = `""`
	}
	return when(w.unchanged(i, &c.Cells[i]), w.guarded(w.Inputs[i].UnitFrom, read), w.input(in))
}
