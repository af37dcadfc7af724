package audit

import (
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
)

// Whatever is let pass here can be changed in a workbook that is then called verified.
func TestWhatACellMayHoldInPlaceOfItsValue(t *testing.T) {
	number, text, failure := xlsx.NumberValue, xlsx.TextValue, xlsx.ErrorValue("#N/A")
	for name, c := range map[string]struct {
		status     engine.Status
		role       formula.Role
		want, held xlsx.Value
		passes     bool
	}{
		"the last digits":             {engine.OK, formula.Output, number(2), number(2 + 1e-12), true},
		"a hundred-millionth":         {engine.OK, formula.Output, number(2), number(2 + 2e-8), false},
		"what is left of a zero":      {engine.OK, formula.Output, number(0), number(1e-15), true},
		"zero for what is left":       {engine.OK, formula.Output, number(1e-15), number(0), true},
		"twice a tiny number":         {engine.OK, formula.Output, number(1e-15), number(2e-15), false},
		"zero for a ratio":            {engine.NG, formula.Ratio, number(2), number(0), false},
		"a text for zero":             {engine.OK, formula.Output, number(0), text("0.5"), false},
		"1 for TRUE":                  {engine.OK, formula.Step, xlsx.BoolValue(true), number(1), true},
		"TRUE for FALSE":              {engine.NG, formula.Step, xlsx.BoolValue(false), xlsx.BoolValue(true), false},
		"OK for NG":                   {engine.NG, formula.Status, text("NG"), text("OK"), false},
		"OK for ERROR":                {engine.Error, formula.Status, text("ERROR"), text("OK"), false},
		"a result of an ERROR":        {engine.Error, formula.Output, failure, number(0.5), false},
		"another error":               {engine.Error, formula.Output, failure, xlsx.ErrorValue("#VALUE!"), true},
		"a step of an ERROR":          {engine.Error, formula.Step, failure, number(105), true},
		"a cause that has moved":      {engine.Error, formula.Message, text("B3 is blank"), text("C5 is blank"), true},
		"another cause":               {engine.Error, formula.Message, text("B3 is blank"), text("B3 is fine"), false},
		"another grade in a message":  {engine.OK, formula.Message, text("only for C24"), text("only for C16"), false},
		"another grade as a result":   {engine.OK, formula.Output, text("1000"), text("1000.5"), false},
		"working with decimal commas": {engine.OK, formula.Worked, text("= 1.5 × 2.049"), text("= 1,50 × 2,05"), true},
		"working with another number": {engine.OK, formula.Worked, text("= 1.5 × 2"), text("= 1.51 × 2"), false},
		"working with another sign":   {engine.OK, formula.Worked, text("= 1.5 × 2"), text("= 1.5 + 2"), false},
	} {
		held := xlsx.Cell{Kind: c.held.Kind, Number: c.held.Number, Text: c.held.Text}
		computed := &bind.Case{Case: &engine.Case{Status: c.status}, Binding: &bind.Binding{}}
		if got := holds(&formula.Cell{Role: c.role}, held, c.want, computed); got != c.passes {
			t.Errorf("%s passes: %v", name, got)
		}
	}
}
