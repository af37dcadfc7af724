package xlsx

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
)

// tags are the pieces of a cell, spelled with the sheet's namespace prefix.
type tags struct {
	prefix              string
	cell, endCell       string
	formula, endFormula string
	value, endValue     string
	inline, endInline   string
}

func newTags(p string) tags {
	return tags{
		prefix: p,
		cell:   "<" + p + `c r="`, endCell: "</" + p + "c>",
		formula: "<" + p + "f", endFormula: "</" + p + "f>",
		value: "<" + p + "v", endValue: "</" + p + "v>",
		inline: "<" + p + "is><" + p + "t", endInline: "</" + p + "t></" + p + "is>",
	}
}

// raise sets a flag. It reads it first, since a write from each core for each cell would be slow.
func raise(flag *atomic.Bool) {
	if !flag.Load() {
		flag.Store(true)
	}
}

// writeCell writes an edit in place of old, which is nil if the file has no such cell.
// Text is inline, so that the shared strings stay as they are.
func (r *renderer) writeCell(e *edit, old *rawCell, rowStyle int) error {
	if err := r.allow(e); err != nil {
		return err
	}
	hasFormula := e.hasFormula()
	hadFormula := old != nil && old.formula.present
	if hasFormula != hadFormula {
		raise(&r.plan.save.movedFormulas)
	}
	isEmpty := e.Kind == Blank && !hasFormula
	if isEmpty && old == nil && e.Style == 0 {
		return nil
	}
	r.startCell(e.at.Col, r.styleOf(e, old, rowStyle))
	if isEmpty {
		r.out = append(r.out, `"/>`...)
		return nil
	}
	r.out = append(r.out, endOfStartTag(e.Kind, hasFormula)...)
	if hasFormula {
		if err := r.writeFormula(e); err != nil {
			return err
		}
	}
	r.writeValue(e, hasFormula)
	return nil
}

// startCell writes a cell's start tag as far as the closing quote of its last attribute.
func (r *renderer) startCell(col, style int) {
	out := append(r.out, r.plan.tags.cell...)
	out = a1.AppendColumn(out, col)
	out = append(out, r.rowDigits...)
	if style > 0 {
		out = append(out, `" s="`...)
		out = strconv.AppendInt(out, int64(style), 10)
	}
	r.out = out
}

// endOfStartTag returns the rest of that tag, with the type of the value.
func endOfStartTag(kind Kind, hasFormula bool) string {
	switch {
	case kind == Text && hasFormula:
		return `" t="str">`
	case kind == Text:
		return `" t="inlineStr">`
	case kind == Bool:
		return `" t="b">`
	case kind == Error:
		return `" t="e">`
	}
	return `">`
}

// writeValue writes the value, or the cached result of the formula, and ends the cell.
func (r *renderer) writeValue(e *edit, hasFormula bool) {
	out := r.out
	switch {
	case e.Kind == Blank:
		raise(&r.plan.save.uncached)
	case e.Kind == Text && !hasFormula:
		out = append(out, r.plan.tags.inline...)
		out = appendContent(out, e.Text)
		out = append(out, r.plan.tags.endInline...)
	case e.Kind == Text || e.Kind == Error:
		out = append(out, r.plan.tags.value...)
		out = appendContent(out, e.Text)
		out = append(out, r.plan.tags.endValue...)
	default:
		out = append(out, r.plan.tags.value...)
		out = append(out, '>')
		out = r.numbers.append(out, e.Number)
		out = append(out, r.plan.tags.endValue...)
	}
	r.out = append(out, r.plan.tags.endCell...)
}

// allow refuses an edit that would damage the file.
func (r *renderer) allow(e *edit) error {
	for i := range r.rowGuards {
		g := &r.rowGuards[i]
		if !g.cells.Contains(e.at) {
			continue
		}
		if err := g.refuse(e.at, &e.Value); err != nil {
			return err
		}
	}
	return e.check()
}

// styleOf returns the index of a cell's format. A new cell takes that of its row or column, as it appeared to have.
func (r *renderer) styleOf(e *edit, old *rawCell, rowStyle int) int {
	switch {
	case e.Style != 0:
		return int(e.Style) - 1
	case old != nil:
		return old.style
	case rowStyle >= 0:
		return rowStyle
	case r.plan.columnStyles != nil:
		return r.plan.columnStyles[e.at.Col]
	}
	return 0
}

func (r *renderer) writeFormula(e *edit) error {
	r.out = append(r.out, r.plan.tags.formula...)
	if isShared := e.run > 0 && r.runs[e.run-1].index >= 0; isShared {
		shared := &r.runs[e.run-1]
		if e.at.Row > shared.first {
			r.out = append(r.out, shared.follower...)
			return nil
		}
		r.out = fmt.Appendf(r.out, ` t="shared" ref="%s" si="%d"`, block(shared.first, e.at.Col, shared.last, e.at.Col), shared.index)
	}
	text := e.formulaAt(e.at.Row)
	// The copies of a FillDown differ only in length.
	if e.Down == nil || e.Down.isBeyondLimits || len(text) > MaxFormula {
		if err := checkFormula(text); err != nil {
			return err
		}
	}
	r.out = append(r.out, '>')
	r.out = markup.AppendText(r.out, text)
	r.out = append(r.out, r.plan.tags.endFormula...)
	return nil
}

// appendContent closes a start tag and appends text, with the space at its ends protected.
func appendContent(dst []byte, text string) []byte {
	hasSpaceAtEnd := text != "" && (text[0] <= ' ' || text[len(text)-1] <= ' ')
	if hasSpaceAtEnd || strings.Contains(text, "\n") {
		dst = append(dst, ` xml:space="preserve"`...)
	}
	return markup.AppendText(append(dst, '>'), text)
}

// appendNumber appends the fewest digits that read back as the same number.
func appendNumber(dst []byte, number float64) []byte {
	switch size := math.Abs(number); {
	case size >= 1e15 || size < 1e-5 && size > 0:
		return strconv.AppendFloat(dst, number, 'E', -1, 64)
	case number == math.Trunc(number):
		return strconv.AppendInt(dst, int64(number), 10)
	}
	return strconv.AppendFloat(dst, number, 'f', -1, 64)
}

// numberCache keeps the digits of recent numbers, since a result is often a copy of a step beside it.
type numberCache [256]struct {
	bits   uint64
	size   uint8
	digits [31]byte
}

func (c *numberCache) append(dst []byte, number float64) []byte {
	bits := math.Float64bits(number)
	const spread = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio: the top byte of the product depends on every bit
	slot := &c[bits*spread>>56]
	if slot.bits != bits || slot.size == 0 {
		slot.bits = bits
		slot.size = uint8(len(appendNumber(slot.digits[:0], number)))
	}
	return append(dst, slot.digits[:slot.size]...)
}

func decimal(number float64) string { return string(appendNumber(nil, number)) }
