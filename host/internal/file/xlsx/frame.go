package xlsx

import (
	"slices"
	"strconv"

	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
)

// Column describes the columns From to To. A To of 0 means From alone.
type Column struct {
	From, To int
	Width    float64 // in characters; 0 keeps the width
	Hidden   bool
	Outline  int // the level of grouping, 0 to 7
}

func (c Column) cells() Range { return block(1, c.From, MaxRow, max(c.From, c.To)) }

func hiddenColumns(root *markup.Element) []Column {
	var hidden []Column
	for _, list := range root.All("cols") {
		for _, col := range list.All("col") {
			width, err := strconv.ParseFloat(col.Get("width"), 64)
			hasNoWidth := err == nil && width == 0
			if col.Attrs.Flag("hidden") || hasNoWidth {
				hidden = append(hidden, Column{From: col.Int("min"), To: min(col.Int("max"), MaxCol), Hidden: true})
			}
		}
	}
	return hidden
}

// growDimension matters to streaming readers, which stop where the stated dimension ends.
func growDimension(root *markup.Element, written, extent Range) {
	if dimension := root.Child("dimension"); dimension != nil && written.Valid() {
		if stated, _ := ParseRange(dimension.Get("ref")); !stated.Covers(written) {
			dimension.Set("ref", stated.Union(extent).Union(written).String())
		}
	}
}

func setColumns(root *markup.Element, columns []Column) {
	const widest, deepest, usualWidth = 255, 7, "9.140625"
	for _, column := range columns {
		list, from, to := root.Ensure("cols", worksheetOrder), column.From, max(column.From, column.To)
		width := root.Child("sheetFormatPr").Get("defaultColWidth")
		if width == "" {
			width = usualWidth // a col with no width has none at all in Excel
		}
		for _, col := range isolateColumns(list, from, to, width) {
			if column.Width > 0 {
				col.Set("width", decimal(min(column.Width, widest)))
				col.Set("customWidth", "1")
			}
			if column.Hidden {
				col.Set("hidden", "1")
			}
			if level := min(column.Outline, deepest); level > 0 {
				col.Set("outlineLevel", strconv.Itoa(level))
				raiseOutline(root, level)
			}
		}
	}
}

func raiseOutline(root *markup.Element, level int) {
	format := root.Ensure("sheetFormatPr", worksheetOrder)
	if format.Get("defaultRowHeight") == "" {
		format.Set("defaultRowHeight", "15")
	}
	format.Set("outlineLevelCol", strconv.Itoa(max(level, format.Int("outlineLevelCol"))))
}

// isolateColumns splits and adds entries, which may not overlap, until some cover exactly from..to, and returns those.
func isolateColumns(list *markup.Element, from, to int, width string) (inside []*markup.Element) {
	var entries []*markup.Element
	add := func(attrs markup.Attrs, first, last int) {
		if first > last {
			return
		}
		entry := list.New("col")
		entry.Attrs = attrs.With("min", strconv.Itoa(first)).With("max", strconv.Itoa(last))
		if entries = append(entries, entry); first >= from && last <= to {
			inside = append(inside, entry)
		}
	}
	fresh, next := list.New("col", "min", "1", "max", "1", "width", width).Attrs, from
	slices.SortStableFunc(list.Children, func(a, b *markup.Element) int { return a.Int("min") - b.Int("min") })
	for _, col := range list.Children {
		first, last := col.Int("min"), col.Int("max")
		add(fresh, next, min(first-1, to))
		if next = max(next, last+1); last < from || first > to {
			entries = append(entries, col)
			continue
		}
		add(col.Attrs, first, from-1)
		add(col.Attrs, max(first, from), min(last, to))
		add(col.Attrs, to+1, last)
	}
	add(fresh, next, to)
	list.Children = entries
	return inside
}
