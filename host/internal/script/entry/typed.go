package entry

import (
	"errors"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// Typed is Row for values that a person gives with no header above them, as on the command line.
// It refuses a bare number for an input that is shown in percent.
func Typed(c *chain.Chain, named map[string]string) ([]float64, []Problem, error) {
	row, problems, err := Row(c, named)
	if err != nil {
		return nil, nil, err
	}
	for i, input := range c.Inputs {
		if err := CheckPercent(&input.Field, named[input.Name]); err != nil {
			problems = append(problems, Problem{Input: input, Message: lang.Explain(err)})
			row[i] = chain.Absent()
		}
	}
	return row, problems, nil
}

// IsPercent reports whether a script shows the field in percent.
func IsPercent(f *chain.Field) bool { return f.UnitHint == "%" }

// CheckPercent refuses a bare number for a field that is shown in percent, as 0.8 may mean 0.8% or 80%.
// Zero is the same either way.
func CheckPercent(f *chain.Field, text string) error {
	if !IsPercent(f) {
		return nil
	}
	number, unit, err := quantity.Split(text, quantity.DecimalUnknown)
	isBare := err == nil && unit == ""
	if !isBare || number == 0 {
		return nil
	}
	return lang.Errorf("%[1]s can mean %[1]s%% or %[2]s%%: write the percentage with its %% sign", quantity.Exact(number), quantity.Exact(100*number))
}

// Refusal joins problems into one error, for a command that cannot go on with any.
func Refusal(problems []Problem) error {
	errs := make([]error, len(problems))
	for i, p := range problems {
		errs[i] = lang.Errorf("%s: %s", p.Input.Name, p.Message)
	}
	return errors.Join(errs...)
}
