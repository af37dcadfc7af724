package quantity

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/width"
)

// Decimal is what is known of the mark that a file puts before decimals.
type Decimal int

// With DecimalUnknown, "1.250" is one and a quarter and "1,250" is refused.
const (
	DecimalUnknown Decimal = iota
	DecimalPoint
	DecimalComma
)

var (
	numberMarks = strings.NewReplacer("−", "-", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "’", "'")
	leading     = regexp.MustCompile(`^([+-]?)((?:\d{1,3}(?:[ ']\d{3})+\b|\d|[.,]\d)[\d.,]*)([eE][+-]?\d+)?`)
	byCommas    = regexp.MustCompile(`^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	byPoints    = regexp.MustCompile(`^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`)
	ungrouped   = regexp.MustCompile(`^\d*[.,]?\d*$`)
	spacers     = strings.NewReplacer(" ", "", "'", "")
)

// Split reads the number at the start of text, and returns the rest, which is its unit if it has one.
// It takes full-width digits, thousands separators and decimal commas, and refuses what can be read in two ways.
func Split(text string, decimal Decimal) (number float64, rest string, err error) {
	if isPlain(text, decimal) {
		if number, err := strconv.ParseFloat(text, 64); err == nil {
			return number, "", nil
		}
	}
	// Only widths are folded: full normalisation would turn 10² into 102.
	plain := strings.TrimSpace(numberMarks.Replace(width.Fold.String(text)))
	match := leading.FindStringSubmatch(plain)
	if match == nil {
		return 0, "", fmt.Errorf("%q is not a number: write one such as 12.5", clip(text))
	}
	digits, err := plainDigits(spacers.Replace(match[2]), decimal)
	if err != nil {
		return 0, "", fmt.Errorf("%q %w", clip(text), err)
	}
	number, err = strconv.ParseFloat(match[1]+digits+match[3], 64)
	if err != nil {
		return 0, "", tooLarge(text)
	}
	rest = strings.TrimSpace(plain[len(match[0]):])
	if !startsLikeUnit(rest) {
		return 0, "", fmt.Errorf("%q is not one number: write one such as 12.5, with its unit if it has one", clip(text))
	}
	return number, rest, nil
}

// isPlain tells digits with a decimal point that is surely one, which most fields of a CSV file are.
func isPlain(text string, decimal Decimal) bool {
	for i := range len(text) {
		if b := text[i]; (b < '0' || b > '9') && (b != '.' || decimal == DecimalComma) {
			return false
		}
	}
	return true
}

// startsLikeUnit keeps "2 1", "3-" and "10¹" from being read as a number and a pure unit.
func startsLikeUnit(rest string) bool {
	if rest == "" || rest == "%" {
		return true
	}
	u, err := ParseUnit(rest)
	if err == nil {
		return u.Name != ""
	}
	return !strings.ContainsAny(rest[:1], "0123456789+-.,:/^*")
}

func plainDigits(digits string, decimal Decimal) (string, error) {
	oneMark := ungrouped.MatchString(digits)
	commas, points := byCommas.MatchString(digits), byPoints.MatchString(digits)
	switch {
	case oneMark && commas && decimal == DecimalUnknown, oneMark && points && decimal == DecimalComma:
		whole := digits[:len(digits)-4] + digits[len(digits)-3:]
		return "", fmt.Errorf("can mean %s or %s.%s: write it without a thousands separator, or with other than three decimals",
			whole, digits[:len(digits)-4], digits[len(digits)-3:])
	case commas && (!oneMark || decimal == DecimalPoint):
		return strings.ReplaceAll(digits, ",", ""), nil
	case oneMark:
		return strings.Replace(digits, ",", ".", 1), nil
	case points:
		return strings.Replace(strings.ReplaceAll(digits, ".", ""), ",", ".", 1), nil
	}
	return "", fmt.Errorf("has separators in the wrong places: write it as in %s", "1250.5")
}

// Parse reads a quantity of the given dimension, such as "88.8 mm", and returns it in N, mm and kg
// with the unit it was written in. A quantity that has a dimension must have a unit.
func Parse(text string, want Dim) (float64, Unit, error) {
	return ParseIn(text, want, Unit{}, DecimalUnknown)
}

// ParseIn is Parse with a unit for a bare number, such as that of its column.
func ParseIn(text string, want Dim, bare Unit, decimal Decimal) (float64, Unit, error) {
	number, rest, err := Split(text, decimal)
	if err != nil {
		return 0, Unit{}, err
	}
	u := bare
	switch {
	case rest != "":
		if u, err = ParseUnitOf(rest, want); err != nil {
			return 0, Unit{}, err
		}
	case u.Size == 0 && want.None():
		u = Pure
	case u.Size == 0:
		return 0, Unit{}, MissingUnit(number, want)
	}
	if math.IsInf(u.ToBase(number), 0) {
		return 0, Unit{}, tooLarge(text)
	}
	return u.ToBase(number), u, nil
}

func tooLarge(text string) error {
	return fmt.Errorf("%q is too large to be a number here: check its exponent", clip(text))
}

// MissingUnit is the error for a bare number where a dimension is needed.
func MissingUnit(number float64, want Dim) error {
	return fmt.Errorf("%s has no unit, and %s is needed: give the unit, such as %s",
		Exact(number), want.Describe(), SI.Unit(want, "").Name)
}

func clip(text string) string {
	const most = 40
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "..."
	}
	return text
}
