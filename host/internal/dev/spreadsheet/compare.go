package spreadsheet

import (
	"cmp"
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// Agree fails the test unless every program recalculates the workbooks to the values that they store.
func Agree(t *testing.T, paths ...string) {
	t.Helper()
	const mostShown = 5
	for _, program := range Programs {
		t.Run(program.Name, func(t *testing.T) {
			for i, cells := range program.Recalculate(t, paths...) {
				found := Differences(Read(t, paths[i]), cells)
				if len(found) > 0 {
					t.Errorf("%s: %d cells differ:\n%s", filepath.Base(paths[i]), len(found), strings.Join(found[:min(len(found), mostShown)], "\n"))
				}
			}
		})
	}
}

// Differences describes the formulas whose stored value is not the recalculated one, by row and column.
// It passes over stored errors: in a case with no result, a spreadsheet computes the steps that it can.
func Differences(stored, recalculated Cells) (found []string) {
	var places []bind.Place
	for at, want := range stored {
		if want.HasFormula && want.Kind != xlsx.Error && !sameValue(recalculated[at], want) {
			places = append(places, at)
		}
	}
	slices.SortFunc(places, func(a, b bind.Place) int {
		return cmp.Or(strings.Compare(a.Sheet, b.Sheet), a.Row-b.Row, a.Col-b.Col)
	})
	for _, at := range places {
		found = append(found, fmt.Sprintf("%s is %q, and was stored as %q: %.300s", at, bind.Shown(recalculated[at]), bind.Shown(stored[at]), stored[at].OwnFormula()))
	}
	return found
}

func sameValue(got, want xlsx.Cell) bool {
	if want.Kind == xlsx.Number || want.Kind == xlsx.Bool {
		// LibreOffice saves some truths as numbers. The least size allows for what is left of a difference.
		isNumber := got.Kind == xlsx.Number || got.Kind == xlsx.Bool
		return isNumber && math.Abs(got.Number-want.Number) <= 1e-9*max(math.Abs(want.Number), 1e-3)
	}
	return sameText(bind.Shown(got), bind.Shown(want))
}

var numeral = regexp.MustCompile(`\d+(?:\.\d+)?(?:[eE][-+]?\d+)?`)

// sameText allows each program its own way of writing a number of four figures.
func sameText(a, b string) bool {
	sameNumber := func(x, y string) bool {
		first, _ := strconv.ParseFloat(x, 64) // The pattern admits only numbers.
		second, _ := strconv.ParseFloat(y, 64)
		return math.Abs(first-second) <= 1e-3*second
	}
	return numeral.ReplaceAllString(a, "#") == numeral.ReplaceAllString(b, "#") &&
		slices.EqualFunc(numeral.FindAllString(a, -1), numeral.FindAllString(b, -1), sameNumber)
}
