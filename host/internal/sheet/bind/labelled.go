package bind

import (
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// This file reads values that stand alone with a label beside them, as on a form or above a table.

// labelled is a cell with what the cells around it say.
type labelled struct {
	cell xlsx.Cell
	// texts are the labels to its left, nearest first, or else the one above it.
	texts []Label
	units []statedUnit
}

// around reads the labels and the unit of a cell.
func around(g *grid, rows []xlsx.Row, at xlsx.Ref) labelled {
	row := rowIn(rows, at.Row)
	l := labelled{cell: row.Cell(at.Col)}
	l.cell.Ref = at
	const most = 3
	for _, cell := range slices.Backward(row.Cells) {
		if cell.Ref.Col >= at.Col || cell.IsEmpty() || strings.Trim(cell.Text, " =＝:：") == "" && cell.Kind == xlsx.Text {
			continue
		}
		if looksLikeValue(cell) && cell.Kind != xlsx.Text || cell.HasFormula || len(l.texts) == most {
			break
		}
		l.texts = append(l.texts, g.label(cell))
	}
	if above := rowIn(rows, at.Row-1).Cell(at.Col); len(l.texts) == 0 && above.Kind == xlsx.Text && !above.HasFormula && !looksLikeValue(above) {
		l.texts = append(l.texts, g.label(above))
	}
	for _, text := range l.texts {
		if _, inside := splitBrackets(tidy(text.Text)); isUnit(inside) && len(l.units) == 0 {
			l.units = append(l.units, statedUnit{inside, text, true})
		}
	}
	end := at.Col
	if merged, isMerged := g.merged(at.Row, at.Col); isMerged {
		end = merged.To.Col
	}
	if next := row.Cell(end + 1); isUnit(bare(next.Text)) {
		l.units = append(l.units, statedUnit{bare(next.Text), g.label(next), true})
	}
	return l
}

// naming returns what the labels call the cell by a word, with the label that does.
func (l labelled) naming(v *vocabulary) (naming, Label) {
	for _, text := range l.texts {
		if n, _ := v.read(text.Text); n.sureness >= byOtherName {
			return n, text
		}
	}
	return naming{}, Label{}
}

// header returns the label to know a field's cell by: one that names it, or else the first that is no symbol or unit.
func (l labelled) header(v *vocabulary, name string) Label {
	if n, label := l.naming(v); n.name == name {
		return label
	}
	for _, text := range l.texts {
		if len([]rune(text.Text)) > 3 || strings.ContainsFunc(text.Text, func(r rune) bool { return r >= 'ぁ' && r <= '龥' }) {
			return text
		}
	}
	if len(l.texts) > 0 {
		return l.texts[0]
	}
	return Label{}
}

// labelledValues returns the values among some rows that have a label to their left.
func labelledValues(g *grid, v *vocabulary, rows []xlsx.Row) (found []labelled) {
	for r := range rows {
		for i, cell := range rows[r].Cells {
			if i == 0 || cell.ShowsNothing() {
				continue
			}
			l := around(g, rows[r:r+1], cell.Ref)
			if len(l.texts) == 0 {
				continue
			}
			n, _ := l.naming(v)
			in := v.chain.Input(n.name)
			isFirst := !looksLikeValue(xlsx.Cell{Kind: xlsx.Text, Text: l.texts[0].Text}) && (in == nil || !isOptionOf(in, l.texts[0].Text))
			takesNumber := in == nil || in.Type.Kind == chain.Number
			if isFirst && (takesNumber && looksLikeValue(cell) || in != nil && isOptionOf(in, Shown(cell))) {
				found = append(found, l)
			}
		}
	}
	return found
}

// takeConditions binds inputs that have no column to values that are stated once above the table, such as "duration | long".
func (t *table) takeConditions(loose []xlsx.Row) {
	g, v := t.header.grid, t.header.vocabulary
	if g.across {
		return
	}
	const nearest = 50
	loose = loose[max(0, len(loose)-nearest):]
	for _, l := range slices.Backward(labelledValues(g, v, loose)) {
		n, label := l.naming(v)
		in := t.Chain.Input(n.name)
		next := rowIn(loose, l.cell.Ref.Row).Cell(l.cell.Ref.Col + 1)
		if in == nil || n.second != "" || n.when != (condition{}) || l.cell.Ref.Row >= t.Head.Top || t.gives(in) || t.isStoodInFor(in) {
			continue
		}
		link := Link{Name: in.Name, At: g.label(l.cell).At, Header: label}
		err := g.file.takeUnit(&link, &in.Field, l.units)
		isOneOfMany := looksLikeValue(next) || !next.IsEmpty() && isOptionOf(in, next.Text)
		if err != nil || isOneOfMany || len(l.units) > 0 && link.Size == 0 {
			continue
		}
		t.set(link)
		t.note(AboutCell, Attention, link.At, label.Text, lang.Format("taken as %s for every case", "全ケース共通の %s として読みました", in.Name))
	}
	t.noteStatements(loose)
}

// isStoodInFor reports whether an input and one that is given already exclude each other.
func (b *Binding) isStoodInFor(in *chain.Input) bool {
	return b.gives(in.Unless) || slices.ContainsFunc(b.Chain.Inputs, func(other *chain.Input) bool { return other.Unless == in && b.gives(other) })
}

// noteStatements names the cells that state an input and its value in one text, such as "wet: yes".
func (t *table) noteStatements(loose []xlsx.Row) {
	for _, row := range loose {
		for _, cell := range row.Cells {
			name, _, isStatement := strings.Cut(strings.ReplaceAll(tidy(cell.Text), "=", ":"), ":")
			if !isStatement {
				continue
			}
			n, _ := t.header.vocabulary.read(strings.TrimLeft(name, "※*・ "))
			if in := t.Chain.Input(n.name); in != nil && n.sureness >= byOtherName && !t.gives(in) && !t.isStoodInFor(in) {
				t.note(AboutCell, Attention, t.header.grid.label(cell).At, cell.Text, lang.Format(
					"not read: to give %s for every case, put its value in the next cell", "読みません。%s を全ケース共通にするには、値を右隣のセルに分けてください", in.Name))
			}
		}
	}
}

// doubtForm names the values on a form that could be inputs which it does not bind.
func (b *Binding) doubtForm(g *grid, rows []xlsx.Row, ignore ignoreList) {
	v := g.file.vocabularies.of(b.Chain)
	bindsLoad := slices.ContainsFunc(v.loads, b.gives)
	for _, l := range labelledValues(g, v, rows) {
		at := g.label(l.cell).At
		isHere := func(link Link) bool { return link.At == at }
		isIgnored := slices.ContainsFunc(l.texts, func(text Label) bool { return ignore.has(text.Text) })
		if isIgnored || slices.ContainsFunc(b.Inputs, isHere) || slices.ContainsFunc(b.Results, isHere) || IsKugisFormula(l.cell.OwnFormula()) {
			continue
		}
		n, _ := l.naming(v)
		named, header := b.Chain.Input(n.name), l.header(v, n.name).Text
		d := Doubt{Header: excerpt(header), At: at}
		for _, load := range v.loads {
			link := Link{}
			fitsUnit := g.file.takeUnit(&link, &load.Field, l.units) == nil && link.Size != 0
			isUnknown := n.name == "" && !bindsLoad && fitsUnit && !l.cell.HasFormula && !capacityWords.foundIn(header)
			if !b.gives(load) && (load == named && (fitsUnit || len(l.units) == 0) || isUnknown) {
				d.Inputs = append(d.Inputs, load.Name)
			}
		}
		switch {
		case len(d.Inputs) > 0:
			b.Expected.Doubts = append(b.Expected.Doubts, d)
			b.note(AboutCell, Attention, at, header, d.Reason())
		case named != nil && !b.Inputs[named.Step.Index].IsBound() && !b.isStoodInFor(named):
			b.note(AboutCell, Attention, at, header, lang.Format("not read, though labelled as %s", "%s と書かれていますが、読んでいません", named.Name))
		}
	}
}
