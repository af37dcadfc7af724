package entry

import (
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
	for i, input := range c.Inputs {
		if chain.IsAbsent(row[i]) {
			row[i] = input.Default
		}
	}
	var problems []Problem
	for i, input := range c.Inputs {
		if problem, found := problemWith(input, row); found {
			problems = append(problems, problem)
		} else if input.Whole && !chain.IsAbsent(row[i]) {
			row[i] = math.Round(row[i]) // It may be whole only within the tolerance.
		}
	}
	return problems
}

// problemWith says what is wrong with one input of a row that has its defaults, if anything is.
func problemWith(input *chain.Input, row []float64) (Problem, bool) {
	value := row[input.Step.Index]
	given := !chain.IsAbsent(value)
	standInGiven := input.Unless != nil && !chain.IsAbsent(row[input.Unless.Step.Index])
	switch {
	case given && standInGiven:
		message := lang.Format("it is given and so is %s, which sets it: leave one of the two blank", input.Unless.Name)
		return Problem{Input: input, Message: message}, true
	case given:
		message, isOutside := Outside(input, value)
		return Problem{Input: input, Message: message}, isOutside
	case input.Unless != nil && !standInGiven:
		message := lang.Format("no value is given: give one, or give %s", input.Unless.Name)
		return Problem{Input: input, Message: message, Missing: true}, true
	case !input.Optional:
		message := lang.Say("no value is given, and it is required: give one")
		return Problem{Input: input, Message: message, Missing: true}, true
	}
	return Problem{}, false
}

// Outside says why a value is not one that the input allows, if it is not.
func Outside(input *chain.Input, value float64) (lang.Text, bool) {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return lang.Say("the value is not a finite number: give one that is"), true
	}
	if input.Type.Kind != chain.Number {
		count := 2
		if input.Type.Kind == chain.Choice {
			count = len(input.Type.Options.List)
		}
		isOption := value == math.Trunc(value) && 0 <= value && value < float64(count)
		if !isOption {
			return lang.Say("the value is not one of the choices: give one that is"), true
		}
		return lang.Text{}, false
	}
	if input.Whole && !input.Arithmetic.IsWhole(value) {
		shown, _ := quantity.Apart(value, math.Round(value))
		return lang.Format("%s is not a whole number: give a count", shown), true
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
			return lang.Format("%s is not allowed: give a value %s", shown, bound.Text), true
		}
	}
	return lang.Text{}, false
}
