package formula

import (
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/file/xlsx/arithmetic"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// firstRow has the numbers in A1, B1 and so on.
type firstRow []float64

func (firstRow) Name(_, _ string) (xlsx.Area, bool) { return xlsx.Area{}, false }

func (r firstRow) Range(_ string, cells xlsx.Range) ([]arithmetic.Value, error) {
	return []arithmetic.Value{{Kind: arithmetic.Number, Number: r[cells.From.Col-1]}}, nil
}

func computed(t *testing.T, formula string, row ...float64) arithmetic.Value {
	t.Helper()
	value, err := arithmetic.Evaluate(formula, "S", firstRow(row))
	if err != nil {
		t.Fatalf("%s: %v", formula, err)
	}
	return value
}

// A comparison is spelt in several ways, by which side is fixed or longer. All must mean the same.
func TestEverySpellingOfAComparisonMeansTheSame(t *testing.T) {
	// Each has whether it holds below, at and above the limit.
	holds := map[chain.Op][3]bool{
		chain.OpLt: {true, false, false}, chain.OpLe: {true, true, false}, chain.OpEq: {false, true, false},
		chain.OpGt: {false, false, true}, chain.OpGe: {false, true, true}, chain.OpNe: {true, false, true},
	}
	const within = chain.Tolerance / 2
	for _, c := range []struct {
		a, b float64
		side int
	}{
		{2.999, 3, 0}, {3 - within, 3, 1}, {3, 3, 1}, {3 + within, 3, 1}, {3.001, 3, 2},
		{-3.001, -3, 0}, {-3 - within, -3, 1}, {-2.999, -3, 2}, {-1e-20, 0, 0}, {0, 0, 1}, {1e-20, 0, 2},
	} {
		for _, sides := range [][2]string{{"A1", "B1"}, {"A1", number(c.b)}, {number(c.a), "B1"}, {"A1", "B1+C1-C1"}, {"C1+A1", "B1"}} {
			for op, want := range holds {
				formula := compared(sides[0], op, sides[1])
				if got := computed(t, formula, c.a, c.b, 0).Number != 0; got != want[c.side] {
					t.Errorf("%v %s %v is %v as %s", c.a, op, c.b, got, formula)
				}
			}
		}
	}
}

func TestAnExpressionKeepsItsOrderOfOperations(t *testing.T) {
	n := func(v float64) *chain.Expr {
		return &chain.Expr{Op: chain.OpNumber, Const: true, Value: v, Type: chain.Type{Kind: chain.Number}}
	}
	of := func(op chain.Op, args ...*chain.Expr) *chain.Expr {
		return &chain.Expr{Op: op, Args: args, Type: chain.Type{Kind: chain.Number}}
	}
	for want, e := range map[float64]*chain.Expr{
		6:   of(chain.OpSub, n(8), of(chain.OpSub, n(4), n(2))),
		4:   of(chain.OpDiv, n(8), of(chain.OpDiv, n(4), n(2))),
		1:   of(chain.OpDiv, n(8), of(chain.OpMul, n(4), n(2))),
		24:  of(chain.OpMul, of(chain.OpAdd, n(8), n(4)), n(2)),
		36:  of(chain.OpPow, of(chain.OpMul, n(2), n(3)), n(2)),
		-9:  of(chain.OpNeg, of(chain.OpPow, n(3), n(2))),
		512: of(chain.OpPow, n(2), of(chain.OpPow, n(3), n(2))),
		7:   of(chain.OpIf, of(chain.OpLe, n(2), n(2)), n(7), n(0)),
		5:   of(chain.OpIf, of(chain.OpLt, n(2), n(2)), n(0), n(5)),
	} {
		formula := writer{}.expr(e)
		if got := computed(t, formula); got.Number != want {
			t.Errorf("%s is %+v, want %v", formula, got, want)
		}
	}
}

// A spreadsheet takes the cube root of -8, which a script does not.
func TestOnlyOddRootsNeedAGuard(t *testing.T) {
	for exponent, want := range map[float64]bool{1.0 / 3: true, -1.0 / 3: true, 0.2: true, 0.5: false, 1: false, -1: false, 3: false} {
		if isOddRoot(exponent) != want {
			t.Errorf("the exponent %v: want %v", exponent, want)
		}
	}
}

func TestAnInputOutsideItsRangeIsRefused(t *testing.T) {
	count := &chain.Input{Whole: true, Bounds: []chain.Bound{{Op: chain.OpGt, Value: 0}, {Op: chain.OpLe, Value: 4}}}
	formula := strings.ReplaceAll(allowed(count, "A1"), refused, "-1")
	for given, want := range map[float64]float64{0: -1, 1: 1, 2.5: -1, 3 + chain.Tolerance/2: 3, 4: 4, 5: -1} {
		if got := computed(t, formula, given); got.Number != want {
			t.Errorf("%v is read as %+v, want %v", given, got, want)
		}
	}
}

func TestAFingerprintIgnoresOnlyWhatSavingChanges(t *testing.T) {
	for _, c := range []struct {
		a, b   string
		isSame bool
	}{
		{"IF(A1, TRUE(), 'Cases'!b2)", "IF(A1,TRUE,Cases!B2)", true},
		{".50*0.50*9.0*1E-03", "0.5*0.5*9*0.001", true},
		{"0.30000000000000004", "0.3", true},
		{"A1*1.1", "A1*1.100000001", false},
		{"A1*2", "B1*2", false},
		{"A1<=2", "A1<2", false},
		{"'1F'!A1", "'2F'!A1", false},
		{`"OK"`, `"ok"`, false},
		{`"a b"`, `"ab"`, false},
	} {
		if isSame := Fingerprint(c.a) == Fingerprint(c.b); isSame != c.isSame {
			t.Errorf("%s and %s are the same: %v", c.a, c.b, isSame)
		}
	}
}
