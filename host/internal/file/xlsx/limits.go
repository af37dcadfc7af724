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
		return lang.Errorf("the formula is longer than the %d characters that Excel allows; split it into steps, or write values only", MaxFormula)
	}
	size := a1.Measure(formula)
	switch {
	case size.Arguments > maxArguments:
		return lang.Errorf("a function in the formula has more than the %d arguments that Excel allows; split it into steps, or write values only", maxArguments)
	case size.Nesting > maxNesting:
		return lang.Errorf("the formula nests functions deeper than the %d levels that Excel allows; split it into steps, or write values only", maxNesting)
	case size.Text > maxTextLiteral:
		return lang.Errorf("a text in the formula is longer than the %d characters that Excel allows; shorten it, or write values only", maxTextLiteral)
	case size.Number > maxLiteral:
		return lang.Errorf("a number in the formula is larger than the %G that Excel allows; use a smaller one, or write values only", maxLiteral)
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
		return lang.Errorf("%q cannot be a defined name: use letters, digits and underscores, and nothing that reads as a cell", name)
	}
	return nil
}

func checkSheetName(name string) error {
	hasControl := strings.ContainsFunc(name, func(r rune) bool { return r < ' ' })
	hasForbidden := hasControl || strings.ContainsAny(name, `:\/?*[]`) || strings.Trim(name, "'") != name
	isReserved := strings.EqualFold(name, "History")
	if name == "" || longerThan(name, maxSheetName) || hasForbidden || isReserved {
		return lang.Errorf(`%q cannot name a sheet: use 1 to %d characters, none of : \ / ? * [ ], and no apostrophe at either end`, name, maxSheetName)
	}
	return nil
}
