package xlsx

import (
	"regexp"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
)

// Excel's limits on a formula, apart from its length. It offers to repair a file that breaks one.
const (
	maxArguments   = 255
	maxNesting     = 64
	maxTextLiteral = 255 // UTF-16 units
	maxLiteral     = 9.99999999999999e307
)

// checkFormula refuses a formula that is beyond Excel's limits.
func checkFormula(formula string) error {
	if longerThan(formula, MaxFormula) {
		return lang.Errorf("the formula is longer than the %d characters that Excel allows; split it into steps, or write values only",
			"数式が Excel の上限の %d 文字を超えています。式を分けるか、値だけを書き込んでください", MaxFormula)
	}
	size := a1.Measure(formula)
	switch {
	case size.Arguments > maxArguments:
		return lang.Errorf("a function in the formula has more than the %d arguments that Excel allows; split it into steps, or write values only",
			"数式中の関数の引数が Excel の上限の %d 個を超えています。式を分けるか、値だけを書き込んでください", maxArguments)
	case size.Nesting > maxNesting:
		return lang.Errorf("the formula nests functions deeper than the %d levels that Excel allows; split it into steps, or write values only",
			"数式中の関数の入れ子が Excel の上限の %d 段を超えています。式を分けるか、値だけを書き込んでください", maxNesting)
	case size.Text > maxTextLiteral:
		return lang.Errorf("a text in the formula is longer than the %d characters that Excel allows; shorten it, or write values only",
			"数式中の文字列が Excel の上限の %d 文字を超えています。短くするか、値だけを書き込んでください", maxTextLiteral)
	case size.Number > maxLiteral:
		return lang.Errorf("a number in the formula is larger than the %G that Excel allows; use a smaller one, or write values only",
			"数式中の数値が Excel の上限の %G を超えています。小さい値にするか、値だけを書き込んでください", maxLiteral)
	}
	return nil
}

// The longest names that Excel allows, in UTF-16 units.
const (
	maxDefinedName = 255
	maxSheetName   = 31
)

var (
	validName = regexp.MustCompile(`^[\pL_\\][\pL\pN_.\\]*$`)
	r1c1Name  = regexp.MustCompile(`^(?i)(R\d*)?(C\d*)?$`)
)

func checkDefinedName(name string) error {
	_, err := ParseRef(name)
	readsAsCell := err == nil || r1c1Name.MatchString(name)
	if readsAsCell || longerThan(name, maxDefinedName) || !validName.MatchString(name) {
		return lang.Errorf("%q cannot be a defined name: use letters, digits and underscores, and nothing that reads as a cell",
			"%q は名前として定義できません。文字・数字・アンダースコアだけを使い、セル番地と同じ形は避けてください", name)
	}
	return nil
}

func checkSheetName(name string) error {
	hasControl := strings.ContainsFunc(name, func(r rune) bool { return r < ' ' })
	hasForbidden := hasControl || strings.ContainsAny(name, `:\/?*[]`) || strings.Trim(name, "'") != name
	isReserved := strings.EqualFold(name, "History")
	if name == "" || longerThan(name, maxSheetName) || hasForbidden || isReserved {
		return lang.Errorf(`%q cannot name a sheet: use 1 to %d characters, none of : \ / ? * [ ], and no apostrophe at either end`,
			`%q はシート名にできません。1～%d 文字とし、: \ / ? * [ ] と、先頭・末尾のアポストロフィは使わないでください`, name, maxSheetName)
	}
	return nil
}
