package entry

import (
	"fmt"
	"math"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// Problem is what is wrong with one input. The message has the cause and the remedy, not the input's name.
type Problem struct {
	Input   *chain.Input
	Message lang.Text
	// Missing marks an input that had to be given and was not.
	Missing bool
}

func (p Problem) Error() string { return p.Input.Name + ": " + p.Message.En }

// Complete puts defaults in place of blanks, and returns what is wrong with the row.
func Complete(c *chain.Chain, row []float64) []Problem {
	var problems []Problem
	for i, input := range c.Inputs {
		if chain.IsAbsent(row[i]) {
			row[i] = input.Default
		}
	}
	for i, input := range c.Inputs {
		given := !chain.IsAbsent(row[i])
		standIn := input.Unless != nil && !chain.IsAbsent(row[input.Unless.Step.Index])
		switch {
		case given && standIn:
			problems = append(problems, Problem{Input: input, Message: lang.Text{
				En: fmt.Sprintf("it is given and so is %s, which sets it: leave one of the two blank", input.Unless.Name),
				Ja: fmt.Sprintf("%s と両方が入力されています。どちらか一方を空欄にしてください", input.Unless.Name),
			}})
		case given:
			if message, bad := Outside(input, row[i]); bad {
				problems = append(problems, Problem{Input: input, Message: message})
			} else if input.Whole {
				row[i] = math.Round(row[i]) // It may be whole only within the tolerance.
			}
		case input.Unless != nil && !standIn:
			problems = append(problems, Problem{Input: input, Missing: true, Message: lang.Text{
				En: fmt.Sprintf("no value is given: give one, or give %s", input.Unless.Name),
				Ja: fmt.Sprintf("値がありません。値を入力するか、%s を指定してください", input.Unless.Name),
			}})
		case !input.Optional:
			problems = append(problems, Problem{Input: input, Missing: true, Message: lang.Text{
				En: "no value is given, and it is required: give one", Ja: "必須の入力です。値を入力してください",
			}})
		}
	}
	return problems
}

// Outside says why a value is not one that the input allows, if it is not.
func Outside(input *chain.Input, value float64) (lang.Text, bool) {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return lang.Text{En: "the value is not a finite number: give one that is", Ja: "有限の数値を入力してください"}, true
	}
	if input.Type.Kind != chain.Number {
		count := 2
		if input.Type.Kind == chain.Choice {
			count = len(input.Type.Options.List)
		}
		if value != math.Trunc(value) || value < 0 || value >= float64(count) {
			return english("the value is not one of the choices: give one that is"), true
		}
		return lang.Text{}, false
	}
	if input.Whole && !input.Arithmetic.IsWhole(value) {
		shown, _ := quantity.Apart(value, math.Round(value))
		return lang.Text{En: shown + " is not a whole number: give a count", Ja: shown + " は整数ではありません。整数を入力してください"}, true
	}
	for _, bound := range input.Bounds {
		if !bound.Allows(value, input.Arithmetic) {
			if input.Arithmetic.Equal(value, bound.Value) {
				value = bound.Value
			}
			u := input.Unit(quantity.SI)
			shown, _ := quantity.Apart(u.FromBase(value), u.FromBase(bound.Value))
			if u.Name != "" {
				shown += " " + u.Name
			}
			return lang.Text{
				En: fmt.Sprintf("%s is not allowed: give a value %s", shown, bound.Text),
				Ja: fmt.Sprintf("%s は入力できません。%s の値を入力してください", shown, bound.Text),
			}, true
		}
	}
	return lang.Text{}, false
}

func english(message string) lang.Text { return lang.Text{En: message} }

// Error is an error in both languages.
type Error = lang.Error

// Explain returns an error's text, in Japanese too if it has that.
func Explain(err error) lang.Text { return lang.Explain(err) }
