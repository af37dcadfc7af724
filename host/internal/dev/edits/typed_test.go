package edits

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/dev/spreadsheet"
)

// typing is a text that is typed over one input of a member that passes.
type typing struct {
	input string
	// texts are as typeIn takes them, with | between.
	texts string
	// status is the verdict that they deserve.
	status string
	reach  reach
}

// reach says which readers know a text.
type reach int

const (
	everywhere reach = iota
	// onlyInAFill may be STALE in a spreadsheet.
	onlyInAFill
	// byFormat needs the cell's format, which IronCalc is not given.
	byFormat
)

// The member carries 29.28 kN for a long time, 20.5 kN if it is wet, and 34.2 kN if it is hinoki.
const (
	typedHeader = header + "|wet"
	typedMember = "\nC%d|105|105|2700|sugi|long|25"
)

var typings = []typing{
	{"load", "29|0|'20|' 20 |'20.5|=10*2", "OK", everywhere},
	{"load", "30|'30|1e9", "NG", everywhere},
	{"load", "TRUE|FALSE|-1|'-1|about ten|*|???|=NA()|=1/0|STALE|OK", "ERROR", everywhere},
	{"load", "|' |'　|=\"\"", "UNCHECKED", everywhere},
	{"load", "２０|20 kN|2000 kgf|'20.0|'+20|'2e1|'020|'　20|'20\u00a0|'\u00a020|'20\n|'\t20", "OK", onlyInAFill},
	{"load", "３０|30000 N|'1,250.5", "NG", onlyInAFill},
	{"load", "▲5|20 mm|'1,250|'20%|'1/2/2020|'12:30|'$20|'(20)", "ERROR", onlyInAFill},
	{"load", "-|—|'\u00a0|'\t|'\n", "UNCHECKED", onlyInAFill},
	{"load", "80%|@20", "ERROR", byFormat},
	{"width", "0|-105||TRUE|' ", "ERROR", everywhere},
	{"width", "105×105|105角|□105|10.5 cm|〃", "OK", onlyInAFill},
	{"duration", "long |' long|LONG|Long|ｌｏｎｇ|長期|長期　|short|long_snow|long - snow", "OK", everywhere},
	{"duration", "*|????|l*|lon|long,short|TRUE|1|0|", "ERROR", everywhere},
	{"duration", "~long|⇒long|永久", "ERROR", onlyInAFill},
	{"duration", "ＬＯＮＧ|'long\u00a0|'long\n|同上", "OK", onlyInAFill},
	{"species", "スギ|すぎ|杉|ｽｷﾞ|SUGI|hinoki|桧|Douglas fir|douglas  FIR", "OK", everywhere},
	{"species", "???|*|sug?|oak||TRUE", "ERROR", everywhere},
	{"species", "すギ|スキ\u3099|すぎ(無等級)|ﾋﾉｷ（無等級材）|杉（無等級）|ｓｐｒｕｃｅ|ケヤキ（無等級材）", "OK", onlyInAFill},
	{"wet", "TRUE|'true|Yes|1|'1|あり|有", "NG", everywhere},
	{"wet", "FALSE|'FALSE|no |0|なし|", "OK", everywhere},
	{"wet", "2|-1|*|???|maybe", "ERROR", everywhere},
	{"wet", "アリ|ＹＥＳ|１", "NG", onlyInAFill},
}

// typedCase is one text in its row.
type typedCase struct {
	typing
	text string
}

func typedCases() (cases []typedCase) {
	for _, group := range typings {
		for text := range strings.SplitSeq(group.texts, "|") {
			cases = append(cases, typedCase{group, text})
		}
	}
	return cases
}

// typedOver fills a table of members that pass, and then types one text in each.
func typedOver(t *testing.T, cases []typedCase) string {
	const firstRow = 3
	l := layout{name: "typed", cells: ruleLine + typedHeader}
	for i := range cases {
		l.cells += fmt.Sprintf(typedMember, i)
	}
	texts := map[string]string{}
	for i, c := range cases {
		col := 1 + slices.IndexFunc(strings.Split(typedHeader, "|"), func(header string) bool { return strings.HasPrefix(header, c.input) })
		texts[address(firstRow+i, col)] = c.text
	}
	return filledAndTyped(t, bundled(t), l, texts)
}

func TestFormulasAcceptAndRefuseWhatAFillDoes(t *testing.T) {
	t.Parallel()
	cases := typedCases()
	typed := typedOver(t, cases)
	// LibreOffice gives the formulas that were typed their values, which a fill needs.
	saved := spreadsheet.SavedByLibreOffice(t, typed)[0]
	refilled := fill(t, bundled(t), saved, table.options)
	filled := membersIn(t, spreadsheet.Read(t, refilled), len(cases))
	for i, c := range cases {
		if filled[i].verdict() != c.status {
			t.Errorf("%s %q: a fill gives %s, want %s", c.input, c.text, filled[i].verdict(), c.status)
		}
	}
	t.Run("LibreOffice", func(t *testing.T) { compareTyped(t, cases, spreadsheet.Read(t, saved), filled, true) })
	t.Run("IronCalc", func(t *testing.T) { compareTyped(t, cases, spreadsheet.IronCalc(t, typed)[0], filled, false) })
	t.Run("filled again", func(t *testing.T) { spreadsheet.Agree(t, refilled) })
}

func membersIn(t *testing.T, cells spreadsheet.Cells, count int) []member {
	members := pagesOf(cells, false)[0].members()
	if len(members) != count {
		t.Fatalf("%d members, want %d", len(members), count)
	}
	return members
}

func compareTyped(t *testing.T, cases []typedCase, cells spreadsheet.Cells, filled []member, knowsFormats bool) {
	for i, live := range membersIn(t, cells, len(cases)) {
		c := cases[i]
		switch {
		case c.reach == byFormat && !knowsFormats:
		case c.reach == onlyInAFill && live.verdict() == "STALE":
		case live.verdict() != c.status:
			t.Errorf("%s %q is %s, want %s", c.input, c.text, live.verdict(), c.status)
		case math.Abs(live.quantity("allowable_load")-filled[i].quantity("allowable_load")) > 1e-6:
			t.Errorf("%s %q allows %v N, and in a fill %v", c.input, c.text, live.quantity("allowable_load"), filled[i].quantity("allowable_load"))
		}
	}
}
