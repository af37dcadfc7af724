package engine

import (
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/mathfunc"
)

// mostBlamed is the most inputs worth pointing at as a fault's cause.
const mostBlamed = 4

// diagnose says why a step failed.
func (p *Program) diagnose(row []float64, step *chain.Step) Fault {
	f := Fault{Step: step}
	if inputs := p.Chain.InputsOf(step); len(inputs) <= mostBlamed {
		f.Inputs = inputs
	}
	cause, found := p.failedOperation(row, step)
	if step.Role == chain.Requirement && !found {
		f.Message = lang.Text{
			En: step.Message.En + valuesRead(row, step),
			Ja: step.Message.In(lang.Japanese) + valuesRead(row, step),
		}
		return f
	}
	name := func(code lang.Code) string { return strings.TrimSpace(step.Label.In(code) + " " + step.Symbol) }
	where := lang.Text{En: name(lang.English), Ja: name(lang.Japanese)}
	if where.En == "" {
		where = lang.Say("a condition")
	}
	f.Message = lang.Format("%s in %s%s: check the inputs", cause, where, valuesRead(row, step))
	return f
}

// valuesRead lists the numbers that a step read: " (d = 4.1 mm, n = 2)".
func valuesRead(row []float64, step *chain.Step) string {
	var parts []string
	for _, used := range step.Uses() {
		if v := row[used.Index]; used.Type.Kind == chain.Number && !chain.IsAbsent(v) {
			parts = append(parts, used.Symbol+" = "+used.Unit(quantity.SI).Show(v, 6))
		}
	}
	if len(parts) == 0 {
		return ""
	}
	return " (" + strings.Join(parts, ", ") + ")"
}

var (
	notANumber     = lang.Say("a value that is not a finite number")
	negativeBase   = lang.Say("a fractional power (a root) of a negative number")
	divisionByZero = lang.Say("division by zero")
)

// failedOperation runs the row again with every operation recorded, and finds the first of the step's that is not finite.
func (p *Program) failedOperation(row []float64, step *chain.Step) (lang.Text, bool) {
	thorough, err := p.thorough()
	if err != nil {
		return notANumber, true
	}
	again := absent(thorough.code.Width)
	count := len(p.Chain.Steps)
	copy(again, row[:count]) // Solvers' results are kept, so none need run again.
	thorough.run(again, thorough.code.Constants, 1, func(int, int) {})
	probed := map[*chain.Expr]float64{}
	valueOf := func(e *chain.Expr) float64 {
		switch {
		case e.Const:
			return e.Value
		case e.Op == chain.OpRef:
			return again[e.Step.Index]
		}
		return probed[e]
	}
	for i, probe := range thorough.code.Probes {
		if probe.Step != step {
			continue
		}
		value := again[count+i]
		probed[probe.Expr] = value
		if notFinite(value) {
			return causeOf(probe.Expr, valueOf), true
		}
	}
	return notANumber, false
}

// causeOf says why an operation on finite numbers has a result that is not finite.
func causeOf(e *chain.Expr, valueOf func(*chain.Expr) float64) lang.Text {
	if e.Op == chain.OpDiv && valueOf(e.Args[1]) == 0 {
		return divisionByZero
	}
	if e.Op == chain.OpPow {
		base, exponent := valueOf(e.Args[0]), valueOf(e.Args[1])
		isFractional := exponent != float64(int64(exponent))
		switch {
		case base == 0:
			return divisionByZero
		case base < 0 && isFractional:
			return negativeBase
		}
	}
	if f, isFunction := mathfunc.Of(e.Op); isFunction {
		return f.Failure
	}
	return mathfunc.Overflow
}
