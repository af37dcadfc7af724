package size

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/suggest"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
)

// defaultSteps is about the most steps that a range with none of its own is cut into.
const defaultSteps = 100

// axis is an input and the values to try for it.
type axis struct {
	*chain.Input
	values []float64
	// unit is the one that the values were written in.
	unit quantity.Unit
}

func (a axis) show(value float64) string { return entry.Show(a.Type, value, a.unit) }

// parseAxis reads "name=FROM..TO:STEP", "name=A,B,C", or a mixture. A choice's name alone is all of its values.
func parseAxis(c *chain.Chain, text string) (axis, error) {
	name, list, _ := strings.Cut(text, "=")
	a := axis{Input: c.Input(strings.TrimSpace(name))}
	if a.Input == nil {
		return a, fmt.Errorf("%s has no input %q%s: `kugi show %[1]s` lists them", c.Name(), name, suggest.Hint(name, c.InputNames()))
	}
	a.unit = quantity.Pure
	if err := a.read(list); err != nil {
		return a, fmt.Errorf("--vary %s: %w", text, err)
	}
	if a.Type.Kind == chain.Number {
		slices.Sort(a.values)
	}
	a.values = slices.Compact(a.values)
	for _, value := range a.values {
		if why, outside := entry.Outside(a.Input, value); outside {
			return a, fmt.Errorf("--vary %s: %s: %s", text, a.show(value), why.En)
		}
	}
	return a, nil
}

func (a *axis) read(list string) error {
	switch {
	case list != "":
	case a.Type.Kind == chain.Choice:
		list = strings.Join(a.Type.Options.Values(), ",")
	case a.Type.Kind == chain.Bool:
		list = "false,true"
	default:
		return fmt.Errorf("it has no values: write %s=FROM..TO:STEP, or a list with commas", a.Name)
	}
	if a.Type.Kind == chain.Number {
		a.unit = a.unitOfBare(list)
	}
	for item := range strings.SplitSeq(list, ",") {
		from, rest, isRange := strings.Cut(item, "..")
		to, step, _ := strings.Cut(rest, ":")
		first, err := a.parse(from)
		if err == nil && isRange {
			err = a.addRange(first, to, step)
		} else {
			a.values = append(a.values, first)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (a *axis) parse(text string) (float64, error) {
	if a.unit == quantity.Pure {
		if err := entry.CheckPercent(&a.Field, text); err != nil {
			return 0, err
		}
	}
	value, err := entry.Parse(a.Type, text, a.unit, quantity.DecimalPoint)
	if err != nil {
		return 0, err
	}
	if chain.IsAbsent(value) {
		return 0, lang.Errorf("a value is missing: write %s=FROM..TO:STEP, or a list with commas",
			"値が欠けています。%s=FROM..TO:STEP の形か、カンマ区切りで指定してください", a.Name)
	}
	return value, nil
}

func (a *axis) addRange(from float64, toText, stepText string) error {
	to, err := a.parse(toText)
	switch {
	case err != nil:
		return err
	case a.Type.Kind != chain.Number:
		return fmt.Errorf("%s is a choice, and has no range: list its values with commas", a.Name)
	case to < from:
		return fmt.Errorf("the range runs backwards: write the smaller end first")
	}
	size := cmp.Or(a.unit.Size, 1)
	step := roundStep((to-from)/size, a.Whole) * size
	if stepText != "" {
		if step, err = a.parse(stepText); err != nil {
			return err
		}
	}
	count := math.Floor((to-from)/step + 1e-9)
	if step <= 0 || count+float64(len(a.values)) > mostCandidates {
		return fmt.Errorf("the step must be above 0, and give at most %d values: make it longer", mostCandidates)
	}
	for i := 0.0; i <= count; i++ {
		// Rounded, so that each value is the very one that its printed form gives.
		value, _ := strconv.ParseFloat(strconv.FormatFloat((from+i*step)/size, 'g', 12, 64), 64)
		a.values = append(a.values, value*size)
	}
	if stepText == "" && a.values[len(a.values)-1] < to {
		a.values = append(a.values, to)
	}
	return nil
}

// roundStep is 1, 2 or 5 times a power of ten.
func roundStep(span float64, whole bool) float64 {
	if whole || span == 0 {
		return 1
	}
	power := math.Pow(10, math.Floor(math.Log10(span/defaultSteps)))
	steps := []float64{power, 2 * power, 5 * power, 10 * power}
	return steps[slices.IndexFunc(steps, func(step float64) bool { return span/step <= defaultSteps*(1+1e-9) })]
}

// unitOfBare is the unit of the bare numbers in a list such as "30,36,45mm". If its items differ in unit, there is none.
func (a *axis) unitOfBare(list string) quantity.Unit {
	if entry.IsPercent(&a.Field) && strings.ContainsAny(list, "%％") {
		return a.Unit(quantity.SI)
	}
	if a.Type.Dim.None() {
		return quantity.Pure
	}
	var shared quantity.Unit
	isSeparator := func(r rune) bool { return r == ',' || r == ':' }
	for _, item := range strings.FieldsFunc(strings.ReplaceAll(list, "..", ","), isSeparator) {
		_, u, err := quantity.Parse(item, a.Type.Dim)
		if err != nil {
			continue // It is bare, or parse will say what is wrong with it.
		}
		if shared.Size != 0 && u.Size != shared.Size {
			return quantity.Unit{}
		}
		shared = u
	}
	return shared
}
