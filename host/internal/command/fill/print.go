package fill

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/present/catalog"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// Print writes a few lines for each file, and for several files their totals.
func (s Summary) Print(p *view.Page) {
	totals, failed := map[string]int{}, 0
	for _, f := range s.Files {
		p.Gap()
		if f.print(p); f.Error != "" {
			failed++
		}
		for _, t := range f.Tallies {
			for status, count := range t.Statuses {
				totals[status] += count
			}
		}
	}
	if len(s.Files) > 1 {
		p.Gap()
		p.Linef("%d files filled, %d not: %s", "処理したファイル %d、失敗 %d: %s", len(s.Files)-failed, failed, statusCounts(totals))
	}
}

func statusCounts(counts map[string]int) (text string) {
	for _, status := range []string{"OK", "NG", "UNCHECKED", "RANGE", "ERROR"} {
		if counts[status] > 0 {
			text = view.Join(", ", text, strconv.Itoa(counts[status])+" "+status)
		}
	}
	return text
}

func (f *FileSummary) print(p *view.Page) {
	switch {
	case f.Error != "":
		p.Lines("", p.T("Not filled: ", "未処理: ")+f.Error)
		return
	case f.DryRun:
		p.Linef("%s (dry run: nothing was written)", "%s（試行のみ。書き込みはしていません）", f.Input)
	default:
		p.Line(f.Input + " -> " + f.Output)
	}
	if f.Encoding != "" {
		p.Linef("  read as %s; if its text looks wrong, give --encoding", "  %s として読みました。文字化けする場合は --encoding を指定してください", f.Encoding)
	}
	for _, t := range f.Tallies {
		t.print(p, f.DryRun)
	}
	if f.DryRun && len(f.Sheets) > 0 {
		p.Linef("  adds or replaces the sheets: %s", "  追加・置換するシート: %s", strings.Join(f.Sheets, ", "))
	}
	switch {
	case f.blocked:
		p.Wrap(p.T("  needs --overwrite for: ", "  --overwrite が必要なセル: "), f.occupiedList())
	case f.OccupiedCount > 0:
		p.Wrap(p.T("  overwrites: ", "  上書きするセル: "), f.occupiedList())
	}
}

func (t *Tally) print(p *view.Page, withLinks bool) {
	p.Line("  " + view.Join(": ", view.Join(" · ", t.Sheet, t.Rule, p.Count(t.Cases, "case", "ケース")), statusCounts(t.Statuses)))
	if withLinks {
		t.printLinks(p)
	}
	for _, f := range t.Flagged {
		var row string
		if f.Row > 0 {
			row = fmt.Sprintf(p.T("row %d", "%d 行目"), f.Row)
		}
		p.Wrap("    "+view.Join(" ", f.Status, row, fmt.Sprintf("%.30s", f.Name))+": ", f.Message)
	}
	if more := t.Cases - t.Statuses["OK"] - len(t.Flagged); more > 0 {
		p.Linef("    and %d more that are not OK", "    ほかに OK でないケースが %d 件", more)
	}
	var unread []string
	for _, label := range t.Ignored {
		text := fmt.Sprintf("%.30q", label.Text)
		if slices.ContainsFunc(t.Chain.OutputNames(), func(name string) bool { return strings.Contains(label.Text, " "+name) }) {
			continue // It is a figure to compare a result with.
		}
		if name := t.Resembles(label); name != "" {
			text += fmt.Sprintf(p.T(" (did you mean %s?)", "（%s の誤記?）"), name)
		} else if label.At.Col == t.NameCol {
			continue
		}
		unread = append(unread, text)
	}
	p.Wrap(p.T("    not read: ", "    読まなかった列: "), strings.Join(unread, ", "))
	for _, caution := range t.Cautions {
		p.Wrap(p.T("    caution: ", "    注意: "), caution)
	}
	p.Line(p.T("    clauses: ", "    条項: ") + t.Clauses.Summary(p.Options))
}

func (t *Tally) printLinks(p *view.Page) {
	var rows [][]string
	if t.Kind != bind.Form {
		last := p.T("the end", "最終行")
		if t.Last > 0 {
			last = strconv.Itoa(t.Last)
		}
		p.Linef("    rows %d to %s", "    対象行: %d から %s", t.First, last)
	}
	for i, link := range t.Inputs {
		switch {
		case link.IsBound():
			rows = append(rows, []string{p.T("reads", "読込"), link.Name, link.At.String(), link.Unit, t.sample[link.Name]})
		case link.Constant != "":
			rows = append(rows, []string{p.T("takes", "固定値"), link.Name, "", link.Unit, link.Constant})
		default:
			rows = append(rows, []string{p.T("lacks", "なし"), link.Name, "", "", catalog.Blank(t.Chain.Inputs[i], p.Options)})
		}
	}
	for _, link := range t.Results {
		rows = append(rows, []string{p.T("writes", "書込"), link.Name, link.At.String(), link.Unit, t.sample[link.Name]})
	}
	if t.Steps != "" {
		rows = append(rows, []string{p.T("writes", "書込"), p.T("steps", "計算過程"), t.Steps})
	}
	p.Table("    ", rows)
}
