package bind

import (
	"strings"
	"unicode"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
)

// statement is an input and its value in one text, such as "My = 5 kNm" or "1階 座屈長さ 3.6m".
type statement struct {
	input *chain.Input
	value float64
}

// statementIn looks for an input's name in a text, with a value that it could have just after.
func (v *vocabulary) statementIn(text string) (statement, bool) {
	if len(text) > longestHeader {
		return statement{}, false
	}
	if s, found := v.statementAmong(tidy(text)); found {
		return s, true
	}
	// Brackets may hold the whole statement, and not a unit.
	return v.statementAmong(withoutBrackets.Replace(tidy(text)))
}

var (
	withoutBrackets = strings.NewReplacer("(", " ", ")", " ", "【", " ", "】", " ")
	spacedSigns     = strings.NewReplacer("=", " = ", ":", " = ")
)

func (v *vocabulary) statementAmong(text string) (statement, bool) {
	spaced := spacedSigns.Replace(text)
	parts := strings.Fields(strings.TrimLeft(spaced, "※*・ "))
	for end := 1; end < len(parts); end++ {
		after := parts[end:]
		hasSign := after[0] == "="
		if hasSign {
			after = after[1:]
		}
		for start := range end {
			if s, found := v.stated(strings.Join(parts[start:end], " "), after, hasSign); found {
				return s, true
			}
		}
	}
	return statement{}, false
}

// stated reads the first words after a name as its value. A symbol, or a number with no unit, counts only with an equals sign or a colon.
func (v *vocabulary) stated(name string, after []string, hasSign bool) (statement, bool) {
	n, unitText := v.read(name)
	in := v.chain.Input(n.name)
	if in == nil || n.second != "" || n.when != (condition{}) || n.sureness <= byGuess {
		return statement{}, false
	}
	unit, _ := unitOf(&in.Field, unitText) // Without one in the name, the value must have its own.
	const longestValue = 2
	for count := min(longestValue, len(after)); count > 0; count-- {
		text := strings.TrimRight(strings.Join(after[:count], " "), ",;、。")
		hasUnit := in.Type.Kind == chain.Number && strings.ContainsFunc(text, unicode.IsLetter)
		value, err := entry.Parse(in.Type, text, unit, quantity.DecimalPoint)
		if err == nil && !chain.IsAbsent(value) && (hasSign || hasUnit && n.sureness >= byOtherName) {
			return statement{in, value}, true
		}
	}
	return statement{}, false
}
