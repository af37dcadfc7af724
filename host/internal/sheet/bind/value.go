package bind

import (
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
)

var (
	errNoValue = lang.Error{
		En: "its formula has no stored value: open the workbook in Excel or LibreOffice, save it, and fill it again",
		Ja: "数式の計算結果が保存されていません。Excel などで開いて保存し直してから実行してください",
	}
	errDate = lang.Error{
		En: "it holds a date or a time: type the number again, in a cell formatted as General",
		Ja: "日付または時刻が入っています。書式を「標準」にして数値を入力し直してください",
	}
	errTruth   = lang.Error{En: "it holds TRUE or FALSE: give a value of the right kind", Ja: "TRUE または FALSE が入っています。正しい値を入力してください"}
	errPercent = lang.Error{
		En: "it is shown as a percentage, so it holds a hundredth of what it shows: format it as General, and type the number again",
		Ja: "パーセント表示のため、実際の値は表示の 100 分の 1 です。書式を「標準」にして数値を入力し直してください",
	}
	errDitto = lang.Error{En: "it is a ditto mark, with no case before it: type the value", Ja: "「同上」の記号ですが、前のケースがありません。値を入力してください"}
)

// valueOf reads a cell as a person would. A bare number is in the unit u.
func valueOf(cell *xlsx.Cell, t chain.Type, u quantity.Unit, decimal quantity.Decimal) (float64, error) {
	isPercent := cell.Percent && cell.Kind == xlsx.Number && t.Kind == chain.Number
	switch {
	case isPercent && !t.Dim.None():
		return 0, errPercent
	case isPercent:
		u = quantity.Pure // A cell that shows 80% holds 0.8, whatever its header says.
	case isDash(cell.Text):
		return chain.Absent(), nil
	}
	value, err := storedValue(cell, t, u, decimal)
	if err != nil && (isDitto(cell.Text, false) || isDitto(cell.Text, true)) {
		return 0, errDitto
	}
	return value, err
}

// storedValue reads what a cell holds, whatever its format.
func storedValue(cell *xlsx.Cell, t chain.Type, u quantity.Unit, decimal quantity.Decimal) (float64, error) {
	switch {
	case lacksValue(cell):
		return 0, errNoValue
	case cell.Kind == xlsx.Number, cell.Kind == xlsx.Bool && t.Kind == chain.Bool:
		return entry.Number(t, cell.Number, u)
	case cell.Kind == xlsx.Bool:
		return 0, errTruth
	case cell.Kind == xlsx.Date:
		return 0, errDate
	case cell.Kind == xlsx.Error:
		return 0, lang.Errorf("it holds the error %.20s: correct its formula, or type a value", "エラー値 %.20s が入っています。数式を直すか、値を入力してください", cell.Text)
	}
	return entry.Parse(t, cell.Text, u, decimal)
}

func lacksValue(cell *xlsx.Cell) bool {
	return cell.HasFormula && (cell.Kind == xlsx.Blank || cell.Placeholder)
}

// sideOf reads the first or the second side of a section in one cell.
func sideOf(cell *xlsx.Cell, part int, u quantity.Unit, decimal quantity.Decimal) (float64, error) {
	first, second, isSection, err := quantity.ParseSection(cell.Text, u, decimal)
	switch {
	case err != nil:
		return 0, err
	case isSection && part == 1:
		return first, nil
	case isSection:
		return second, nil
	}
	value, err := valueOf(cell, chain.Type{Dim: quantity.Length}, u, decimal)
	if chain.IsAbsent(value) || err != nil && (cell.Kind != xlsx.Text || err == errDitto) {
		return value, err
	}
	return 0, lang.Errorf("%.30q is not a section: write both sides, as in 105×120", "「%.30s」は断面として読めません。105×120 や 105角 のように書いてください", Shown(*cell))
}
