package quantity

import (
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"github.com/kugi/kugi/host/internal/base/lang"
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
	numberMarks = strings.NewReplacer("−", "-", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "⁄", "/")
	// Word processors curl the marks for feet and inches, and some people type two apostrophes for inches.
	quoteMarks = strings.NewReplacer("''", `"`, "’’", `"`, "′′", `"`, "”", `"`, "“", `"`, "″", `"`, "’", "'", "‘", "'", "′", "'")
	// Japanese tables put a triangle before a negative number.
	negativeMark = regexp.MustCompile(`^[▲△] *`)
	// The groups of leading are the sign, the digits with their separators, and the exponent.
	leading   = regexp.MustCompile(`^([+-]?)((?:\d{1,3}(?:[ ']\d{3})+\b|\d|[.,]\d)[\d.,]*)([eE][+-]?\d+)?`)
	byCommas  = regexp.MustCompile(`^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	byPoints  = regexp.MustCompile(`^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`)
	ungrouped = regexp.MustCompile(`^\d*[.,]?\d*$`)
	spacers   = strings.NewReplacer(" ", "", "'", "")
)

// normalize gives each digit and mark one spelling.
func normalize(text string) string {
	// Only widths are folded: full normalisation would turn 10² into 102.
	plain := numberMarks.Replace(width.Fold.String(text))
	plain = strings.TrimSpace(quoteMarks.Replace(plain))
	if strings.ContainsFunc(plain, isFractionSign) {
		plain = spellFractions(plain)
	}
	if mark := negativeMark.FindString(plain); mark != "" {
		return "-" + plain[len(mark):]
	}
	return plain
}

// Split reads the number at the start of text, and returns the rest, which is its unit if it has one.
// It takes full-width digits, thousands separators and decimal commas, and refuses what can be read in two ways.
func Split(text string, decimal Decimal) (number float64, rest string, err error) {
	if isPlain(text, decimal) {
		if number, err := strconv.ParseFloat(text, 64); err == nil {
			return number, "", nil
		}
	}
	plain := normalize(text)
	match := leading.FindStringSubmatch(plain)
	if match == nil {
		return 0, "", lang.Errorf("%q is not a number: write one such as 12.5", clip(text))
	}
	digits, err := plainDigits(text, spacers.Replace(match[2]), decimal)
	if err != nil {
		return 0, "", err
	}
	number, err = strconv.ParseFloat(match[1]+digits+match[3], 64)
	if err != nil {
		return 0, "", tooLarge(text)
	}
	rest = strings.TrimSpace(plain[len(match[0]):])
	if !startsLikeUnit(rest) {
		return 0, "", lang.Errorf("%q is not one number: write one such as 12.5, with its unit if it has one", clip(text))
	}
	return number, rest, nil
}

// isPlain tells digits with a decimal point that is surely one, which most fields of a CSV file are.
func isPlain(text string, decimal Decimal) bool {
	for i := range len(text) {
		isDigit := text[i] >= '0' && text[i] <= '9'
		isPoint := text[i] == '.' && decimal != DecimalComma
		if !isDigit && !isPoint {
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

// plainDigits returns the digits of a number with a decimal point and no other separator.
func plainDigits(text, digits string, decimal Decimal) (string, error) {
	oneMark := ungrouped.MatchString(digits)
	groupedByCommas := byCommas.MatchString(digits)
	groupedByPoints := byPoints.MatchString(digits)
	isAmbiguous := oneMark && (groupedByCommas && decimal == DecimalUnknown || groupedByPoints && decimal == DecimalComma)
	switch {
	case isAmbiguous:
		mark := strings.IndexAny(digits, ".,")
		before, after := digits[:mark], digits[mark+1:]
		return "", lang.Errorf("%q can mean %s or %s: write it without a thousands separator, or with other than three decimals", clip(text), before+after, before+"."+after)
	case groupedByCommas && (!oneMark || decimal == DecimalPoint):
		return strings.ReplaceAll(digits, ",", ""), nil
	case oneMark:
		return strings.Replace(digits, ",", ".", 1), nil
	case groupedByPoints:
		return strings.Replace(strings.ReplaceAll(digits, ".", ""), ",", ".", 1), nil
	}
	return "", lang.Errorf("%q has separators in the wrong places: write it as in 1250.5", clip(text))
}

func tooLarge(text string) error {
	return lang.Errorf("%q is too large to be a number here: check its exponent", clip(text))
}

func clip(text string) string {
	const most = 40
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "..."
	}
	return text
}
