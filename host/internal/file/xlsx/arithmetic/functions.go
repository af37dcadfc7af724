package arithmetic

import (
	"cmp"
	"math"
	"slices"
)

// function computes its own arguments, so that IF can leave one alone and SUM can take a range.
type function struct {
	fewest, most int // arguments
	compute      func(s *scope, arguments []node) (operand, error)
}

const mostArguments = 255

var functions = map[string]function{
	"SUM":       overList(sum),
	"MIN":       overList(extreme(slices.Min[[]float64])),
	"MAX":       overList(extreme(slices.Max[[]float64])),
	"AND":       overTruths(func(truths []float64) bool { return !slices.Contains(truths, 0) }),
	"OR":        overTruths(func(truths []float64) bool { return slices.ContainsFunc(truths, isTrue) }),
	"ABS":       ofNumbers(1, func(x []float64) (Value, error) { return result(math.Abs(x[0])) }),
	"SQRT":      ofNumbers(1, func(x []float64) (Value, error) { return result(math.Sqrt(x[0])) }),
	"ROUND":     ofNumbers(2, func(x []float64) (Value, error) { return round(x[0], x[1], toNearest) }),
	"ROUNDUP":   ofNumbers(2, func(x []float64) (Value, error) { return round(x[0], x[1], awayFromZero) }),
	"ROUNDDOWN": ofNumbers(2, func(x []float64) (Value, error) { return round(x[0], x[1], towardZero) }),
	"IF":        {fewest: 2, most: 3, compute: computeIf},
	"IFERROR":   {fewest: 2, most: 2, compute: computeIfError},
	"NOT":       {fewest: 1, most: 1, compute: computeNot},
	"TRUE":      constant(boolValue(true)), // LibreOffice saves TRUE as TRUE().
	"FALSE":     constant(boolValue(false)),
}

func isTrue(number float64) bool { return number != 0 }

func constant(value Value) function {
	return function{compute: func(*scope, []node) (operand, error) { return computed(value, nil) }}
}

// ofNumbers makes a function of a fixed count of single numbers.
func ofNumbers(count int, apply func([]float64) (Value, error)) function {
	return function{fewest: count, most: count, compute: func(s *scope, arguments []node) (operand, error) {
		var numbers []float64
		for _, argument := range arguments {
			value, err := evaluateAs(toNumber, s, argument)
			if err != nil || value.Kind == Error {
				return computed(value, err)
			}
			numbers = append(numbers, value.Number)
		}
		return computed(apply(numbers))
	}}
}

func evaluateAs(convert func(Value) (Value, error), s *scope, argument node) (Value, error) {
	value, err := argument.evaluate(s)
	if err != nil {
		return Value{}, err
	}
	return convert(value.Value)
}

func computeIf(s *scope, arguments []node) (operand, error) {
	condition, err := evaluateAs(toBool, s, arguments[0])
	switch {
	case err != nil || condition.Kind == Error:
		return computed(condition, err)
	case isTrue(condition.Number):
		return arguments[1].evaluate(s)
	case len(arguments) == 2:
		return computed(boolValue(false), nil)
	}
	return arguments[2].evaluate(s)
}

func computeIfError(s *scope, arguments []node) (operand, error) {
	first, err := arguments[0].evaluate(s)
	if err != nil || first.Kind != Error {
		return first, err
	}
	return arguments[1].evaluate(s)
}

func computeNot(s *scope, arguments []node) (operand, error) {
	truth, err := evaluateAs(toBool, s, arguments[0])
	if err != nil || truth.Kind == Error {
		return computed(truth, err)
	}
	return computed(boolValue(!isTrue(truth.Number)), nil)
}

// overList makes a function of any count of numbers and ranges.
func overList(apply func([]float64) (Value, error)) function {
	return function{fewest: 1, most: mostArguments, compute: func(s *scope, arguments []node) (operand, error) {
		found, err := collect(s, arguments)
		switch {
		case err != nil || found.firstError.Kind == Error:
			return computed(found.firstError, err)
		case found.hasBoolCell: // LibreOffice counts it, and Excel does not.
			return operand{}, unsupported("TRUE or FALSE in a cell of SUM, MIN or MAX")
		}
		return computed(apply(found.numbers))
	}}
}

// overTruths makes a function of any count of conditions and ranges.
func overTruths(apply func([]float64) bool) function {
	return function{fewest: 1, most: mostArguments, compute: func(s *scope, arguments []node) (operand, error) {
		found, err := collect(s, arguments)
		switch {
		case err != nil || found.firstError.Kind == Error:
			return computed(found.firstError, err)
		case len(found.numbers) == 0:
			return computed(errorValue("#VALUE!"), nil)
		}
		return computed(boolValue(apply(found.numbers)), nil)
	}}
}

// list is the arguments of a function such as SUM, without the blank cells and those that hold text.
type list struct {
	numbers     []float64 // TRUE is 1
	firstError  Value
	hasBoolCell bool
}

func collect(s *scope, arguments []node) (list, error) {
	var found list
	for _, argument := range arguments {
		values, areCells, err := valuesOf(s, argument)
		if err != nil {
			return list{}, err
		}
		for _, value := range values {
			switch value.Kind {
			case Error:
				found.firstError = cmp.Or(found.firstError, value)
			case Number, Bool:
				found.numbers = append(found.numbers, value.Number)
				found.hasBoolCell = found.hasBoolCell || areCells && value.Kind == Bool
			}
		}
	}
	return found, nil
}

func valuesOf(s *scope, argument node) (values []Value, areCells bool, err error) {
	if cells, isReference := argument.(*reference); isReference {
		values, err := cells.values(s)
		return values, true, err
	}
	value, err := argument.evaluate(s)
	if err != nil {
		return nil, false, err
	}
	// The programs disagree on computed text, and on whether a cell that IF or + hands on is still a cell.
	if value.Kind == Text || value.Kind == Blank {
		return nil, false, unsupported("text or a blank as an argument of SUM, MIN, MAX, AND or OR")
	}
	return []Value{value.Value}, value.fromCell, nil
}

// sum adds from the left, as Excel does. LibreOffice also adds back what each addition lost,
// which matters only where the numbers cancel.
func sum(numbers []float64) (Value, error) {
	var total, lost, largest float64
	for _, number := range numbers {
		next := total + number
		if math.Abs(total) >= math.Abs(number) {
			lost += total - next + number
		} else {
			lost += number - next + total
		}
		total = next
		largest = max(largest, math.Abs(number))
	}
	cancelsExactly := total == 0 && lost == 0
	if !cancelsExactly && math.Abs(total) <= noiseBand*largest*float64(len(numbers)) {
		return Value{}, errNoise
	}
	return result(total)
}

func extreme(pick func([]float64) float64) func([]float64) (Value, error) {
	return func(numbers []float64) (Value, error) {
		if len(numbers) == 0 {
			return numberValue(0), nil
		}
		return numberValue(pick(numbers)), nil
	}
}
