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

// raise reads before it writes, so that the cores do not fight over the flag.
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
	if hasFormula != (old != nil && old.formula.present) {
		raise(&r.movedFormulas)
	}
	if old == nil && e.Kind == Blank && !hasFormula && e.Style == 0 {
		return nil
	}
	out := append(a1.AppendColumn(append(r.out, r.tags.cell...), e.at.Col), r.rowDigits...)
	if style := r.styleOf(e, old, rowStyle); style > 0 {
		out = strconv.AppendInt(append(out, `" s="`...), int64(style), 10)
	}
	switch {
	case e.Kind == Blank && !hasFormula:
		r.out = append(out, `"/>`...)
		return nil
	case e.Kind == Text && hasFormula:
		out = append(out, `" t="str`...)
	case e.Kind == Text:
		out = append(out, `" t="inlineStr`...)
	case e.Kind == Bool:
		out = append(out, `" t="b`...)
	case e.Kind == Error:
		out = append(out, `" t="e`...)
	}
	if r.out = append(out, `">`...); hasFormula {
		if err := r.writeFormula(e); err != nil {
			return err
		}
	}
	switch out = r.out; {
	case e.Kind == Blank:
		raise(&r.uncached)
	case e.Kind == Text && !hasFormula:
		out = append(appendContent(append(out, r.tags.inline...), e.Text), r.tags.endInline...)
	case e.Kind == Text || e.Kind == Error:
		out = append(appendContent(append(out, r.tags.value...), e.Text), r.tags.endValue...)
	default:
		out = append(r.numbers.append(append(append(out, r.tags.value...), '>'), e.Number), r.tags.endValue...)
	}
	r.out = append(out, r.tags.endCell...)
	return nil
}

func (r *renderer) allow(e *edit) error {
	for i := range r.rowGuards {
		if g := &r.rowGuards[i]; g.cells.Contains(e.at) {
			if err := g.refuse(e.at, &e.Value); err != nil {
				return err
			}
		}
	}
	return e.check()
}

// styleOf gives a new cell the format that it showed while it was absent.
func (r *renderer) styleOf(e *edit, old *rawCell, rowStyle int) int {
	switch {
	case e.Style != 0:
		return int(e.Style) - 1
	case old != nil:
		return old.style
	case rowStyle >= 0:
		return rowStyle
	case r.columnStyles != nil:
		return r.columnStyles[e.at.Col]
	}
	return 0
}

func (r *renderer) writeFormula(e *edit) error {
	r.out = append(r.out, r.tags.formula...)
	if e.run > 0 && r.runs[e.run-1].index >= 0 {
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
	r.out = append(markup.AppendText(append(r.out, '>'), text), r.tags.endFormula...)
	return nil
}

// appendContent closes a start tag and appends text, with the space at its ends protected.
func appendContent(dst []byte, text string) []byte {
	if text != "" && (text[0] <= ' ' || text[len(text)-1] <= ' ' || strings.IndexByte(text, '\n') >= 0) {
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
	slot := &c[bits*0x9e3779b97f4a7c15>>56]
	if slot.bits != bits || slot.size == 0 {
		slot.bits, slot.size = bits, uint8(len(appendNumber(slot.digits[:0], number)))
	}
	return append(dst, slot.digits[:slot.size]...)
}

func decimal(number float64) string { return string(appendNumber(nil, number)) }
