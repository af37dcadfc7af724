package audit

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/view"
)

// OK reports whether the workbook is as it was filled. It may still differ from today's library.
func (v *Verification) OK() bool { return v.Changed == 0 }

// In names the kind.
func (k Kind) In(o view.Options) string {
	return o.T(string(k), map[Kind]string{Input: "入力", Result: "結果", Formula: "数式", Label: "見出し", Case: "ケース", Sheet: "シート", Script: "スクリプト", Approval: "承認"}[k])
}

// Row is the kind, the cell, the name, and the change itself.
func (c Change) Row(o view.Options) []string {
	brief := func(text string) string {
		const longest = 70
		if len([]rune(text)) > longest {
			return fmt.Sprintf("%.*s…", longest, text)
		}
		return cmp.Or(text, o.T("(none)", "（なし）"))
	}
	change := brief(c.Was) + " → " + brief(c.Now)
	if c.Follows {
		change += o.T("  (follows from the changed input)", "（入力の変更に伴う）")
	}
	return []string{c.Kind.In(o), c.Cell, c.Name, change}
}

// Verdict says whether the workbook is as it was filled, and whether an approval that it had has been revoked since.
func (v *Verification) Verdict(o view.Options) string {
	revoked := v.Since.Revoked()
	if len(revoked) == 0 {
		return v.sameness(o)
	}
	return v.sameness(o) + fmt.Sprintf(o.T(" The approval of %s has since been REVOKED.", "%s の承認は計算後に取り消されています。"), revoked[0].Name)
}

func (v *Verification) sameness(o view.Options) string {
	if v.OK() {
		return fmt.Sprintf(o.T("Verified: %s and %s are as they were filled, and follow from the scripts that the workbook carries.",
			"検証済み: %s、%sは計算時のままで、ブックに収められたスクリプトから再現できます。"), o.Count(v.Cases, "case", "ケース"), o.Count(v.Cells, "cell", "セル"))
	}
	return fmt.Sprintf(o.T("NOT verified: %s since the fill.", "検証できません: 計算後に%sがあります。"), o.Count(v.Changed, "change", "変更"))
}

// In says how the rule compares.
func (t Today) In(o view.Options) string {
	switch {
	case t.Same:
		return t.Rule + o.T(": the same as today's", ": 現在のものと同一")
	case t.Unusable != "":
		return t.Rule + o.T(": today's library cannot run it; name the firm's folder with --rules", ": 現在のライブラリでは実行できません。--rules でフォルダを指定してください")
	}
	return t.Rule + o.T(": DIFFERS from today's, in ", ": 現在のものと異なります。相違する条項: ") + strings.Join(t.Differs, ", ")
}

// Print writes the changes, the clauses' standing, and how they compare with today's.
func (v *Verification) Print(p *view.Page) {
	p.Linef("%s, filled by kugi %s", "%s（kugi %s で計算）", v.File, v.Kugi)
	if !v.OK() {
		p.Heading("Changed since the fill", "計算後の変更")
		p.Table("  ", view.Each(v.Changes, func(c Change) []string { return c.Row(p.Options) }))
	}
	if more := v.Changed - len(v.Changes); more > 0 {
		p.Line("  … " + p.Count(more, "more change", "ほか"))
	}
	v.Clauses.Print(p)
	p.Heading("Against today's library", "現在のライブラリとの比較")
	for _, t := range v.Today {
		if p.Wrap("  ", t.In(p.Options)); t.Impact != nil {
			t.Impact.Print(p)
		}
	}
	p.Table("  ", view.Each(v.Since, func(e review.Entry) []string {
		return []string{e.Name, p.T("now ", "現在: ") + e.Standing(p.Options)}
	}))
	p.Gap()
	if v.Uncomputed > 0 {
		p.Linef("%d formulas have no stored value, so only their text was compared.", "%d 個の数式は計算結果が保存されていないため、式のみを比較しました。", v.Uncomputed)
	}
	p.Line(v.Verdict(p.Options))
}

// WriteJSON writes all that Print does, with formulas in full.
func (v *Verification) WriteJSON(w io.Writer, _ view.Options) error {
	return view.WriteJSON(w, struct {
		Verified bool `json:"verified"`
		*Verification
	}{v.OK(), v})
}
