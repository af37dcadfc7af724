package template

import (
	"cmp"
	"fmt"
	"html"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/present/catalog"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/look"
	"github.com/kugi/kugi/host/internal/sheet/newbook"
)

// The rows at the top of every template.
const (
	titleRow = iota + 1
	ruleRow
	noteRow
)

const listsSheet = "lists"

// sheet is what a table and a form share.
type sheet struct {
	*newbook.Book
	view.Options
	rule  *chain.Chain
	lists int
}

var commonLabels = map[string]lang.Text{
	bind.Status: {En: "Status", Ja: "判定"}, bind.Governing: {En: "Governing check", Ja: "決定した検定"},
	bind.Message: {En: "Message", Ja: "メッセージ"}, bind.Cautions: {En: "Cautions", Ja: "注意"},
}

// head writes the title, the rule's name and its cautions, across columns of a total width.
func (s *sheet) head(last int, width float64) {
	clause := s.rule.Clause
	s.Put(titleRow, 1, clause.Title.In(s.Lang), xlsx.Style{Bold: true, Size: 15, Color: look.Ink})
	s.Height(titleRow, 26)
	s.Put(ruleRow, 1, bind.RulePrefix.In(s.Lang)+s.rule.Name(), xlsx.Style{Size: 9, Color: look.Grey})
	note := strings.Join(append([]string{clause.Cite(s.Lang) + s.T(".", "。")}, view.Each(clause.Cautions, func(t lang.Text) string { return t.In(s.Lang) })...), " ")
	s.Across(noteRow, 1, last, note, xlsx.Style{Size: 9, Color: look.Grey, Wrap: true, VAlign: "top"})
	s.Height(noteRow, look.Height(note, width)+4)
}

// validate has Excel refuse what kugi would, and say what an input takes.
func (s *sheet) validate(in *chain.Input, cells string) {
	u, accepts := in.Unit(s.Units), catalog.Accepts(in, s.Options)
	v := excelize.NewDataValidation(true)
	v.Sqref = cells
	v.SetInput(fmt.Sprintf("%.32s", in.Name), fmt.Sprintf("%.250s", view.Join("\n", bind.Header(in.Label.In(s.Lang), u.Name), accepts)))
	v.SetError(excelize.DataValidationErrorStyleStop, fmt.Sprintf("%.32s", in.Name),
		fmt.Sprintf("%.220s", s.T("This takes: ", "入力できる値: ")+cmp.Or(accepts, s.T("a number", "数値"))))
	switch in.Type.Kind {
	case chain.Bool:
		s.Check(v.SetDropList([]string{"true", "false"}))
	case chain.Choice:
		s.dropList(v, in.Type.Options.Values())
	default:
		first, _, _ := strings.Cut(cells, ":")
		conditions := []string{"ISNUMBER(" + first + ")"}
		if in.Whole {
			conditions = append(conditions, "MOD("+first+",1)=0")
		}
		for _, bound := range in.Bounds {
			conditions = append(conditions, first+html.EscapeString(string(bound.Op))+quantity.Exact(u.FromBase(bound.Value)))
		}
		v.Type, v.Formula1 = "custom", "AND("+strings.Join(conditions, ",")+")"
	}
	s.Check(s.AddDataValidation(s.Sheet, v))
}

// dropList keeps words that do not fit in a validation on a hidden sheet.
func (s *sheet) dropList(v *excelize.DataValidation, words []string) {
	if !strings.Contains(strings.Join(words, ""), ",") && v.SetDropList(words) == nil {
		return
	}
	if s.lists++; s.lists == 1 {
		_, err := s.NewSheet(listsSheet)
		s.Check(cmp.Or(err, s.SetSheetVisible(listsSheet, false)))
	}
	s.Check(s.SetSheetCol(listsSheet, newbook.Cell(1, s.lists), &words))
	v.SetSqrefDropList(xlsx.Area{Sheet: listsSheet, Range: xlsx.Range{From: xlsx.Ref{Row: 1, Col: s.lists}, To: xlsx.Ref{Row: len(words), Col: s.lists}}}.Absolute())
}

// resultStyle shows a count as it is, and any other number to about four figures.
func resultStyle(f *chain.Field) xlsx.Style {
	if f.Type.Kind != chain.Number {
		return xlsx.Style{Align: "center"}
	}
	return xlsx.Style{NumberFormat: look.Number}
}
