package xlsx

import (
	"context"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
)

const lostReference = "#REF!"

// relinker rewrites the references that an edit breaks: those to a removed sheet, and those to a
// renamed column of a table. Excel calls a file damaged if either is left as it was.
type relinker struct {
	removed []*Sheet
	renamed []renamedColumns
}

type renamedColumns struct {
	sheet *Sheet
	table string
	names map[string]string // the new name, by the old one in lower case
}

func (e *Editor) relinker() relinker {
	r := relinker{removed: e.removed}
	for _, sheet := range e.book.sheets {
		for i, table := range e.tablesOf(sheet) {
			names := map[string]string{}
			for j, old := range sheet.Tables[i].Columns {
				if j < len(table.Columns) && table.Columns[j] != old {
					names[strings.ToLower(old)] = table.Columns[j]
				}
			}
			if len(names) > 0 {
				r.renamed = append(r.renamed, renamedColumns{sheet: sheet, table: table.Name, names: names})
			}
		}
	}
	return r
}

func (r relinker) isIdle() bool { return len(r.removed) == 0 && len(r.renamed) == 0 }

// rewrite returns a formula as it must read after the edit. The sheet is the formula's own, or nil.
func (r relinker) rewrite(sheet *Sheet, formula *a1.Formula) string {
	return formula.Replace(func(use a1.Use, text string) string {
		if use.External {
			return text
		}
		if r.isLost(use) {
			return lostReference
		}
		for _, renamed := range r.renamed {
			isOwnTable := use.Name == "" && sheet == renamed.sheet
			if use.Selector != "" && (isOwnTable || strings.EqualFold(use.Name, renamed.table)) {
				table := strings.TrimSuffix(text, "["+use.Selector+"]")
				return table + "[" + a1.RenameColumns(use.Selector, renamed.names) + "]"
			}
		}
		return text
	})
}

// isLost reports whether a reference is to a removed sheet or to a table on one.
func (r relinker) isLost(use a1.Use) bool {
	if use.External {
		return false
	}
	for _, sheet := range r.removed {
		if strings.EqualFold(use.Sheet, sheet.Name) || strings.EqualFold(use.LastSheet, sheet.Name) {
			return true
		}
		for _, table := range sheet.Tables {
			if use.Name != "" && strings.EqualFold(use.Name, table.Name) {
				return true
			}
		}
	}
	return false
}

// formulaElements are the elements, apart from cells, that hold formulas.
var formulaElements = strings.Fields("f formula formula1 formula2 definedName calculatedColumnFormula totalsRowFormula")

// rewriteTree rewrites every formula in a part, and reports whether any changed.
func (r relinker) rewriteTree(sheet *Sheet, root *markup.Element) (changed bool) {
	if r.isIdle() {
		return false
	}
	root.Walk(func(parent *markup.Element) {
		lost := false
		for _, element := range parent.Children {
			if len(element.Children) > 0 || !slices.Contains(formulaElements, element.Name) {
				continue
			}
			if text := r.rewrite(sheet, a1.ParseFormula(element.Text())); text != element.Text() {
				element.SetText(text)
				changed = true
				lost = strings.Contains(text, lostReference)
			}
		}
		if lost { // A chart keeps a copy of the cells that it shows.
			parent.Remove(func(child *markup.Element) bool { return child.Name == "numCache" || child.Name == "strCache" })
		}
	})
	return changed
}

// affects reports whether a sheet may hold a formula that must be rewritten.
func (r relinker) affects(ctx context.Context, sheet *Sheet) (bool, error) {
	if r.isIdle() {
		return false, nil
	}
	found, err := sheet.survey(ctx)
	if err != nil {
		return false, err
	}
	for _, group := range found.allGroups() {
		if group.formula == nil || r.rewrite(sheet, group.formula) != group.formula.Text {
			return true, nil
		}
	}
	return found.incomplete || r.rewriteTree(sheet, mustParse(found.frame)), nil
}

// relinkParts rewrites the formulas in the tables and charts that a part leads to.
func (s *saving) relinkParts(sheet *Sheet, owner string, seen map[string]bool) error {
	links, err := s.book.container.Links(owner)
	if err != nil {
		return err
	}
	discarded := s.editor.discarded()
	for _, link := range links {
		if seen[link.Part] || !s.book.container.Has(link.Part) {
			continue
		}
		seen[link.Part] = true
		switch link.Kind {
		case "worksheet", "chartsheet":
			if linked := s.book.sheetInPart(link.Part); !discarded[linked] {
				err = s.relinkParts(linked, link.Part, seen)
			}
		case "drawing":
			err = s.relinkParts(sheet, link.Part, seen)
		case "table", "chart":
			var root *markup.Element
			root, err = s.out.Edit(link.Part)
			if err == nil {
				s.relinker.rewriteTree(sheet, root)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}
